import ntpath

import pytest

from publish.handouts import browser


@pytest.mark.parametrize(
    "edge",
    [
        r"C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe",
        "/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge",
        "microsoft-edge",
    ],
)
def test_edge_is_found_where_it_is_the_only_browser(monkeypatch, edge):
    monkeypatch.delenv("SOLARLIB_BROWSER", raising=False)
    monkeypatch.setenv("ProgramFiles(x86)", r"C:\Program Files (x86)")
    monkeypatch.setattr(browser.os.path, "expandvars", ntpath.expandvars)
    monkeypatch.setattr(browser.shutil, "which", lambda name: name if name == edge else None)
    assert browser.find() == edge
