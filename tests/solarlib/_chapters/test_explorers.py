import itertools
import re

import ipywidgets
import numpy as np
import pvlib
import pytest

import solarlib as sl
from solarlib._chapters import catalogue
from solarlib._teaching import drawing
from solarlib._teaching.explorers import plot

EXPLORERS = catalogue.explorers()
PLOTS = [name for name, definition in EXPLORERS.items() if definition.panels]  # not the scenes


@pytest.mark.parametrize("name", EXPLORERS)
def test_every_widget_redraws_and_reads_out(name):
    *inputs, picture, readout = sl.explorer(name).widget().children
    if EXPLORERS[name].defaults.keys() & {"hour", "day"}:
        assert any(isinstance(each, ipywidgets.Play) for each in inputs.pop().children)
    for control, widget in zip(EXPLORERS[name].controls, inputs, strict=True):
        before, start = (bytes(picture.value), readout.value), widget.index
        widget.index = 0 if start else len(widget.options) // 2
        assert bytes(picture.value) != before[0], control.name
        for reading in sl.explorer(name, **{control.name: widget.value})._readings():
            assert f"<b>{reading.text}</b>" in readout.value
        widget.index = start
        assert (bytes(picture.value), readout.value) == before


@pytest.mark.slow
@pytest.mark.parametrize("name", [name for name in PLOTS if name != "map"])
def test_no_state_leaves_its_axes(name):
    definition = EXPLORERS[name]
    for values in itertools.product(*(control.values for control in definition.controls)):
        frame = definition.compute(**dict(zip(definition.defaults, values, strict=True)))
        for mark, (_, y) in zip(definition.marks, frame.shapes, strict=True):
            low, high = definition.panels[mark.panel].setup["ylim"]
            if mark.label != "Sun's rays":  # they come from beyond the frame
                assert not ((np.ravel(y) < low - 1e-6) | (np.ravel(y) > high + 1e-6)).any(), values


@pytest.mark.parametrize(
    "name, values, label, expected",
    [
        ("page", {}, "D_d,m(0)", 1686.3),
        ("extraterrestrial-day", {}, "B_0d(0)", 8126.4),
        ("sun-path", {"day": 172}, "Noon altitude", 73.45),
        ("density", {"a": 1080, "b": 840}, "Between them", 95.45),
        ("bias-and-noise", {"bias": -4, "noise": 3}, "RMSE", 5),
        ("air-mass", {"zenith": 60}, "Flat atmosphere", 2),
        ("angular-losses", {"incidence": 0, "dirt": "high"}, "Reaches the cells", 92),
        ("orientation", {"site": "De Bilt"}, "Full chain", 1077.6),
        ("typology-months", {"site": "De Bilt"}, "North-south axis", 1259.3),
    ],
)
def test_readouts_against_outside_values(name, values, label, expected):
    assert sl.explorer(name, **values).readout[label] == pytest.approx(expected, rel=0.001)


def test_with_a_kernel_the_steps_are_fine_and_any_value_is_taken():
    tilt, azimuth, day, *_ = sl.explorer("tilted-day", tilt=37.5).widget().children
    assert tilt.value == 37.5
    assert [value for _, value in tilt.options] == sorted([*range(91), 37.5])
    assert (len(azimuth.options), len(day.options)) == (361, 365)


@pytest.mark.parametrize(
    "name, values, label, expected",
    [
        ("sun-path", {"latitude": 41.3, "day": 172}, "Noon altitude", 90 - 41.3 + 23.45),
        ("density", {"a": 935, "b": 1010, "sigma": 25}, "Between them", 34.134 + 47.725),
        ("angular-losses", {"incidence": 70.5, "dirt": "high"}, "FT_B (lost)", 0.27253),
        ("air-mass", {"zenith": 48.19}, "Flat atmosphere", 1.5),
    ],
)
def test_readouts_between_the_sites_steps(name, values, label, expected):
    assert sl.explorer(name, **values).readout[label] == pytest.approx(expected, rel=0.001)


@pytest.mark.parametrize("name", ["yield-by-tilt", "orientation"])
def test_a_plane_between_the_steps_is_computed_and_not_looked_up(name):
    site = sl.data.site("Seville")
    year = sl.simulate(
        latitude=site.latitude, irradiation=site, mount=sl.Fixed(64, -33), method="course"
    )
    shown = sl.explorer(name, tilt=64, azimuth=-33).readout["Full chain"]
    assert shown == pytest.approx(year.yearly_kwh.effective.total)


