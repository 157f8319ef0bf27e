"""A book of three short pages, with the real tools and library. It builds in seconds."""

import json
import os
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import nbformat
import yaml
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from publish.notebooks import contents
from publish.paths import PACKAGES, ROOT

SPANISH = {
    "# A small book\n\nWelcome.": "# Un libro pequeño\n\nTe damos la bienvenida.",
    "# The sun\n\nA day has 24 hours.": "# El sol\n\nUn día tiene 24 horas.",
    "A day": "Un día",
    "It leans by 23.45 degrees.\n\n[[1]]": "Se inclina 23.45 grados.\n\n[[1]]",
    "**Figure P.1.** The length of the day.": "**Figura P.1.** La duración del día.",
    "# The parts\n\nLight is direct or diffuse.": "# Las partes\n\nLa luz es directa o difusa.",
}


def _pages():
    start = "import solarlib as sl"
    tilt = [["sl.geometry.declination(172)", ".2f", "23.45"]]
    equation = "$$\n\\delta = 0 \\tag{P.1}\n$$"
    slide = {"slide": {"title": "A day"}}
    return {
        "index": [new_markdown_cell("# A small book\n\nWelcome.")],
        "sun": [
            new_markdown_cell("# The sun\n\nA day has 24 hours.", metadata=slide),
            new_code_cell(start),
            new_markdown_cell(
                f"It leans by 23.45 degrees.\n\n{equation}", metadata={"numbers": tilt}
            ),
            new_code_cell('sl.explorer("day-length")'),
            new_markdown_cell(
                "**Figure P.1.** The length of the day.", metadata={"tags": ["caption"], **slide}
            ),
        ],
        "parts": [
            new_markdown_cell("# The parts\n\nLight is direct or diffuse."),
            new_code_cell(start),
            new_code_cell('sl.exercise("3.1")'),
        ],
    }


@dataclass(frozen=True)
class SmallBook:
    root: Path

    def start(self, *arguments):
        variables = {"PYTHONPATH": str(self.root), "SOLARLIB_RUNTIME": "none", "PYTHONUTF8": "1"}
        return subprocess.Popen(
            [sys.executable, "-m", "publish", *arguments],
            cwd=self.root,
            env=os.environ | variables,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
        )

    def run(self, *arguments, status=0):
        """What the command says."""
        process = self.start(*arguments)
        said, _ = process.communicate()
        assert process.returncode == status, said
        return said

    def edit(self, file, old, new):
        text = (self.root / file).read_text(encoding="utf-8")
        assert old in text
        (self.root / file).write_text(text.replace(old, new), encoding="utf-8")

    def page(self, name):
        return (self.root / "_build" / "html" / f"{name}.html").read_text(encoding="utf-8")


def write(root):
    for folder in PACKAGES:
        shutil.copytree(ROOT / folder, root / folder)
    for file in ("_config.yml", "pyproject.toml", "LICENSE"):
        shutil.copy(ROOT / file, root)
    (root / "book" / "es").mkdir(parents=True)
    chapters = [{"file": "book/sun"}, {"file": "book/parts"}]
    parts = [{"caption": "The course", "chapters": chapters}]
    toc = {"format": "jb-book", "root": "book/index", "parts": parts}
    (root / "_toc.yml").write_text(yaml.safe_dump(toc))
    entries = "".join(
        f"\nmsgid {json.dumps(english)}\nmsgstr {json.dumps(spanish, ensure_ascii=False)}\n"
        for english, spanish in SPANISH.items()
    )
    # The real index.po has the book's title, and its header.
    catalogue = (ROOT / "book" / "es" / "index.po").read_text(encoding="utf-8") + entries
    for name, cells in _pages().items():
        notebook = new_notebook(cells=cells, metadata=contents.METADATA)
        nbformat.write(notebook, root / "book" / f"{name}.ipynb")
        (root / "book" / "es" / f"{name}.po").write_text(catalogue, encoding="utf-8")
    return SmallBook(root)
