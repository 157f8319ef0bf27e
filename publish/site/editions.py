"""Build the site: first the pages' code, and then each edition, side by side."""

import shutil
from collections.abc import Sequence
from functools import partial

import yaml

from publish import files, paths, workers
from publish.handouts import takeaways
from publish.notebooks import contents
from publish.render import results
from publish.site import page_source
from publish.site.hosting import finishing
from publish.translation import catalogues, checked
from solarlib._base import language
from solarlib._base.language import SPANISH


def _run_jupyter_book() -> None:
    """As `jupyter-book build -W` does, but with this edition's settings and folder."""
    from jupyter_book.sphinx import build_sphinx

    work = paths.CACHE / f"sphinx{contents.suffix()}"
    config, toc = contents.settings()
    files.replace(work / "config.yml", yaml.safe_dump(config))
    files.replace(work / "toc.yml", yaml.safe_dump(toc))
    # Sphinx warns of a page only as it reads it, so after a failure it must read them all again.
    success = work / "succeeded"
    has_succeeded = success.exists()
    success.unlink(missing_ok=True)
    settings = {
        "external_toc_path": (work / "toc.yml").as_posix(),
        "latex_individualpages": False,
        "solarlib_is_alone": False,
    }
    status = build_sphinx(
        paths.ROOT,
        contents.site_folder(),
        noconfig=True,
        path_config=work / "config.yml",
        confoverrides=settings,
        doctreedir=work / "doctrees",
        freshenv=not has_succeeded,
        quiet=True,
        warningiserror=True,
        keep_going=True,
    )
    if status:
        raise ValueError("Jupyter Book could not write the site. It gives the cause above.")
    success.touch()


def _write_edition(code: str) -> None:
    from publish.site import extension  # it loads Sphinx, which only the workers need

    language.language(code)
    checked.use_in_library()
    # Inside Jupyter Book, a writer's mistake in this would be buried in a traceback.
    page_source.all_sources()
    _run_jupyter_book()
    extension.add_the_rest(contents.site_folder())


def _make_folders(codes: Sequence[str]) -> None:
    """An edition links to the other only if that one's folders are there."""
    if SPANISH not in codes:
        with language.using(SPANISH):
            takeaways.move_the_users_out()
        shutil.rmtree(paths.SITE / SPANISH, ignore_errors=True)
    for code in codes:
        with language.using(code):
            for part in ("book", "slides"):
                (contents.site_folder() / part).mkdir(parents=True, exist_ok=True)


def build(codes: Sequence[str], extras: Sequence[str] = ()) -> None:
    """Build the editions in the languages with these codes, and the takeaways of these kinds."""
    results.bring_up_to_date(contents.names(), codes)
    _make_folders(codes)
    jobs = {language.NAMES[code]: partial(_write_edition, code) for code in codes}
    list(workers.run("Writing the pages and the slides", jobs))
    if extras:
        takeaways.make(codes, extras)
    finishing.finish(paths.SITE)
    if SPANISH in codes:
        catalogues.report()
