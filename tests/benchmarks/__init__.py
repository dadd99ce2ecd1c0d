"""Speed and memory, beside a peer in the same run. `make bench ONLY=engine` runs one part."""

import sys
import time

import support  # noqa: F401


def cold_seconds(work):
    """The time of some work, with nothing cached at its start."""
    for name, module in list(sys.modules.items()):
        if name.startswith("groundwave."):
            for value in vars(module).values():
                if hasattr(value, "cache_clear"):
                    value.cache_clear()
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def compare(title, ours, theirs, target, peer_share=1.0):
    """Time both in turns, so that a busy machine slows both, and keep each one's best of five."""
    turns = [(cold_seconds(ours), cold_seconds(theirs) / peer_share) for _ in range(5)]
    our_s, their_s = map(min, zip(*turns))
    verdict = "met" if their_s / our_s >= target else "NOT MET"
    print(f"{title}: {our_s:.3f} s against {their_s:.2f} s", end=", ")
    print(f"{their_s / our_s:.1f} times faster (target {target}: {verdict})")
