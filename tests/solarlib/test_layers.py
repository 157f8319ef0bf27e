"""Imports point one way, and load no more than is asked for. See docs/architecture.md."""

import graphlib
import re
import subprocess
import sys

import pytest

from tests import imports

EQUATIONS = "geometry extraterrestrial decomposition profiles mounts transposition losses"
# From the bottom up: each layer's modules, and the outside packages that it adds.
LAYERS = [
    ("_base _installer", "numpy charset_normalizer"),
    (f"{EQUATIONS} statistics clear_sky rows horizon", ""),
    ("_spreadsheets", "openpyxl"),
    ("results _chain simulation measured many_sites optimum uncertainty synthetic", ""),
    ("data _readers quality _stations _hourly _atlas", "pandas pvlib PIL"),
    ("_teaching working", "matplotlib contourpy ipywidgets anywidget traitlets IPython"),
    ("_chapters", ""),
]
LEVEL = {name: level for level, (names, _) in enumerate(LAYERS) for name in names.split()}
OUTSIDE = {name: level for level, (_, names) in enumerate(LAYERS) for name in names.split()}
MODULES = imports.modules_of("solarlib")


@pytest.mark.parametrize("module", MODULES)
def test_nothing_imports_from_above(module):
    level = LEVEL[module.split(".")[1]]
    for name in imports.of(module, MODULES):
        first, second, *_ = f"{name}.".split(".")
        if first not in sys.stdlib_module_names:
            needed = LEVEL.get(second, 99) if first == "solarlib" else OUTSIDE.get(first, 99)
            assert needed <= level, f"{module} imports {name}"


def test_no_import_runs_in_a_circle():
    graph = {module: set(imports.of(module, MODULES)) & set(MODULES) for module in MODULES}
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(MODULES)


def test_no_chapter_imports_another():
    for module in MODULES:
        if module.startswith("solarlib._chapters.") and module.count(".") == 3:
            folders = {n.split(".")[2] for n in imports.of(module, MODULES) if "._chapters." in n}
            assert folders <= {module.split(".")[2], "shared"}, module


def test_only_the_catalogue_reaches_a_chapters_exercises():
    """So the build may keep a page's drawings after an edit to an exercise."""
    reaches_them = re.compile(
        r"solarlib(\._chapters\.(lookup|catalogue|practice|\w+\.(exercises|coding|questions)))?"
    )
    for module in MODULES:
        if (
            module.count(".") == 3
            and "._chapters." in module
            and not reaches_them.fullmatch(module)
        ):
            assert list(filter(reaches_them.fullmatch, imports.of(module, MODULES))) == [], module


def printed(program):
    command = [sys.executable, "-c", f"import sys, solarlib as sl\n{program}"]
    return subprocess.check_output(command, text=True).strip()


def test_importing_and_simulating_load_nothing_heavy():
    program = (
        "sl.simulate(latitude=0, irradiation=[5000] * 12, mount=sl.TwoAxis())\n"
        "print({'matplotlib', 'pandas', 'pvlib', 'scipy'} & set(sys.modules))"
    )
    assert printed(program) == "set()"


def test_homework_needs_numpy_alone_and_loads_one_chapter():
    program = (
        "sys.modules |= dict.fromkeys('pandas matplotlib pvlib ipywidgets IPython PIL'.split())\n"
        "working = sl.working.components(latitude=40, day=261, irradiation=2700)\n"
        "print(round(working['Dd']), any('_chapters' in name for name in sys.modules))\n"
        "print(sl.check('3.1', Dd=1686, Bd=1014).solved)\n"
        "print([name for name in sys.modules if '_chapters' in name and name.endswith('ises')])"
    )
    assert printed(program).splitlines() == [
        "1686 False", "True", "['solarlib._chapters.components.exercises']",
    ]  # fmt: skip


def test_the_atlas_needs_numpy_alone():
    program = (
        "sys.modules |= dict.fromkeys('pandas matplotlib pvlib PIL babel'.split())\n"
        "place = sl.place('Sevilla')\n"
        "print(sl.simulate(latitude=place.latitude, irradiation=place, mount=sl.TwoAxis()).source)"
    )
    assert printed(program) == "the modelled atlas at Sevilla, Spain"


def test_no_data_set_is_read_at_import():
    program = (
        "opened = []\n"
        "sys.addaudithook(lambda event, args: event == 'open' and opened.append(str(args[0])))\n"
        "from solarlib._chapters import catalogue\n"
        "catalogue.figures(), catalogue.explorers(), catalogue.exercises()\n"
        "print(sum(name.lower().endswith('.csv') for name in opened))\n"
        "sl.data.sites()\n"
        "print(sum(name.lower().endswith('.csv') for name in opened))"
    )
    assert printed(program).split() == ["0", "1"]
