"""The exercises of "A year, hour by hour", in plain arithmetic."""

from math import acos, cos, degrees, radians


def month(d, r):
    day = r(sum([*d["morning"], d["noon"], *d["morning"]]))
    return {"Gdm": day, "Gm": day * d["length"] / 1000}


def tracker_cell(d, r):
    tilt, factor = r(degrees(acos(r(d["cos_z"] / d["cos_s"])))), r(d["cos_s"] / d["cos_z"])
    flat, upward = d["G0"] - d["D0"], r(cos(radians(tilt)))
    k1, beam = r(flat / d["B00"]), r(flat * factor)
    diffuse = r(r(d["D0"] * (1 - k1) * (1 + upward) / 2) + r(d["D0"] * k1 * factor))
    ground = r(d["albedo"] * d["G0"] * (1 - upward) / 2)
    return {"tilt": tilt, "B": beam, "D": diffuse, "G": beam + diffuse + ground}


def edge(d, r):
    hours, count = r(-d["ws"] / 7.5), sum(abs(w) < -d["ws"] for w in range(-180, 180, 15))
    return {"hours": hours, "count": count, "error": (count - hours) * d["edge"]}


SOLVERS = {"B.1": month, "B.2": tracker_cell, "B.3": edge}
