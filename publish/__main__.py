"""The commands of run.py, once it has made the environment. commands/options.py describes them.

Each imports what it needs, so that a quick command does not wait for a slow one's packages.
"""

import argparse
import os
import subprocess
import sys
from pathlib import Path

from publish import files, paths, user_files, workers
from publish.commands import errors
from publish.commands.options import parse

_ENGLISH, _SPANISH = "en", "es"


def _choose_runtime(chosen: str | None) -> None:
    from publish.site.runtime import fetch

    if chosen:
        os.environ[fetch.SETTING] = chosen if chosen == fetch.NONE else str(Path(chosen).resolve())
    # A wrong folder is better found now than after the build, which need not try a download again.
    if fetch.official_files() is None:
        os.environ[fetch.SETTING] = fetch.NONE


def _editions(options: argparse.Namespace) -> list[str]:
    return [_ENGLISH] if options.only == _ENGLISH else [_ENGLISH, _SPANISH]


def _page_names(typed: list[str]) -> list[str]:
    """A page may be given as 2-nature, or as its file."""
    from publish.notebooks import contents

    names = [Path(each).stem for each in typed]
    known = contents.names()
    for name in names:
        if name not in known:
            raise ValueError(f"There is no page {name!r}. The pages: {', '.join(known)}.")
    return names


def book(options: argparse.Namespace) -> None:
    workers.warm_up()
    from publish.handouts import browser, takeaways
    from publish.site import editions
    from publish.site.hosting import archive

    _choose_runtime(options.runtime)
    has_browser = options.zip and browser.find() is not None
    editions.build(_editions(options), takeaways.KINDS if has_browser else ())
    if options.zip and not has_browser:
        print(takeaways.why_not_made(takeaways.KINDS))
    if options.zip:
        path = paths.BUILD / "solar-radiation-site.zip"
        print("Zipping the site…", flush=True)
        archive.write(paths.SITE, path)
        print(f"Upload {path}, which is {path.stat().st_size / 1e6:.0f} MB.")
    else:
        print(f"Open the book at {(paths.SITE / 'index.html').as_uri()}")


def preview(options: argparse.Namespace) -> None:
    from publish.site.preview import watching

    [page] = _page_names([options.page])
    _choose_runtime(options.runtime)
    watching.serve(page, options.port, options.opens_browser)


def lab(options: argparse.Namespace) -> None:
    from publish.handouts import illustrated
    from publish.notebooks import contents, stills
    from publish.notebooks.lab import OPTIONS, opening

    folder = paths.BOOK.with_name(paths.BOOK.name + contents.suffix())
    if contents.suffix():
        for path in illustrated.write(folder):
            print(f"Kept your {path}. Delete it to get the present edition's.")
    else:
        stills.prepare()
    command = [sys.executable, "-m", "jupyterlab", opening(folder.name), *OPTIONS, *options.rest]
    raise SystemExit(subprocess.call(command, cwd=paths.ROOT))


def test(options: argparse.Namespace) -> None:
    from publish.commands import testing

    raise SystemExit(testing.run(options))


def refresh(options: argparse.Namespace) -> None:
    from publish.notebooks import contents
    from publish.render.pages import some_pages

    for page in some_pages(_page_names(options.pages) or contents.names()):
        path = paths.BOOK / f"{page.name}.ipynb"
        if path.read_text(encoding="utf-8") != page.stored:
            files.replace(path, page.stored)
            print(f"Updated {path}")
    print("The notebooks hold their present outputs.")


def workbook(options: argparse.Namespace) -> None:
    from publish.handouts.workbook import write

    for path, is_new in write(options.output, options.seed):
        print(f"{'Wrote' if is_new else 'Kept your'} {path}")
    print("Open them with: python run.py lab")


