"""How nbval runs the notebooks."""

import pytest

pytest.register_assert_rewrite("tests.publish.checks")


def pytest_collectstart(collector):
    # Pictures are not stored in the notebooks. The browser tests look at them.
    if hasattr(collector, "skip_compare"):
        collector.skip_compare += ("image/svg+xml",)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A notebook's cells share a kernel, so they stay in one worker."""
    for item in items:
        if item.path.suffix == ".ipynb":
            item.add_marker(pytest.mark.xdist_group(item.path.stem))
