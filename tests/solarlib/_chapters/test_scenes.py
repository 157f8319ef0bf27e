"""The scenes' points, measured in space and compared with the library's angles."""

import itertools
import re
from dataclasses import replace

import numpy as np
import pytest

import solarlib as sl
from solarlib import geometry
from solarlib._base import language
from solarlib._chapters import catalogue
from solarlib._teaching.scenes import projection
from solarlib._teaching.scenes.definition import Scene

SCENES = {name: each for name, each in catalogue.explorers().items() if isinstance(each, Scene)}
# Both hemispheres, the tropics with the sun on the pole's side, and polar day near midnight.
INSTANTS = pytest.mark.parametrize(
    "latitude, day, hour",
    [(40, 111, 9), (-35, 355, 16.5), (-35, 172, 10), (10, 172, 11), (75, 172, 1), (-75, 355, 23)],
)
UP = np.array([0, 0, 1])


def points(name, **values):
    scene = SCENES[name]
    shapes = scene.compute(**scene.defaults | values).shapes
    return {
        key: [np.reshape(run, (-1, 3)) for run in shape]
        for key, shape in zip(scene.parts, shapes, strict=True)
    }


def unit(vector):
    return vector / np.linalg.norm(vector)


def between(a, b):
    return np.degrees(np.arctan2(np.linalg.norm(np.cross(a, b)), a @ b))


def swept(angle):
    [[vertex, *arc]] = angle
    return sum(between(a - vertex, b - vertex) for a, b in itertools.pairwise(arc))


def sun_at(latitude, day, hour):
    return geometry.sun(latitude, geometry.declination(day), 15 * (hour - 12))


def by_the_compass(vector, drawn, latitude):
    """Towards the equator, the west and up, as the scene's own letters have them."""
    equator = drawn["north" if latitude < 0 else "south"][0][0]
    return [vector @ unit(equator), vector @ unit(drawn["west"][0][0]), vector[2]]


def normal_of(corners):
    return unit(np.cross(corners[1] - corners[0], corners[3] - corners[0]))


@INSTANTS
def test_the_site_on_the_globe_sees_the_librarys_sun(latitude, day, hour):
    drawn = points("earth-and-sun", latitude=latitude, day=day, hour=hour)
    site, sun, pole = drawn["site"][0][0], unit(drawn["sun"][0][0]), unit(drawn["axis"][0][-1])
    east = unit(np.cross(pole, site))
    equator = np.sign(latitude) * np.cross(east, site)
    expected, declination = sun_at(latitude, day, hour), geometry.declination(day)
    seen = [sun @ equator, -sun @ east, sun @ site]
    assert seen == pytest.approx([expected.equator, expected.west, expected.up])
    assert between(pole, UP) == pytest.approx(23.45, abs=0.001)
    assert between(pole, sun) == pytest.approx(90 - declination)
    angles = [swept(drawn[key]) for key in ("declination", "hour angle", "latitude")]
    assert angles == pytest.approx(np.abs([declination, 15 * (hour - 12), latitude]))
    assert (drawn["daylight"][0] @ sun > -1e-9).all()


@pytest.mark.parametrize("day", [21, 81, 172, 264, 355])
def test_the_globes_axis_swings_against_the_orbit(day):
    """The Earth goes round anticlockwise, so to one who goes with it the axis turns clockwise."""
    now, later = (points("earth-and-sun", day=each)["axis"][0][-1] for each in (day, day + 5))
    assert np.cross(now, later)[2] < 0


