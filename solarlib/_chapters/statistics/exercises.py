"""Exercises of chapter 1."""

import math

from solarlib import statistics
from solarlib._base.language import later, say
from solarlib._chapters.shared import cases
from solarlib._parsing.units import DAYS, KWH, PERCENT
from solarlib._teaching.exercises.definition import Data, Wider, define, discuss
from solarlib._teaching.exercises.quantities import Q, latex_number, to_figures
from solarlib._teaching.exercises.sheet import Sheet
from solarlib._teaching.exercises.year_steps import sigma_of_mean


def _five_years(first: int) -> Data:
    totals = cases.wageningen_years().loc[first : first + 4]
    return {"first": str(first), "values": tuple(round(total) for total in totals)}


@define(
    "1.1",
    later("Five years of sunshine"),
    "warm-up",
    later(
        "In the five years from <first>, Wageningen measured <values>. Find the mean and the "
        "sample standard deviation."
    ),
    hint=later("Subtract the mean from each value, square, add up, and divide by $N - 1$."),
    data=lambda: _five_years(1976),
    vary=lambda draw: _five_years(draw.pick((*range(1977, 1987), *range(1992, 1996)))),
    wider=Wider(
        lambda draw: {"values": tuple(draw.between(1520, 1780) for _ in range(5))},
        later(
            "In five years, a station measured <values>. Find the mean and the sample standard "
            "deviation."
        ),
    ),
    answers=("mean", "sigma"),
    quantities={
        "values": Q(later("Yearly irradiation"), "x_i", KWH),
        "mean": Q(later("Mean"), r"\bar{x}", KWH),
        "sigma": Q(later("Standard deviation"), r"\sigma", KWH),
    },
)
def _mean_and_sigma(s: Sheet) -> None:
    values = s["values"]
    mean = s.step("mean", rf"\frac{{{' + '.join(map(str, values))}}}{{5}}", statistics.mean(values))
    squares = [f"{latex_number(abs(value - mean))}^2" for value in values]
    total = rf"({' + '.join(squares[:3])} ¶ + {' + '.join(squares[3:])})"
    sigma = statistics.standard_deviation(values)
    note = say("Each term is a value's distance from the mean.")
    s.step(
        "sigma",
        rf"\big[\tfrac{{1}}{{5 - 1}}\,{total}\big]^{{1/2}}",
        sigma,
        note,
        divide_by_n=sigma * 0.8**0.5,
    )


@define(
    "1.2",
    later("An uncertainty budget"),
    "warm-up",
    later(
        "A forecast of next year's solar energy on a roof has three independent errors, with "
        "standard deviations of <weather> (the weather), <sensor> (the sensor) and <model> (the "
        "model). Find the standard deviation of their sum, and what it would be with a perfect "
        "sensor."
    ),
    hint=later("Variances add. Standard deviations do not."),
    conclusion=later(
        "A perfect sensor takes the total only from <total> to <without>. The largest term rules a "
        "sum of squares, so improving a small one buys little."
    ),
    data={"weather": 6, "sensor": 2, "model": 3},
    vary=lambda draw: {
        "weather": draw.between(4, 8, 0.5),
        "sensor": draw.between(1.5, 3, 0.5),
        "model": draw.between(2, 4, 0.5),
    },
    answers=("total", "without"),
    quantities={
        "weather": Q(later("Weather"), r"\sigma_1", PERCENT),
        "sensor": Q(later("Sensor"), r"\sigma_2", PERCENT),
        "model": Q(later("Model"), r"\sigma_3", PERCENT),
        "total": Q(later("All three together"), r"\sigma", PERCENT),
        "without": Q(later("With a perfect sensor"), r"\sigma'", PERCENT),
    },
)
def _budget(s: Sheet) -> None:
    for key, terms in (
        ("total", ("weather", "sensor", "model")),
        ("without", ("weather", "model")),
    ):
        sigmas, squares = [s[term] for term in terms], " + ".join(f"<{term}>^2" for term in terms)
        s.step(
            key, rf"\sqrt{{{squares}}}", statistics.combined_sigma(sigmas), added_sigmas=sum(sigmas)
        )


@define(
    "1.3",
    later("How many days are enough?"),
    "design",
    later(
        "The daily energy of the system at Golden has a standard deviation of <sigma>. You average "
        "<count> days picked at random. Find the standard deviation of that mean. How many days "
        "would bring it down to <goal>?"
    ),
    hint=later(r"Use $\sigma/\sqrt{N}$, and then solve it for $N$."),
    conclusion=later(
        "The days must be picked at random: successive days share their weather and their season, "
        "so they would tell you less."
    ),
    data=lambda: {"sigma": round(float(cases.golden_energy().std()), 1), "count": 30, "goal": 0.4},
    vary=lambda draw: {"count": draw.between(5, 60), "goal": draw.between(0.2, 0.5, 0.05)},
    answers=("sigma_mean", "needed"),
    quantities={
        "sigma": Q(later("Standard deviation"), r"\sigma", "kWh"),
        "count": Q(later("Days"), "N"),
        "goal": Q(later("Goal"), r"\sigma_{goal}", "kWh"),
        "sigma_mean": Q(later("Standard deviation of the mean"), r"\sigma_{\bar{X}}", "kWh"),
        "exact": Q(later("Days needed, before rounding"), "n", counted_in=DAYS),
        "needed": Q(later("Days needed"), "N'", counted_in=DAYS),
    },
)
def _sample_size(s: Sheet) -> None:
    sigma_of_mean(s, "count")
    times = s["sigma"] / s["goal"]
    squares = [to_figures(times, count) ** 2 for count in (3, 4)]
    equation = r"\left(\frac{<sigma>}{<goal>}\right)^2"
    exact = s.step("exact", equation, times**2, rough=squares, sigma_over_n=times)
    # The ratio may have been rounded, or its square, or both. The last count drops float noise.
    rounded = [to_figures(square, count) for square in (exact, *squares) for count in (3, 4, 9)]
    counts = [math.ceil(square) for square in rounded]
    s.step(
        "needed", r"\lceil <exact>\rceil", math.ceil(round(exact, 6)), say("Round up."), 1, counts
    )


