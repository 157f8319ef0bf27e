"""Do jobs on every core, each in a process of its own, and say how far they have got.

A process of its own keeps one notebook's settings from reaching the next. On Linux it is copied
from one that has already loaded the slow packages, so it starts at once.
"""

import gc
import multiprocessing
import os
import sys
import time
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor, as_completed
from typing import Any, TypeVar

T = TypeVar("T")

_CAN_COPY_A_PROCESS = sys.platform == "linux"
# Each takes up to 1 GB, and the longest page sets the pace long before this many are busy.
_MOST_WORKERS = 8
# Drawing makes millions of small objects, and Python looks for dead ones after every 700.
_OBJECTS_BETWEEN_COLLECTIONS = 100_000


def cores() -> int:
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def warm_up() -> None:
    """Start loading the slow packages now, while the caller does something else."""
    # The workers fill the cores, and numpy's own threads would only wait on each other.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if _CAN_COPY_A_PROCESS:
        from multiprocessing import forkserver

        forkserver.set_forkserver_preload(["publish.slow_packages"])
        forkserver.ensure_running()


def collect_garbage_seldom() -> None:
    """For a process that has loaded its packages, and has long work ahead."""
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)


def _start(variables: dict[str, str]) -> None:
    os.environ.clear()
    os.environ.update(variables)
    collect_garbage_seldom()


def _in_new_process(job: Callable[[], T]) -> tuple[T, float]:
    """The job's result, and the seconds that it took."""
    start = time.perf_counter()
    context: Any = multiprocessing.get_context("forkserver" if _CAN_COPY_A_PROCESS else "spawn")
    with ProcessPoolExecutor(1, context, _start, (dict(os.environ),)) as process:
        result = process.submit(job).result()
    return result, time.perf_counter() - start


def run(heading: str, jobs: Mapping[str, Callable[[], T]]) -> Iterator[tuple[str, T]]:
    """Each job's name and result, as it ends. A job is a module's function, or its `partial`."""
    if not jobs:
        return
    print(f"{heading}…", flush=True)
    warm_up()
    threads = ThreadPoolExecutor(min(cores(), _MOST_WORKERS))
    try:
        names = {threads.submit(_in_new_process, job): name for name, job in jobs.items()}
        for count, finished in enumerate(as_completed(names), 1):
            result, seconds = finished.result()
            print(f"  {count} of {len(jobs)}: {names[finished]} ({seconds:.0f} s)", flush=True)
            yield names[finished], result
    finally:
        threads.shutdown(cancel_futures=True)
