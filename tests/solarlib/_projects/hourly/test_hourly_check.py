import datetime

import numpy as np
import openpyxl
import pandas as pd
import pytest

import solarlib as sl
from tests.solarlib._projects.hourly.spreadsheet import DAYS, MEANS, NAMES, work

pytestmark = pytest.mark.filterwarnings("error")
MOUNTS = {"fixed": sl.Fixed(30), "axis": sl.NorthSouthAxis(), "two": sl.TwoAxis()}
TABLES = sl.hourly_tables(latitude=41.7, irradiation=MEANS, mount=sl.Fixed(30))
RIGHT, MONTHS = work(), NAMES.split()
ANGLES = np.arange(-180, 180, 15)


@pytest.mark.parametrize("mount", MOUNTS)
@pytest.mark.parametrize("name", ["Seville", "Sydney", "De Bilt"])
def test_honest_rounding_is_accepted(name, mount):
    site = sl.data.site(name)
    tables = sl.hourly_tables(latitude=site.latitude, irradiation=site, mount=MOUNTS[mount])
    for figures in (3, 4):
        for key, values in work(site.latitude, site.monthly_means, mount, None, figures).items():
            assert (found := tables.check(key, values)).agrees, (figures, key, found)


def test_a_table_shown_with_few_decimals_is_accepted():
    for key, values in RIGHT.items():
        assert TABLES.check(key, values.round(0 if np.abs(values).max() > 2 else 2)).agrees, key


# Each slip, the steps at which it is checked, and words that name it.
SLIPS = {
    "day_in_degrees": ("delta eps0 B0d", "radians in δ or ε₀"),
    "no_eccentricity": ("eps0 KT G", "ε₀ left out"),
    "bare_sunrise": ("B0d KT", "ωs in degrees"),
    "bare_sunrise_in_ratio": ("rD G0", "ωs in degrees"),
    "sunrise_sign": ("ws B0d rD", "sign of ωs"),
    "sunrise_sign_in_ab": ("a rG G", "sign of ωs"),
    "swapped": ("Dd D0 G", "beam for diffuse"),
    "sixty_in_degrees": ("b G0", "π/3"),
    "swing_in_degrees": ("a rG", "Convert ωs + 60°"),
    "hour_in_degrees": ("cos_z rG G", "radians in the hour angle"),
    "hour_late": ("cos_z rD G", "the next hour"),
    "hour_early": ("cos_s G0", "the hour before"),
    "half_hour_late": ("rG G", "30 minutes after"),
    "half_hour_early": ("cos_z B", "30 minutes before"),
    "night": ("rD rG G0", "night is not zeroed"),
    "rD_for_rG": ("rG G0 G Bdm", "r_D for r_G"),
    "rG_for_rD": ("D0 B", "r_G for r_D"),
    "behind": ("B G", "behind the plane"),
    "tilted_k1": ("k1 D G Ddm", "tilted beam in k₁"),
    "global_k1": ("k1 G", "G(0) under the fraction"),
    "tilt_sign": ("cos_s G", "φ + β"),
    "isotropic": ("k1 DC D G Gdm", "isotropic sky"),
    "no_k1": ("DI G", "1 − k₁"),
    "no_albedo": ("R G Gdm", "albedo left out"),
}


@pytest.mark.parametrize("slip", SLIPS)
def test_a_slip_is_named_at_its_step_and_after_it(slip):
    theirs, (keys, words) = work(slip=slip), SLIPS[slip]
    for key in keys.split():
        found = TABLES.check(key, theirs[key].round(4))
        assert not found.agrees and words in found.message, (key, found)


@pytest.mark.parametrize("mount", ["axis", "two"])
def test_a_trackers_sheet_that_kept_the_fixed_tilt(mount):
    tables = sl.hourly_tables(latitude=41.7, irradiation=MEANS, mount=MOUNTS[mount])
    theirs = work(mount=mount, slip="tilt_kept")
    for key in ("cos_b", "tilt", "G", "Ddm", "Gdm"):
        assert "tilt of 30° left in" in tables.check(key, theirs[key]).message, key
    assert "another step, 'cos_" in tables.check("tilt", work(mount=mount)["cos_b"]).message


def test_a_column_with_thousands_dots_and_a_table_with_its_sums():
    spanish = (f"{value:,.1f}".translate(str.maketrans(",.", ".,")) for value in RIGHT["B0d"])
    assert TABLES.check("B0d", "\n".join(spanish)).agrees
    assert TABLES.check("G", np.column_stack([RIGHT["G"], RIGHT["Gdm"]])).agrees
    with pytest.raises(ValueError, match="12 rows by 25 columns"):
        TABLES.check("G", np.column_stack([RIGHT["G"], RIGHT["KT"]]))


