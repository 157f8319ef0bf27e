import tomllib

import pytest

from publish.commands import oldest, packages
from publish.paths import ROOT

RETRY = "WARNING: Retrying (Retry(total={}, connect=None)) after connection broken by '{}'\n"
NO_VERSION = "ERROR: No matching distribution found for numpy==2.4.6\n"


@pytest.mark.parametrize(
    "errors, cause",
    [
        (RETRY.format(0, "NewConnectionError") + NO_VERSION, "network"),
        (RETRY.format(0, "SSLError: CERTIFICATE_VERIFY_FAILED") + NO_VERSION, "certificate"),
        (RETRY.format(4, "NewConnectionError") + NO_VERSION, "no ready-made build"),
        ("ERROR: Failed building wheel for h5py", "no ready-made build"),
        ("OSError: [Errno 28] No space left on device", "disk is full"),
        ("HINT: This system does not have Windows Long Path support enabled.", "C:\\book"),
        ("error: [WinError 206] Too long\nERROR: Failed building wheel for solarlib", "C:\\book"),
        ("OSError: [Errno 13] Permission denied", "cause above"),
    ],
)
def test_the_network_is_blamed_only_when_it_failed(errors, cause):
    message = packages.explain(errors)
    assert cause in message
    assert ("network" in message) == (cause == "network")


def test_every_lower_bound_becomes_a_pin():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    unpinned = [pin for pin in oldest.pins(project["dependencies"]) if "==" not in pin]
    assert unpinned == ["tzdata"]
