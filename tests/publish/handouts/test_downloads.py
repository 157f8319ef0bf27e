"""What the site's download menu gives, run in a Jupyter that has never seen the library."""

import json
import os
import subprocess
import sys
from zipfile import ZipFile

import nbformat
import pytest
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError

from publish.handouts import downloads, wheel
from publish.notebooks import contents
from solarlib._base.language import say
from tests.publish.outputs import either
from tests.publish.site.hosting.host import hosting

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("they share a clean Jupyter")]


def pip(python, *arguments):
    result = subprocess.run([python, "-m", "pip", *arguments], capture_output=True, text=True)
    if "(from versions: none)" in result.stderr and not os.environ.get("CI"):
        pytest.skip("No package index can be reached.")
    assert result.returncode == 0, result.stderr


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    folder = tmp_path_factory.mktemp("jupyter")
    subprocess.run([sys.executable, "-m", "venv", folder], check=True)
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    pip(python, "install", "--no-compile", "ipykernel")
    kernel = folder / "kernels" / "clean"
    kernel.mkdir(parents=True)
    command = [str(python), "-m", "ipykernel", "-f", "{connection_file}"]
    (kernel / "kernel.json").write_text(json.dumps({"argv": command, "display_name": "Clean"}))
    return folder, python


@pytest.fixture
def python(environment, monkeypatch):
    """That of the kernel "clean", with no solarlib."""
    folder, python = environment
    monkeypatch.setenv("JUPYTER_PATH", str(folder))
    monkeypatch.setenv("PIP_COMPILE", "false")
    monkeypatch.delenv("PYTHONPATH", raising=False)
    pip(python, "uninstall", "--yes", "solarlib")
    return python


def run_all(path):
    """All that the notebook shows as text. A cell that fails raises an error."""
    notebook = nbformat.read(path, 4)
    in_folder = {"metadata": {"path": str(path.parent)}}
    NotebookClient(notebook, kernel_name="clean", resources=in_folder).execute()
    shown = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    return json.dumps(shown, ensure_ascii=False)


def from_the_menu(page, kind, folder):
    page.locator(".dropdown-download-buttons").hover()
    with page.expect_download() as download:
        page.locator(f"a.btn-download-{kind}-button").click()
    path = folder / download.value.suggested_filename
    download.value.save_as(path)
    return path


def test_a_notebook_installs_the_library_from_its_site(built, edition, browser, python, tmp_path):
    with hosting(built) as host, browser.new_page() as page:
        page.goto(host.address + (edition / "book" / "index.html").relative_to(built).as_posix())
        notebook = from_the_menu(page, "source", tmp_path)
        shown = run_all(notebook)
    assert say("The library is installed. Go on to the next cell.") in shown
    assert either("the sign of ωs", "el signo de ωs") in shown
    # The site is gone by now, and is not needed again.
    assert say("The library is installed. Go on to the next cell.") not in run_all(notebook)


def test_with_no_site_it_says_what_to_do_and_that_works(edition, visit, python, tmp_path):
    notebook = tmp_path / "index.ipynb"
    notebook.write_bytes((edition / "_sources" / "book" / notebook.name).read_bytes())
    with pytest.raises(CellExecutionError) as stopped:
        run_all(notebook)
    menu = visit(edition / "book" / "index.html").locator("a.btn-download-all-button")
    assert menu.text_content().strip() in stopped.value.evalue
    assert ".whl" in stopped.value.evalue

    bundle = ZipFile(edition / downloads.address())
    [name] = [name for name in bundle.namelist() if name.endswith(".whl")]
    (tmp_path / "solarlib (1).whl").write_bytes(bundle.read(name))  # as a second download is named
    assert either("the sign of ωs", "el signo de ωs") in run_all(notebook)


def test_the_zip_runs_where_a_stranger_has_the_name(built, browser, python, tmp_path):
    about = "solarlib-9.0.dist-info"
    stranger = {
        "solarlib/__init__.py": b"",
        f"{about}/METADATA": b"Metadata-Version: 2.1\nName: solarlib\nVersion: 9.0\n",
        f"{about}/WHEEL": b"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
        f"{about}/RECORD": b"",
    }
    (tmp_path / "solarlib-9.0-py3-none-any.whl").write_bytes(wheel.zipped(stranger, 0))
    pip(python, "install", tmp_path / "solarlib-9.0-py3-none-any.whl")

    with hosting(built) as host, browser.new_page() as page:
        page.goto(host.address + (built / "book" / "symbols.html").relative_to(built).as_posix())
        bundle = from_the_menu(page, "all", tmp_path)
    assert f"(zip, {bundle.stat().st_size / 1e6:.0f} MB)" in downloads.link()
    ZipFile(bundle).extractall(tmp_path)
    folder = tmp_path / bundle.stem
    assert set(contents.names()) < {path.stem for path in folder.glob("*.ipynb")}
    shown = run_all(folder / "workbook-3-components.ipynb")
    assert say("Somebody else's package is called solarlib too. Ours will replace it.") in shown
    assert either("the sign of ωs", "el signo de ωs") in run_all(folder / "index.ipynb")
