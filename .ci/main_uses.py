"""What old versions of our dependencies have broken: run on the lowest ones that we declare."""

import importlib
import pkgutil
import tempfile

import spacy

nlp = spacy.load("spacy_hebmwe", config={"nlp.batch_size": 2})
nlp.add_pipe("hebmwe_segmenter")
with tempfile.TemporaryDirectory() as folder:
    nlp.to_disk(folder)
    nlp = spacy.load(folder)
for _ in range(3):
    with nlp.memory_zone():
        for doc in nlp.pipe(["הקרנפים רקדו בבית הספר"] * 5):
            assert "בית ספר" in [span._.mwe_lemma for span in doc.spans["mwe"]]

for module in pkgutil.walk_packages(
    importlib.import_module("spacy_hebmwe").__path__, "spacy_hebmwe."
):
    importlib.import_module(module.name)
for extra in ("simplemma", "sacrebleu", "thot", "wordfreq"):
    importlib.import_module(extra)
