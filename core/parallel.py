"""Spreads work over threads, which NumPy, SciPy and PROJ let run side by side.

Processes would not do: inside QGIS, sys.executable is often QGIS itself.
"""

from __future__ import annotations

import os
import threading
from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from functools import cache
from itertools import islice
from typing import Callable, TypeVar

import numpy as np

from .errors import Cancelled, Progress

Item = TypeVar("Item")
Result = TypeVar("Result")

_POLL_S = 0.05
_REUSED_BYTES = 30_000_000


def cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


@cache
def _keep_freed_memory() -> None:
    """Have glibc reuse the memory of large temporary arrays, where it would fetch each page anew.

    It does so for blocks up to the largest that it has freed. The block is never touched, and so
    costs nothing there or elsewhere.
    """
    np.empty(_REUSED_BYTES, dtype=np.uint8)


class Pool:
    """The outermost `map` with several items runs in threads; those inside it run in turn."""

    def __init__(self, progress: Progress) -> None:
        _keep_freed_memory()
        self._progress = progress
        self._reached = 0.0
        self._owner = threading.get_ident()
        self._stop = threading.Event()

    def map(
        self,
        work: Callable[[Item], Result],
        items: Sequence[Item],
        span: tuple[float, float] = (0.0, 1.0),
        most_at_once: int = 1024,
    ) -> Iterator[Result]:
        """The results in order. `span` is the stretch of the progress bar that they fill."""
        workers = min(cores(), most_at_once, len(items))
        if workers > 1 and threading.get_ident() == self._owner:
            yield from self._in_threads(work, items, span, workers)
            return
        for done, item in enumerate(items):
            self._report(span, done / len(items))
            yield work(item)

    def check(self, fraction: float) -> None:
        """A progress callback for any thread, which only looks for cancellation."""
        self._report((0, 0), fraction)

    def _report(self, span: tuple[float, float], fraction: float) -> None:
        if threading.get_ident() == self._owner:
            self._reached = max(self._reached, span[0] + fraction * (span[1] - span[0]))
            self._progress(self._reached)
        elif self._stop.is_set():
            raise Cancelled

    def _in_threads(
        self,
        work: Callable[[Item], Result],
        items: Sequence[Item],
        span: tuple[float, float],
        workers: int,
    ) -> Iterator[Result]:
        waiting = iter(items)
        running: deque[Future[Result]] = deque()
        with ThreadPoolExecutor(workers) as executor:
            try:
                for done in range(len(items)):
                    # Only a few results wait to be collected, which bounds the memory.
                    room = 3 * workers - len(running)
                    running.extend(executor.submit(work, item) for item in islice(waiting, room))
                    self._report(span, done / len(items))
                    while not wait([running[0]], _POLL_S).done:
                        self._report(span, done / len(items))
                    yield running.popleft().result()
            except BaseException:
                self._stop.set()
                executor.shutdown(cancel_futures=True)
                raise
