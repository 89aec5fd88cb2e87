"""Learning `Statistics` from raw text: word counts, lexeme counts and context vectors."""

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cache
from itertools import islice

import marisa_trie
import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_matrix

from ...morphology.analyzer import Morphology
from ...text.normalize import lookup_key
from ...text.tokens import split_text
from ..candidates import with_names
from ..lattice import Lattice
from ..statistics import LOG_STEP, Statistics, lexeme_name
from .settings import CorpusSettings
from .vectors import neighbour_counts, reduced

_PER = 1e8  # counts are scaled to a text of this many words
_GUESS_PENALTY = 3.0  # in nats, or a guess made for one word would always explain it best
_OTHER_GENDER_PENALTY = 2.0  # חברה is far more often a noun of its own than the feminine of חבר
_ROUNDS = 8
# Below 1, a frequent lexeme cannot take every occurrence from one whose forms it also has.
_SHARPNESS = 0.7


def learn_statistics(
    files: Iterable[Iterable[str]],
    frequencies: Mapping[str, float],
    morphology: Morphology,
    event_counts: dict[str, int],
    settings: CorpusSettings,
) -> Statistics:
    """`frequencies` are words' shares of some other text, and weigh as much as all the files.

    A file weighs as the square root of its length, so that the longest do not drown the rest.
    """
    numbers: dict[str, int] = {"\n": 0}
    texts = [_numbered_text(lines, numbers) for lines in files]
    text = np.concatenate(texts)
    weights = np.concatenate([np.full(len(one), len(one) ** -0.5) for one in texts])
    corpus_shares = np.bincount(text, weights / weights.sum())
    corpus_counts = np.bincount(text, minlength=len(numbers))
    counts = Counter({word: share * _PER / 2 for word, share in frequencies.items()})
    for word, number in numbers.items():
        if corpus_counts[number] >= 2 and word.strip():
            counts[word] += corpus_shares[number] * _PER / 2
    words = sorted(counts, key=lambda word: (-counts[word], word))[: settings.words]
    word_counts = np.array([counts[word] for word in words])

    nothing = np.zeros(1, dtype=np.uint8)
    affixes = Statistics(
        marisa_trie.Trie(), nothing, nothing.astype(np.int32), nothing.astype(np.int8), event_counts
    )
    names, shares = _lexeme_shares(words, word_counts, morphology, affixes)
    name_counts = shares.T @ word_counts

    in_corpus = np.array([numbers.get(word, 0) for word in words])
    seen = np.where(in_corpus > 0, corpus_counts[in_corpus], 0)
    neighbours = neighbour_counts(text, list(numbers), settings.context_words)
    neighbours.data[: neighbours.indptr[1]] = 0  # row 0 stands for every word that the text lacks
    neighbours.eliminate_zeros()
    neighbours = neighbours[in_corpus]
    keys, key_counts = [*words, *names], np.concatenate([word_counts, name_counts])
    occurrences = np.concatenate([seen, shares.T @ seen])
    word_vectors = reduced(neighbours[seen >= settings.least_count], settings)
    frequent = np.flatnonzero(occurrences[len(words) :] >= settings.least_count)
    name_vectors = reduced((shares.T.tocsr()[frequent] @ neighbours).tocsr(), settings)
    rows = np.cumsum(occurrences >= settings.least_count) * (occurrences >= settings.least_count)

    kept = np.flatnonzero((key_counts >= word_counts.min() / 2) | (rows > 0))
    trie = marisa_trie.Trie([keys[index] for index in kept])
    places = [trie[keys[index]] for index in kept]
    log_counts, vector_rows = np.zeros(len(trie) + 1, np.uint8), np.zeros(len(trie) + 1, np.int32)
    log_counts[places] = np.round(np.log1p(key_counts[kept]) / LOG_STEP)
    vector_rows[places] = rows[kept]
    vectors = np.vstack([np.zeros((1, settings.vector_width), np.int8), word_vectors, name_vectors])
    return Statistics(trie, log_counts, vector_rows, vectors, event_counts)


def _numbered_text(lines: Iterable[str], numbers: dict[str, int]) -> NDArray[np.int32]:
    parts, lines = [np.zeros(1, dtype=np.int32)], iter(lines)
    while block := list(islice(lines, 2000)):
        tokens = split_text("\n".join(block) + "\n")[0]
        of_token = {
            token: numbers.setdefault(lookup_key(token).strip() or "\n", len(numbers))
            for token in dict.fromkeys(tokens)
        }
        parts.append(np.fromiter(map(of_token.__getitem__, tokens), dtype=np.int32))
    return np.concatenate(parts)


def _lexeme_shares(
    words: list[str], counts: NDArray[np.float64], morphology: Morphology, affixes: Statistics
) -> tuple[list[str], csr_matrix]:
    """How each word's occurrences divide among lexemes, by expectation maximisation.

    A lexeme's other forms are the evidence: ספרו is mostly of ספר the noun, since ספרים is common.
    """

    @cache
    def cited_gender(entry: str) -> str | None:
        return morphology.forms(entry)[0][1].feats.get("Gender")

    names: dict[str, int] = {}
    form_weights: dict[tuple[object, ...], float] = {}
    lexemes, weights, sizes = [], [], []
    for word in words:
        candidates = with_names(word, morphology.analyses(word))
        sizes.append(len(candidates))
        for prefixes, lexeme, inflection in candidates:
            form = (prefixes, lexeme.pos, inflection)
            if form not in form_weights:
                form_weights[form] = affixes.form_weight(*form)
            lexemes.append(names.setdefault(lexeme_name(lexeme), len(names)))
            weight = form_weights[form] - _GUESS_PENALTY * (lexeme.source == "guess")
            if lexeme.id and lexeme.pos == "NOUN":
                is_derived = inflection.feats.get("Gender") != cited_gender(lexeme.id)
                weight -= _OTHER_GENDER_PENALTY * is_derived
            weights.append(weight)
    lattice, lexeme_of = Lattice(np.array(sizes)), np.array(lexemes)
    log_counts, weight_of = np.zeros(len(names)), np.array(weights)
    for _ in range(_ROUNDS):
        shares = lattice.softmax(_SHARPNESS * log_counts[lexeme_of] + weight_of)
        log_counts = np.log(np.bincount(lexeme_of, shares * counts[lattice.owners]) + 1)
    shares[shares < 0.02] = 0
    matrix = csr_matrix((shares, (lattice.owners, lexeme_of)), shape=(len(words), len(names)))
    matrix.eliminate_zeros()
    return list(names), matrix
