"""A strict host on this machine. It can be given a new build, and can go off the network."""

import threading
from contextlib import contextmanager
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import urlsplit

SUB_PATH = "/a-course/book/"


class Handler(SimpleHTTPRequestHandler):
    def __init__(self, request, client, server):
        super().__init__(request, client, server, directory=server.site)

    def log_message(self, *_):
        pass

    def end_headers(self):
        self.send_header("Cache-Control", "max-age=600")  # as GitHub Pages does
        super().end_headers()

    def do_GET(self):
        if self.server.is_down:
            return  # the connection closes with no answer
        path = urlsplit(self.path).path
        folder = next((each for each in self.server.folders if path.startswith(each)), SUB_PATH)
        name = path.removeprefix(folder) if folder in self.server.folders else path
        self.server.asked.append(name)
        is_hidden_by_jekyll = "/_" in f"/{name}" and not (self.server.site / ".nojekyll").exists()
        if name.startswith("/") or ".whl" in name or is_hidden_by_jekyll:
            self.send_error(404)
            return
        self.path = f"/{name}"
        del self.headers["If-Modified-Since"]  # two builds may be less than a second apart
        self.directory = str(
            self.server.not_yet_uploaded.get(name, self.server.folders[folder] or self.server.site)
        )
        super().do_GET()


@contextmanager
def hosting(site, handler=Handler):
    """`not_yet_uploaded` maps a file's name to the older site that it still comes from.

    `folders` has each path that is served, with its own site or None for the usual one.
    """
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        server.site, server.asked, server.is_down, server.not_yet_uploaded = site, [], False, {}
        server.folders = {SUB_PATH: None}
        server.address = f"http://127.0.0.1:{server.server_port}{SUB_PATH}"
        server.handle_error = lambda *_: None  # a page that reloads drops its connections
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
