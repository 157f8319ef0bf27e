"""Serve the site on this machine, with a script in each page that follows the builds."""

import json
import threading
import time
from dataclasses import asdict, dataclass
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from publish import paths

_FILES = paths.APP / "preview"
_OWN_FILES = {"/_preview/follow.js": "text/javascript", "/_preview/follow.css": "text/css"}
_ADDED = '<link rel="stylesheet" href="/_preview/follow.css">'
_ADDED += '<script src="/_preview/follow.js" data-written="{written}"></script></body>'
USUAL_PORT = 8000
_ENDING_BYTES, _WRITING_S = 100, 0.3


@dataclass
class State:
    """How many `builds` have succeeded, and the `message` of one that is running or has failed."""

    builds: int = 0
    message: str = ""
    failed: bool = False


def _written(page: Path) -> str:
    return str(page.stat().st_mtime_ns) if page.is_file() else ""


def _whole(page: Path) -> bytes:
    """Sphinx may be writing it at this moment."""
    if b"</html>" not in page.read_bytes()[-_ENDING_BYTES:]:
        time.sleep(_WRITING_S)
    return page.read_bytes()


def _handler(state: State) -> type[SimpleHTTPRequestHandler]:
    class Handler(SimpleHTTPRequestHandler):
        def __init__(self, *arguments: Any) -> None:
            super().__init__(*arguments, directory=str(paths.SITE))

        def log_message(self, *_: object) -> None:
            """The terminal is for the build's messages."""

        def end_headers(self) -> None:
            self.send_header("Cache-Control", "no-cache")
            super().end_headers()

        def _send(self, kind: str, content: bytes) -> None:
            self.send_response(200)
            self.send_header("Content-Type", f"{kind}; charset=utf-8")
            self.send_header("Content-Length", str(len(content)))
            self.end_headers()
            self.wfile.write(content)

        def do_GET(self) -> None:
            address = urlsplit(self.path).path
            file = Path(self.translate_path(self.path))
            if address == "/_preview/state":
                page = Path(self.translate_path(urlsplit(self.path).query))
                news = asdict(state) | {"written": _written(page)}
                self._send("application/json", json.dumps(news).encode())
            elif address in _OWN_FILES:
                self._send(_OWN_FILES[address], (_FILES / file.name).read_bytes())
            elif file.suffix == ".html" and file.is_file():
                added = _ADDED.format(written=_written(file)).encode()
                self._send("text/html", _whole(file).replace(b"</body>", added))
            else:
                super().do_GET()

    return Handler


class _Server(ThreadingHTTPServer):
    def handle_error(self, *_: Any) -> None:
        """A page that reloads drops its connections, which is no error."""


def _listening(port: int | None, state: State) -> _Server:
    try:
        return _Server(("127.0.0.1", USUAL_PORT if port is None else port), _handler(state))
    except (OSError, OverflowError) as error:
        if port is not None:
            raise ValueError(f"Port {port} cannot be used ({error}). Leave --port out.") from None
        return _Server(("127.0.0.1", 0), _handler(state))  # any that is free


def start(state: State, port: int | None) -> str:
    """Serve until the program ends. It returns the site's address."""
    server = _listening(port, state)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    return f"http://127.0.0.1:{server.server_port}"
