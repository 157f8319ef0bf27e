"""Run the benchmark, and print each row of its table as it is measured."""

import platform
from itertools import chain

import numpy as np

from tools.bench import book, library, reading


def report() -> None:
    print(f"{platform.platform()}, Python {platform.python_version()}, numpy {np.__version__}\n")
    print("| Work | Measured | Limit | Verdict |\n|---|---|---|---|", flush=True)
    for result in chain(library.results(), reading.results(), book.results()):
        print(result.row(), flush=True)
