"""Time a call, time or weigh a new process, and put the result in a row."""

import os
import subprocess
import sys
import time
import timeit
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from statistics import median

from publish.paths import ROOT

# Appended to a program, to print the process's peak memory in MB.
PEAK = """
import sys
try:
    from resource import RUSAGE_SELF, getrusage
    print(getrusage(RUSAGE_SELF).ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))
except ImportError:
    print("unknown")
"""


@dataclass(frozen=True)
class Result:
    """Only a ratio or a size has a `limit`. A time depends on the machine, and gets no verdict."""

    work: str
    value: float | str  # or the reason that it was not measured
    unit: str
    limit: float | None = None

    def row(self) -> str:
        limit = "" if self.limit is None else f"{self.limit:g} {self.unit}"
        if isinstance(self.value, str):
            return f"| {self.work} | {self.value} | {limit} | not measured |"
        verdict = "" if self.limit is None else "met" if self.value <= self.limit else "**missed**"
        # Through float, so that 1234 reads 1230 and not 1.23e+03.
        return f"| {self.work} | {float(f'{self.value:.3g}'):g} {self.unit} | {limit} | {verdict} |"


def megabytes(printed: str) -> float | str:
    return "not available on Windows" if printed.strip() == "unknown" else float(printed)


def milliseconds(work: Callable[[], object], repeats: int = 31) -> float:
    work()
    return 1000 * median(timeit.repeat(work, number=1, repeat=repeats))


def python(*arguments: str, root: Path = ROOT) -> str:
    """What a new Python prints, when it runs on the book in `root`."""
    # A small process in between, so that the child does not inherit this process's peak memory.
    launcher = "import subprocess, sys; sys.exit(subprocess.call(sys.argv[1:]))"
    command = [sys.executable, "-c", launcher, sys.executable, *arguments]
    variables = dict(os.environ, PYTHONPATH=str(root))
    result = subprocess.run(command, cwd=root, env=variables, capture_output=True, text=True)
    if result.returncode:
        raise ValueError(f"python {' '.join(arguments)} failed:\n{result.stdout}{result.stderr}")
    return result.stdout


def command_seconds(root: Path, *arguments: str) -> float:
    """How long `run.py` takes with these arguments, once the packages are installed."""
    start = time.perf_counter()
    python("-m", "publish", *arguments, root=root)
    return time.perf_counter() - start


def timed(program: str) -> str:
    return f"from time import perf_counter as now; t = now(); {program}; print(now() - t)"
