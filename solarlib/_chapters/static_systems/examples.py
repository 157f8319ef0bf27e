"""Worked examples of chapter 6."""

from solarlib import optimum
from solarlib._base.language import later
from solarlib._chapters.shared.examples import like
from solarlib._teaching.exercises import geometry_steps, year_steps
from solarlib._teaching.exercises.quantities import Q
from solarlib._teaching.exercises.sheet import Sheet
from solarlib._teaching.lessons.example import Example, Twin

_SAPPORO = {"latitude": 43, "yearly_mean": 3220}


def _trusting_the_formula(s: Sheet) -> None:
    year_steps.optimal_tilt(s, "tilt")
    offset = year_steps.tilt_offset(s)
    equation = (
        r"1 + 4.46\cdot 10^{-4}\cdot <offset:bare> ¶ - 1.19\cdot 10^{-4}\cdot <offset:bare>^2"
    )
    s.step("kept", equation, optimum.tilt_ratio(offset, 0))


EXAMPLES = (
    Example(
        "6.1",
        later("What a wrong tilt costs"),
        later(
            "At <latitude>, a simulation puts the best tilt at <beta_opt>. What share of the best "
            "irradiation do you keep with the tilt of the formula?"
        ),
        plan=later(
            r"This is Delhi, an example from Lorenzo's handbook. The tilt that you build, $\beta$, "
            r"comes from (6.2). In (6.3), $\beta_{opt}$ is the true best."
        ),
        check=later(
            "The share is just below 1, as it should be near the best tilt. An error of a fifth "
            "in the angle has cost less than 1 % of the energy."
        ),
        solve=_trusting_the_formula,
        data={"latitude": 28.6, "beta_opt": 29.6},
        results=("kept",),
        quantities={"kept": Q(later("Share of the best"), "q")},
        twin=Twin({"latitude": 47, "beta_opt": 50}, worked=2),
    ),
    Example(
        "6.2",
        later("From the horizontal to the optimal plane"),
        later(
            "A site at <latitude> has $G_{d,a}(0)$ = <yearly_mean>. Find the mean daily "
            "irradiation on its optimal plane."
        ),
        plan=later(
            "This is the handbook's example of Sapporo. Find the tilt with (6.2) and the ratio "
            "with (6.4), and divide by that ratio."
        ),
        check=later(
            "The result must be larger than the <yearly_mean> on the horizontal. If yours is "
            "smaller, you multiplied."
        ),
        solve=year_steps.optimal_plane,
        data=_SAPPORO,
        results=("beta_opt", "Gopt"),
        twin=Twin({"latitude": -35, "yearly_mean": 4700}, worked=1),
    ),
    Example(
        "6.3",
        later("A roof that is turned aside"),
        later(
            r"A site at <latitude> has $\beta_{opt}$ = <beta_opt> and $G_{d,a}(\beta_{opt})$ = "
            "<Gopt>. A roof with medium dirt is tilted <tilt> and faces <azimuth>. Find its "
            "yearly effective irradiation."
        ),
        plan=later(
            "The handbook goes on with Sapporo, from example 6.2. Take one row of the table for "
            r"each $g_i$, with $|\alpha| = 30$. Then use (6.5), and multiply by the days of the "
            "year."
        ),
        check=later(
            "The share, <share>, is below the 0.9314 of the optimal plane, and not by much, "
            "because the errors in both angles are modest."
        ),
        solve=year_steps.shortcut,
        data=_SAPPORO | {"tilt": 20, "azimuth": 30},
        steps=("g1", "g2", "g3", "offset", "share", "Gefd", "Gefa"),
        results=("Gefd", "Gefa"),
        twin=Twin({"latitude": 38, "yearly_mean": 4800, "tilt": 45, "azimuth": -50}, worked=2),
    ),
    Example(
        "6.4",
        later("The whole shortcut"),
        later(
            "A site at <latitude> has $G_{d,a}(0)$ = <yearly_mean>. A generator with medium dirt "
            "is tilted <tilt> and faces <azimuth>. Find its yearly effective irradiation."
        ),
        plan=later(
            r"Take the four steps in order. The generator faces the equator, so $\alpha = 0$, and "
            "each $g_i$ is the constant of its row."
        ),
        check=later(
            "The horizontal gets 365 × 4.9 = 1788.5 kWh/m² a year. A good tilt adds about a "
            "tenth, and the glass takes most of that back."
        ),
        solve=year_steps.shortcut,
        data={"latitude": -34, "yearly_mean": 4900, "tilt": 35, "azimuth": 0},
        results=("Gefa",),
        twin=Twin({"latitude": 41, "yearly_mean": 4300, "tilt": 15, "azimuth": 25}),
    ),
    Example(
        "6.5",
        later("The gap between rows"),
        later(
            "Rows at <latitude> measure <length> up their slope, and are tilted <tilt>. Find the "
            "gap between them, and the land that each m² of module takes."
        ),
        plan=later(
            "Find the height of a row, and its gap with (6.8). The pitch also includes the ground "
            "under the row."
        ),
        check=later("The winter sun is low, so the gap is between two and three times the height."),
        solve=geometry_steps.row_gap,
        data={"latitude": 39, "length": 3.4, "tilt": 25},
        results=("gap", "land"),
    ),
    Example(
        "6.6",
        later("A corner of a building"),
        later(
            "A building's front is <distance> from a module, towards the equator, and rises "
            "<height> above it. It ends <x1> to the west. Find the azimuth and the altitude of "
            "that corner."
        ),
        plan=later("Use (6.10) and (6.11)."),
        check=later(
            "The corner is to the west, so its azimuth is positive. It is further away than the "
            "middle of the front, and so it looks lower."
        ),
        data={"distance": 25, "height": 9, "x1": 10},
        results=("psi1", "gamma1"),
        **like("6.10"),
    ),
    Example(
        "6.7",
        later("The light that is left in the shade"),
        later(
            "Under an open sky, a generator tilted <tilt> would receive $B$ = <B>, $D^C$ = <DC>, "
            "$D^I$ = <DI> and $R$ = <R>. A building hides the sun, and leaves a view factor of "
            "<view>. Find the irradiance."
        ),
        plan=later(
            "The sun is hidden, so $v = 0$ in (6.13). Only the isotropic diffuse and the albedo "
            "remain."
        ),
        check=later(
            "About a sixth of the light is left, which is usual in the shade on a clear day."
        ),
        data={"tilt": 35, "B": 420, "DC": 80, "DI": 105, "R": 10, "view": 0.78},
        results=("G",),
        **like("6.11"),
    ),
)
