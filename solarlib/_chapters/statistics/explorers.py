"""Explorers of chapter 1."""

import numpy as np

from solarlib import statistics
from solarlib._base.calendar import month_names
from solarlib._base.language import later, say
from solarlib._chapters.shared import cases
from solarlib._teaching.explorers.definition import (
    Control,
    Frame,
    Mark,
    Reading,
    Span,
    band,
    bars,
    define,
    panel,
    segments,
    slider,
)
from solarlib._teaching.palette import INK, MUTED, TEAL, VIOLET

_LIMITS = range(760, 1161, 20)


@define(
    "density",
    later("A bell-shaped density of yearly irradiation, with the area between two limits shaded."),
    controls=[
        slider("a", later("Limit a, kWh/m²"), _LIMITS, 900, span=Span(700, 1220)),
        slider("b", later("Limit b, kWh/m²"), _LIMITS, 1020, span=Span(700, 1220)),
        slider("sigma", later("Spread σ, kWh/m²"), (30, 60, 90), 60, span=Span(10, 120)),
    ],
    panels=[
        panel(
            later("Yearly solar energy x, kWh/m²"),
            (700, 1220),
            later("f(x), per kWh/m²"),
            (0, 0.014),
        )
    ],
    marks=[
        Mark("area", VIOLET, "P(a < X < b)", opacity=0.45),
        Mark("line", INK, later("Density f(x)")),
    ],
    height=3.3,
)
def _density(a: float, b: float, sigma: float) -> Frame:
    low, high = sorted((a, b))
    x = np.union1d(np.arange(200, 1721, 0.25), [low, high])
    density = statistics.normal_density(x, 960, sigma)

    def percent(start: float, end: float) -> float:
        return 100 * statistics.probability(x, density, start, end)

    drawn = np.union1d(np.arange(700, 1221, min(5, sigma / 6)), [low, high])
    inside = drawn[(drawn >= low) & (drawn <= high)]
    heights = [statistics.normal_density(each, 960, sigma) for each in (inside, drawn)]
    return Frame(
        [band(inside, heights[0]), (drawn, heights[1])],
        [
            Reading(later("Below both limits"), percent(x[0], low), "%", 1),
            Reading(later("Between them"), percent(low, high), "%", 1),
            Reading(later("Above both"), percent(high, x[-1]), "%", 1),
        ],
    )


@define(
    "histogram",
    later("A histogram of a PV system's daily energy, with its mean and median marked."),
    controls=[
        slider(
            "bin_size",
            later("Bin width, kWh"),
            (0.5, 1, 1.5, 2, 3, 4, 6, 8, 12),
            2,
            span=Span(0.1, 24, 0.1),
        ),
        Control(
            "month", later("Month"), tuple(range(13)), 0, lambda m: (say("All"), *month_names())[m]
        ),
    ],
    panels=[panel(later("Daily energy, kWh"), (0, 24), later("Density, per kWh"), (0, 0.34))],
    marks=[
        Mark("area", VIOLET, later("Measured days"), opacity=0.6),
        Mark("line", INK, later("Mean")),
        Mark("dashes", TEAL, later("Median")),
    ],
    height=3.4,
)
def _histogram(bin_size: float, month: int) -> Frame:
    width, energy = bin_size, cases.golden_energy()
    days = energy[energy.index.month == month] if month else energy
    density, edges = np.histogram(days, np.arange(0, 23.99 + width, width), density=True)
    mean, median = statistics.mean(days), statistics.quartiles(days)[1]
    return Frame(
        [
            bars(edges[:-1] + width / 2, density, width - min(0.08, width / 5)),
            segments(mean, 0, mean, 0.33),
            segments(median, 0, median, 0.33),
        ],
        [
            Reading(later("Days"), len(days)),
            Reading(later("Mean"), mean, "kWh", 1),
            Reading(later("Median"), median, "kWh", 1),
            Reading(later("Standard deviation"), statistics.standard_deviation(days), "kWh", 1),
        ],
    )


@define(
    "sample-mean",
    later("A histogram of the means of many samples, which narrows as the samples grow."),
    controls=[
        slider(
            "size",
            later("Days in a sample, N"),
            (1, 2, 3, 4, 6, 9, 16, 25, 36, 64),
            4,
            span=Span(1, 200, is_whole=True),
        )
    ],
    panels=[
        panel(
            later("Mean daily energy of a sample, kWh"),
            (0, 24),
            later("Density, per kWh"),
            (0, 0.7),
        )
    ],
    marks=[
        Mark("area", VIOLET, later("4000 samples"), opacity=0.6),
        Mark("line", INK, later("Normal, σ/√N")),
    ],
    height=3.3,
)
def _sample_mean(size: int) -> Frame:
    days = cases.golden_energy().to_numpy()
    means = np.random.default_rng(1).choice(days, (4000, size)).mean(axis=1)
    density, edges = np.histogram(means, np.arange(0, 24.1, 0.5), density=True)
    predicted = float(statistics.sigma_of_mean(statistics.standard_deviation(days), size))
    x = np.linspace(0, 24, 241)
    return Frame(
        [
            bars(edges[:-1] + 0.25, density, 0.44),
            (x, statistics.normal_density(x, statistics.mean(days), predicted)),
        ],
        [
            Reading(later("Predicted σ/√N"), predicted, "kWh", 2),
            Reading(
                later("Spread of the 4000 means"), statistics.standard_deviation(means), "kWh", 2
            ),
        ],
    )


@define(
    "bias-and-noise",
    later(
        "Invented estimates against measured daily energy, around the line of perfect agreement."
    ),
    controls=[
        slider("bias", later("Bias, kWh"), range(-4, 5), 0, span=Span(-10, 10, 0.1)),
        slider("noise", later("Noise, kWh"), np.arange(0, 3.1, 0.5), 1, span=Span(0, 10, 0.1)),
    ],
    panels=[
        panel(later("Measured energy, kWh"), (0, 24), later("Invented estimate, kWh"), (-10, 34))
    ],
    marks=[
        Mark("dashes", MUTED, later("Perfect model"), 1.5),
        Mark("points", VIOLET, later("Days"), 5, 0.8),
    ],
)
def _bias_and_noise(bias: float, noise: float) -> Frame:
    observed = cases.golden_energy().to_numpy()[::8]
    draws = np.random.default_rng(2).normal(size=observed.size)
    model = observed + bias + noise * (draws - draws.mean()) / draws.std()
    error = statistics.deviation(model, observed)
    return Frame(
        [([0, 24], [0, 24]), (observed, model)],
        [
            Reading(later("Bias"), error.bias, "kWh", 2),
            Reading(later("Spread"), error.spread, "kWh", 2),
            Reading("RMSE", error.rmse, "kWh", 2),
            Reading(later("Correlation r"), error.r, "", 3),
        ],
    )