def _golden_days(start: int, count: int) -> tuple[float, ...]:
    return tuple(round(float(day), 1) for day in cases.golden_energy().iloc[start : start + count])


@define(
    "1.4",
    later("The box of a box plot"),
    "practice",
    later(
        "On nine days the system at Golden delivered <values>. Find the median and the "
        "interquartile range."
    ),
    hint=later(
        "Sort them. Of nine values, the quartiles are the third, the fifth and the seventh."
    ),
    conclusion=later(
        "Make the worst day ten times worse, and neither result changes. The mean and the standard "
        "deviation would."
    ),
    data=lambda: {"values": _golden_days(23, 9)},
    vary=lambda draw: {"values": _golden_days(draw.between(0, 890), 9)},
    answers=("median", "IQR"),
    quantities={
        "values": Q(later("Daily energy"), "x_i", "kWh"),
        "Q1": Q(later("First quartile"), "Q_1", "kWh"),
        "median": Q(later("Median"), "Q_2", "kWh"),
        "Q3": Q(later("Third quartile"), "Q_3", "kWh"),
        "IQR": Q(later("Interquartile range"), "IQR", "kWh"),
    },
)
def _quartiles(s: Sheet) -> None:
    values = s["values"]
    order = say("Sorted, the values are ") + ", ".join(map(str, sorted(values))) + "."
    found = zip(("Q1", "median", "Q3"), (3, 5, 7), statistics.quartiles(values), strict=True)
    for key, rank, value in found:
        s.step(key, f"x_{{({rank})}}", value, order * (rank == 3), unsorted=values[rank - 1])
    s.step("IQR", "<Q3> - <Q1>", s["Q3"] - s["Q1"])


def _with_estimates(start: int, errors: tuple[float, ...]) -> Data:
    observed = _golden_days(start, len(errors))
    model = tuple(round(day + error, 1) for day, error in zip(observed, errors, strict=True))
    return {"observed": observed, "model": model}


@define(
    "1.5",
    later("Bias, spread and RMSE"),
    "practice",
    later(
        "On four days the system at Golden delivered <observed>. Suppose that a model had "
        "predicted <model>. Find its bias and its RMSE. What RMSE would remain if you removed the "
        "bias?"
    ),
    hint=later(
        r"List the four deviations, model minus observation. Then $RMSE^2 = \sigma^2 + \mu^2$."
    ),
    data=lambda: _with_estimates(60, (1.9, -0.6, 2.4, 0.7)),
    vary=lambda draw: _with_estimates(
        draw.between(50, 130), tuple(draw.between(low, low + 1, 0.1) for low in (1.5, -1, 2, 0.3))
    ),
    answers=("bias", "RMSE", "spread"),
    quantities={
        "observed": Q(later("Observed"), "y_i", "kWh"),
        "model": Q(later("Predicted"), "x_i", "kWh"),
        "bias": Q(later("Bias"), r"\mu_{X_D}", "kWh"),
        "RMSE": Q(later("Root mean square error"), "RMSE", "kWh"),
        "spread": Q(later("Spread of the errors"), r"\sigma_{X_D}", "kWh"),
    },
)
def _rmse(s: Sheet) -> None:
    error = statistics.deviation(s["model"], s["observed"])
    gaps = [f"({x - y:.1f})" for x, y in zip(s["model"], s["observed"], strict=True)]
    note = say("Each term is a prediction minus its observation.")
    bias = s.step(
        "bias", rf"\frac{{{' + '.join(gaps)}}}{{4}}", error.bias, note, reversed=-error.bias
    )
    rmse = s.step("RMSE", rf"\sqrt{{\frac{{{'^2 + '.join(gaps)}^2}}{{4}}}}", error.rmse)
    spread = (rmse**2 - bias**2) ** 0.5
    s.step("spread", r"\sqrt{<RMSE>^2 - <bias>^2}", spread, added_sigmas=rmse - abs(bias))


discuss(
    "1.6",
    later("A perfect correlation"),
    "plausible?",
    later(
        'A brochure says: "Over a year, our model follows measured daily energy with $r = 0.99$, '
        'so it is accurate to 1 %." Does that follow? What would you ask for?'
    ),
    later("What happens to $r$ if every estimate is multiplied by 1.2?"),
    later(
        "It does not follow. Multiplying every estimate by 1.2 leaves $r$ as it is, and adds a "
        "bias of 20 %. Much of that $r$ is also the seasons, which any model gets right. Ask for "
        "the bias and the RMSE, the time step at which they were computed, and a scatter plot with "
        "the line of perfect agreement."
    ),
)
