"""The command line of run.py. It is read before anything is installed."""

import argparse
from pathlib import Path

from publish.paths import ROOT

# Each is a function of the same name in __main__.py.
COMMANDS = {
    "book": "Build the site in _build/html, in English and Spanish, with warnings as errors.",
    "preview": "Serve the site, and show each edit as soon as it is saved.",
    "lab": "Open the notebooks in JupyterLab. Further arguments go to JupyterLab.",
    "test": "Run the linters, the library's tests and nbval. Further arguments go to pytest.",
    "refresh": "Run the notebooks again, and store their outputs without the pictures.",
    "workbook": "Write student copies of the exercises. Existing files are never overwritten.",
    "slides": "Write a deck for each lecture and project, in _build/html/slides.",
    "pdf": "Write the whole book as one PDF in _build. It needs Chrome, Chromium or Edge.",
    "sheets": "Write each student an exercise sheet or an exam, with a key.",
    "moodle": "Write a bank of questions, in variants, for Moodle to import.",
    "mark": "Mark Moodle's responses, or the answers to a set of sheets, and report the slips.",
    "translate": "List what needs translating into Spanish, and add it to the catalogues.",
    "bench": "Time the library, the explorers and a cold build against their targets.",
}
_LANGUAGES = ("en", "es")
_PASS_ON_THE_REST = ("lab", "test")


def _add_test_options(parser: argparse.ArgumentParser) -> None:
    # An abbreviation must reach pytest: its --q is --quiet.
    parser.allow_abbrev = False
    part = parser.add_mutually_exclusive_group()
    part.add_argument(
        "--all",
        action="store_true",
        help="also the whole site, the slides, the PDF and the install",
    )
    part.add_argument(
        "--quick", action="store_true", help="only what needs no browser, build, network or kernel"
    )
    part.add_argument(
        "--oldest",
        action="store_true",
        help="only the library's tests, on the oldest versions that pyproject.toml allows",
    )


def _add_preview_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("page", nargs="?", default="index", help="to open, such as 2-nature")
    parser.add_argument("--port", type=int, help="8000 by default, or any that is free")
    parser.add_argument(
        "--no-browser", action="store_false", dest="opens_browser", help="only print the address"
    )


def _add_exercise_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--seed",
        type=int,
        help="the same seed, the same data; an exam or a bank draws a secret one",
    )
    parser.add_argument(
        "--exercises",
        nargs="+",
        default=[],
        metavar="NUMBER",
        help="such as 3.1 4.2, or all; the course's five by default",
    )
    parser.add_argument(
        "--list", action="store_true", help="only show the exercises to choose from"
    )


def _add_sheets_options(parser: argparse.ArgumentParser) -> None:
    _add_exercise_options(parser)
    parser.add_argument("--students", type=int, help="how many; the class list's, or else 30")
    parser.add_argument(
        "--roster", type=Path, metavar="FILE", help="a class list: xlsx, ods or CSV"
    )
    parser.add_argument(
        "--exam", action="store_true", help="with points, room to work and formulas, and no seeds"
    )
    parser.add_argument(
        "--points",
        nargs="+",
        default=[],
        help="of each question, such as 6 4; round shares of 10 by default",
    )
    parser.add_argument(
        "--own-question",
        action="append",
        default=[],
        metavar="TEXT",
        help="a question of yours, after the exercises; it may be repeated",
    )
    for name in ("university", "course", "date", "duration"):
        parser.add_argument(f"--{name}", default="", metavar="TEXT", help="for an exam's heading")
    parser.add_argument("--workings", action="store_true", help="add every step to the key")
    parser.add_argument("--output", type=Path, metavar="FOLDER", help="a new or empty folder")


def _add_moodle_options(parser: argparse.ArgumentParser) -> None:
    _add_exercise_options(parser)
    parser.add_argument("--variants", type=int, default=80, help="of each exercise; 80 by default")
    parser.add_argument(
        "--questions",
        nargs="+",
        metavar="CHAPTER",
        help="whose quick questions to add, such as P 3, or none; by default the exercises'",
    )
    parser.add_argument("--output", type=Path, metavar="FILE", help="a new file, such as bank.xml")


def _add_mark_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("responses", type=Path, help="Moodle's report, or the filled-in blank")
    parser.add_argument("--key", type=Path, required=True, help="the bank, or the sheets' folder")
    parser.add_argument(
        "--grades",
        type=Path,
        metavar="FILE",
        help="Moodle's Grades report, for the quiz's weights and your own questions",
    )
    parser.add_argument("--output", type=Path, metavar="FOLDER", help="a new or empty folder")
    parser.add_argument(
        "--attempt",
        choices=("best", "first", "last"),
        default="best",
        help="which one counts, of a student's several; the best by default",
    )
    parser.add_argument(
        "--no-follow-through",
        action="store_false",
        dest="follows_through",
        help="give nothing for an answer that follows from an earlier mistake",
    )
    parser.add_argument("--site", metavar="ADDRESS", help="of your published book, for the links")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("python run.py", description="Build, test and open the book.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND", dest="command")
    sub = {
        name: commands.add_parser(name, help=about, description=about)
        for name, about in COMMANDS.items()
    }
    for name in ("book", "preview"):
        sub[name].add_argument(
            "--runtime",
            metavar="FOLDER",
            help='Pyodide\'s official release; or "none", to include none',
        )
    _add_preview_options(sub["preview"])
    sub["book"].add_argument(
        "--language", choices=_LANGUAGES, dest="only", help="en leaves the Spanish edition out"
    )
    sub["book"].add_argument(
        "--zip",
        action="store_true",
        help="add the PowerPoint files and the PDFs, and write _build/solar-radiation-site.zip",
    )
    sub["slides"].add_argument("--pptx", action="store_true", help="add PowerPoint files")
    sub["slides"].add_argument("--pdf", action="store_true", help="add PDF handouts")
    for name in ("lab", "pdf", "slides", "sheets", "workbook", "moodle", "mark"):
        sub[name].add_argument("--language", choices=_LANGUAGES, help="en by default")
    sub["lab"].allow_abbrev = False  # JupyterLab has options that begin alike
    _add_test_options(sub["test"])
    sub["refresh"].add_argument("pages", nargs="*", help="such as 2-nature; all by default")
    sub["workbook"].add_argument("--output", type=Path, default=ROOT / "workbook", metavar="FOLDER")
    sub["workbook"].add_argument("--seed", type=int, help="give the exercises other data")
    _add_sheets_options(sub["sheets"])
    _add_moodle_options(sub["moodle"])
    _add_mark_options(sub["mark"])
    return parser


def parse(arguments: list[str]) -> argparse.Namespace:
    parser = _parser()
    options, rest = parser.parse_known_args(arguments or ["--help"])
    if rest and options.command not in _PASS_ON_THE_REST:
        parser.error(f"unrecognised arguments: {' '.join(rest)}")
    options.rest = rest
    return options
