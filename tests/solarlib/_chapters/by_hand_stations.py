"""The exercises of "From stations to a site" in plain arithmetic. See by_hand.py."""

from math import sqrt


def scores(d, r):
    gaps = [x - y for x, y in zip(d["station"], d["means"], strict=True)]
    return {
        "MBD": sum(gaps) / 4,
        "RMSD": sqrt(r(sum(gap**2 for gap in gaps) / 4)),
        "MAD": sum(map(abs, gaps)) / 4,
    }


def interpolation(d, r):
    inverses = [r(1 / d[f"d{i}"] ** 2) for i in (1, 2, 3)]
    weights = [r(inverse / r(sum(inverses))) for inverse in inverses]
    ground = r(sum(weight * d[f"G{i}"] for i, weight in enumerate(weights, 1)))
    return {"G": ground, "blend": (ground + r(24 * d["watts"])) / 2}


def solvers(day_and_sun):
    return {
        "A.1": lambda d, r: {"KT": d["irradiation"] / day_and_sun(d, r)["B0d"]},
        "A.2": scores,
        "A.3": interpolation,
        "A.4": lambda d, r: {"Gd": r(d["a"] + d["b"] * d["sunshine"]) * day_and_sun(d, r)["B0d"]},
    }