def test_the_sheet_of_the_coefficient_b_is_not_read_for_the_beam(tmp_path):
    with pd.ExcelWriter(tmp_path / "work.xlsx", "openpyxl") as book:
        for key in ("b", "B"):
            pd.DataFrame(RIGHT[key]).to_excel(book, sheet_name=key)
    with pytest.raises(ValueError, match="no sheet 'B'. Its sheets are 'b', 'B1'"):
        TABLES.check("B", tmp_path / "work.xlsx", sheet="B")


def test_a_negative_beam_in_a_dull_climate():
    means = [0.35 * mean for mean in MEANS]
    tables = sl.hourly_tables(latitude=41.7, irradiation=means, mount=sl.Fixed(30))
    theirs = work(means=means, slip="negative_beam")["B0"]
    found = tables.check("B0", theirs)
    assert theirs.min() < 0 and found.agrees and "beam negative" in found.message


@pytest.mark.parametrize(
    "key, table, words",
    [
        ("G", RIGHT["G"] / 1000, "kWh for Wh"),
        ("Gdm", (RIGHT["Gdm"] / 1000).round(2), "kWh for Wh"),
        ("Gdm", RIGHT["G"].mean(axis=1), "mean of the 24 hours"),
        ("ws", np.radians(RIGHT["ws"]), "in radians"),
        ("KT", 100 * RIGHT["KT"], "per cent"),
        ("B0", RIGHT["B00"], "another step, 'B00'"),
        ("G", RIGHT["G"] * 1.02, "none of the slips"),
        ("rD", 0 * RIGHT["rD"], "none of the slips"),
        ("G0", work(means=[*MEANS[:5], 6244, *MEANS[6:]])["G0"], "Only that month"),
        ("rD", np.where(RIGHT["rD"] > 0, RIGHT["rD"], "#DIV/0!"), "night is not zeroed"),
    ],
)
def test_other_departures(key, table, words):
    found = TABLES.check(key, table)
    assert not found.agrees and words in found.message


def test_the_first_wrong_cell_is_named_with_both_values():
    table = RIGHT["G"].copy()
    table[3, 9], table[7, 14] = 5, np.nan
    message = TABLES.check("G", table).message
    assert "April at 9 h (ω = −45°). You have 5 W/m²" in message and "2 of 288" in message
    assert f"we have {RIGHT['G'][3, 9]:.2f} W/m²" in message


def test_the_night_is_named_beside_another_slip():
    table = np.where(RIGHT["rD"] > 0, RIGHT["rD"], -0.05)
    message = TABLES.check("rG", table).message
    assert "r_D for r_G" in message and "night is not zeroed" in message


def layouts(values):
    frame = pd.DataFrame(values, MONTHS, ANGLES)
    yield from (values, values.T, values.tolist(), pd.DataFrame(values), pd.DataFrame(values.T))
    yield from (frame, frame.T, frame.sort_index(), frame.reset_index(), frame.iloc[:, 4:21])
    yield frame.assign(Total=values.sum(axis=1))
    yield frame.set_axis(DAYS).T
    yield frame.set_axis(range(1, 13)).set_axis(np.radians(ANGLES).round(3), axis=1)
    yield frame.set_axis([f"{hour:02}:00" for hour in range(24)], axis=1)
    yield frame.set_axis([f"{hour} h" for hour in range(24)], axis=1).T
    yield frame.set_axis(range(-12, 12), axis=1)
    yield pd.DataFrame(np.roll(values, -1, axis=1), MONTHS, range(1, 25))
    for mark, decimal in (("\t", ","), (";", ","), (",", "."), (" ", ","), ("\t", ".")):
        for table in (frame.rename_axis("mes"), frame.T.rename_axis("w")):
            for is_headed in (True, False):
                yield table.to_csv(sep=mark, decimal=decimal, header=is_headed, index=is_headed)
    yield "Irradiancia, W/m²\n\n" + frame.to_csv(sep="\t").replace("-", "−").replace("\n", "\r\n")
    yield frame.replace(0, np.nan).to_csv(sep="\t", header=False)
    yield frame.replace(0, np.nan).to_csv(sep="\t", header=False, index=False)


def test_every_layout_reads_the_same():
    roof = sl.hourly_tables(latitude=41.7, irradiation=MEANS, mount=sl.Fixed(40, 50))
    wrong = roof["G"].round(2)
    wrong[1, 9] = 1.5
    for number, table in enumerate(layouts(wrong)):
        message = roof.check("G", table).message
        assert "February at 9 h" in message and "1 of 288" in message, (number, message)


