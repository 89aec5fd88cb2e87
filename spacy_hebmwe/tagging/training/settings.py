"""The settings of training. `configs/tagger.cfg` states them for the shipped model."""

from dataclasses import dataclass, field


@dataclass
class InputSettings:
    treebanks: list[str] = field(default_factory=list)
    corpus: list[str] = field(default_factory=list)  # with none, the shipped counts are used
    self_training: list[str] = field(default_factory=list)  # raw text to tag and learn from
    written: list[str] = field(default_factory=list)  # sentences with hints in brackets
    labels: list[str] = field(default_factory=list)  # tables of hints for words of the data
    held_out: list[str] = field(default_factory=list)  # tables of sentences never to learn from
    wordfreq: bool = False  # whether to add the `wordfreq` package's counts to the corpus's


@dataclass
class CorpusSettings:
    words: int = 300_000  # the most frequent ones, whose counts are kept
    context_words: int = 5000
    least_count: int = 6  # of a word or lexeme that gets a vector
    vector_width: int = 64


@dataclass
class NetworkSettings:
    width: int = 64
    hidden_width: int = 128
    stages: list[list[int]] = field(default_factory=lambda: [[1, 2], [1]])
    refinement_width: int = 48


@dataclass
class TrainingSettings:
    seed: int = 0
    epochs: int = 12
    batch_words: int = 700
    learning_rate: float = 0.003
    embedding_learning_rate: float = 0.0015
    embedding_damping: float = 0.02
    weight_decay: float = 0.05
    dropout: float = 0.2
    lexical_dropout: float = 0.3
    unknown_rate: float = 0.4  # how often a rare lexeme is hidden, to teach guessing
    decoy_rate: float = 0.3  # how often a word is mixed with another, to teach context
    break_rate: float = 0.03  # how often a sentence is broken at a word, to teach fragments


@dataclass
class SelfTrainingSettings:
    teachers: int = 3  # models that vote on each word of the raw text
    teacher_epochs: int = 0  # passes that they first make over it themselves, as one model tags it
    words: int = 1_200_000  # taken evenly from the files
    epochs: int = 6
    tuning_epochs: int = 3  # over the treebanks and hints alone, after those over the raw text
    dropout: float = 0.1
    homograph_rate: float = 0.1  # how often a word of the raw text gives way to a homograph
    everyday_repeats: int = 16  # of the shipped `everyday.txt`, in each pass


def _student() -> NetworkSettings:
    """With so much more text to learn from, a quarter of the arithmetic is as accurate."""
    return NetworkSettings(width=48, hidden_width=64, stages=[[1], [1]])


@dataclass
class Settings:
    inputs: InputSettings = field(default_factory=InputSettings)
    corpus: CorpusSettings = field(default_factory=CorpusSettings)
    network: NetworkSettings = field(default_factory=NetworkSettings)
    training: TrainingSettings = field(default_factory=TrainingSettings)
    self_training: SelfTrainingSettings = field(default_factory=SelfTrainingSettings)
    student: NetworkSettings = field(default_factory=_student)  # the network that self-trains
