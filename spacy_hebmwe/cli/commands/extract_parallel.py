"""`hebmwe extract parallel`."""

import gc
from collections.abc import Iterable
from enum import Enum
from pathlib import Path
from typing import Annotated, Any

import typer

from ...errors import HebmweError
from ...extraction.parallel.settings import Settings
from .. import extraction_options as shared
from ..app import extract_app
from ..inputs import InputFormatOption, TextColumnOption
from ..pipeline_options import ModelOption
from ..terminal import EncodingOption, progress, warn

_DEFAULTS = Settings()
_CORPUS_OPTIONS = ("--corpus", "--english-corpus")
_DICTIONARY_OPTIONS = ("--dictionary", "-d")


class Units(str, Enum):
    WORDS = "words"
    LEMMAS = "lemmas"


class _ListOptionsCommand(shared.ProjectCommand):
    """Lets `--corpus` take all the names that follow it, as a shell's wildcard gives them."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        # Until the pairs have been named, what follows a dictionary may be the pairs.
        has_pairs = bool(args) and _is_value(args[0])
        list_options = _CORPUS_OPTIONS + (_DICTIONARY_OPTIONS if has_pairs else ())
        spelled_out: list[str] = []
        option = ""
        for argument in args:
            if not _is_value(argument):
                option = argument.partition("=")[0]
            elif option in list_options and spelled_out[-1] != option:
                spelled_out.append(option)
            spelled_out.append(argument)
        return super().parse_args(ctx, spelled_out)


def _is_value(argument: str) -> bool:
    return argument == "-" or not argument.startswith("-")


def _file(*names: str, text: str, metavar: str = "FILE") -> Any:
    return typer.Option(*names, metavar=metavar, help=text)


@extract_app.command(
    "parallel",
    cls=_ListOptionsCommand,
    epilog=shared.example(
        "hebmwe extract parallel memory.tmx --corpus hebrew-texts/ \\",
        "    --dictionary words.tsv -o expressions.tsv --export entries.tsv",
    ),
)
def extract_parallel(
    pair_files: Annotated[
        list[Path],
        typer.Argument(
            metavar="PAIRS...",
            help="Tables of Hebrew, tab, English; TMX; or a Hebrew and an English file, "
            "aligned by line.",
        ),
    ],
    corpus: Annotated[
        list[Path], _file("--corpus", metavar="FILE...", text="Hebrew text files or folders.")
    ],
    dictionaries: Annotated[
        list[Path],
        _file(*_DICTIONARY_OPTIONS, text="Hebrew word, tab, translations. May be repeated."),
    ],
    output: Annotated[
        Path | None,
        _file("--output", "-o", metavar="OUT.tsv", text="Write here, not to standard output."),
    ] = None,
    export: Annotated[
        Path | None, _file("--export", text="Write a lexicon for the matcher: .tsv, .csv or .xml.")
    ] = None,
    word_pairs: Annotated[
        Path | None, _file("--word-pairs", text="Write the word translations that were learned.")
    ] = None,
    english_corpus: Annotated[
        list[Path] | None,
        _file("--english-corpus", metavar="FILE...", text="English text files or folders."),
    ] = None,
    english_output: Annotated[
        Path | None, _file("--english-output", text="Write the English expressions here.")
    ] = None,
    alignments: Annotated[
        Path | None, _file("--alignments", text="Ready alignments, in Pharaoh format.")
    ] = None,
    units: Annotated[
        Units,
        typer.Option(
            "--alignment-units",
            help="What they number: space-separated words, or the lemmas of --write-lemmas.",
        ),
    ] = Units.WORDS,
    lemma_file: Annotated[
        Path | None, _file("--write-lemmas", text="Write the preprocessed pairs, for an aligner.")
    ] = None,
    threshold: Annotated[
        float, typer.Option(metavar="X", help="The score that two neighbouring words must exceed.")
    ] = _DEFAULTS.threshold,
    exponent: Annotated[
        float, typer.Option(metavar="K", help="How much the score, PMI^k, favours frequent pairs.")
    ] = _DEFAULTS.exponent,
    unfiltered: Annotated[
        bool, typer.Option("--unfiltered", help="Keep every sequence above the threshold.")
    ] = False,
    max_words: Annotated[
        int, typer.Option(metavar="N", help="Skip a pair with more words on either side.")
    ] = _DEFAULTS.max_words,
    seed: Annotated[int, typer.Option(metavar="N", help="The aligner's seed.")] = _DEFAULTS.seed,
    shards: shared.ShardsOption = None,
    lexicons: shared.WordLexiconsOption = None,
    model: ModelOption = None,
    input_format: InputFormatOption = None,
    text_column: TextColumnOption = None,
    encoding: EncodingOption = None,
    processes: shared.ProcessesOption = None,
    scheduler: shared.SchedulerOption = None,
) -> None:
    """Rank the expressions of Hebrew-English sentence pairs."""
    settings = Settings(exponent, threshold, not unfiltered, max_words, seed)
    if bool(english_corpus) != bool(english_output):
        raise HebmweError("--english-corpus and --english-output go together")
    outputs = [output, export, word_pairs, english_output, lemma_file]
    shared.check_outputs(*outputs)
    written = [*outputs, shards]
    english_corpus = english_corpus or []
    texts = corpus + english_corpus
    # These are only checked: none may be missing, nor be an output too.
    shared.input_files([*texts, *pair_files, *dictionaries, *filter(None, [alignments])], written)

    from ...extraction.corpus.folder import annotate_corpus
    from ...extraction.parallel import bitext, expression, extra, monolingual, pharaoh
    from ...extraction.parallel import output as write
    from ...extraction.parallel.alignment import learn_word_pairs
    from ...extraction.parallel.dictionary import read_dictionary
    from ...extraction.parallel.pairs import read_pairs
    from ...extraction.parallel.ranking import rank_expressions

    extra.require(extra.LEMMATIZER)
    if not alignments:
        extra.require(extra.ALIGNER)
    pairs = read_pairs(pair_files, encoding)
    ready = pharaoh.read_alignments(alignments, len(pairs)) if alignments else None
    dictionary = read_dictionary(dictionaries, encoding)
    annotator = shared.load_annotator(lexicons, model)
    with (
        shared.corpus_reader(texts, written, input_format, text_column, encoding) as reader,
        shared.shard_folder(shards, output) as folder,
        shared.open_workers(processes, scheduler, texts) as workers,
    ):
        text = bitext.preprocess(pairs, annotator, max_words, _steps)
        if ready is None:
            aligned = bitext.align_pairs(text, dictionary, seed, _steps)
        else:
            aligned = bitext.apply_alignments(text, dictionary, ready, units == Units.LEMMAS)
        gc.freeze()  # else the collector walks every pair again for each shard
        skipped = bitext.describe_skipped(text.skipped)
        warn(f"aligned {len(aligned):,} of {len(pairs):,} pairs{skipped}")
        paths = annotate_corpus(corpus, folder, workers, annotator=annotator, reader=reader)
        warn("annotated the corpus")
        hebrew_text = monolingual.HebrewCorpus(paths, workers)
        found = rank_expressions(aligned, hebrew_text, expression.HEBREW, settings)
        if english_output:
            english_text = monolingual.EnglishCorpus(english_corpus, workers, reader)
            inverse = [pair.reversed() for pair in aligned]
            english = rank_expressions(inverse, english_text, expression.ENGLISH, settings)
            write.write_ranking(english_output, english)
        learned = learn_word_pairs(aligned)
        if lemma_file:
            write.write_lemmas(lemma_file, text, len(pairs))
        if word_pairs:
            write.write_word_pairs(word_pairs, learned)
        if export:
            write.export_entries(export, found)
        write.write_ranking(output or "-", found)
        warn(f"found {len(found):,} expressions and {len(learned):,} new word pairs")


def _steps(items: Iterable[Any], description: str, total: int | None) -> Iterable[Any]:
    return progress(items, description, total=total, unit="steps")
