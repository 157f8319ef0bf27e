"""Keep what each page's code gave, and run it again only when something that it used has changed.

The prose is no part of that, so an edit to the prose runs nothing.
"""

import copy
import json
import pickle
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any

import nbformat

from publish import files, paths, workers
from publish.notebooks import contents, numbers
from publish.render import running
from publish.render.running import Job, Run, Step
from publish.translation import catalogues, checked, in_book
from solarlib._base import language

# No figure or explorer uses these, as a contract in pyproject.toml checks.
_EXERCISES = re.compile(
    r"solarlib/_chapters/\w+/(exercises|examples|predictions|coding|questions)\.py"
)


def _steps(notebook: Any) -> list[Step]:
    steps: list[Step] = []
    for cell in notebook.cells:
        if cell.cell_type == "code":
            steps.append(cell.source)
        steps += [(expression, spec) for expression, spec, _ in cell.metadata.get("numbers", ())]
    return steps


@cache
def _sources() -> dict[str, str]:
    """The fingerprint of each Python file of ours, from before anything ran."""
    found = [path for top in paths.PACKAGES for path in (paths.ROOT / top).rglob("*.py")]
    # Every page loads each chapter's __init__.py, which is only a list of names.
    lists = set(paths.ROOT.glob("solarlib/_chapters/*/__init__.py"))
    return {
        path.relative_to(paths.ROOT).as_posix(): files.digest(path.read_bytes())
        for path in found
        if path not in lists
    }


@cache
def _data_and_packages() -> str:
    beside_the_notebooks = [path for path in paths.BOOK.glob("*") if path.suffix != ".ipynb"]
    data = [*paths.ROOT.glob("solarlib/data/*.csv"), *paths.ROOT.glob("solarlib/data/*.npz")]
    data += [path for top in paths.PACKAGES for path in (paths.ROOT / top).rglob("*.html")]
    return files.digest_of_files([*beside_the_notebooks, *data, *paths.ROOT.glob("requirements*")])


def _fingerprint(steps: list[Step], modules: Iterable[str], texts: Iterable[str]) -> str:
    written = checked.use_in_library().written
    code = [_sources().get(module) for module in modules]
    translations = [written.get(text) for text in texts]
    return files.digest(_data_and_packages(), json.dumps([steps, code, translations]))


def _store(name: str) -> Path:
    return paths.CACHE / f"runs{contents.suffix()}" / f"{name}.pickle"


def _of_drawings(steps: list[Step], modules: Iterable[str], texts: Iterable[str]) -> str:
    """A fingerprint that an edit to an exercise leaves the same."""
    return _fingerprint(steps, [each for each in modules if not _EXERCISES.fullmatch(each)], texts)


def _keep(name: str, steps: list[Step], run: Run) -> None:
    used = run.modules, list(set().union(*run.texts))
    fingerprints = _fingerprint(steps, *used), _of_drawings(steps, *used)
    # The run is packed apart, so that one from other code is never unpacked.
    files.replace(_store(name), pickle.dumps((used, fingerprints, pickle.dumps(run))))


def _kept(
    name: str, steps: list[Step], fingerprint: Callable[..., str] = _fingerprint
) -> Run | None:
    if not _store(name).exists():
        return None
    used, fingerprints, packed = pickle.loads(_store(name).read_bytes())
    return pickle.loads(packed) if fingerprint(steps, *used) in fingerprints else None


def _out_of_date(name: str, codes: Sequence[str]) -> dict[str, Job]:
    """The page's job in each language in which it must run."""
    stale = {}
    for code in codes:
        with language.using(code):
            steps = _steps(contents.load(name))
            if steps and _kept(name, steps) is None:
                stale[code] = Job(steps, _kept(name, steps, _of_drawings))
    return stale


def _keep_all(name: str, jobs: Mapping[str, Job], runs: Mapping[str, Run]) -> None:
    for code, run in runs.items():
        with language.using(code):
            _keep(name, jobs[code].steps, run)


def bring_up_to_date(names: Iterable[str], codes: Sequence[str]) -> None:
    """Run the pages that need it, in the languages with these `codes`."""
    _sources()
    stale = {name: todo for name in names if (todo := _out_of_date(name, codes))}
    # A page's languages share a process, and so its computing, unless that leaves a core idle.
    if len(stale) >= workers.cores():
        shares = {name: (name, todo) for name, todo in stale.items()}
    else:
        shares = {
            f"{name}, {language.NAMES[code]}": (name, {code: todo[code]})
            for name, todo in stale.items()
            for code in todo
        }
    jobs: dict[str, Callable[[], dict[str, Run]]] = {
        label: partial(running.run, *share) for label, share in shares.items()
    }
    for label, runs in workers.run("Running the pages' code", jobs):
        _keep_all(*shares[label], runs)


def filled(name: str, notebook: Any) -> Any:
    """The page's notebook with its outputs. The numbers in its prose are checked on the way."""
    steps = _steps(notebook)
    if not steps:
        return notebook
    run = _kept(name, steps)
    if run is None:
        raise ValueError(f"book/{name}.ipynb, or what it uses, changed meanwhile. Try again.")
    notebook = copy.deepcopy(notebook)
    notebook.metadata = nbformat.from_dict(contents.METADATA)
    untranslated = catalogues.untranslated_in_library()
    taken = zip(run.results, run.texts, strict=True)
    count = 0
    for cell in notebook.cells:
        if cell.cell_type == "code":
            count += 1
            cell.outputs, texts = next(taken)
            _number(cell, count)
            if texts & untranslated:
                cell.metadata[in_book.UNTRANSLATED_KEY] = True
        for expression, _, text in cell.metadata.get("numbers", ()):
            value, _ = next(taken)
            numbers.verify(cell.source, expression, text, value)
    return notebook


def _number(cell: Any, count: int) -> None:
    cell.execution_count = count
    for output in cell.outputs:
        if output.output_type == "execute_result":
            output.execution_count = count
