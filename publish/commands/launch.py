"""What run.py does once it has a supported Python.

Nothing is installed yet, so this file and those that it imports use the standard library alone.
"""

import os
import subprocess

from publish.commands import environment, errors, options
from publish.paths import ROOT

_INTERRUPTED = 130


def main(arguments: list[str]) -> int:
    options.parse(arguments)  # --help and a mistyped command end here, with no install
    try:
        python = environment.ready_python()
        variables = dict(os.environ, PYTHONUTF8="1", PYTHONPATH=str(ROOT))
        # A build or a test run starts many processes, and each would compile our code again.
        variables.pop("PYTHONDONTWRITEBYTECODE", None)
        # -P: a folder named publish in the working directory must not stand in for this one.
        return subprocess.call([python, "-P", "-m", "publish", *arguments], env=variables)
    except OSError as error:
        raise SystemExit(errors.explain(error)) from None
    except KeyboardInterrupt:
        return _INTERRUPTED
