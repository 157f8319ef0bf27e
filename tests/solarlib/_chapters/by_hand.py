"""Every numeric exercise solved a second way: plain arithmetic, with nothing from solarlib.

`r` rounds each value that a student would write down. With no rounding these are exact.
A datum `slip` names a small mistake to make on the way.
"""

import math
import statistics
from datetime import datetime
from math import acos, atan2, degrees, exp, pi, radians, sqrt

from tests.solarlib._chapters import by_hand_hours, by_hand_stations

DIRT = {
    "clean": (1, 0.17, -0.069),
    "low": (0.98, 0.2, -0.054),
    "medium": (0.97, 0.21, -0.049),
    "high": (0.92, 0.27, -0.023),
}


def sin(angle):
    return math.sin(radians(angle))


def cos(angle):
    return math.cos(radians(angle))


def daily_fraction(k):
    k = min(k, 0.8)
    return 0.99 if k <= 0.17 else 1.188 - 2.272 * k + 9.473 * k**2 - 21.856 * k**3 + 14.648 * k**4


def day_and_sun(d, r):
    lat, n = d["latitude"], d["day"]
    delta = r(23.45 * sin(360 * (n + 284) / 365))
    eps0 = 1 if d.get("slip") == "no_eccentricity" else r(1 + 0.033 * cos(360 * n / 365))
    ws = r(-degrees(acos(-math.tan(radians(lat)) * math.tan(radians(delta)))))
    limit = r(
        -24
        / pi
        * 1367
        * eps0
        * (radians(ws) * sin(lat) * sin(delta) + cos(delta) * cos(lat) * sin(ws))
    )
    w = d.get("hour_angle", 0)
    up = r(cos(delta) * cos(w) * cos(lat) + sin(delta) * sin(lat))
    s_e = r(math.copysign(1, lat) * (cos(delta) * cos(w) * sin(lat) - sin(delta) * cos(lat)))
    s_w = r(cos(delta) * sin(w))
    tilt, azimuth = d.get("tilt", 0), d.get("azimuth", 0)
    cos_s = r(sin(tilt) * (s_e * cos(azimuth) + s_w * sin(azimuth)) + cos(tilt) * up)
    noon = r(abs(lat - delta))
    return {
        "delta": delta, "ws": ws, "hours": -2 * ws / 15, "B0d": limit, "cos_z": up, "cos_s": cos_s,
        "s_e": s_e,
        "s_w": s_w, "B00": r(1367 * eps0 * up), "altitude": 90 - degrees(acos(min(up, 1))),
        "psi": degrees(atan2(s_w, s_e)), "theta": degrees(acos(min(cos_s, 1))), "zenith": noon,
        "AM": 1 / cos(noon), "ideal": degrees(atan2(s_w, up)),
        "KT": r(d.get("irradiation", 0) / limit),
    }  # fmt: skip


def beam_loss(cos_s, a_r):
    return (exp(-max(cos_s, 0) / a_r) - exp(-1 / a_r)) / (1 - exp(-1 / a_r))


def chain(d, r):
    v = day_and_sun(d, r)
    total, w, ws, tilt = d["irradiation"], d.get("hour_angle", 0), v["ws"], d.get("tilt", 30)
    fd = r(daily_fraction(v["KT"]) if "correlation" in d else 1 - 1.13 * v["KT"])
    dd = r(fd * total)
    rd = r(pi / 24 * (cos(w) - cos(ws)) / (radians(ws) * cos(ws) - sin(ws)))
    a, b = r(0.409 - 0.5016 * sin(ws + 60)), r(0.6609 + 0.4767 * sin(ws + 60))
    g0, d0 = r(r(rd * (a + b * cos(w))) * total), r(rd * dd)
    b0, factor = r(g0 - d0), max(v["cos_s"], 0) / v["cos_z"]
    k1 = r(b0 / v["B00"])
    beam, dc = r(b0 * factor), r(d0 * k1 * factor)
    di, ground = r(d0 * (1 - k1) * (1 + cos(tilt)) / 2), r(0.2 * g0 * (1 - cos(tilt)) / 2)
    tau, a_r, c2 = DIRT[d.get("dirt", "medium")]
    x_d = r(sin(tilt) + (pi - radians(tilt) - sin(tilt)) / (1 + cos(tilt)))
    x_r = r(sin(tilt) + (radians(tilt) - sin(tilt)) / (1 - cos(tilt)))
    ft_d, ft_r = (r(exp(-(4 / (3 * pi) * x + c2 * x * x) / a_r)) for x in (x_d, x_r))
    ft_b = r(beam_loss(v["cos_s"], a_r))
    b_ef, r_ef = r(beam * tau * (1 - ft_b)), r(ground * tau * (1 - ft_r))
    ft_c = ft_d if d.get("slip") == "circumsolar_loss" else ft_b
    d_ef = r(tau * (di * (1 - ft_d) + dc * (1 - ft_c)))
    counted = 0 if d.get("slip") == "no_albedo" else 1
    return v | {
        "FD": fd, "Dd": dd, "Bd": total - dd, "G0": g0, "D0": d0, "k1": k1, "B": beam, "DI": di,
        "DC": dc, "R": ground, "G": beam + di + dc + counted * ground, "Bef": b_ef, "Def": d_ef,
        "Ref": r_ef, "Gef": b_ef + d_ef + counted * r_ef, "rD": rd, "a": a, "b": b, "B0": b0,
        "xD": x_d, "xR": x_r, "FTB": ft_b, "FTD": ft_d, "FTR": ft_r,
    }  # fmt: skip


