"""A student's spreadsheet, cell by cell and in radians, with nothing from solarlib."""

from math import acos, cos, degrees, hypot, pi, radians, sin, tan

import numpy as np

DAYS = (17, 45, 74, 105, 135, 161, 199, 230, 261, 292, 322, 347)
NAMES = "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre"
MEANS = [1796, 2770, 4130, 5298, 6340, 7244, 7333, 6265, 4867, 3200, 2123, 1579]
SHIFTS = {"hour_late": 1, "hour_early": -1, "half_hour_late": 0.5, "half_hour_early": -0.5}


def day_row(latitude, n, total, slip, r):
    phi = radians(latitude)
    turn = 360 if slip == "day_in_degrees" else 2 * pi
    delta = radians(r(23.45 * sin(turn * (n + 284) / 365)))
    eps0 = 1 if slip == "no_eccentricity" else r(1 + 0.033 * cos(turn * n / 365))
    ws = radians(r(-degrees(acos(-tan(phi) * tan(delta)))))
    ws = -ws if slip == "sunrise_sign" else ws
    bare = degrees(ws) if slip == "bare_sunrise" else ws
    shape = bare * sin(phi) * sin(delta) + cos(delta) * cos(phi) * sin(ws)
    limit = r(-24 / pi * 1367 * eps0 * shape)
    kt = r(total / limit)
    fd = r(1 - 1.13 * kt)
    dd = r(total * (1 - fd if slip == "swapped" else fd))
    swing = sin(
        {
            "sunrise_sign_in_ab": -ws + pi / 3,
            "sixty_in_degrees": ws + 60,
            "swing_in_degrees": degrees(ws) + 60,
        }.get(slip, ws + pi / 3)
    )
    return {
        "Gd": total, "delta": degrees(delta), "eps0": eps0, "ws": degrees(ws), "B0d": limit,
        "KT": kt, "FD": fd, "Dd": dd, "Bd": r(total - dd), "a": r(0.409 - 0.5016 * swing),
        "b": r(0.6609 + 0.4767 * swing),
    }  # fmt: skip


def cell(latitude, d, hour, mount, slip, r):
    phi, delta, ws = radians(latitude), radians(d["delta"]), radians(d["ws"])
    w = 15 * (hour - 12 + SHIFTS.get(slip, 0))
    w = w if slip == "hour_in_degrees" else radians(w)
    up = r(cos(delta) * cos(w) * cos(phi) + sin(delta) * sin(phi))
    bare = d["ws"] if slip == "bare_sunrise_in_ratio" else ws
    rd = r(pi / 24 * (cos(w) - cos(ws)) / (bare * cos(ws) - sin(ws)))
    rd = rd if up > 0 or slip == "night" else 0
    rg = rd if slip == "rD_for_rG" else r(rd * (d["a"] + d["b"] * cos(w)))
    g0 = r(rg * d["Gd"])
    d0 = r((rg if slip == "rG_for_rD" else rd) * d["Dd"])
    d0 = d0 if slip == "negative_beam" else min(d0, g0)
    b0, b00 = r(g0 - d0), r(1367 * d["eps0"] * max(up, 0))
    if mount == "fixed":
        parallel = phi - radians(-30 if slip == "tilt_sign" else 30) * np.sign(phi)
        cos_s = r(cos(delta) * cos(w) * cos(parallel) + sin(delta) * sin(parallel))
    else:
        cos_s = r(hypot(up, cos(delta) * sin(w))) if mount == "axis" else 1
    cos_tilt = r(cos(radians(30)) if mount == "fixed" or slip == "tilt_kept" else up / cos_s)
    lit = cos_s if slip == "behind" else max(cos_s, 0)
    cap = float("inf") if slip == "no_cap" else 1 / cos(radians(89))
    factor = min(lit / up, cap) if up > 0 else 0
    beam = r(b0 * factor)
    below = g0 if slip == "global_k1" else b00
    k1 = r((beam if slip == "tilted_k1" else b0) / below) if up > 0 and slip != "isotropic" else 0
    di = r(d0 * (1 if slip == "no_k1" else 1 - k1) * (1 + cos_tilt) / 2)
    dc = r(d0 * k1 * factor)
    ground = 0 if slip == "no_albedo" else r(0.2 * g0 * (1 - cos_tilt) / 2)
    return {
        "cos_z": up, "B00": b00, "rD": rd, "rG": rg, "G0": g0, "D0": d0, "B0": b0, "cos_s": cos_s,
        "tilt": degrees(acos(min(1, max(-1, cos_tilt)))), "k1": k1, "B": beam, "DI": di, "DC": dc,
        "cos_b": cos_tilt, "D": r(di + dc), "R": ground, "G": r(beam + di + dc + ground),
    }  # fmt: skip


def work(latitude=41.7, means=MEANS, mount="fixed", slip=None, figures=17):
    def r(value):
        return float(f"{value:.{figures}g}")

    days = [day_row(latitude, n, mean, slip, r) for n, mean in zip(DAYS, means, strict=True)]
    rows = [[cell(latitude, day, hour, mount, slip, r) for hour in range(24)] for day in days]
    tables = {key: np.array([day[key] for day in days]) for key in days[0]}
    tables |= {key: np.array([[each[key] for each in row] for row in rows]) for key in rows[0][0]}
    return tables | {f"{key}dm": tables[key].sum(axis=1) for key in "GDBR"}
