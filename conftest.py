"""How nbval runs the notebooks."""

import pytest

pytest.register_assert_rewrite("tests.publish.checks", "tests.publish.accessibility")


def pytest_collectstart(collector):
    # Pictures are not stored in the notebooks. The browser tests look at them.
    if hasattr(collector, "skip_compare"):
        collector.skip_compare += ("image/svg+xml",)
