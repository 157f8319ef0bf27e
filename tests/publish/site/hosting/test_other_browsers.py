"""The forms in Firefox and in WebKit, which is Safari's engine, and an iPad's disguise."""

import json
import os
import queue
import shutil
import signal
import subprocess
from pathlib import Path

import pytest

import solarlib as sl
from tests.publish.in_page import solver, submit
from tests.publish.site.hosting.host import Handler, hosting

pytestmark = pytest.mark.usefixtures("has_runtime")

PATIENCE_S = 300
# The page, its form, and what is typed. The first is the course's first exercise.
TASKS = [
    ("working", "solver-components", {"latitude": "40", "day": "18 sep", "irradiation": "2700,0"}),
    ("own-site", "tool-own-site", {"town": "Quito", "tilt": "12,5"}),
]
# Firefox calls its makers as it starts, unless it is told not to.
FIREFOX_STAYS_HOME = {
    "network.dns.disabled": True,
    "network.captive-portal-service.enabled": False,
    "network.connectivity-service.enabled": False,
    "datareporting.policy.dataSubmissionEnabled": False,
    "browser.aboutwelcome.enabled": False,
}


class Driving(Handler):
    """Adds use_the_page.js to the page of each task, and takes its report."""

    def answer(self, kind, text):
        self.send_response(200)
        self.send_header("Content-Type", f"{kind}; charset=utf-8")
        self.end_headers()
        self.wfile.write(text.encode())

    def do_GET(self):
        name, form, typed = self.server.tasks[0]
        if self.path.endswith("/task"):
            self.answer("application/json", json.dumps({"form": form, "typed": typed}))
        elif self.path.endswith(f"/{name}.html"):
            page = (self.server.site / "es" / "book" / f"{name}.html").read_text(encoding="utf-8")
            script = Path(__file__).with_name("use_the_page.js").read_text(encoding="utf-8")
            self.answer("text/html", page.replace("</body>", f"<script>{script}</script></body>"))
        else:
            super().do_GET()

    def do_POST(self):
        seen = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        self.server.tasks.pop(0)
        self.answer("text/plain", f"{self.server.tasks[0][0]}.html" if self.server.tasks else "")
        self.server.reports.put(seen)


def firefox(home):
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    settings = (f'user_pref("{k}", {json.dumps(v)});' for k, v in FIREFOX_STAYS_HOME.items())
    (home / "user.js").write_text("\n".join(settings))
    return program and [program, "--headless", "--no-remote", "--profile", str(home)]


def webkit(_home):
    programs = list(Path("/usr/lib").glob("*/webkit*gtk-*/MiniBrowser"))
    return programs and shutil.which("xvfb-run") and ["xvfb-run", "--auto-servernum", programs[0]]


@pytest.mark.parametrize(("engine", "mark"), [(firefox, "Firefox/"), (webkit, "WebKit/605")])
def test_the_forms_answer_and_the_book_can_be_kept(built, tmp_path, engine, mark):
    command = engine(tmp_path)
    if not command or os.name != "posix":
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"There is no {engine.__name__}.")
    with hosting(built, Driving) as host:
        host.tasks, host.reports = list(TASKS), queue.Queue()
        first_page = f"{host.address}es/book/{TASKS[0][0]}.html"
        variables = os.environ | {"HOME": str(tmp_path), "WEBKIT_DISABLE_COMPOSITING_MODE": "1"}
        browser = subprocess.Popen([*command, first_page], env=variables, start_new_session=True)
        try:
            homework, town = (host.reports.get(timeout=PATIENCE_S) for _ in TASKS)
        finally:
            os.killpg(browser.pid, signal.SIGTERM)
            browser.wait()
    assert mark in homework["browser"] and "fault" not in homework | town
    assert "1686.3" in homework["result"] and homework["equations"] > 0
    quito = sl.place("Quito")
    year = sl.simulate(latitude=quito.latitude, irradiation=quito, mount=sl.Fixed(12.5))
    assert f"{year.yearly_kwh.effective.total:.0f}\N{NO-BREAK SPACE}kWh/m²" in town["result"]
    assert (homework["answer"], town["answer"]) == ("", "1686")
    assert homework["offline"] == town["offline"] == "kept"


def test_on_an_ipad_pyodide_leaves_out_the_call_that_crashes(built, browser):
    with browser.new_page() as page:
        # Every worker of this page starts by saying what an iPad says.
        page.add_init_script("""
            const RealBlob = Blob;
            const disguise = `Object.defineProperty(
              WorkerNavigator.prototype, "platform", { get: () => "MacIntel" });`;
            window.Blob = class extends RealBlob {
              constructor(parts, options) {
                super(options?.type === "text/javascript" ? [disguise, ...parts] : parts, options);
              }
            };
        """)
        page.goto((built / "book" / "working.html").as_uri())
        assert "1686.3" in submit(solver(page, "components"), **TASKS[0][2]).text_content()
        [worker] = page.workers
        assert worker.evaluate("pyodide._module._PyEM_CountArgsPtr") == 0
