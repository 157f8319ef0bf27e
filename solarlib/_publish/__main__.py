"""The commands of run.py, once it has made the environment."""

import argparse
import subprocess
import sys
from pathlib import Path

from solarlib._publish import notebooks, student_copies
from solarlib._publish.notebooks import ROOT, SITE


def _python(*arguments: str) -> None:
    status = subprocess.run([sys.executable, *arguments], cwd=ROOT, check=False).returncode
    if status:
        raise SystemExit(status)


def book(_: argparse.Namespace) -> None:
    """Build the site in _build/html, with warnings as errors."""
    _python(
        "-c",
        "from jupyter_book.cli.main import main; main()",
        "build",
        ".",
        "-W",
        "--keep-going",
        "-q",
    )
    print(f"Open the book at {(SITE / 'index.html').as_uri()}")


def lab(options: argparse.Namespace) -> None:
    """Open the notebooks in JupyterLab. Further arguments go to JupyterLab."""
    _python("-m", "jupyterlab", "--LabApp.default_url=/lab/tree/book/index.ipynb", *options.rest)


def test(options: argparse.Namespace) -> None:
    """Run ruff, mypy, pytest and nbval. Further arguments go to pytest."""
    _python("-m", "ruff", "check", ".")
    _python("-m", "ruff", "format", "--check", ".")
    _python("-m", "mypy")
    _python("-m", "pytest", "-n", "2", "--dist", "loadgroup", *options.rest)


def refresh(options: argparse.Namespace) -> None:
    """Run the notebooks again, and store their outputs without the pictures."""
    chosen = [Path(name).stem for name in options.pages] or notebooks.names()
    if unknown := set(chosen) - set(notebooks.names()):
        raise ValueError(
            f"There is no page {unknown.pop()!r}. The pages: {', '.join(notebooks.names())}."
        )
    notebooks.in_parallel(notebooks.refresh, chosen)


def workbook(options: argparse.Namespace) -> None:
    """Write student copies of the exercises. Existing files are never overwritten."""
    for path, is_new in student_copies.write(options.output, options.seed):
        print(f"{'Wrote' if is_new else 'Kept your'} {path}")
    print("Open them with: python run.py lab")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("python run.py", description=notebooks.book_title())
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    sub = {}
    for command in (book, lab, test, refresh, workbook):
        about = command.__doc__
        sub[command] = commands.add_parser(command.__name__, help=about, description=about)
        sub[command].set_defaults(command=command)
    sub[refresh].add_argument("pages", nargs="*", help="such as 2-nature; all by default")
    sub[workbook].add_argument("--output", type=Path, default=ROOT / "workbook", metavar="FOLDER")
    sub[workbook].add_argument("--seed", type=int, help="give the exercises other data")
    return parser


def main(arguments: list[str]) -> None:
    parser = _parser()
    options, rest = parser.parse_known_args(arguments or ["--help"])
    if rest and options.command not in (lab, test):
        parser.error(f"unrecognised arguments: {' '.join(rest)}")
    options.rest = rest
    try:
        options.command(options)
    except (ValueError, OSError) as error:
        raise SystemExit(f"Error: {error}") from None
    except KeyboardInterrupt:
        raise SystemExit(130) from None


if __name__ == "__main__":
    main(sys.argv[1:])
