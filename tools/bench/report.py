"""Run the benchmark, say how far it has got, and print its table at the end."""

import platform
from itertools import chain

import numpy as np

from tools.bench import atlas, book, library, reading, table


def report(with_tests: bool) -> None:
    # A shared machine's speed changes from one minute to the next, so one sample does not tell it.
    pvlib_samples = [library.pvlib_year_ms()]
    parts = library.results(), atlas.results(), reading.results(), book.results(with_tests)
    results = []
    print("Measuring…", flush=True)
    for result in chain(*parts):
        results.append(result)
        pvlib_samples.append(library.pvlib_year_ms())
        print(table.progress(result, pvlib_samples[-1]), flush=True)
    print(f"\n{platform.platform()}, Python {platform.python_version()}, numpy {np.__version__}\n")
    print(table.whole(results, pvlib_samples))
