"""The steps from incident to effective irradiance."""

import numpy as np

from solarlib import losses
from solarlib._base.language import say
from solarlib._base.maths import cos, ratio
from solarlib._teaching.exercises import irradiance_steps
from solarlib._teaching.exercises.sheet import Sheet


def beam_loss(s: Sheet) -> None:
    if s.slip == "medium_dirt":  # it carries on into every later loss
        s.values["dirt"] = "medium"
    dirt = losses.DIRT[s["dirt"]]
    s.values |= {"T": dirt.transmittance, "ar": dirt.a_r, "c2": dirt.c2}
    lost = losses.beam_loss(s["cos_s"], s["dirt"])
    note = say(
        'For "{dirt}", $\\tau = {transmittance}$ and $a_r = {a_r}$.',
        dirt=say(s["dirt"]),
        transmittance=dirt.transmittance,
        a_r=dirt.a_r,
    )
    equation = r"\frac{\exp(-<cos_s>/<ar>) - \exp(-1/<ar>)}{1 - \exp(-1/<ar>)}"
    if s["cos_s"] <= 0:
        equation, note = "", say("{note} No beam reaches the front of the plane.", note=note)
    s.step("FTB", equation, lost, note, ft_passed=1 - lost, medium_dirt=lost)


def effective_beam(s: Sheet) -> None:
    value = losses.effective(s["B"], s["FTB"], s["dirt"])
    s.step("Bef", r"<B>\cdot <T>\,(1 - <FTB>)", value, no_dirt=value / s["T"])


def _effective_diffuse(s: Sheet) -> None:
    dirt = s["dirt"]
    if irradiance_steps._is_isotropic(s):
        s.step("Def", r"<D>\cdot <T>\,(1 - <FTD>)", losses.effective(s["D"], s["FTD"], dirt))
        return
    diffuse = losses.effective(s["DI"], s["FTD"], dirt) + losses.effective(s["DC"], s["FTB"], dirt)
    equation = r"<T>\,[<DI>\,(1 - <FTD>) ¶ + <DC>\,(1 - <FTB>)]"
    all_as_sky = losses.effective(s["DI"] + s["DC"], s["FTD"], dirt)
    s.step("Def", equation, diffuse, no_dirt=diffuse / s["T"], circumsolar_loss=all_as_sky)


def effective_irradiance(s: Sheet) -> None:
    irradiance_steps.tilted_irradiance(s)
    beam_loss(s)
    tilt, dirt = s["tilt"], s["dirt"]
    wedges = {
        "D": (r"\frac{\pi - <tilt:rad> - \sin<tilt>}{1 + \cos<tilt>}", 180 - tilt),
        "R": (r"\frac{<tilt:rad> - \sin<tilt>}{1 - \cos<tilt>}", tilt),
    }
    for part, (fraction, opening) in wedges.items():
        note = (
            say(r"Outside the sine, $\beta$ is in radians.")
            if opening
            else say("This is its limit.")
        )
        slack = float(ratio(0.001, 1 - cos(opening)))
        x = s.step(f"x{part}", rf"\sin<tilt> + {fraction}", losses._wedge(opening), note, slack)
        lost = losses._spread_loss(np.asarray(x), dirt)
        exponent = rf"\frac{{4}}{{3\pi}}\cdot <x{part}> + <c2>\cdot <x{part}>^2"
        equation = rf"\exp\left[-\frac{{{exponent}}}{{<ar>}}\right]"
        s.step(f"FT{part}", equation, lost, ft_passed=1 - lost)
    effective_beam(s)
    _effective_diffuse(s)
    ground = losses.effective(s["R"], s["FTR"], dirt)
    s.step("Ref", r"<R>\cdot <T>\,(1 - <FTR>)", ground, no_dirt=ground / s["T"])
    from_sky = s["Bef"] + s["Def"]
    s.step("Gef", "<Bef> + <Def> + <Ref>", from_sky + s["Ref"], incident=s["G"], no_albedo=from_sky)
