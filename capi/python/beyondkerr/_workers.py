"""Long work on every core, with progress, and open to Ctrl-C."""

from __future__ import annotations

import os
import sys
import threading
import time
from collections.abc import Callable

QUIET_SECONDS = 3.0  # shorter work shows no progress


_is_shown = True


def show_progress(is_shown: bool) -> None:
    """Whether long work says how far it is, on standard error. `is_shown` is True at first."""
    global _is_shown
    _is_shown = is_shown


def interruptibly(call: Callable[[], int]) -> int:
    """After Ctrl-C the call goes on to its end in the background, and its result is dropped."""
    statuses: list[int] = []
    thread = threading.Thread(target=lambda: statuses.append(call()), daemon=True)
    thread.start()
    while thread.is_alive():
        thread.join(0.1)
    return statuses[0]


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
        for _ in range(min(threads or available_cores(), 4 * available_cores(), 1 + count // 64))
    ]
    # A terminal's line is rewritten each second. A file gets one each time that the time doubles.
    is_terminal = sys.stderr is not None and sys.stderr.isatty()
    began, shown = time.monotonic(), 0.0
    try:
        for thread in crew:
            thread.start()
        for thread in crew:
            while thread.is_alive():
                thread.join(0.1)
                spent = time.monotonic() - began
                if _is_shown and spent > max(
                    QUIET_SECONDS, shown + 1 if is_terminal else 2 * shown
                ):
                    end = "\r" if is_terminal else "\n"
                    print(
                        f"beyondkerr: {done} of {count} rays", end=end, file=sys.stderr, flush=True
                    )
                    shown = spent
    finally:
        with lock:
            taken = count
        if shown:
            print(f"beyondkerr: {done} of {count} rays", file=sys.stderr)
    if failures:
        raise failures[0]
    return [statuses[start] for start in sorted(statuses)]
