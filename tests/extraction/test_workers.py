import os
import signal
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from spacy_hebmwe import StoredDataError
from spacy_hebmwe.extraction.compounds.features.extractor import extract_table
from spacy_hebmwe.extraction.corpus.pairs import count_pairs
from spacy_hebmwe.extraction.corpus.workers import Workers, start_workers


def test_only_a_few_items_are_read_ahead():
    items = iter(range(100))
    with ThreadPoolExecutor(2) as pool:
        assert next(iter(Workers(pool, 2).map(str, items))) == "0"
    assert next(items) < 10


def test_other_processes_count_the_same(sample_shards):
    with start_workers(2) as workers:
        counts = count_pairs(sample_shards, "noun-noun", workers)
    assert counts.to_json() == count_pairs(sample_shards, "noun-noun").to_json()


def test_a_dask_cluster_that_loses_a_worker_counts_the_same(sample_shards, tmp_path):
    distributed = pytest.importorskip("distributed")
    broken = tmp_path / "broken.spacy"
    broken.write_bytes(b"not a shard")
    with distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        local_directory=tmp_path,
    ) as cluster:
        victims = [cluster.workers[0].pid]

        def kill_midway(results, description, total):
            for number, result in enumerate(results):
                if number == 1 and victims:
                    os.kill(victims.pop(), getattr(signal, "SIGKILL", signal.SIGTERM))
                yield result

        with start_workers(scheduler=cluster.scheduler_address, progress=kill_midway) as workers:
            table = extract_table(sample_shards, "noun-noun", 3, workers)
            with pytest.raises(StoredDataError, match=r"broken\.spacy"):
                count_pairs([broken], "noun-noun", workers)
    expected = extract_table(sample_shards, "noun-noun", 3)
    assert not victims
    assert table.candidates == expected.candidates
    assert np.array_equal(table.values, expected.values)