def shortcut(d, r):
    best = r(3.7 + 0.69 * abs(d["latitude"]))
    optimal = r(d.get("yearly_mean", 1) / r(1 - 4.46e-4 * best - 1.19e-4 * best**2))
    a, x = abs(d.get("azimuth", 0)), r(d.get("tilt", 0) - best)
    x = -x if d.get("slip") == "offset_reversed" else x
    g1 = r(8e-9 * a * a + 3.8e-7 * a - 1.218e-4)
    g2 = r(-4.27e-7 * a * a + 8.2e-6 * a + 2.892e-4)
    g3 = r(-2.5e-5 * a * a - 1.034e-4 * a + 0.9314)
    year = r(0.365 * r(r(g1 * x * x + g2 * x + g3) * optimal))
    return {
        "beta_opt": best, "Gopt": optimal, "Gefa": year, "loss": 1.19e-2 * x * x - 4.46e-2 * x,
        "error": 100 * (year / d.get("chain", 1) - 1), "offset": x, "g1": g1, "g2": g2, "g3": g3,
    }  # fmt: skip


def solar_time(d, r):
    m = r(360 * (d["day"] - 81) / 365)
    minutes = r(r(9.87 * sin(2 * m)) - r(7.53 * cos(m)) - r(1.5 * sin(m)))
    solar = r(d["clock"] - 2 + d["longitude"] / 15 + minutes / 60)
    return {"M": m, "EoT": minutes, "solar": solar, "omega": 15 * solar - 180}


def errors(d, r):
    gaps = [x - y for x, y in zip(d["model"], d["observed"], strict=True)]
    bias, rmse = r(sum(gaps) / 4), r(sqrt(sum(gap**2 for gap in gaps) / 4))
    return {"bias": bias, "RMSE": rmse, "spread": sqrt(rmse**2 - bias**2)}


def two_kinds(d, r):
    k1, k2 = d["dull"], d["bright"]
    month = (r(daily_fraction(k1)) * k1 + r(daily_fraction(k2)) * k2) / (k1 + k2)
    return {"month": month, "naive": daily_fraction((k1 + k2) / 2)}


def years(d, r):
    sigma = r(d["sigma"] / sqrt(d["years"]))
    return {
        "half": 1.96 * sigma,
        "margin": r(1.28155) * sigma,
        "P90": d["mean"] - r(1.28155) * sigma,
        "z": (d.get("promise", 0) - d["mean"]) / sigma,
    }


def glancing(d, r):
    tau, a_r, _ = DIRT[d["dirt"]]
    lost = r(beam_loss(r(cos(d["theta"])), a_r))
    return {"FTB": lost, "Bef": d["B"] * tau * (1 - lost)}


def three_planes(d, r):
    v = day_and_sun(d, r)
    return {
        "flat": d["normal"] * v["cos_z"],
        "axis": d["normal"] * r(math.hypot(v["s_w"], v["cos_z"])),
    }


def units(d, r):
    daily = r(d["megajoules"] / 0.0036)
    return {"Gd": daily, "mean": daily / 24, "Ga": daily * 0.365}