@pytest.mark.slow
@pytest.mark.parametrize("region", ["iberia", "world"])
def test_no_month_leaves_the_maps_axes(region):
    scene = EXPLORERS["map"].at({"region": region, "quantity": "fixed"})
    grid = np.meshgrid(*(control.values for control in scene.controls[2:]))
    frames = scene.frames(*(part.ravel().astype(float) for part in grid))
    highest = max(np.max(frame.shapes[3][1], initial=0) for frame in frames)
    assert 300 < highest <= scene.panels[1].setup["ylim"][1]


def test_the_map_gives_what_simulate_gives_and_follows_a_click():
    box = sl.explorer("map", latitude=-0.2, longitude=-78.5).widget()
    region, _, latitude, longitude, picture, readout = box.children
    quito = sl.place(latitude=-0.2, longitude=-78.5)
    year = sl.simulate(latitude=-0.2, irradiation=quito, mount=sl.TwoAxis(), method="course")
    assert region.value == "world" and "Quito" in readout.value
    assert f"Two axes: <b>{year.yearly_kwh.effective.total:.0f}" in readout.value

    region.value = "iberia"
    assert (latitude.value, longitude.value) == (40.5, -3.75)
    picture._handle_custom_msg({"x": 0.45, "y": 0.45}, [])  # low on the map, and to its left
    assert 35.25 < latitude.value < 39 and -10 < longitude.value < -4
    here = latitude.value, longitude.value
    picture._handle_custom_msg({"x": 0.5, "y": 0.1}, [])  # on the months
    assert (latitude.value, longitude.value) == here


@pytest.mark.parametrize("zenith", [0, 60, 85, 89])
def test_the_curved_air_mass_is_pvlibs(zenith):
    shown = sl.explorer("air-mass", zenith=zenith).readout["Curved atmosphere"]
    assert shown == pytest.approx(pvlib.atmosphere.get_relative_airmass(zenith))


def test_light_in_polar_night_is_impossible():
    assert sl.explorer("page", latitude=80, day=355).readout["K_Tm"] == "above 1: impossible"


def test_no_day_falls_out_of_a_histogram():
    x, heights = EXPLORERS["histogram"].compute(bin_size=7, month=0).shapes[0]
    assert x.max() > 23.4 and 7 * heights[1::4].sum() == pytest.approx(1)


@pytest.mark.parametrize("name", PLOTS)
def test_every_end_of_every_slider_draws_inside_its_axes(name):
    definition = EXPLORERS[name]
    with drawing.canvas(definition.height) as figure:
        artists = plot.lay_out(figure, definition)
    choices = [control.fine_values(control.default) for control in definition.controls]
    ends = [(values[0], values[len(values) // 3], values[-1]) for values in choices]
    for values in itertools.product(*ends):
        explorer = sl.explorer(name, **dict(zip(definition.defaults, values, strict=True)))
        assert not re.search(r"\bnan\b|\binf\b", repr(explorer))
        shapes = definition.compute(**explorer.settings).shapes
        plot.move(artists, shapes)
        plot.make_room(artists, definition)
        for artist, (_, y) in zip(artists, shapes, strict=True):
            low, high = artist.axes.get_ylim()
            if artist.get_label() != "Sun's rays":
                assert not ((np.ravel(y) < low - 1e-3) | (np.ravel(y) > high + 1e-3)).any(), values


def test_an_explorer_displays_as_a_widget():
    bundle, _ = sl.explorer("day-length")._repr_mimebundle_()
    assert bundle["application/vnd.jupyter.widget-view+json"]["model_id"]


@pytest.mark.parametrize(
    "name, values, message",
    [
        ("moon-path", {}, "name must be one of"),
        ("sun-path", {"latitude": 91}, "latitude must be a number from -90 to 90, but is 91"),
        ("sun-path", {"day": 1.5}, "day must be a whole number from 1 to 365"),
        ("sun-path", {"day": [1, 2]}, "day must be a whole number"),
        ("sun-path", {"latitude": "40"}, "latitude must be a number"),
        ("clearness", {"month": 13}, "month must be a whole number from 1 to 12"),
        ("clearness", {"site": "Atlantis"}, "site must be one of 'Bontang'"),
    ],
)
def test_bad_names_and_values(name, values, message):
    with pytest.raises(ValueError, match=message):
        sl.explorer(name, **values)