@INSTANTS
def test_the_dome_has_the_librarys_sun_and_angles(latitude, day, hour):
    drawn = points("sky-dome", latitude=latitude, day=day, hour=hour)
    sun, place = sun_at(latitude, day, hour), drawn["sun"][0][0]
    assert by_the_compass(place, drawn, latitude) == pytest.approx([sun.equator, sun.west, sun.up])
    angles = [swept(drawn[key]) for key in ("altitude", "zenith angle", "azimuth")]
    assert angles == pytest.approx([sun.altitude, sun.zenith, abs(sun.azimuth)])
    assert unit(drawn["azimuth"][0][-1]) == pytest.approx(unit(place * [1, 1, 0]))
    [path] = drawn["path"]
    assert (path[0, 2] > 0.1) == (abs(latitude) > 70)  # in polar day it never meets the ground


def test_in_polar_night_the_dome_has_no_path_and_says_so():
    drawn = points("sky-dome", latitude=75, day=355, hour=12)
    assert drawn["night"] and not drawn["path"] and not drawn["sun"]


@pytest.mark.parametrize("name", ["sky-dome", "module", "field"])
@pytest.mark.parametrize("latitude", [40, -35])
def test_no_scene_is_a_mirror_image(name, latitude):
    drawn = points(name, latitude=latitude)
    assert np.cross(drawn["east"][0][0], drawn["north"][0][0])[2] > 0


@INSTANTS
@pytest.mark.parametrize("tilt, azimuth", [(30, 0), (75, -50), (90, 160)])
def test_the_module_has_the_librarys_incidence(latitude, day, hour, tilt, azimuth):
    values = {"latitude": latitude, "day": day, "hour": hour, "tilt": tilt, "azimuth": azimuth}
    drawn, sun = points("module", **values), sun_at(latitude, day, hour)
    [corners], [[centre, tip]] = drawn["module"], drawn["normal"]
    towards = unit(drawn["sun"][0][0] - centre)
    assert by_the_compass(towards, drawn, latitude) == pytest.approx(
        [sun.equator, sun.west, sun.up]
    )
    assert normal_of(corners) == pytest.approx(unit(tip - centre))
    incidence = geometry.incidence(sun, tilt, azimuth)
    assert [between(tip - centre, towards), swept(drawn["incidence"])] == pytest.approx(
        [incidence] * 2
    )
    assert bool(drawn["ray"]) == (incidence < 90)
    # From every corner of the shadow, the way to the sun leads through the module.
    normal, sides = normal_of(corners), corners[[1, 3]] - corners[0]
    for point in drawn["shadow"][0]:
        hit = point + towards * ((centre - point) @ normal) / (towards @ normal) - corners[0]
        assert point[2] == pytest.approx(0)
        assert (np.abs(sides @ hit / (sides**2).sum(axis=1) - 0.5) < 0.5 + 1e-9).all()


