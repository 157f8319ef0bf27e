"""The site's files that take a browser and minutes to make: the book's PDF, and each deck's two.

A build that does not make them keeps those that are still right, and removes the others. A page
links only to those that are there.
"""

import json
import re
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from publish import files, paths, user_files, workers
from publish.handouts import browser, pdf
from publish.handouts.slides import decks, exporting
from publish.notebooks import contents
from publish.render.pages import Visual, all_pages
from publish.translation import checked
from solarlib._base import language

POWERPOINT, HANDOUT, BOOK = "PowerPoint files", "PDF handouts", "book as a PDF"
KINDS = (POWERPOINT, HANDOUT, BOOK)
_OF_A_DECK = {
    POWERPOINT: (".pptx", exporting.as_powerpoint),
    HANDOUT: (".pdf", exporting.as_handout),
}
_OFFER = re.compile(r'<a data-offer="([^"]*)" (?:hidden|href="[^"]*")')


@dataclass(frozen=True)
class _Takeaway:
    kind: str
    path: Path
    fingerprint: str
    make: Callable[[], bytes]


def _record(path: Path) -> Path:
    """It holds what the file was made from, and the file's own digest. It is not published."""
    return paths.CACHE / f"takeaways{contents.suffix()}" / f"{path.name}.json"


def _recorded(path: Path) -> list[str]:
    return json.loads(_record(path).read_bytes()) if _record(path).exists() else ["", ""]


def address_of_the_book() -> str:
    """That of its PDF, from the edition's folder."""
    return f"downloads/solar-radiation{contents.suffix()}.pdf"


def _code() -> str:
    """A fingerprint of the code, styles and templates that lay the files out."""
    makers = (paths.ROOT / "publish", paths.STATIC, paths.APP / "templates")
    found = (path for folder in makers for path in folder.rglob("*.*"))
    return files.digest_of_files(path for path in found if path.suffix != ".pyc")


def _all() -> list[_Takeaway]:
    site, code, found = contents.site_folder(), _code(), []
    for deck in decks.all_decks():
        page = site / "slides" / f"{deck.name}.html"
        # Its tools are left out, since they change when the other edition comes or goes.
        made_from = files.digest(code, deck.title, deck.body.partition("</main>")[0])
        for kind, (suffix, export) in _OF_A_DECK.items():
            path = page.with_suffix(suffix)
            found.append(_Takeaway(kind, path, made_from, partial(export, page)))
    pages = all_pages()
    drawings = (b.drawing for page in pages for b in page.blocks if isinstance(b, Visual))
    texts = (page.stored for page in pages)
    made_from = files.digest(code, contents.book_title(), *texts, *drawings)
    return [*found, _Takeaway(BOOK, site / address_of_the_book(), made_from, pdf.printed)]


def _present() -> list[Path]:
    patterns = ("slides/*.pptx", "slides/*.pdf", "downloads/*.pdf")
    found = (path for pattern in patterns for path in contents.site_folder().glob(pattern))
    return [path for path in found if not path.name.startswith("~$")]  # PowerPoint's lock


def move_the_users_out() -> None:
    """Move out of this edition what the user has changed or added, to keep it safe and private."""
    for path in _present():
        if _recorded(path)[1] != files.digest(path.read_bytes()):
            name = f"{path.stem}{contents.suffix()}{path.suffix}"
            kept = path.rename(user_files.unused_name(paths.ROOT / name, "yours"))
            print(f"{path.name} may hold your changes, so it is now {kept}", flush=True)


def drop_stale() -> None:
    """Remove this edition's files that are out of date."""
    move_the_users_out()
    if present := _present():
        wanted = {each.path: each.fingerprint for each in _all()}
        for path in present:
            if _recorded(path)[0] != wanted.get(path):
                path.unlink()


def _make_missing(code: str, kinds: Collection[str]) -> None:
    language.language(code)
    checked.use_in_library()
    with browser.launch():
        for each in _all():
            if each.kind in kinds and not each.path.exists():
                content = each.make()
                record = [each.fingerprint, files.digest(content)]
                files.replace(_record(each.path), json.dumps(record))
                files.replace(each.path, content)


def make(codes: Sequence[str], kinds: Sequence[str]) -> None:
    """Make these `kinds` of file in the editions with these `codes`, from their written decks."""
    jobs = {language.NAMES[code]: partial(_make_missing, code, kinds) for code in codes}
    list(workers.run(f"Making the {listed(kinds)}, which can take some minutes", jobs))


def why_not_made(kinds: Sequence[str]) -> str:
    """Say that these `kinds` of file were left out for want of a browser, and how to get one."""
    return f"The {listed(kinds)} were not made, since that takes a browser. {browser.MISSING}"


def listed(kinds: Sequence[str]) -> str:
    *first, last = kinds
    return f"{', the '.join(first)} and the {last}" if first else last


def show_links(pages: Iterable[Path]) -> None:
    """Give each offer its address if its file is there, and hide it if not."""

    def settled(folder: Path, offer: re.Match[str]) -> str:
        state = f'href="{offer[1]}"' if (folder / offer[1]).is_file() else "hidden"
        return f'<a data-offer="{offer[1]}" {state}'

    for page in pages:
        html = page.read_text(encoding="utf-8")
        files.replace(page, _OFFER.sub(partial(settled, page.parent), html))
