"""In publish/, imports point one way. See docs/architecture.md."""

import graphlib
import sys

import pytest

from publish.site.runtime import packs
from tests import imports

MODULES = imports.modules_of("publish")
# From the bottom up. A module belongs to the longest name that it begins with.
LAYERS = [
    "inpage term render.markup render.exercise_html",
    "paths files user_files slow_packages workers",
    "translation",
    "notebooks",
    "translation.catalogues",
    "render",
    "handouts",
    "site",
    "commands",
    "__main__",
]
LEVEL = {f"publish.{name}": level for level, names in enumerate(LAYERS) for name in names.split()}


def level_of(module):
    homes = [name for name in LEVEL if f"{module}.".startswith(f"{name}.")]
    assert homes, f"{module} is in no layer."
    return LEVEL[max(homes, key=len)]


def all_that_it_loads(module):
    found = [module]
    for name in found:  # it grows as imports are found
        if name in MODULES:
            found += [each for each in imports.of(name, MODULES) if each not in found]
    return found


@pytest.mark.parametrize("module", MODULES)
def test_nothing_imports_from_above(module):
    for name in imports.of(module, MODULES):
        if name.startswith("publish."):
            assert level_of(name) <= level_of(module), f"{module} imports {name}"
        assert not name.startswith(("tools", "tests")) or module == "publish.__main__"


def test_no_import_runs_in_a_circle():
    graph = {module: set(imports.of(module, MODULES)) & set(MODULES) for module in MODULES}
    assert len(list(graphlib.TopologicalSorter(graph).static_order())) == len(MODULES)


def test_the_lowest_layer_is_what_a_page_gets():
    packed = {name for name, _ in packs._own_files("base")}
    lowest = [path for name, path in MODULES.items() if level_of(name) == 0]
    assert lowest and {path.relative_to(imports.ROOT).as_posix() for path in lowest} <= packed


def test_run_py_needs_nothing_installed():
    packages = {name.partition(".")[0] for name in all_that_it_loads("publish.commands.launch")}
    assert packages - set(sys.stdlib_module_names) == {"publish"}
