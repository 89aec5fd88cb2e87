"""Learning from raw text too: teachers tag it, and a smaller, faster student learns from them.

A network that has learned from voted text is then tuned on the checked sentences alone. The voted
text shows it many words and contexts, and the tuning takes back the voters' mistakes.
"""

from dataclasses import dataclass, replace

from ..model import Model
from .cases import collect_refinements, read_cases
from .homographs import with_homographs
from .labels import Hinted
from .lessons import Groundwork, Lessons, Sentences
from .settings import Settings, TrainingSettings
from .voting import completed, tagged

LEAST_COUNT = 3  # of the words that have a feature, for it to get weights
_LEAST_TEACHER_COUNT = 4  # with the raw text
_LEAST_STUDENT_COUNT = 8  # higher, to keep its file small
_CHECKED_REPEATS = 2  # in each pass over the raw text


@dataclass
class SelfTraining:
    groundwork: Groundwork
    gold: Sentences
    hinted: list[Hinted]
    raw: list[list[str]]
    settings: Settings

    def student(self, first: Model) -> Model:
        """`first` has learned from the treebanks alone."""
        own = self.settings.self_training
        lessons = self._voted_lessons(self._teachers(first), _LEAST_STUDENT_COUNT)
        self.groundwork.report("training the student")
        sentences = lessons.voted + lessons.checked * _CHECKED_REPEATS
        model = lessons.new_model(sentences, self.settings.student, self._on_raw(own.epochs))
        return lessons.tuned(model, lessons.checked, self._tuning(0))

    def _teachers(self, first: Model) -> list[Model]:
        own = self.settings.self_training
        network, training = self.settings.network, self.settings.training
        lessons = Lessons(self.groundwork, self._checked([first]), [], LEAST_COUNT)
        self.groundwork.report("training the teachers")
        if not own.teacher_epochs:
            seeded = (replace(training, seed=training.seed + n) for n in range(own.teachers))
            return [lessons.new_model(lessons.checked, network, one) for one in seeded]
        second = lessons.new_model(lessons.checked, network, training)
        lessons = self._voted_lessons([second], _LEAST_TEACHER_COUNT)
        sentences = lessons.voted + lessons.checked
        model = lessons.new_model(sentences, network, self._on_raw(own.teacher_epochs))
        return [lessons.tuned(model, lessons.checked, self._tuning(n)) for n in range(own.teachers)]

    def _checked(self, models: list[Model]) -> Sentences:
        """The treebanks and the hinted sentences. The hints count towards the refinements too."""
        groundwork = self.groundwork
        sentences = completed(self.hinted, models, groundwork.morphology, groundwork.report)
        pairs = zip(sentences, self.hinted, strict=True)
        hinted_words = [[words[index] for index in hinted.hints] for words, hinted in pairs]
        cases = read_cases(self.gold + hinted_words, groundwork.morphology).cases
        self.groundwork = replace(groundwork, refinements=collect_refinements(cases))
        return self.gold + sentences

    def _voted_lessons(self, models: list[Model], least_count: int) -> Lessons:
        morphology, statistics = self.groundwork.morphology, self.groundwork.statistics
        self.groundwork.report(f"tagging {len(self.raw)} raw sentences")
        rate, seed = self.settings.self_training.homograph_rate, self.settings.training.seed
        voted = tagged(self.raw, models, morphology)
        voted = with_homographs(voted, morphology, statistics, rate, seed)
        checked = self._checked(models)
        return Lessons(self.groundwork, checked, voted, least_count)

    def _on_raw(self, epochs: int) -> TrainingSettings:
        dropout = self.settings.self_training.dropout
        return replace(self.settings.training, epochs=epochs, dropout=dropout)

    def _tuning(self, number: int) -> TrainingSettings:
        training = self.settings.training
        return replace(
            training,
            seed=training.seed + number,
            epochs=self.settings.self_training.tuning_epochs,
            learning_rate=training.learning_rate / 2,
            decoy_rate=training.decoy_rate / 2,
        )
