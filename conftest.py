"""How nbval runs the notebooks, which tests are slow, and how the workers share them."""

import os

import pytest

from publish import workers

pytest.register_assert_rewrite("tests.publish.checks", "tests.publish.accessibility")

# The workers already fill the cores, and numpy's own threads would only wait on each other.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

SLOW_FIXTURES = {"built", "has_browser", "small_book"}

collect_ignore = ["tests/saved"]  # its notebooks are data


def pytest_collectstart(collector):
    # Pictures are not stored in the notebooks. The browser tests look at them.
    if hasattr(collector, "skip_compare"):
        collector.skip_compare += ("image/svg+xml",)


def fixtures(item):
    return set(getattr(item, "fixturenames", ()))


def borrows_python(item):
    return "lend_python" in fixtures(item)


def pytest_itemcollected(item):
    is_notebook = item.path.suffix == ".ipynb"
    if is_notebook:
        item.add_marker("usual")
    if is_notebook or fixtures(item) & SLOW_FIXTURES:
        item.add_marker("slow")
    if borrows_python(item):
        item.add_marker(pytest.mark.xdist_group("they share a started Python"))
    # A notebook's cells share a kernel, and a file's quick tests are not worth handing out singly.
    is_handed_out_singly = item.get_closest_marker("slow") and not is_notebook
    if not is_handed_out_singly and not item.get_closest_marker("xdist_group"):
        item.add_marker(pytest.mark.xdist_group(item.path.stem))


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    """One worker builds the site while the others take the slow tests that do not wait for it.

    The quick tests come last, so that all the workers finish together.
    """
    need_site = [item for item in items if "built" in fixtures(item)]
    need_site.sort(key=borrows_python, reverse=True)  # the longest group must not start late
    others = [item for item in items if "built" not in fixtures(item)]
    slow = [item for item in others if item.get_closest_marker("slow")]
    quick = [item for item in others if not item.get_closest_marker("slow")]
    items[:] = need_site[:1] + slow + need_site[1:] + quick


def pytest_collection_finish():
    workers.collect_garbage_seldom()
