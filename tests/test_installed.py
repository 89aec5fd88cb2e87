"""What a fresh process gets from the installed package: entry points, configs and packaging."""

import subprocess
import sys
from importlib.metadata import entry_points
from pathlib import Path

import pytest
import spacy

import spacy_hebmwe

CONFIGS = Path(__file__).parents[1] / "configs"
WORDS = '<lexicon version="1"><item undotted="פלונקל"><noun plural="im"/></item></lexicon>'
USES_OWN_ENTRIES = """
doc = nlp("ראינו את הפלונקלים הסגולים בבית הספר")
assert [span._.mwe_lemma for span in doc.spans["mwe"]] == ["פלונקל סגול", "בית ספר"], doc.spans
assert (doc[3].text, doc[3]._.analyses[0].source) == ("פלונקלים", "lexicon")
"""

needs_install = pytest.mark.skipif(
    not entry_points(group="spacy_factories", name="hebmwe_matcher"),
    reason="entry points exist only once the package is installed",
)


def python(folder, *arguments):
    command = [sys.executable, "-X", "utf8", *map(str, arguments)]
    run = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
    assert run.returncode == 0, run.stdout + run.stderr
    return run.stdout


def test_importing_loads_no_data_and_no_extra(tmp_path):
    script = """
import sys, spacy_hebmwe
from spacy_hebmwe.morphology.store import shipped_store
from spacy_hebmwe.tagging.model import shipped_model
assert shipped_store.cache_info().currsize == shipped_model.cache_info().currsize == 0
print({"sklearn", "dask", "thot", "simplemma", "wordfreq"} & set(sys.modules))
"""
    assert python(tmp_path, "-c", script).strip() == "set()"


def test_a_fresh_process_reads_a_doc_without_a_pipeline(tmp_path):
    spacy_hebmwe.load()("ולעורכי הדין אין זמן").to_disk(tmp_path / "doc")
    script = """
import spacy, spacy_hebmwe
doc = spacy.tokens.Doc(spacy.Vocab()).from_disk("doc")
print(doc[0]._.prefixes, doc[1]._.mweid, doc.spans["mwe"][0]._.mwe_lemma)
"""
    assert python(tmp_path, "-c", script).strip() == "('ו', 'ל') 1 עורך דין"


@needs_install
def test_components_need_no_import(tmp_path):
    script = """
import spacy
nlp = spacy.blank("he")
for name in ("sentencizer", "morphologizer", "matcher", "segmenter", "merger"):
    nlp.add_pipe("hebmwe_" + name)
print(*nlp("ולעורכי הדין אין זמן"), sep="|")
"""
    assert python(tmp_path, "-c", script).strip() == "ו|ל|עורכי הדין|אין|זמן"


@needs_install
def test_a_program_that_never_uses_us_sees_nothing_of_us(tmp_path):
    script = """
import sys, spacy
from spacy.tokens.underscore import Underscore
spacy.blank("en").add_pipe("sentencizer")
print(Underscore.get_state(), "spacy_hebmwe" in sys.modules)
"""
    assert python(tmp_path, "-c", script).strip() == "({}, {}, {}) False"


def test_someone_elses_extension_stays_with_a_warning(tmp_path):
    script = """
import warnings
from spacy.tokens import Span
Span.set_extension("constituents", default="theirs")
with warnings.catch_warnings(record=True) as caught:
    import spacy_hebmwe
    outermost = {"@misc": "spacy_hebmwe.outermost_spans_filter.v1"}
    nlp = spacy_hebmwe.load(config={"components.hebmwe_matcher.spans_filter": outermost})
doc = nlp("בבית הספר")
print(doc.spans["mwe"][0]._.constituents, doc.spans["mwe"][0]._.hebmwe_constituents)
print(*[one.message for one in caught if one.category is UserWarning])
"""
    assert python(tmp_path, "-c", script).splitlines() == [
        "theirs [בבית, הספר]",
        "Span._.constituents is taken, so spacy_hebmwe's is Span._.hebmwe_constituents",
    ]


@needs_install
def test_spacy_loads_the_package_by_name():
    assert spacy.load("spacy_hebmwe").config == spacy_hebmwe.load().config
    settings = {"components": {"hebmwe_sentencizer": {"line_breaks": False}}}
    nlp = spacy.load("spacy_hebmwe", disable="hebmwe_matcher", config=settings)
    assert (nlp.disabled, len(list(nlp("בית\nספר").sents))) == (["hebmwe_matcher"], 1)
    other = spacy.load("spacy_hebmwe", vocab=nlp.vocab, exclude=["hebmwe_matcher"])
    assert other.vocab is nlp.vocab
    assert "hebmwe_matcher" not in other.component_names


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_ctrl_c_while_importing_prints_nothing(tmp_path):
    script = """
import os, signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)
def interrupt(event, arguments):
    if event == "import" and arguments[0] == "spacy":
        os.kill(os.getpid(), signal.SIGINT)
sys.addaudithook(interrupt)
from _spacy_hebmwe.launcher import main
main()
"""
    run = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True)
    assert (run.returncode, run.stderr) == (130, b"")


@needs_install
def test_assemble_and_package_keep_own_entries(tmp_path):
    (tmp_path / "words.xml").write_text(WORDS, encoding="utf-8")
    (tmp_path / "terms.txt").write_text("פלונקל סגול\n", encoding="utf-8")
    paths = ["--paths.words", '["words.xml"]', "--paths.expressions", '["terms.txt"]']
    python(tmp_path, "-m", "spacy", "assemble", CONFIGS / "segmenting.cfg", "saved", *paths)
    for name in ("words.xml", "terms.txt"):
        (tmp_path / name).unlink()
    (tmp_path / "out").mkdir()
    python(tmp_path, "-m", "spacy", "package", "saved", "out", "--name", "own", "--build", "none")
    (package,) = (tmp_path / "out").iterdir()
    assert "spacy-hebmwe" in (package / "meta.json").read_text(encoding="utf-8").replace("_", "-")
    script = f"import spacy\nnlp = spacy.load('he_own/{package.name}'){USES_OWN_ENTRIES}"
    python(package, "-c", script)


@pytest.mark.parametrize(("name", "segment"), [("pipeline", False), ("segmenting", True)])
def test_the_configs_are_the_pipelines_of_load(name, segment):
    from spacy.util import load_config, load_model_from_config

    built = load_model_from_config(load_config(CONFIGS / f"{name}.cfg"), auto_fill=True)
    loaded = spacy_hebmwe.load(segment=segment)
    for section in ("nlp", "components"):
        assert built.config[section] == loaded.config[section]