def test_every_layout_of_twelve_values_reads_the_same():
    values = RIGHT["Dd"].round(1)
    series = pd.Series(values, MONTHS)
    tables = [
        values, list(values), series, series.sort_index(), series.to_frame().T, dict(series),
        series.set_axis(DAYS), pd.DataFrame({"n": DAYS, "KT": RIGHT["KT"], "Dd": values}),
        series.to_csv(), series.to_csv(sep=";", decimal=","),
        series.to_csv(sep="\t", decimal=",", index=False, header=False),
        "\n".join(f"{month},{value:.0f}" for month, value in enumerate(values, 1)),
        ", ".join(map(str, values)), "\t".join(f"{value:,.1f}" for value in values),
    ]  # fmt: skip
    for number, table in enumerate(tables):
        assert TABLES.check("Dd", table).agrees, number
        assert not TABLES.check("Bd", table if number != 7 else values).agrees


def test_files(tmp_path):
    frame = pd.DataFrame(RIGHT["rG"], MONTHS, [f"{angle}°" for angle in ANGLES])
    for encoding in ("utf-8-sig", "utf-16", "cp1252"):
        frame.to_csv(tmp_path / "a.csv", sep=";", decimal=",", encoding=encoding)
        assert TABLES.check("rG", str(tmp_path / "a.csv")).agrees
    book = openpyxl.Workbook()
    book.active["A1"] = "Datos"
    sheet = book.create_sheet("Hoja 2")
    sheet.append([None, "Mes", "dn", *map(datetime.time, range(24))])
    for month, day, row in zip(MONTHS, DAYS, RIGHT["rG"].tolist(), strict=True):
        sheet.append([None, month, day, *row])
    book.save(tmp_path / "a.xlsx")
    assert TABLES.check("rG", tmp_path / "a.xlsx", sheet="hoja 2").agrees
    with pytest.raises(ValueError, match="several sheets: 'Sheet', 'Hoja 2'"):
        TABLES.check("rG", tmp_path / "a.xlsx")
    (tmp_path / "b.xlsx").write_bytes(b"PK\3\4 and no more")
    with pytest.raises(ValueError, match="cannot be read as a table"):
        TABLES.check("rG", tmp_path / "b.xlsx")


def test_half_a_day_does_not_pass_for_the_whole():
    found = TABLES.check("G", pd.DataFrame(RIGHT["G"], MONTHS, ANGLES).iloc[:, :13])
    assert "leaves out hours of daylight" in found.message


@pytest.mark.parametrize(
    "step, table, message",
    [
        ("sunrise", [1] * 12, "step must be one of 'Gd', 'delta'"),
        ("G", RIGHT["G"][:, :23], "12 rows by 23 columns"),
        ("G", pd.DataFrame(RIGHT["G"], columns=ANGLES)[:11], "11 lines of values"),
        ("G", pd.DataFrame(RIGHT["G"], columns=ANGLES + 180), "hour angle is 0 at noon"),
        ("KT", RIGHT["G"], "twelve values"),
        ("KT", "absent.xlsx", "cannot be opened"),
        *(("G", table, "table must") for table in (None, 3, "", [], {}, "ten", np.ones((2, 2, 2)))),
        *(("KT", table, "table must") for table in (len, [[1, 2], [3]], pd.DataFrame(), b"1")),
    ],
)
def test_what_cannot_be_read_is_refused_with_the_cause(step, table, message):
    with pytest.raises(ValueError, match=message):
        TABLES.check(step, table)


def test_a_missing_albedo_is_counted_in_every_cell_of_daylight():
    found = TABLES.check("G", work(slip="no_albedo")["G"])
    assert not found and "in January at 8 h" in found.message
    assert f"Cells that differ: {(RIGHT['G0'] > 0).sum()} of 288" in found.message


@pytest.mark.parametrize("terms", [("DI",), ("R",), ("DI", "R")])
def test_a_view_factor_with_its_tilt_in_degrees_is_named_on_the_global(terms):
    right, wrong = np.cos(np.radians(30)), np.cos(30)
    factors = {"DI": (1 + wrong) / (1 + right), "R": (1 - wrong) / (1 - right)}
    table = RIGHT["G"] + sum(RIGHT[key] * (factors[key] - 1) for key in terms)
    assert "radians in the tilt" in TABLES.check("G", table).message


@pytest.mark.parametrize("mount", ["axis", "two"])
def test_a_table_with_no_cap_is_right_and_the_workbook_says_where_ours_departs(mount, tmp_path):
    tables = sl.hourly_tables(latitude=41.7, irradiation=MEANS, mount=MOUNTS[mount])
    printed = work(mount=mount, slip="no_cap")
    for key in ("B", "G", "Gdm"):
        assert tables.check(key, printed[key]), key
    assert "follows the course's equations" in tables.check("G", printed["G"]).message
    tables.to_xlsx(tmp_path / "tables.xlsx")
    about = str(list(openpyxl.load_workbook(tmp_path / "tables.xlsx")["About"].values))
    assert "at 57.3" in about and "September 6 h, September 18 h" in about