def sunrise_clock(d, r):
    day = datetime.strptime(f"{d['date']} {d['month']} 2025", "%d %B %Y").timetuple().tm_yday
    minutes = solar_time(d | {"day": day, "clock": 0}, r)["EoT"]
    noon = 14 - r(d["longitude"] / 15) - minutes / 60
    return {"noon": noon, "sunrise": r(noon) + r(day_and_sun(d | {"day": day}, r)["ws"] / 15)}


def clear_noon(d, r):
    n, up = d["day"], day_and_sun(d, r)["cos_z"]
    a, swing = r(1160 + 75 * sin(360 * (n - 275) / 365)), r(sin(360 * (n - 100) / 365))
    normal = r(a * r(exp(-r(0.174 + 0.035 * swing) / up)))
    return {"normal": normal, "G0": r(normal * up) + r(r(0.095 + 0.04 * swing) * normal)}


def measured_hour(d, r):
    v, total = day_and_sun(d, r), d["G0"]
    k = r(total / v["B00"])
    fd = r(0.9511 - 0.1604 * k + 4.388 * k**2 - 16.638 * k**3 + 12.336 * k**4)
    d0 = r(fd * total)
    b0, factor, ground = r(total - d0), v["cos_s"] / v["cos_z"], (1 - r(cos(d["tilt"]))) / 2
    k1 = r(b0 / v["B00"])
    sky = r(d0 * k1 * factor) + r(d0 * (1 - k1) * (1 - ground))
    return {
        "G": r(b0 * factor) + sky + r(d["albedo"] * total * ground),
        "missed": (d["albedo"] - 0.2) * total * ground,
    }


def more_trackers(d, r):
    v = day_and_sun(d, r)
    return {
        "theta_az": abs(r(90 - v["altitude"]) - d["tilt"]),
        "theta_ew": degrees(math.asin(abs(v["s_w"]))),
    }


def row_gap(d, r):
    gap = r(r(d["length"] * sin(d["tilt"])) / r(math.tan(radians(61 - d["latitude"]))))
    return {"gap": gap, "land": r(gap + r(d["length"] * cos(d["tilt"]))) / d["length"]}


def between_rows(d, r):
    pitch = r(1 / d["cover"])
    short, long = (
        r(math.hypot(pitch + way * r(cos(d["tilt"])), r(sin(d["tilt"])))) for way in (-1, 1)
    )
    return {"Fs": (1 + pitch - short) / 2, "Fgs": (short + long - 2) / (2 * pitch)}


def on_the_rear(d, r):
    ground = r(d["direct"] * d["lit_ground"] + d["iso"] * d["Fgs"])
    rear = d["iso"] * d["Fg"] + r(d["albedo"] * ground * d["Fs"])
    return {"rear": rear, "gain": 100 * d["factor"] * r(rear) / d["front"]}


def for_the_bank(d, r):
    u = math.sqrt(r(d["weather"] ** 2 / d["years"]) + d["of_data"] ** 2 + d["of_model"] ** 2)
    return {"u": u, "P90": d["mean"] - r(1.2816 * r(u) * d["mean"] / 100)}


def latitude_from_noon(d, r):
    delta = r(23.45 * sin(360 * (d["day"] + 284) / 365))
    return {"delta": delta, "latitude": 90 - d["noon_altitude"] + delta}


def days_of_a_declination(d, r):
    angle = r(degrees(math.asin(r(d["delta"] / 23.45))))
    return {"rising": (angle + 360) * 365 / 360 - 284, "falling": (540 - angle) * 365 / 360 - 284}


def hour_of_an_altitude(d, r):
    above = sin(d["altitude"]) - sin(d["delta"]) * sin(d["latitude"])
    omega = r(-degrees(acos(r(above / (cos(d["delta"]) * cos(d["latitude"]))))))
    return {"omega": omega, "solar": 12 + omega / 15}


def from_a_table(d, r):
    total = r(d["KT"] * d["B0d"])
    diffuse = r(r(1 - 1.13 * d["KT"]) * total)
    return {"irradiation": total, "Dd": diffuse, "Bd": total - diffuse}


def tilts_within_a_loss(d, r):
    a, b, c = 1.19e-4, -4.46e-4, -d["loss"] / 100
    low, high = (r((-b + sign * sqrt(b * b - 4 * a * c)) / (2 * a)) for sign in (-1, 1))
    return {"lowest": d["beta_opt"] + low, "highest": d["beta_opt"] + high}


