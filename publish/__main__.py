"""The commands of run.py, once it has made the environment. options.py describes them."""

import argparse
import os
import subprocess
import sys
from pathlib import Path

from publish import paths, user_files
from publish.commands import oldest
from publish.commands.options import parse
from publish.notebooks import contents
from publish.paths import BUILD, ROOT
from publish.translation import catalogues
from solarlib._base import language

# By file, because a notebook's cells share a kernel, and in the order that conftest.py gives.
_BY_FILE = ("-n", "2", "--dist", "loadfile", "--no-loadscope-reorder")
# With no notebooks, a worker that has finished can take over part of a long file.
_BY_TEST = ("-n", "2", "--dist", "worksteal")


def _python(*arguments: str) -> None:
    status = subprocess.run([sys.executable, *arguments], cwd=ROOT, check=False).returncode
    if status:
        raise SystemExit(status)


def book(options: argparse.Namespace) -> None:
    from publish.site import editions
    from publish.site.runtime import fetch

    if options.runtime:
        is_folder = options.runtime != fetch.NONE
        os.environ[fetch.SETTING] = (
            str(Path(options.runtime).resolve()) if is_folder else fetch.NONE
        )
    # A wrong folder is better found now than after the build, which need not try a download again.
    if fetch.official_files() is None:
        os.environ[fetch.SETTING] = fetch.NONE
    editions.build(with_spanish=options.only != language.ENGLISH)


def lab(options: argparse.Namespace) -> None:
    from publish.notebooks import illustrated, stills
    from publish.notebooks.lab import OPTIONS, opening

    folder = paths.BOOK.with_name(paths.BOOK.name + contents.suffix())
    if contents.suffix():
        for path in illustrated.write(folder):
            print(f"Kept your {path}. Delete it to get the present edition's.")
    else:
        stills.prepare()
    _python("-m", "jupyterlab", opening(folder.name), *OPTIONS, *options.rest)


def test(options: argparse.Namespace) -> None:
    if options.oldest:
        raise SystemExit(oldest.test([*_BY_TEST, *options.rest]))
    _python("-m", "ruff", "check", ".")
    _python("-m", "ruff", "format", "--check", ".")
    _python("-m", "mypy")
    selection = (*_BY_TEST, "-m", "not slow") if options.quick else _BY_FILE
    _python("-m", "pytest", *selection, *options.rest)


def refresh(options: argparse.Namespace) -> None:
    from publish.notebooks.refresh import store

    chosen = [Path(name).stem for name in options.pages] or contents.names()
    if unknown := set(chosen) - set(contents.names()):
        raise ValueError(
            f"There is no page {unknown.pop()!r}. The pages: {', '.join(contents.names())}."
        )
    contents.in_parallel(store, chosen)


def workbook(options: argparse.Namespace) -> None:
    from publish.handouts.workbook import write

    for path, is_new in write(options.output, options.seed):
        print(f"{'Wrote' if is_new else 'Kept your'} {path}")
    print("Open them with: python run.py lab")


def slides(_: argparse.Namespace) -> None:
    from publish.handouts import slides as decks

    for path in decks.write(contents.site_folder() / "slides"):
        print(path.as_uri())


def pdf(_: argparse.Namespace) -> None:
    from publish.handouts import pdf as printed

    path = BUILD / f"solar-radiation{contents.suffix()}.pdf"
    if kept := user_files.keeping_changes(printed.write(path.with_suffix(".partial")), path):
        print(f"The earlier PDF may hold your notes, so it is kept as {kept}")
    print(f"Wrote {path}")


def sheets(options: argparse.Namespace) -> None:
    from publish.handouts import sheets as papers

    numbers = [number for text in options.exercises for number in text.split(",") if number]
    for line in papers.write(options.students, options.seed, numbers, options.output):
        print(line)


def translate(_: argparse.Namespace) -> None:
    catalogues.update()
    faults = catalogues.faults()
    print("\n".join(faults) or "The Spanish edition is up to date.")
    raise SystemExit(bool(faults))


def bench(options: argparse.Namespace) -> None:
    from tools.bench.report import report

    report(options.tests)


def main(arguments: list[str]) -> None:
    options = parse(arguments)
    try:
        if getattr(options, "language", None) == language.SPANISH:
            catalogues.require_whole()
            language.language(language.SPANISH)
        globals()[options.command](options)
    except (ValueError, OSError) as error:
        raise SystemExit(f"Error: {error}") from None
    except KeyboardInterrupt:
        raise SystemExit(130) from None


if __name__ == "__main__":
    main(sys.argv[1:])
