"""Getting Pyodide's files. Two small ones stand in for them."""

import hashlib
import subprocess

import pytest

from publish.handouts.browser import served
from publish.paths import ROOT
from publish.site.runtime import fetch

FILES = {"core.js": b"core", "numpy.whl": b"numpy"}


@pytest.fixture
def release(monkeypatch, tmp_path):
    """A folder with the official files, and no mirror."""
    pins = {
        name: {"sha256": hashlib.sha256(content).hexdigest()} for name, content in FILES.items()
    }
    monkeypatch.setattr(fetch, "PINS", fetch.PINS | {"files": pins})
    monkeypatch.setattr(fetch, "STORE", tmp_path / "store")
    monkeypatch.delenv(fetch.SETTING, raising=False)
    monkeypatch.setenv("no_proxy", "127.0.0.1")

    def refuse(command, **_):
        raise subprocess.CalledProcessError(1, command)

    monkeypatch.setattr(fetch.subprocess, "run", refuse)
    (tmp_path / "pyodide").mkdir()
    for name, content in FILES.items():
        (tmp_path / "pyodide" / name).write_bytes(content)
    with served(tmp_path / "pyodide") as address:
        fetch.PINS["cdn"] = f"{address}/"
        yield tmp_path / "pyodide"


def test_the_cdn_stands_in_for_the_mirror_and_the_files_are_kept(release):
    assert (fetch.official_files() / "numpy.whl").read_bytes() == b"numpy"
    (release / "numpy.whl").unlink()
    assert fetch.official_files() == fetch.STORE


def test_a_file_with_another_hash_is_not_kept_and_a_damaged_one_is_fetched_again(release):
    (release / "numpy.whl").write_bytes(b"other")
    assert fetch.official_files() is None and not (fetch.STORE / "numpy.whl").exists()
    (release / "numpy.whl").write_bytes(b"numpy")
    (fetch.STORE / "core.js").write_bytes(b"damaged")
    assert (fetch.official_files() / "core.js").read_bytes() == b"core"


def test_with_neither_source_there_is_no_runtime(release):
    (release / "core.js").unlink()
    assert fetch.official_files() is None


def test_a_folder_is_taken_and_checked(release, monkeypatch):
    monkeypatch.setenv(fetch.SETTING, str(release.parent))
    assert fetch.official_files() == fetch.STORE
    (release / "numpy.whl").write_bytes(b"other")
    with pytest.raises(ValueError, match="has another numpy.whl"):
        fetch.official_files()
    monkeypatch.setenv(fetch.SETTING, str(release / "absent"))
    with pytest.raises(ValueError, match="is not a folder"):
        fetch.official_files()


def test_the_runtime_is_kept_out_of_git():
    assert f"{fetch.STORE.relative_to(ROOT).parts[0]}/" in (ROOT / ".gitignore").read_text().split()
