"""Places as people write them. The towns' coordinates are to a tenth of a degree."""

import html
import re
from urllib.parse import parse_qs, urlsplit

import pytest

import solarlib as sl


@pytest.mark.parametrize(
    ("text", "latitude", "longitude"),
    [
        ("Córdoba (España)", 37.9, -4.8),
        ("Cordoba Argentina", -31.4, -64.2),
        ("Córdoba, Andalucía", 37.9, -4.8),
        ("Alicante/Alacant", 38.3, -0.5),
        ("Vitoria-Gasteiz", 42.8, -2.7),
        ("Bogotá D.C.", 4.6, -74.1),
        ("Jujuy", -24.2, -65.3),
        ("Zamora, MX", 20.0, -102.3),
        ("Getafe, Madrid", 40.3, -3.7),
        ("Mérida, Yucatán, México", 21.0, -89.6),
        ("Mahón", 39.9, 4.3),
        ("Arrecife", 29.0, -13.5),
        ("Arrecife, Lanzarote", 29.0, -13.5),
        ("Salem", 11.7, 78.2),
        ("San Bartolomé", 29.0, -13.6),
        ("Madrid", 40.4, -3.7),
        ("Colombia, CU", 21.0, -77.4),
        ("37,4 -6", 37.4, -6),
        ("37,4, -5,9", 37.4, -5.9),
        ("37.4,-6", 37.4, -6),
        ("37,4;-5,9", 37.4, -5.9),
        ("37º 24′ 00″ N, 5º 54′ O", 37.4, -5.9),
        ("70°42'W 33°30'S", -33.5, -70.7),
        ("N 48 48 E 2 18", 48.8, 2.3),
    ],
)
def test_it_is_found(text, latitude, longitude):
    place = sl.place(text)
    assert (place.latitude, place.longitude) == pytest.approx((latitude, longitude), abs=0.06)


@pytest.mark.parametrize(
    ("text", "town", "not_in_it"),
    [
        ("Colombia", "Bogotá, CO", "Caracas"),
        ("Venezuela", "Caracas, VE", "Bogotá"),
        ("Costa Rica", "San José, CR", "Managua"),
        ("Andalucía", "Sevilla, ES", "Badajoz"),
        ("Andalucía, España", "Sevilla, ES", ", CO"),
        ("La Rioja", "Logroño, ES", "Burgos"),
        ("Aragón", "Zaragoza, ES", "Lleida"),
        ("Navarra", "Pamplona, ES", "Logroño"),
        ("Antioquia", "Medellín, CO", ", TR"),
        ("Morelos", "Cuernavaca, MX", "Ecatepec"),
        ("Florida", "Miami, US", "Atlanta"),
    ],
)
def test_a_country_or_a_region_is_refused_and_each_town_that_it_offers_works(text, town, not_in_it):
    with pytest.raises(ValueError, match="a country or a region") as refusal:
        sl.place(text)
    offered = re.findall(r"'([^']*, [A-Z]{2})' \(", str(refusal.value))
    assert town in offered and not_in_it not in " ".join(offered)
    for each in offered:
        assert sl.place(each).name == each.partition(",")[0]


@pytest.mark.parametrize(
    ("text", "words"),
    [("Washington", "also that of a country or a region"), ("México", "the town of Mexico City")],
)
def test_a_city_with_the_name_of_a_region_says_so(text, words):
    assert words in " ".join(sl.place(text).notes)


@pytest.mark.parametrize("text", ["37,4", "37,4,5", "40.4 3.7 W", "37 N 6 S", "37°70' N 6° W"])
def test_coordinates_that_are_not_one_point_are_refused(text):
    with pytest.raises(ValueError, match="not one latitude and one longitude"):
        sl.place(text)


def test_a_place_links_to_the_months_of_pvgis():
    link = re.search(r'href="(.*?)"', sl.place("-33.5 -70.7")._repr_html_())[1]
    address = urlsplit(html.unescape(link))
    query = parse_qs(address.query)
    assert address.path.endswith("/MRcalc") and query["horirrad"] == ["1"]
    assert (float(query["lat"][0]), float(query["lon"][0])) == (-33.5, -70.7)
