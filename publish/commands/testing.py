"""`run.py test`: the linters, and then a set of tests. conftest.py sorts them into sets."""

import argparse
import subprocess
import sys

from publish import workers
from publish.commands import lint, oldest
from publish.paths import ROOT


def _pytest_options(options: argparse.Namespace) -> list[str]:
    # A notebook's cells share a kernel, so conftest.py groups them. It also sets the order.
    sharing = ["-n", str(workers.cores()), "--dist", "loadgroup", "--no-loadscope-reorder"]
    if options.quick:
        return [*sharing, "-m", "not slow"]
    if options.all or options.oldest:
        return sharing
    return [*sharing, "-m", "usual or not slow"]


def _passes_the_linters() -> bool:
    """Side by side, since mypy takes a while and uses one core."""
    print("Running ruff, import-linter, deno lint and mypy…", flush=True)
    running = [subprocess.Popen(command, cwd=ROOT) for command in lint.commands()]
    statuses = [each.wait() for each in running]
    return not any(statuses)


def run(options: argparse.Namespace) -> int:
    """The command's exit status."""
    arguments = [*_pytest_options(options), *options.rest]
    if options.oldest:
        return oldest.test(arguments)
    if not _passes_the_linters():
        return 1
    return subprocess.call([sys.executable, "-m", "pytest", *arguments], cwd=ROOT)
