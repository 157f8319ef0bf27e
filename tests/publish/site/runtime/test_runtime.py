"""Getting Pyodide's files. Two small ones stand in for them, and every server is on 127.0.0.1."""

import hashlib
import os
import socket
import threading
import urllib.request
import zipfile
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

import pytest

from publish.site.runtime import fetch

FILES = {"core.js": b"core", "numpy.whl": b"numpy"}
PIP = fetch._pip


class Handler(SimpleHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(self.path)
        self.path = urlsplit(self.path).path  # a proxy is sent the whole address
        super().do_GET()

    def log_message(self, *_):
        pass


@pytest.fixture
def server(tmp_path):
    server = ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=tmp_path))
    server.address, server.asked = f"http://127.0.0.1:{server.server_port}", []
    threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
    with server:
        yield server
        server.shutdown()


@pytest.fixture
def silent():
    """An address that takes a connection and never answers."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        yield f"http://127.0.0.1:{listener.getsockname()[1]}/"


@pytest.fixture
def release(monkeypatch, tmp_path, server):
    """The folder that the CDN serves. There is no mirror."""
    pins = {
        name: {"sha256": hashlib.sha256(content).hexdigest()} for name, content in FILES.items()
    }
    sources = {"cdn": f"{server.address}/pyodide/", "mirror": "standin==1a1"}
    monkeypatch.setattr(fetch, "PINS", fetch.PINS | sources | {"files": pins})
    monkeypatch.setattr(fetch, "STORE", tmp_path / "store")
    monkeypatch.delenv(fetch.SETTING, raising=False)
    for name in list(os.environ):
        if name.startswith("PIP_") or name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setattr(urllib.request, "_opener", None)  # it remembers the proxies

    def refuse(*_, **__):
        raise OSError

    monkeypatch.setattr(fetch, "_pip", refuse)
    (tmp_path / "pyodide").mkdir()
    for name, content in FILES.items():
        (tmp_path / "pyodide" / name).write_bytes(content)
    return tmp_path / "pyodide"


@pytest.fixture
def mirror(release, server, monkeypatch, tmp_path):
    """The real pip, with an index that holds only the mirror."""
    folder = tmp_path / "index" / "standin"
    folder.mkdir(parents=True)
    with zipfile.ZipFile(folder / "standin-1a1-py3-none-any.whl", "w") as wheel:
        about = "Metadata-Version: 2.1\nName: standin\nVersion: 1a1\n"
        wheel.writestr("standin-1a1.dist-info/METADATA", about)
        wheel.writestr("standin-1a1.dist-info/WHEEL", "Wheel-Version: 1.0\n")
        for name, content in FILES.items():
            wheel.writestr(f"standin/assets/pyodide/{name}", content)
    monkeypatch.setattr(fetch, "_pip", PIP)
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_CACHE_DIR", "1")
    monkeypatch.setenv("PIP_INDEX_URL", f"{server.address}/index")


def test_the_official_source_comes_first_and_the_files_are_kept(release, mirror, server, capsys):
    assert (fetch.official_files() / "numpy.whl").read_bytes() == b"numpy"
    assert all(path.startswith("/pyodide/") for path in server.asked)
    assert "Downloading from Pyodide's official source" in capsys.readouterr().out
    server.asked.clear()
    assert fetch.official_files() == fetch.STORE and server.asked == []


def test_the_mirror_gives_what_the_official_source_did_not(release, mirror, capsys):
    (release / "numpy.whl").write_bytes(b"other")
    assert (fetch.official_files() / "numpy.whl").read_bytes() == b"numpy"
    assert "Downloading from the mirror, standin==1a1" in capsys.readouterr().out


def test_sources_that_never_answer_are_given_up(mirror, silent, monkeypatch, capsys):
    fetch.PINS["cdn"] = silent
    monkeypatch.setenv("PIP_INDEX_URL", silent)
    monkeypatch.setattr(fetch, "_SILENCE_S", 0.1)
    assert fetch.official_files() is None
    assert capsys.readouterr().out.count("It gave no sound copy") == 2


def test_a_proxy_in_the_environment_is_used(release, server, silent, monkeypatch):
    fetch.PINS["cdn"] = f"{silent}pyodide/"
    monkeypatch.delenv("no_proxy")
    monkeypatch.setenv("http_proxy", server.address)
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
