"""The six quantities that the course maps: three irradiations, and three gains."""

from dataclasses import dataclass

from solarlib._atlas.regions import IBERIA, Region
from solarlib._base.language import later, say
from solarlib._base.types import Floats


def gain(first: Floats, second: Floats) -> Floats:
    return first / second - 1


@dataclass(frozen=True)
class Mapped:
    """The irradiation on one typology, or its gain over a `reference` one."""

    title: str
    typology: int
    reference: int | None
    iberian_levels: range
    world_levels: range

    @property
    def unit(self) -> str:
        return "kWh/m²" if self.reference is None else "%"

    @property
    def legend(self) -> str:
        return say("Effective, kWh/m² a year") if self.reference is None else say("Gain, %")

    def of(self, yearly_kwh: Floats) -> Floats:
        """From the yearly irradiation, with a row for each typology."""
        own = yearly_kwh[self.typology]
        return own if self.reference is None else 100 * gain(own, yearly_kwh[self.reference])

    def levels(self, region: Region) -> range:
        return self.iberian_levels if region is IBERIA else self.world_levels


QUANTITIES = {
    "fixed": Mapped(later("Fixed"), 0, None, range(1400, 2001, 100), range(1000, 2501, 250)),
    "one-axis": Mapped(
        later("North-south axis"), 1, None, range(1700, 2601, 150), range(1000, 3401, 400)
    ),
    "two-axes": Mapped(later("Two axes"), 2, None, range(2000, 2901, 150), range(1200, 3601, 400)),
    "two-over-fixed": Mapped(
        later("Two axes over fixed"), 2, 0, range(40, 51, 2), range(30, 56, 5)
    ),
    "two-over-one": Mapped(later("Two axes over one"), 2, 1, range(14, 18), range(5, 31, 5)),
    "one-over-fixed": Mapped(
        later("One axis over fixed"), 1, 0, range(22, 33, 2), range(10, 41, 5)
    ),
}