SOLVERS = {
    "P.6": latitude_from_noon,
    "P.7": days_of_a_declination,
    "P.8": hour_of_an_altitude,
    "3.8": from_a_table,
    "6.12": tilts_within_a_loss,
    "F.1": lambda d, r: {
        "lit_row": d["cos_z"] / r(d["cover"] * d["cos_s"]),
        "B": d["B0"] / d["cover"],  # close rows catch all the beam that falls on their land
    },
    "F.2": between_rows,
    "F.3": on_the_rear,
    "F.4": for_the_bank,
    "F.5": lambda d, r: {
        "per_module": 100 * r(d["G_tents"] / d["G_rows"]) - 100,
        "per_roof": 100 * r(r(d["G_tents"] * d["tents"]) / r(d["G_rows"] * d["cover"])) - 100,
    },
    **by_hand_stations.solvers(day_and_sun),
    "P.5": sunrise_clock,
    "2.8": clear_noon,
    "4.9": measured_hour,
    "5.7": more_trackers,
    "6.8": lambda d, r: {
        "hut": d["latitude"] + 10,
        "pump": d["latitude"] - 10,
        "loss": 100 * (1.2e-4 * 20**2 + 3.5e-5 * d["azimuth"] ** 2),
    },
    "6.9": row_gap,
    **by_hand_hours.SOLVERS,
    **dict.fromkeys(["P.1", "P.3", "P.4", "2.2", "2.3", "2.4", "2.5", "5.1"], day_and_sun),
    **dict.fromkeys(["3.1", "3.2", "3.3", "4.1", "4.2", "4.3", "4.8"], chain),
    **dict.fromkeys(["6.1", "6.2", "6.4", "6.5", "6.6", "6.7"], shortcut),
    "P.2": solar_time,
    "1.5": errors,
    "2.1": units,
    "3.4": two_kinds,
    "4.5": years,
    "4.6": years,
    "4.7": glancing,
    "5.2": three_planes,
    "1.1": lambda d, r: {
        "mean": statistics.mean(d["values"]),
        "sigma": statistics.stdev(d["values"]),
    },
    "1.2": lambda d, r: {
        "total": math.hypot(d["weather"], d["sensor"], d["model"]),
        "without": math.hypot(d["weather"], d["model"]),
    },
    "1.3": lambda d, r: {
        "sigma_mean": d["sigma"] / r(sqrt(d["count"])),
        "needed": math.ceil(r(r(d["sigma"] / d["goal"]) ** 2) - 1e-9),
    },
    "1.4": lambda d, r: {
        "median": sorted(d["values"])[4],
        "IQR": sorted(d["values"])[6] - sorted(d["values"])[2],
    },
    "2.6": lambda d, r: {
        "K1": d["G1"] / d["B1"],
        "K7": d["G7"] / d["B7"],
        "KT": (d["G1"] + d["G7"]) / (d["B1"] + d["B7"]),
    },
    "3.5": lambda d, r: {
        "chain": 100 * d["stay"] ** d["count"],
        "independent": 100 / 5 ** d["count"],
    },
    "3.6": lambda d, r: {"D0": d["G0"] - r(d["normal"] * r(cos(d["zenith"])))},
    "4.4": lambda d, r: {
        "D": d["G0"] * (1 + r(cos(d["tilt"]))) / 2,
        "R": d["albedo"] * d["G0"] * (1 - r(cos(d["tilt"]))) / 2,
    },
    "5.3": lambda d, r: {"back": d["ideal"] - r(degrees(acos(r(cos(d["ideal"])) / d["cover"])))},
    "5.4": lambda d, r: {
        "gain_one": 100 * r(d["one"] / d["fixed"]) - 100,
        "gain_two": 100 * r(d["two"] / d["fixed"]) - 100,
    },
    "5.6": lambda d, r: {
        "per_module": 100 * r(d["G_tight"] / d["G_wide"]) - 100,
        "per_land": 100 * r(r(d["G_tight"] * d["tight"]) / r(d["G_wide"] * d["wide"])) - 100,
    },
    "6.3": lambda d, r: {"KT": d["yearly_mean"] / d["limit"]},
    "6.10": lambda d, r: {
        "psi1": degrees(math.atan(r(d["x1"] / d["distance"]))),
        "gamma1": degrees(
            math.asin(r(d["height"] / r(math.hypot(d["distance"], d["x1"], d["height"]))))
        ),
    },
    "6.11": lambda d, r: {"G": d["R"] + r(d["DI"] * d["view"] / r(cos(d["tilt"] / 2) ** 2))},
}
