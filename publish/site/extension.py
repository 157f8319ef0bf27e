"""The Sphinx extension that gives Jupyter Book each notebook executed and ready for the web."""

import re
from pathlib import Path
from typing import Any

from docutils import nodes
from sphinx.application import Sphinx

from publish import files, paths
from publish.handouts import downloads, takeaways
from publish.handouts.slides import decks
from publish.notebooks import contents
from publish.render import language_switch, plain_page
from publish.render.pages import all_pages
from publish.site import anchors, folds, meanings, page_python, page_source, search, theme_words
from publish.site.hosting import finishing
from publish.site.licences import page as licences
from solarlib._base import language

_SCRIPTS = (
    "words.js", "helpers.js", "database.js", "store.js", "folds.js", "python.js", "typed-values.js",
    "map.js", "scene.js", "scene-view.js", "play.js", "explorer.js", "earlier.js", "follows.js",
    "line-breaks.js", "safekeeping.js", "exercise-rules.js", "exercise.js", "variants.js",
    "forms.js", "cells.js", "progress.js", "site.js", "chooser.js", "language.js", "saving.js",
    "download.js", "updates.js", "offline-copy.js", "offline.js", "printable.js", "picker.js",
    "skyline.js", "file-fields.js", "meanings-data.js", "meanings.js", "punctuation.js",
    "givens.js", "marks.js", "links.js", "folded-maths.js", "attempts.js", "study-plan.js",
    "study-variants.js", "study.js", "mock-exam.js", "powerpoint.js",
)  # fmt: skip


def _replace_source(_app: Sphinx, docname: str, source: list[str]) -> None:
    source[0] = page_source.all_sources()[docname]


def _pages_to_read(_app: Sphinx, env: Any, *_changes: Any) -> list[str]:
    """A page also changes with the library and its translation, which Sphinx does not watch."""
    before = getattr(env, "solarlib_pages", {})
    now = {name: files.digest(text) for name, text in page_source.all_sources().items()}
    env.solarlib_pages = now
    return [name for name in now if now[name] != before.get(name)]


def _pages_to_write(app: Sphinx, env: Any) -> list[str]:
    """Every page lists the titles, names each script by its content, and may have the switch."""
    static = Path(app.outdir) / "_static"
    scripts = [*page_python.write_assets(static, all_pages()), meanings.write(static)]
    search.write(static, all_pages())
    titles = [page.title for page in all_pages()]
    sources = [
        path
        for folder in (paths.APP, Path(__file__).parent)
        for path in folder.rglob("*.*")
        if path.suffix != ".pyc"
    ]
    ours = files.digest_of_files([*sources, paths.SCENE_SCRIPT])
    fingerprint = files.digest(*scripts, *titles, ours, language_switch.link("book/index"))
    # Beside the pages, since `jupyter-book build` writes to the same folder.
    record = Path(app.outdir) / ".written-with"
    if record.exists() and record.read_text() == fingerprint:
        return []
    files.replace(record, fingerprint)
    return list(env.found_docs)


def _drop_thebe(
    _app: Sphinx, _page: str, _template: str, context: dict[str, Any], _tree: Any
) -> None:
    """Jupyter Book always adds Thebe, which is unused here and declares its constants twice."""

    def is_wanted(script: Any) -> bool:
        return not re.search("thebe", f"{script.filename}{script.attributes.get('body')}", re.I)

    context["script_files"] = list(filter(is_wanted, context["script_files"]))


def _english_anchors(app: Sphinx, tree: nodes.document) -> None:
    if contents.suffix():
        names = anchors.in_english(Path(app.env.docname).name)
        for section, anchor in zip(tree.findall(nodes.section), names, strict=True):
            section["ids"] = [anchor]


def _close_folds(_app: Sphinx, tree: nodes.document) -> None:
    folds.close_sections(tree)


def _name_code_folds(_app: Sphinx, _page: str, _template: str, context: Any, _tree: Any) -> None:
    """MyST-NB's English label would hide a fold's own words from a screen reader."""
    if "body" in context:
        context["body"] = context["body"].replace(' aria-label="Toggle hidden content"', "")


def _add_switch(_app: Sphinx, page: str, _template: str, context: Any, _tree: Any) -> None:
    context["language_switch"] = language_switch.link(page)


def _configure(_app: Sphinx, config: Any) -> None:
    language.language(config.language)
    config.templates_path = [*config.templates_path, str(paths.APP / "templates" / "theme")]
    config.html_additional_pages = {"search": "search.html"}
    config.html_static_path.extend([str(paths.STATIC), str(paths.SCENE_SCRIPT)])


def _drop_sphinxs_search(app: Sphinx) -> None:
    """search.py writes ours, which knows the sections."""
    builder: Any = app.builder
    builder.search = False


def _keep_work_out_of_the_site(app: Sphinx) -> None:
    """MyST-NB puts its copies beside the edition's folder, and the Spanish one is in the site."""
    env: Any = app.env
    folder = paths.CACHE / f"notebooks{contents.suffix()}"
    env.mystnb_config = env.mystnb_config.copy(output_folder=str(folder))


def add_the_rest(site: Path) -> None:
    """What an edition has besides the pages that Sphinx writes."""
    if contents.suffix():
        theme_words.mend(site)
    else:
        plain_page.copy_borrowed("mathjax", site / "_static")
    decks.write(site / "slides")
    takeaways.drop_stale()
    downloads.write(site)
    licences.write(site)


def _finish_alone(app: Sphinx, error: Exception | None) -> None:
    """For `jupyter-book build`. Our own command takes these steps itself."""
    if error is None and app.builder.format == "html" and app.config.solarlib_is_alone:
        add_the_rest(Path(app.outdir))
        finishing.finish(Path(app.outdir))


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_config_value("solarlib_is_alone", default=True, rebuild="")
    app.connect("config-inited", _configure)
    app.connect("builder-inited", _drop_sphinxs_search)
    app.connect("builder-inited", _keep_work_out_of_the_site, priority=900)
    app.connect("doctree-read", _english_anchors, priority=100)
    app.connect("doctree-read", _close_folds)
    app.connect("html-page-context", _add_switch)
    app.connect("html-page-context", _name_code_folds)
    app.connect("html-page-context", downloads.add_to_menu, priority=600)
    app.connect("html-page-context", licences.add_link)
    app.connect("env-get-outdated", _pages_to_read)
    app.connect("env-updated", _pages_to_write)
    app.connect("source-read", _replace_source)
    app.connect("html-page-context", _drop_thebe, priority=900)
    app.connect("build-finished", _finish_alone, priority=900)
    app.set_html_assets_policy("always")  # Sphinx cannot see the maths inside raw HTML
    for script in _SCRIPTS:
        app.add_js_file(script, loading_method="defer")
    for sheet in (
        "typeface.css",
        "blocks.css",
        "lessons.css",
        "site.css",
        "chapters.css",
        "python.css",
        "offline.css",
        "study.css",
    ):
        app.add_css_file(sheet)
    return {"parallel_read_safe": False}
