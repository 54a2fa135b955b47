"""Long work on every core, with progress, and open to Ctrl-C."""

from __future__ import annotations

import os
import sys
import threading
import time
from collections.abc import Callable

QUIET_SECONDS = 3.0  # shorter work shows no progress


def available_cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return len(affinity(0)) if affinity else os.cpu_count() or 1


def in_pieces(work: Callable[[int, int], int], count: int, threads: int | None) -> list[int]:
    """Calls work(start, stop) over range(count), and returns the statuses in that order."""
    if threads is not None and threads < 1:
        raise ValueError(f"threads = {threads} must be at least 1")
    size = 8
    if count <= size:
        return [work(0, count)]
    lock, statuses = threading.Lock(), dict[int, int]()
    failures: list[BaseException] = []
    taken = done = 0

    def take_pieces(size: int) -> None:
        nonlocal taken, done
        try:
            while True:
                with lock:
                    start, taken = taken, min(taken + size, count)
                    stop = taken
                if start == stop:
                    return
                began = time.monotonic()
                statuses[start] = work(start, stop)
                size = min(4 * size, 2048) if time.monotonic() - began < 0.02 else max(size // 2, 8)
                with lock:
                    done += stop - start
        except BaseException as failure:
            failures.append(failure)

    # The caller only waits, since Python cannot interrupt a thread that is inside the library.
    crew = [
        threading.Thread(target=take_pieces, args=(size,), daemon=True)
        for _ in range(min(threads or available_cores(), 1 + count // 64))
    ]
    began, shown = time.monotonic(), 0.0
    try:
        for thread in crew:
            thread.start()
        for thread in crew:
            while thread.is_alive():
                thread.join(0.1)
                if (spent := time.monotonic() - began) > max(QUIET_SECONDS, shown + 1):
                    print(
                        f"\rbeyondkerr: {done} of {count} rays", end="", file=sys.stderr, flush=True
                    )
                    shown = spent
    finally:
        with lock:
            taken = count
        if shown:
            print(f"\rbeyondkerr: {done} of {count} rays", file=sys.stderr)
    if failures:
        raise failures[0]
    return [statuses[start] for start in sorted(statuses)]
