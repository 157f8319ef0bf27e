"""The atlas: its error against outside data, its names, and what it says of itself."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import solarlib as sl
from solarlib._atlas import store
from solarlib._chapters.shared import mapped

REFERENCE = Path(__file__).parents[4] / "shared" / "reference"
pytestmark = pytest.mark.filterwarnings("error")

PROVINCIAL_CAPITALS = """La Coruña, A Coruña, Albacete, Alicante, Almería, Ávila, Badajoz,
Barcelona, Bilbao, Burgos, Cáceres, Cádiz, Castellón de la Plana, Ceuta, Ciudad Real, Córdoba,
Cuenca, Gerona, Girona, Granada, Guadalajara, Huelva, Huesca, Jaén, Las Palmas de Gran Canaria,
León, Lérida, Lleida, Logroño, Lugo, Madrid, Málaga, Melilla, Murcia, Orense, Ourense, Oviedo,
Palencia, Palma de Mallorca, Pamplona, Pontevedra, Salamanca, San Sebastián, Donostia,
Santa Cruz de Tenerife, Santander, Segovia, Sevilla, Soria, Tarragona, Teruel, Toledo, Valencia,
Valladolid, Vitoria, Zamora, Zaragoza"""


def reference(name):
    if not (REFERENCE / name).exists():
        pytest.skip("The project may not contain these data.")
    return pd.read_csv(REFERENCE / name)


def at(rows):
    return [sl.place(latitude=row.latitude, longitude=row.longitude) for row in rows]


def errors(ours, theirs):
    return 100 * (np.array(ours) / np.array(theirs) - 1)


def test_the_year_at_our_sites():
    sites = sl.data.sites()
    found = errors([p.yearly_mean for p in at(sites)], [s.yearly_mean for s in sites])
    assert np.abs(found).mean() <= 4.5


def test_the_year_at_the_siar_stations():
    table = reference("siar-yearly.csv")
    found = errors([0.365 * p.yearly_mean for p in at(table.itertuples())], table.horizontal)
    assert np.abs(found).mean() <= 5.5
    # What "How good are these models?" quotes.
    assert (len(found), f"{found.mean():.1f}", f"{np.abs(found).mean():.1f}") == (
        292,
        "-2.6",
        "4.8",
    )
    assert round(1 / (np.abs(found) > 10).mean()) == 15


def test_the_maps_against_the_courses():
    table = reference("course-maps.csv")
    means = np.array([place.monthly_means for place in at(table.itertuples())])
    ours = mapped.monthly_kwh(table.latitude.to_numpy(), means).sum(axis=-1)
    theirs = table[["fixed", "north_south_axis", "two_axes"]].to_numpy().T
    found = errors(ours, theirs)
    assert (np.abs(found).mean(axis=1) <= 6).all()
    for better, worse in ((2, 0), (2, 1), (1, 0)):
        gains = [100 * np.median(each[better] / each[worse]) for each in (ours, theirs)]
        assert abs(gains[0] - gains[1]) <= 3
    # What "How good are these models?" quotes.
    assert found.mean(axis=1).round(1).tolist() == [-2.1, -3.3, -1.4]
    assert np.abs(found).mean(axis=1).round(1).tolist() == [3.3, 4.5, 3.7]


def test_the_coarse_fallback_errs_as_the_book_says(monkeypatch):
    real = store.array
    monkeypatch.setattr(store, "array", lambda name: real(name) * (name != "level"))
    sites = sl.data.sites()
    found = errors([p.yearly_mean for p in at(sites)], [s.yearly_mean for s in sites])
    assert round(np.abs(found).mean()) == 8 and np.median(found) > 0


@pytest.mark.parametrize(
    "name, latitude, longitude",
    [
        ("Quito", -0.2, -78.5), ("  SEVILLA ", 37.4, -6), ("Seville", 37.4, -6),
        ("cordoba, ar", -31.4, -64.2), ("Córdoba, España", 37.9, -4.8),
        ("Cordoba,Spain", 37.9, -4.8), ("Londres", 51.5, -0.1), ("Nueva York", 40.7, -74),
        ("Ciudad de México", 19.4, -99.1), ("Pekín", 39.9, 116.4), ("Ibiza", 38.9, 1.4),
        ("Wellington, NZ", -41.3, 174.8), ("Reykjavik", 64.1, -21.9), ("Vaduz", 47.1, 9.5),
        ("Washington, USA", 38.9, -77), ("Gandía", 39, -0.2),
    ],
)  # fmt: skip
def test_a_name_is_found(name, latitude, longitude):
    place = sl.place(name)
    assert (place.latitude, place.longitude) == pytest.approx((latitude, longitude), abs=0.1)


def test_every_provincial_capital_is_there_and_none_is_passed_over():
    for name in map(str.strip, PROVINCIAL_CAPITALS.split(",")):
        assert 1100 < 0.365 * sl.place(f"{name}, es").yearly_mean < 2200
        try:
            assert sl.place(name).country == "Spain"
        except ValueError as error:
            assert ", ES' (Spain)" in str(error)


def test_a_name_with_several_meanings_lists_them_or_says_which_it_took():
    with pytest.raises(ValueError, match="'Córdoba, AR' .Argentina.; 'Córdoba, ES' .Spain."):
        sl.place("Cordoba")
    with pytest.raises(ValueError, match="'39.8 -89.64'"):
        sl.place("Springfield, US")
    assert "Others: 'Madrid, CO' (Colombia)." in sl.place("Madrid").notes[1]


@pytest.mark.parametrize(
    "given, message",
    [
        ({"latitude": 40, "longitude": -30}, "open sea"),
        ({"latitude": -3.7, "longitude": 40.4 + 10}, "Check their order"),
        ({"name": "Honolulu"}, "no data for Honolulu.*PVGIS"),
        ({"latitude": -78, "longitude": 100}, "lacks Antarctica"),
        ({"name": "Zaragosza"}, "closest names are 'Zaragoza, ES'"),
        ({"name": "Quito, ES"}, "no such town"),
        ({"name": "Quito, Narnia"}, "'Narnia', which is not a country"),
        ({"name": ""}, "no such town"),
        ({"name": 40}, "either a name"),
        ({"latitude": 40}, "both a latitude and a longitude"),
        ({"name": "Quito", "latitude": 40, "longitude": 0}, "either a name"),
        ({"latitude": 95, "longitude": 0}, "latitude must be from -90 to 90"),
        ({"latitude": 40, "longitude": "3 W"}, "longitude must be a number"),
    ],
)
def test_refusals(given, message):
    with pytest.raises(ValueError, match=message):
        sl.place(**given)


@pytest.mark.parametrize(
    "name, words",
    [("Las Palmas", "its coarse one"), ("Palma", "km away"), ("Longyearbyen", "no seasons")],
)
def test_a_fallback_is_stated(name, words):
    place = sl.place(name)
    assert words in repr(sl.simulate(latitude=place.latitude, irradiation=place, mount=sl.Fixed(9)))


def test_the_two_sides_of_the_date_line_meet():
    east, west = (sl.place(latitude=67, longitude=side).monthly_means for side in (180, -180))
    assert east == pytest.approx(west)


def test_every_result_says_that_it_is_modelled(tmp_path):
    place = sl.place("Quito")
    given = {"latitude": place.latitude, "irradiation": place}
    year = sl.simulate(**given, mount=sl.TwoAxis())
    for result in (place, year, sl.hourly_tables(**given, mount=sl.TwoAxis())):
        assert "modelled" in repr(result) and "PVGIS" in result._repr_html_()
    assert "modelled atlas at Quito" in repr(year.monthly) and "modelled" in year.source
    assert "modelled" in sl.orientation_map(**given, tilts=[5], azimuths=[0]).notes[0]
    assert "modelled" in sl.simulate(**given, mount=sl.TwoAxis(), every_day=True).notes[0]


def test_all_the_land_is_a_possible_climate():
    land = sl.places(step=1)
    assert 14_000 < len(land.latitude) < 16_500  # 135 million km², less the high Arctic
    for latitude in np.unique(land.latitude):
        means = land.monthly_means[land.latitude == latitude]
        assert (means >= 0).all() and (means <= sl.extraterrestrial.monthly_mean(latitude)).all()
    assert land.monthly_means[777] == pytest.approx(
        sl.place(latitude=land.latitude[777], longitude=land.longitude[777]).monthly_means
    )


@pytest.mark.parametrize(
    "factor, words",
    [
        (1, "look right"), (0.001, "kWh/m² a day"), (0.0036, "MJ/m² a day"), (3.6, "kJ/m²"),
        (0.36, "J/cm²"), (1 / 24, "mean W/m²"), (1 / 3.6, "read as MJ"), (0.6, "further out"),
        (pd.date_range("2001", periods=12, freq="MS").days_in_month / 1000, "kWh/m² a month"),
    ],
)  # fmt: skip
def test_a_comparison_names_a_wrong_unit(factor, words):
    found = sl.place("Sevilla").compare(sl.data.site("Seville").monthly_means * np.array(factor))
    assert words in found.message and found.agree == (words == "look right")


def test_a_comparison_sees_the_wrong_hemisphere():
    assert "opposite" in sl.place("Sevilla").compare(sl.data.site("Sydney")).message


def test_the_file_is_small():
    assert store.PATH.stat().st_size <= 1.5e6


@pytest.mark.parametrize(
    "name, latitude", [("Zaragoza", 41.66), ("Cancún", 21.17), ("Islamabad", 33.72)]
)
def test_a_city_keeps_its_name_from_a_larger_one_that_is_also_listed_under_it(name, latitude):
    assert sl.place(name).latitude == pytest.approx(latitude, abs=0.1)
