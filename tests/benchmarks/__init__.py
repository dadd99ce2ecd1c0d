"""Speed and memory, beside a peer in the same run. `make bench ONLY=engine` runs one part."""

import time

import support  # noqa: F401
from groundwave.core.models.protocol import cached_curve


def cold_seconds(work, repeats=3):
    """The median time of some work, with no curve cached at its start."""
    times = []
    for _ in range(repeats):
        cached_curve.cache_clear()
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return sorted(times)[len(times) // 2]


def compare(title, ours, theirs, target):
    ratio = theirs / ours
    verdict = "met" if ratio >= target else "NOT MET"
    print(
        f"{title}: {ours:.3f} s against {theirs:.2f} s, {ratio:.1f} times faster ({target}: {verdict})"
    )
