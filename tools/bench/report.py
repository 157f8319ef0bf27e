"""Run the benchmark, and print each row as it is measured."""

import platform
from itertools import chain

import numpy as np

from tools.bench import atlas, book, library, reading, table


def report(with_tests: bool) -> None:
    print(f"{platform.platform()}, Python {platform.python_version()}, numpy {np.__version__}\n")
    pvlib_ms = library.pvlib_year_ms()
    print(table.heading(pvlib_ms))
    parts = library.results(pvlib_ms), atlas.results(), reading.results(), book.results(with_tests)
    for result in chain(*parts):
        print(table.row(result, pvlib_ms), flush=True)
