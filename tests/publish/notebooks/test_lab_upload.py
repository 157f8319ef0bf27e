"""The upload button in a real JupyterLab, whose websocket drops any message over 10 MiB."""

import re

import nbformat
import numpy as np
import pandas as pd
import pytest
from playwright.sync_api import expect

from publish.notebooks.lab import OPTIONS

pytestmark = pytest.mark.slow

CELLS = (
    "import solarlib as sl\nupload = sl.uploader()\nupload",
    "print('Days:', len(upload.record.daily))",
)
PVGIS_HEAD = """Latitude (decimal degrees):\t40.000
Longitude (decimal degrees):\t0.000
Elevation (m):\t10
Radiation database:\tPVGIS-SARAH3


Slope: 0 deg.
Azimuth: 0 deg.
"""
PVGIS_FOOT = "\nG(i): Global irradiance on the inclined plane (W/m2)\n\nPVGIS (c) European Union\n"


def write_pvgis(path, years):
    """Hourly values in the layout of PVGIS, and the number of days that they cover."""
    times = pd.date_range(f"{2024 - years}-01-01 00:10", "2023-12-31 23:10", freq="h")
    declination = np.radians(23.45) * np.sin(2 * np.pi * (times.day_of_year + 284) / 365)
    hour, latitude = np.radians(15 * (times.hour + 1 / 6 - 12)), np.radians(40)
    up = np.cos(declination) * np.cos(hour) * np.cos(latitude)
    up = np.maximum(up + np.sin(declination) * np.sin(latitude), 0).to_numpy()
    columns = {"G(i)": 800 * up, "H_sun": np.degrees(np.arcsin(up)), "T2m": 15, "WS10m": 2.5}
    table = pd.DataFrame(columns | {"Int": 0.0}, times.strftime("%Y%m%d:%H%M"))
    rows = table.to_csv(index_label="time", float_format="%.2f", lineterminator="\n")
    path.write_text(PVGIS_HEAD + rows + PVGIS_FOOT)
    return len(times) // 24


@pytest.mark.parametrize("settings", [(), OPTIONS], ids=["plain", "the book's"])
def test_a_large_file_loads_and_later_uploads_replace_it(lab, tmp_path, settings):
    notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(c) for c in CELLS])
    notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
    nbformat.write(notebook, tmp_path / "upload.ipynb")
    page = lab("upload.ipynb", settings)

    def run(cell):
        page.evaluate(f"jupyterapp.shell.currentWidget.content.activeCellIndex = {cell}")
        page.evaluate("jupyterapp.commands.execute('notebook:run-cell')")

    def upload(name, reported, printed):
        with page.expect_file_chooser() as chooser:
            page.get_by_role("button", name="Choose your file").click()
        chooser.value.set_files(tmp_path / name)
        report = page.locator(".widget-textarea textarea")
        expect(report).to_have_value(re.compile(reported), timeout=120_000)
        run(1)
        expect(page.locator(".jp-OutputArea").nth(1)).to_contain_text(printed, timeout=60_000)

    run(0)
    days = write_pvgis(tmp_path / "large.csv", 48)
    assert (tmp_path / "large.csv").stat().st_size > 16_000_000
    upload("large.csv", "'large.csv' has been read", f"Days: {days}")

    with (tmp_path / "huge.csv").open("wb") as huge:
        huge.truncate(200_000_001)
    upload("huge.csv", "over the limit", "ValueError: The file 'huge.csv' was not uploaded")

    write_pvgis(tmp_path / "small.csv", 1)
    upload("small.csv", "'small.csv' has been read", "Days: 365")
    expect(page.get_by_label("Header line")).to_be_hidden()
    page.get_by_text("More options").click()
    expect(page.get_by_label("Header line")).to_be_visible()
