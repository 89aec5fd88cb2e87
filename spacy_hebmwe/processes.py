"""Mapping a function over a stream in other processes, in order and in flat memory."""

import os
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from multiprocessing import get_context
from typing import TypeVar

from threadpoolctl import threadpool_limits

from .errors import HebmweError

Item = TypeVar("Item")
Result = TypeVar("Result")

_TASKS_PER_WORKER = 3


def usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


@contextmanager
def process_pool(
    processes: int, method: str | None = None, prepare: Callable[[], object] | None = None
) -> Iterator[Executor]:
    """`method` is how processes start, and each calls `prepare` before its first task."""
    pool = ProcessPoolExecutor(processes, get_context(method), _start_worker, (prepare,))
    try:
        yield pool
    except BrokenProcessPool:
        raise HebmweError("a worker process died, perhaps for lack of memory") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker(prepare: Callable[[], object] | None) -> None:
    # Ctrl-C reaches every process, and the parent ends them all.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threadpool_limits(1)  # the other cores have workers of their own
    if prepare:
        prepare()


def results_in_order(
    executor: Executor, workers: int, function: Callable[[Item], Result], items: Iterable[Item]
) -> Iterator[Result]:
    """Only a few items are read ahead."""
    waiting: deque[Future[Result]] = deque()
    try:
        for item in items:
            waiting.append(executor.submit(function, item))
            if len(waiting) >= workers * _TASKS_PER_WORKER:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    finally:
        for future in waiting:
            future.cancel()
