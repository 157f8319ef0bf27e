"""What each cell's stored output must leave on a published page.

It works from the stored notebooks, which nbval validates, and shares no code with the publishing.
The Spanish ones are not stored, so there it works from those that the build ran.
"""

import html
import re
import unicodedata

import nbformat

import solarlib as sl
from publish.notebooks import contents
from publish.render import pages


def executed(name):
    if sl.language() == "en":
        return contents.load(name)
    return nbformat.reads(next(p.stored for p in pages.all_pages() if p.name == name), 4)


def either(english, spanish):
    return english if sl.language() == "en" else spanish


def squeezed(text):
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", text))


def words_of(markup):
    """The text of some HTML, in the pieces between its tags and its maths."""
    markup = re.sub(r"<style.*?</style>|\$.*?\$", "<>", markup, flags=re.S)
    return [html.unescape(piece) for piece in re.split(r"<[^>]*>", markup) if piece.strip()]


def _of_markdown(text):
    if text.startswith("|"):
        return [cell for cell in re.split(r"[|\n*`]", text) if re.search(r"\w", cell)]
    steps = re.findall(r"^\*\*(.*?)\*\*", text, re.M)
    printed = re.findall(r"```text\n(.*?)```", text, re.S)
    last_words = re.split(r"\$.*?\$", text.removesuffix("</details>").split("$$")[-1].strip())[-1]
    return [*steps, *printed] or [last_words[-40:].replace('"', "")]


def _of_output(output, following):
    about, data = output.get("metadata", {}).get("solarlib", {}), output.get("data", {})
    if "questions" in about:
        return [line.split(". ", 1)[1] for line in data["text/plain"].splitlines()]
    if about.keys() & {"exercise", "code_exercise"}:
        return [data["text/plain"].splitlines()[0]]
    if about.keys() & {"example", "your_turn"}:
        return [data["text/plain"].splitlines()[0]]
    if "prediction" in about:
        return [max(re.split(r"\$.*?\$", data["text/plain"].splitlines()[0]), key=len)]
    if about:
        readout = data["text/plain"].splitlines()[1:] if "explorer" in about else []
        return [*(line.split(": ", 1)[1] for line in readout), following.source.split("**")[1]]
    if "text/html" in data:
        return words_of(data["text/html"])
    if "text/markdown" in data:
        return _of_markdown(data["text/markdown"])
    return [data.get("text/plain") or output.text]


def traces(notebook, solutions):
    """The texts to be found, in order: of the solutions, or of all the other cells."""
    found = []
    for cell, following in zip(notebook.cells, [*notebook.cells[1:], None], strict=True):
        tags = cell.metadata.get("tags", [])
        if "live" not in tags and ("solution" in tags) == solutions:
            for output in cell.get("outputs", ()):
                found += _of_output(output, following)
    return found


def missing(wanted, text):
    text, position, lost = squeezed(text), 0, []
    for trace in wanted:
        place = text.find(squeezed(trace), position)
        if place < 0:
            lost.append(trace)
        else:
            position = place + len(squeezed(trace))
    return lost


def pictures(notebook):
    outputs = (output for cell in notebook.cells for output in cell.get("outputs", ()))
    abouts = (output.get("metadata", {}).get("solarlib", {}) for output in outputs)
    return [about for about in abouts if about.keys() & {"figure", "explorer"}]
