import re

import nbformat
import pytest

from publish import paths
from publish.notebooks import appendix, contents, numbers
from publish.render import references
from solarlib._chapters import catalogue, practice
from solarlib._html import markup

BOOK = {name: contents.load(name) for name in contents.names()}
CHAPTERS = [name for name in BOOK if name[0].isdigit()]


def text(name, kind):
    written = (cell for cell in BOOK[name].cells if "compiled" not in cell.metadata)
    return "\n".join(cell.source for cell in written if cell.cell_type == kind)


def test_every_notebook_is_in_the_contents():
    assert {path.stem for path in paths.BOOK.glob("*.ipynb")} == set(BOOK)


@pytest.mark.parametrize("name", BOOK)
def test_outputs_are_stored_and_pictures_are_not(name):
    """nbval compares nothing in a notebook that was never run."""
    nbformat.validate(BOOK[name])
    code = [cell for cell in BOOK[name].cells if cell.cell_type == "code"]
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1)), (
        "run.py refresh"
    )
    assert not code or any(cell.outputs for cell in code), "run.py refresh"
    for cell in code:
        kinds = {kind for output in cell.outputs for kind in output.get("data", {})}
        # A figure of the page's own results cannot be drawn from its name alone.
        still = {"image/png"} if re.match(r'sl\.figure\(".*", ', cell.source) else set()
        assert kinds - {"text/plain", "text/html", "text/markdown"} == still, "run.py refresh"
        tags = cell.metadata.get("tags", [])
        assert "live" in tags or not re.search("nbval", f"{tags}{cell.source}", re.I)


@pytest.mark.parametrize("name", BOOK)
def test_prose_is_plain_markdown_and_numbered_in_order(name):
    prose = text(name, "markdown")
    assert not re.search(r"```\{|:::|\{\w+\}`|^\(.*\)=$", prose, re.M)
    for found in (markup.TAG.findall(prose), re.findall(r"^\*\*Figure (\S+)\.\*\*", prose, re.M)):
        assert [number.split(".")[1] for number in found] == [str(i + 1) for i in range(len(found))]
    references.link(prose, str)


def test_everything_defined_is_used_and_each_explorer_has_a_prediction():
    code = "\n".join(text(name, "code") for name in BOOK)
    assert set(re.findall(r'sl\.figure\("(.*?)"', code)) == set(catalogue.figures())
    assert set(re.findall(r'sl\.explorer\(\s*"(.*?)"', code)) == set(catalogue.explorers())
    placed = [
        number for notebook in BOOK.values() for number in contents.exercise_numbers(notebook)
    ]
    assert sorted(placed) == sorted(catalogue.exercises())
    for name in ["primer", *CHAPTERS]:
        cells = BOOK[name].cells
        for before, cell in zip(cells, cells[1:], strict=False):
            if shown := re.match(r'sl\.explorer\(\s*(".*?")', cell.source):
                assert before.source == f"sl.prediction({shown[1]})"
    assert re.findall(r'sl\.example\("(.*?)"', code) == list(catalogue.examples())
    twins = re.findall(r'sl\.your_turn\("(.*?)"', code)
    assert twins == list(catalogue.twins())


def test_a_stale_number_or_a_dangling_reference_is_caught():
    def verify(prose, x):
        numbers.verify(prose, "x / 2", "3.5", numbers.evaluate("x / 2", ".1f", {"x": x}))

    verify("It is 3.5 m.", 7)
    with pytest.raises(ValueError, match="says 3.5, but x / 2 gives 4.0"):
        verify("It is 3.5 m.", 8)
    with pytest.raises(ValueError, match="no longer holds"):
        verify("It is 13.5 m.", 7)
    with pytest.raises(ValueError, match="no such equation"):
        references.link("See (2.99).", str)


def test_running_a_notebook_opens_no_solution():
    cells = [
        c for book in BOOK.values() for c in book.cells if "solution" in c.metadata.get("tags", [])
    ]
    assert len(cells) >= len(catalogue.exercises()) + len(practice.track())
    for cell in cells:
        assert [output.data["text/markdown"][:9] for output in cell.outputs] == ["<details>"]


@pytest.mark.parametrize("name", BOOK)
def test_compiled_cells_are_up_to_date(name):
    assert BOOK[name].cells == appendix.compiled(name).cells, "run.py refresh"


@pytest.mark.parametrize("name", BOOK)
def test_a_notebook_uses_no_private_name(name):
    assert re.findall(r"\bpublish\b|\._\w+|import _\w+", text(name, "code")) == []


@pytest.mark.parametrize("name", BOOK)
def test_tables_and_printed_labels_hold_no_raw_symbol(name):
    for cell in BOOK[name].cells:
        for output in cell.get("outputs", ()):
            shown = output.get("text") or output.data.get("text/html", "")
            assert not re.search(r"\b[A-Z]+_\w|\bB0d", re.sub(r"\$.*?\$", "", shown))