def slides(options: argparse.Namespace) -> None:
    from publish.handouts import browser, takeaways
    from publish.handouts.slides import decks
    from publish.notebooks import contents
    from publish.site.hosting import finishing

    wanted = {takeaways.POWERPOINT: options.pptx, takeaways.HANDOUT: options.pdf}
    kinds = [kind for kind, is_wanted in wanted.items() if is_wanted]
    written = decks.write(contents.site_folder() / "slides")
    takeaways.drop_stale()
    has_browser = browser.find() is not None
    if kinds and has_browser:
        takeaways.make([options.language or _ENGLISH], kinds)
    takeaways.show_links(written)
    if (paths.SITE / "index.html").exists():  # the decks are then part of a site
        finishing.finish(paths.SITE)
    first, *others = written
    print(f"Beside the first deck are {', '.join(path.name for path in others)}.")
    print(f"Open the first at {first.as_uri()}")
    if kinds and not has_browser:
        raise ValueError(takeaways.why_not_made(kinds))


def pdf(_: argparse.Namespace) -> None:
    from publish.handouts.pdf import printed
    from publish.notebooks import contents

    path = paths.BUILD / f"solar-radiation{contents.suffix()}.pdf"
    if kept := user_files.write(path, printed()):
        print(f"The earlier PDF may hold your notes, so it is kept as {kept}")
    print(f"Wrote {path}")


def _list_exercises() -> None:
    from solarlib._assessment import selection, symbols

    for each in selection.offered():
        needs = selection.needs(each)
        print(each.heading + (f" [{needs}]" if needs else ""))
        print(f"    {symbols.maths_as_text(each.statement)}")


def sheets(options: argparse.Namespace) -> None:
    from publish.handouts.sheets import write
    from solarlib._assessment.papers import Heading, Order

    if options.list:
        return _list_exercises()
    heading = Heading(options.university, options.course, options.date, options.duration)
    points = " ".join(options.points)
    order = Order(
        options.exercises, options.exam, options.seed, points, options.own_question, heading
    )
    print(
        *write(options.students, order, options.output, options.roster, options.workings), sep="\n"
    )


def moodle(options: argparse.Namespace) -> None:
    from publish.handouts.marks import write_bank

    if options.list:
        return _list_exercises()
    wanted = options.exercises, options.variants, options.seed, options.questions
    print(*write_bank(*wanted, options.output), sep="\n")


def mark(options: argparse.Namespace) -> None:
    from publish.handouts.marks import write_marks

    places = options.responses, options.key, options.output
    rules = options.attempt, options.follows_through
    print(*write_marks(*places, *rules, options.site, options.grades), sep="\n")


def translate(_: argparse.Namespace) -> None:
    from publish.translation import catalogues

    catalogues.update()
    faults = catalogues.faults()
    for fault in faults:
        print(fault)
    if faults:
        print("Each is now in its catalogue. Write its Spanish there, and run this again.")
    else:
        print("The Spanish edition is up to date.")
    raise SystemExit(bool(faults))


def bench(_: argparse.Namespace) -> None:
    from tools.bench.report import report

    # A new clone has no Pyodide yet. The copies that are timed, and its bare start, need it here.
    _choose_runtime(None)
    report()


def _speak_spanish(command: str) -> None:
    from publish.translation import catalogues, checked
    from solarlib._base import language

    if command in ("lab", "workbook"):  # a notebook's kernel reads the compiled catalogue
        files.replace(catalogues.COMPILED, catalogues.compiled())
    catalogues.report()
    language.language(_SPANISH)
    checked.use_in_library()


def main(arguments: list[str]) -> None:
    options = parse(arguments)
    try:
        if getattr(options, "language", None) == _SPANISH:
            _speak_spanish(options.command)
        globals()[options.command](options)
    except (ValueError, OSError) as error:
        raise SystemExit(errors.explain(error)) from None
    except KeyboardInterrupt:
        raise SystemExit(130) from None


if __name__ == "__main__":
    main(sys.argv[1:])