def shaded_by_rays(modules, towards):
    start, right, _, top = middle = modules[len(modules) // 2]
    across, up = np.meshgrid(*[(np.arange(300) + 0.5) / 300] * 2)
    spots = start + np.outer(across, right - start) + np.outer(up, top - start)
    is_hidden = np.zeros(len(spots), bool)
    for other in (each for each in modules if each is not middle):
        axes = np.column_stack([other[1] - other[0], other[3] - other[0], -towards])
        u, v, distance = np.linalg.solve(axes, (spots - other[0]).T)
        is_hidden |= (distance > 0) & (abs(u - 0.5) < 0.5) & (abs(v - 0.5) < 0.5)
    return 100 * is_hidden.mean()


TYPOLOGIES = {
    "One axis, backtracking off": sl.NorthSouthAxis(),
    "One axis, backtracking on": sl.NorthSouthAxis(ground_cover=0.5),
    "Two axes": sl.TwoAxis(),
    "Fixed": None,
}


@pytest.mark.parametrize("typology", TYPOLOGIES)
@pytest.mark.parametrize(
    "latitude, day, hour", [(40, 355, 8.5), (-35, 172, 16), (-35, 81, 7), (70, 172, 3.5)]
)
def test_the_field_faces_as_its_mount_and_its_shade_is_what_rays_find(
    typology, latitude, day, hour
):
    values = {"typology": typology, "latitude": latitude, "day": day, "hour": hour}
    drawn, sun = points("field", **values), sun_at(latitude, day, hour)
    mount = TYPOLOGIES[typology] or sl.Fixed(3.7 + 0.69 * abs(latitude))
    towards, normal = unit(drawn["sun"][0][0]), normal_of(drawn["modules"][0])
    assert normal @ towards == pytest.approx(geometry.cos_incidence(sun, *mount.orientation(sun)))
    expected = shaded_by_rays(drawn["modules"], towards) if normal @ towards > 0 else 100
    shown = sl.explorer("field", **values).readout["Middle one in shadow"]
    assert shown == pytest.approx(expected, abs=0.4)  # the rays are a 300th of a side apart
    assert not (typology.endswith("on") and drawn["shade"])


def test_with_the_sun_square_to_the_rows_their_shade_is_that_of_endless_ones():
    sun = sun_at(0, 81, 7)
    endless = 1 - sun.up / 0.5  # each row faces the sun, which leaves it L·cos θzs of its width
    shown = sl.explorer("field", latitude=0, day=81, hour=7).readout["Middle one in shadow"]
    assert shown == pytest.approx(100 * endless)


@pytest.mark.parametrize("name", SCENES)
@pytest.mark.parametrize("code", language.NAMES)
def test_at_every_end_of_every_slider_the_labels_fit_a_phone(name, code):
    scene = SCENES[name]
    choices = [control.fine_values(control.default) for control in scene.controls]
    for values in itertools.product(
        *((each[0], each[len(each) // 2], each[-1]) for each in choices)
    ):
        with language.using(code):
            explorer = sl.explorer(name, **dict(zip(scene.defaults, values, strict=True)))
            assert not re.search(r"\bnan\b|\binf\b", repr(explorer))
            picture = projection.project(scene, scene.compute(**explorer.settings).shapes, 324)
        assert all(np.isfinite(run).all() for stroke in picture.strokes for run in stroke.runs)
        assert all(abs(label.y) < picture.height / 2 for label in picture.labels)
        for a, b in itertools.combinations(picture.labels, 2):
            assert abs(a.y - b.y) > 13 or abs(a.x - b.x) > 3.5 * len(a.text + b.text), values


@pytest.mark.parametrize("name", SCENES)
@pytest.mark.parametrize("hour", [7, 12])
def test_the_sun_and_the_ground_stay_in_the_picture_from_every_side(name, hour):
    scene = SCENES[name]
    shapes = scene.compute(**scene.defaults | {"hour": hour}).shapes
    for turn, rise in itertools.product(range(0, 360, 45), (scene.camera.lowest, 25, 40, 65, 90)):
        turned = replace(scene, camera=replace(scene.camera, turn=turn, rise=rise))
        picture = projection.project(turned, shapes, 324)
        drawn = np.vstack([run[:, :2] for stroke in picture.strokes for run in stroke.runs])
        assert (np.abs(drawn) <= [picture.width / 2, picture.height / 2]).all(), (turn, rise)


def test_an_arc_of_three_points_is_drawn_round():
    quarter = np.array([[1, 1, 1], [3, 1, 1], [1 + 2**0.5, 1 + 2**0.5, 1], [1, 3, 1]])
    turns = np.radians([0, 22.5, 45, 67.5, 90])
    on_the_circle = 1 + 2 * np.column_stack([np.cos(turns), np.sin(turns), 0 * turns])
    assert projection._rounded(quarter)[1:] == pytest.approx(on_the_circle)


def test_play_waits_for_the_reader_and_moves_its_slider():
    _, day, hour, players, *_ = sl.explorer("sky-dome").widget().children
    _, of_days, _, of_hours = players.children
    for state in (of_days.get_state(), of_hours.get_state()):
        assert state.get("playing", state.get("_playing")) is False  # the second in ipywidgets 7
    of_hours.value += 4
    assert (day.value, hour.value) == (111, 10)
