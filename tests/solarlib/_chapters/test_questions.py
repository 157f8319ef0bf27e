"""Each quick question that rests on a number is held to the library or to the data."""

import numpy as np
import pytest

import solarlib as sl
from publish.notebooks import contents
from solarlib._chapters.catalogue import CHAPTERS

geometry, above, DAYS = sl.geometry, sl.extraterrestrial, np.arange(1, 366)


def holds(chapter, place, truth, *figures):
    question = sl.questions(chapter).asked[place - 1]
    assert question.is_true == bool(truth)
    assert all(figure.replace("-", "−") in question.reason for figure in figures), figures


def year(name, mount):
    site = sl.data.site(name)
    return sl.simulate(
        latitude=site.latitude, irradiation=site, mount=mount
    ).yearly_kwh.effective.total


def best_fixed(name):
    return sl.Fixed(3.7 + 0.69 * abs(sl.data.site(name).latitude))


def day_on(mount, day, clearness, hour_angle, **options):
    irradiation = clearness * above.daily_irradiation(40, day)
    return sl.at_instant(
        latitude=40, day=day, hour_angle=hour_angle, irradiation=irradiation, mount=mount, **options
    )


@pytest.mark.parametrize("chapter", CHAPTERS)
def test_a_chapter_has_its_questions_and_both_answers_occur(chapter):
    start = "primer" if chapter == "P" else f"{chapter}-"
    name = next(name for name in contents.names() if name.startswith(start))
    sources = [cell.source.replace('"', "") for cell in contents.load(name).cells]
    assert f"sl.questions({chapter})" in sources
    answers = [question.is_true for question in sl.questions(chapter).asked]
    assert len(answers) in (4, 5) and set(answers) == {True, False}


def test_an_unknown_chapter_is_refused():
    for wrong in (7, None, "primer", [1]):
        with pytest.raises(ValueError, match="chapter must be one of 'P', '1'"):
            sl.questions(wrong)


def test_the_primer():
    holds("P", 1, 150 < DAYS[geometry.eccentricity(DAYS).argmax()] < 270)
    holds("P", 2, np.allclose(geometry.day_length([0, 60], 0), 12))
    early = 12 - geometry.solar_time(12, 261, -3.7, 2)
    holds("P", 3, abs(early) < 0.1, f"{early:.1f} hours")
    rising = geometry.sun(40, 23.45, geometry.sunrise_angle(40, 23.45))
    behind = geometry.cos_incidence(geometry.sun(40, 23.45, -100), 90, 0) < 0
    holds("P", 4, behind, f"{-rising.azimuth - 90:.0f}° north")
    holds("P", 5, geometry.sun(-34, 0, -45).azimuth > 0)


def test_chapter_1():
    holds(1, 1, np.hypot(3, 4) == 7, f"{np.hypot(3, 4):.0f} %")
    energy = sl.data.load("golden").daily["energy_kwh"]
    share = (energy > energy.mean()).mean()
    holds(1, 5, share > 0.5, f"{100 * share:.0f} %")


def test_chapter_2():
    pole, equator = above.daily_irradiation([90, 0], 172) / 1000
    holds(2, 2, equator > pole, f"{pole:.1f} kWh", f"{equator:.1f} on")
    holds(2, 4, sl.transposition.albedo(500, 0, 0.8) == 0)


def test_chapter_3():
    clearness = np.linspace(0.1, 0.8, 701)
    diffuse = clearness * sl.decomposition.page(clearness)
    holds(3, 1, diffuse.argmax() == 0, f"{clearness[diffuse.argmax()]:.2f}")
    daily, monthly = sl.decomposition.collares_pereira(0.5), sl.decomposition.page(0.5)
    holds(3, 2, np.isclose(daily, monthly), f"{daily:.2f} in place of {monthly:.3f}")
    record = sl.data.load("wageningen")
    chain = sl.synthetic.fit_transitions(
        latitude=record.latitude, irradiation=record.daily["global"]
    )
    darkest = chain[0]
    holds(3, 4, darkest[-1] > 0.2, f"{darkest[0]:.2f}", f"{darkest[-1]:.2f}")


def test_chapter_4():
    walls = [day_on(sl.Fixed(90, a), 261, 0.6, 0, sky="isotropic") for a in (0, 180)]
    holds(4, 1, walls[0].incident.diffuse == walls[1].incident.diffuse)
    holds(
        4,
        2,
        day_on(sl.TwoAxis(), 261, 0.6, -30).anisotropy
        > day_on(sl.Fixed(0), 261, 0.6, -30).anisotropy,
    )
    winter, summer = (100 * day_on(sl.Fixed(0), day, 0.5, 0).global_ratio for day in (347, 161))
    holds(4, 3, winter > summer, f"{winter:.0f} %", f"{summer:.0f} %")

    def passed(dirt):
        return sl.losses.effective(1, sl.losses.beam_loss(np.cos(np.radians([0, 70])), dirt), dirt)

    square, slanting = 100 * (1 - passed("high") / passed("clean"))
    holds(4, 5, np.isclose(square, slanting), f"{square:.0f} % less", f"{slanting:.0f} % less")


def test_chapter_5():
    overcast = day_on(sl.TwoAxis(), 347, 0.1, -60)
    holds(5, 1, overcast.incident.total >= overcast.horizontal.total)
    hours = np.arange(-178.75, 180, 2.5)
    fixed, axis = (
        day_on(m, 347, 0.5, hours).effective.total for m in (sl.Fixed(31), sl.NorthSouthAxis())
    )
    holds(5, 2, fixed.sum() > axis.sum())
    gains = {
        name: year(name, sl.TwoAxis()) / year(name, sl.NorthSouthAxis()) - 1
        for name in ("Bontang", "Seville")
    }
    holds(5, 4, gains["Bontang"] > gains["Seville"], f"{100 * gains['Bontang']:.0f} %")
    holds(5, 5, year("De Bilt", sl.TwoAxis()) > year("Seville", best_fixed("Seville")))


def test_chapter_6():
    seville = sl.data.site("Seville")
    best = sl.best_tilt(latitude=seville.latitude, irradiation=seville)
    holds(6, 1, abs(best - seville.latitude) < 1, f"{3.7 + 0.69 * 40:.0f}°")

    def loss(error):
        return 1 - year("Seville", sl.Fixed(best + error)) / year("Seville", sl.Fixed(best))

    holds(6, 2, max(loss(10), loss(-10)) < 0.02)
    assert loss(20) / loss(10) == pytest.approx(4, abs=0.3)
    holds(6, 3, loss(20) / loss(10) < 3)
    holds(6, 4, year("Seville", sl.Fixed(10, 90)) > year("Seville", sl.Fixed(best, 90)))
