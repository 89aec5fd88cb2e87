"""Mapping a function over shards: in this process, in several, or on a Dask cluster.

Tasks carry their data and return their results, so workers need no shared file system.
"""

from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

from ...errors import HebmweError
from ...extras import import_extra
from ...processes import process_pool, results_in_order, usable_cores

Item = TypeVar("Item")
Result = TypeVar("Result")
# Wraps a stream of shards in a progress bar: (items, description, total or None).
Progress = Callable[[Iterable[Any], str, int | None], Iterable[Any]]

_CONNECT_SECONDS = 10


def no_progress(items: Iterable[Any], description: str, total: int | None) -> Iterable[Any]:
    return items


@dataclass(frozen=True)
class Workers:
    """With no executor, the work is done in this process."""

    executor: Executor | None = None
    count: int = 1
    progress: Progress = no_progress

    def map(
        self,
        function: Callable[[Item], Result],
        items: Iterable[Item],
        description: str = "",
        total: int | None = None,
    ) -> Iterable[Result]:
        """The results in order. Only a few items are read ahead, so memory stays flat."""
        if self.executor is None:
            return self.progress(map(function, items), description, total)
        results = results_in_order(self.executor, self.count, function, items)
        return self.progress(results, description, total)


IN_PROCESS = Workers()


@contextmanager
def start_workers(
    processes: int = 1, scheduler: str | None = None, progress: Progress = no_progress
) -> Iterator[Workers]:
    """`processes` may be -1 for every core. With a scheduler's address, its cluster works."""
    if processes < 1 and processes != -1:
        raise HebmweError("--n-process must be 1 or more, or -1 for every core")
    processes = usable_cores() if processes == -1 else processes
    if scheduler:
        with _cluster(scheduler, progress) as workers:
            yield workers
    elif processes == 1:
        yield Workers(progress=progress)
    else:
        with process_pool(processes, "spawn") as pool:
            yield Workers(pool, processes, progress)


@contextmanager
def _cluster(address: str, progress: Progress) -> Iterator[Workers]:
    dask = import_extra("distributed", "distributed", "--scheduler")
    try:
        client = dask.Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError):
        raise HebmweError(f"no Dask scheduler answers at {address}") from None
    with client:
        threads = sum(client.nthreads().values())
        try:
            yield Workers(client.get_executor(pure=False), max(threads, 2), progress)
        except dask.KilledWorker:
            cause = "one shard ended every Dask worker that took it, perhaps for lack of memory"
            raise HebmweError(cause) from None
