"""Worked examples of chapter 1."""

from solarlib import statistics
from solarlib._base.language import later
from solarlib._chapters.shared.examples import like
from solarlib._parsing.units import PERCENT, W
from solarlib._teaching.exercises.quantities import Q
from solarlib._teaching.exercises.sheet import Sheet
from solarlib._teaching.lessons.example import Example, Twin


def _bar(s: Sheet) -> None:
    share = s.step("share", r"\frac{<inside>}{<count>}", s["inside"] / s["count"])
    s.step(
        "height", r"\frac{<share>}{<width>}", share / s["width"], times_width=share * s["width"],
        no_width=share,
    )  # fmt: skip


def _difference(s: Sheet) -> None:
    difference = s.step("difference", "<first> - <second>", s["first"] - s["second"])
    sigmas = [s["sigma1"], s["sigma2"]]
    first, second = (each**2 for each in sigmas)
    sigma = s.step(
        "sigma", r"\sqrt{<sigma1>^2 + <sigma2>^2}", statistics.combined_sigma(sigmas),
        added_sigmas=sum(sigmas), no_root=first + second,
        subtracted_variances=abs(first - second) ** 0.5,
    )  # fmt: skip
    s.step("relative", r"100\cdot\frac{<sigma>}{<difference>}", 100 * sigma / difference)


EXAMPLES = (
    Example(
        "1.1",
        later("One bar of a histogram"),
        later(
            "Of <count> days, <inside> fall in a bin that is <width> wide. Find the height of its "
            "bar."
        ),
        plan=later(
            "The bin's share of the days is the bar's area. Divide it by the width, as in (1.4)."
        ),
        check=later("The height times the width gives back the probability, <share>."),
        solve=_bar,
        data={"count": 360, "inside": 54, "width": 2},
        results=("height",),
        quantities={
            "count": Q(later("Days"), "N"),
            "inside": Q(later("Days in the bin"), "n_j"),
            "width": Q(later("Width of the bin"), "w", "kWh"),
            "share": Q(later("Probability of the bin"), "P_j"),
            "height": Q(later("Height of the bar, for each kWh"), "f_j"),
        },
        twin=Twin({"count": 250, "inside": 40, "width": 2.5}, worked=1),
    ),
    Example(
        "1.2",
        later("Mean and standard deviation"),
        later(
            "In five years a station measured <values>. Find the mean and the standard deviation."
        ),
        plan=later("Use (1.7). The mean comes first, because the distances are measured from it."),
        check=later(
            "The mean lies among the values, and <sigma> is a typical distance from it: some "
            "years are nearer and some further."
        ),
        data={"values": (1810, 1745, 1880, 1790, 1725)},
        results=("mean", "sigma"),
        twin=Twin({"values": (1340, 1415, 1290, 1385, 1370)}, worked=1),
        **like("1.1"),
    ),
    Example(
        "1.3",
        later("The difference of two readings"),
        later(
            "One sensor reads <first> from the sun and the sky together, and another <second> "
            "from the sun alone. Their errors are independent, with standard deviations of "
            "<sigma1> and <sigma2>. How uncertain is the difference, the diffuse light of the sky?"
        ),
        plan=later("Subtract the readings, but add their variances, by (1.9)."),
        check=later(
            "The result is larger than either error, and smaller than their sum. Each reading was "
            "good to about 2 %, so beware of a small difference between large numbers."
        ),
        solve=_difference,
        data={"first": 800, "second": 700, "sigma1": 16, "sigma2": 14},
        results=("sigma", "relative"),
        quantities={
            "first": Q(later("Global irradiance on the horizontal"), "G(0)", W),
            "second": Q(later("Beam irradiance on the horizontal"), "B(0)", W),
            "sigma1": Q(later("Standard deviation"), r"\sigma_G", W),
            "sigma2": Q(later("Standard deviation"), r"\sigma_B", W),
            "difference": Q(later("Diffuse irradiance on the horizontal"), "D(0)", W),
            "sigma": Q(later("Standard deviation"), r"\sigma_D", W),
            "relative": Q(later("Relative uncertainty"), "u", PERCENT),
        },
        twin=Twin({"first": 640, "second": 490, "sigma1": 12, "sigma2": 20}, worked=1),
    ),
    Example(
        "1.4",
        later("How much averaging helps"),
        later(
            "A system's daily energy has a standard deviation of <sigma>. Find that of the mean "
            "of <count> days picked at random. How many days bring it down to <goal>?"
        ),
        plan=later("Use (1.11). Then solve it for $N$, and round up."),
        check=later(
            "The goal is less than half of <sigma_mean>, so it takes more than four times as many "
            "days."
        ),
        data={"sigma": 6, "count": 16, "goal": 0.7},
        results=("sigma_mean", "needed"),
        twin=Twin({"sigma": 4.4, "count": 10, "goal": 0.6}, worked=1),
        **like("1.3"),
    ),
    Example(
        "1.5",
        later("Median and quartiles"),
        later(
            "On nine days a system delivered <values>. Find the median and the interquartile range."
        ),
        plan=later("Sort them. With $N = 9$, the quartiles are at positions 3, 5 and 7."),
        check=later(
            "Four days lie on each side of the median. The one very bad day moves neither result."
        ),
        data={"values": (17.2, 12.5, 18.9, 2.1, 16.4, 19.6, 14.8, 18.1, 10.3)},
        results=("median", "IQR"),
        twin=Twin({"values": (9.4, 15.1, 6.2, 13.7, 16.8, 11.9, 3.5, 14.6, 12.8)}),
        **like("1.4"),
    ),
    Example(
        "1.6",
        later("Scoring a model"),
        later(
            "On four days a system delivered <observed>, and a model predicted <model>. Find the "
            "bias, the RMSE, and the spread of the errors."
        ),
        plan=later(
            "List the deviations, model minus observation. Their mean is the bias, the root of "
            "their mean square is the RMSE, and (1.13) gives the spread."
        ),
        check=later(
            "The model is high on three days of four, so the bias is positive. The RMSE can never "
            "be smaller than the bias."
        ),
        data={"observed": (12, 15, 9, 18), "model": (13, 14, 12, 19)},
        results=("bias", "RMSE", "spread"),
        twin=Twin({"observed": (16, 11, 20, 14), "model": (14, 12, 17, 13)}),
        **like("1.5"),
    ),
)
