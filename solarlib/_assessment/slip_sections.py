"""The section, and the explorer, that teach what each slip gets wrong."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Cure:
    section: str
    page: str
    anchor: str
    explorer: str  # on the same page

    def addresses(self, site: str) -> tuple[str, str]:
        """Of the section and of the explorer. `site` is that of the edition's folder."""
        page = f"{site.rstrip('/')}/book/{self.page}.html"
        return f"{page}#{self.anchor}", f"{page}#explorer-{self.explorer}"


_STATISTICS, _NATURE, _COMPONENTS = "1-statistics", "2-nature", "3-components"
_GENERATORS, _TYPOLOGIES, _STATIC = "4-generators", "5-typologies", "6-static-systems"
# Each with its slips. "slip@6.9" is that slip in one exercise, and "slip@5" in one chapter.
_SLIPS_OF = {
    Cure("P.1", "primer", "p-1-where-and-when", "sun-path"): "declination_sign latitude_sign",
    Cure("P.2", "primer", "p-2-solar-time-and-the-hour-angle", "sun-path"):
        "time_sign no_equation_of_time summer_time longitude_sign east_west minutes_as_decimals",
    Cure("P.3", "primer", "p-3-the-sun-in-the-sky", "sun-path"):
        "altitude north_azimuth radian_mode in_radians",
    Cure("P.4", "primer", "p-4-sunrise-and-the-length-of-the-day", "day-length"):
        "half_day unsigned_radians sunrise_sign@P",
    Cure("1.3", _STATISTICS, "the-histogram", "histogram"): "no_width times_width",
    Cure("1.4", _STATISTICS, "mean-variance-and-standard-deviation", "histogram"): "divide_by_n",
    Cure("1.5", _STATISTICS, "sums-and-differences", "bias-and-noise"):
        "added_sigmas subtracted_variances no_root percent@1",
    Cure("1.6", _STATISTICS, "the-mean-of-a-sample", "sample-mean"): "sigma_one sigma_over_n",
    Cure("1.7", _STATISTICS, "median-quartiles-and-the-box-plot", "histogram"): "unsorted",
    Cure("1.8", _STATISTICS, "a-model-against-observations", "bias-and-noise"):
        "reversed difference_sign signed_mean",
    Cure("2.1", _NATURE, "irradiance-and-irradiation", "extraterrestrial-day"):
        "kilo_too_small kilo_too_large megajoules mean_watts day_for_year day_for_year_wh",
    Cure("2.2", _NATURE, "above-the-atmosphere", "extraterrestrial-day"):
        "degrees sunrise_sign sunrise_sign_kept no_eccentricity no_projection",
    Cure("2.7", _NATURE, "air-mass", "air-mass"): "inverted@2.4",
    Cure("2.8", _NATURE, "the-clearness-index", "clearness"): "inverted plain_average inverted@6.3",
    Cure("3.2", _COMPONENTS, "a-day-depends-on-the-day-before", "synthetic-month"): "percent@3",
    Cure("3.3", _COMPONENTS, "the-diffuse-fraction", "page"): "swapped difference_sign@3",
    Cure("3.4", _COMPONENTS, "monthly-means-page-s-line", "page"): "daily_correlation",
    Cure("3.5", _COMPONENTS, "single-days-collares-pereira-and-rabl", "daily-correlation"):
        "monthly_correlation",
    Cure("4.2", _GENERATORS, "irradiance-from-daily-irradiation", "profiles"):
        "diffuse_ratio_for_global",
    Cure("4.3", _GENERATORS, "the-beam-on-a-tilted-plane", "tilted-day"): "still_horizontal",
    Cure("4.4", _GENERATORS, "the-diffuse-on-a-tilted-plane", "sky-models"):
        "tilted_k1 no_k1 view_factor",
    Cure("4.5", _GENERATORS, "the-albedo", "tilted-day"): "no_albedo horizontal_global",
    Cure("4.6", _GENERATORS, "uncertainty", "interval"):
        "two_sided sigma_one@4 sigma_over_n@4 difference_sign@4",
    Cure("4.7", _GENERATORS, "angular-and-dirt-losses", "angular-losses"):
        "ft_passed medium_dirt no_dirt circumsolar_loss incident",
    Cure("4.9", _GENERATORS, "a-measured-instant-and-changing-ground", "sky-models"):
        "hourly_correlation",
    Cure("5.5", _TYPOLOGIES, "comparing-the-typologies", "typology-months"):
        "change_sign percent inverted@5 wrong_reference",
    Cure("5.7", _TYPOLOGIES, "two-more-trackers", "typology-day"): "other_axis",
    Cure("6.1", _STATIC, "the-optimal-tilt", "yield-by-tilt"): "signed_latitude",
    Cure("6.2", _STATIC, "how-much-does-a-wrong-angle-cost", "yield-by-tilt"):
        "loss_sign percent@6",
    Cure("6.3", _STATIC, "from-the-horizontal-to-the-optimal-plane", "yield-by-tilt"): "inverted@6",
    Cure("6.4", _STATIC, "any-orientation-with-losses", "orientation"):
        "g_transposed signed_azimuth offset_reversed north_azimuth@6",
    Cure("6.6", _STATIC, "the-shortcut-against-the-full-chain", "yield-by-tilt"):
        "difference_sign@6",
    Cure("6.7", _STATIC, "designing-a-static-generator", "yield-by-tilt"):
        "other_season length_for_height inverted@6.9",
    Cure("6.8", _STATIC, "shade", "skyline"): "nearest_distance hidden_diffuse kept_circumsolar",
    Cure("F.2", "fields", "f-2-the-shadow-of-a-row", "tilt-and-spacing"):
        "pitch_for_cover shaded_for_lit lone_row@F.1",
    Cure("F.3", "fields", "f-3-what-a-row-sees", "tilt-and-spacing"): "lone_row",
    Cure("F.4", "fields", "f-4-the-ground-and-the-front", "rear-gain"): "open_ground",
    Cure("F.6", "fields", "f-6-the-rear-of-the-module", "rear-gain"): "front_views no_bifaciality",
    Cure("A.4", "stations", "a-4-from-the-stations-to-the-point", "inverse-distance"):
        "first_power no_weights far_weighs_more",
    Cure("B.6", "hour-by-hour", "b-6-why-the-sums-differ-from-a-simulation", "hour-sums"):
        "difference_sign@B",
}  # fmt: skip
CURES = {slip: cure for cure, slips in _SLIPS_OF.items() for slip in slips.split()}


def of(slip: str, exercise: str) -> Cure | None:
    """None for a slip that has been added to the book, and not yet here."""
    chapter = exercise.partition(".")[0]
    return CURES.get(f"{slip}@{exercise}") or CURES.get(f"{slip}@{chapter}") or CURES.get(slip)
