"""The usual slips in a spreadsheet, and what a student who made one is told."""

from solarlib._base.language import later

_BARE_SUNRISE = later(
    "It looks like ωs in degrees where it stands outside a sine or a cosine, in B₀d or in r_D. "
    "There it must be in radians."
)
_BARE_TILT = later(
    "It looks like degrees taken for radians in the tilt. Convert β before it goes into COS or SIN."
)

# We add two limits to the course's equations. A table that lacks either, or both, is right too.
AS_PRINTED = {
    "no_cap": later(
        "With the sun less than 1° high we hold cos θs/cos θzs at 57.3, and the course does not."
    ),
    "negative_beam": later(
        "Near sunrise and sunset the course's diffuse can exceed the global, which makes the beam "
        "negative. We hold D(0) at G(0) there."
    ),
}
NO_LIMITS = "no_limits"

SLIPS = {
    "day_in_degrees": later(
        "It looks like degrees taken for radians in δ or ε₀. A spreadsheet's SIN "
        "and COS take radians, so write 2π in place of 360°."
    ),
    "angles_in_degrees": later(
        "It looks like degrees taken for radians. A spreadsheet's SIN, COS and "
        "TAN take radians, so convert φ, δ and ω first."
    ),
    "latitude_in_degrees": later(
        "It looks like degrees taken for radians in the latitude. Convert φ "
        "before it goes into SIN, COS or TAN."
    ),
    "declination_in_degrees": later(
        "It looks like degrees taken for radians in the declination. "
        "Convert δ before it goes into SIN, COS or TAN."
    ),
    "hour_in_degrees": later(
        "It looks like degrees taken for radians in the hour angle. Convert ω "
        "before it goes into COS or SIN."
    ),
    "tilt_in_degrees": _BARE_TILT,
    "tilt_in_view_factors": _BARE_TILT,
    "tilt_in_sky_factor": _BARE_TILT,
    "tilt_in_ground_factor": _BARE_TILT,
    "sixty_in_degrees": later(
        "It looks like degrees taken for radians in a and b. With ωs in radians, "
        "the 60° must be written as π/3."
    ),
    "swing_in_degrees": later(
        "It looks like degrees taken for radians in a and b. Convert ωs + 60° "
        "before it goes into SIN."
    ),
    "bare_sunrise": _BARE_SUNRISE,
    "bare_sunrise_in_ratio": _BARE_SUNRISE,
    "sunrise_sign": later(
        "It looks like the sign of ωs. It is the sunrise angle, which is negative, "
        "and B₀d, r_D, a and b are all written for that sign."
    ),
    "sunrise_sign_in_ab": later(
        "It looks like the sign of ωs in a and b. They are written for the "
        "sunrise angle, which is negative."
    ),
    "latitude_sign": later(
        "It looks like the sign of the latitude. It is positive north of the "
        "equator, and negative south of it."
    ),
    "mid_month": later("It looks like the 15th of each month in place of the mean days."),
    "hour_late": later(
        "It looks like the hours shifted by one: each of your values belongs to the "
        "next hour. Our first column is ω = −180°, and noon is the thirteenth."
    ),
    "hour_early": later(
        "It looks like the hours shifted by one: each of your values belongs to the "
        "hour before. Our first column is ω = −180°, and noon is the thirteenth."
    ),
    "half_hour_late": later(
        "It looks like the hours shifted by half: your sun is taken 30 minutes "
        "after ours. That is a sound method too, but these tables are on the hour."
    ),
    "half_hour_early": later(
        "It looks like the hours shifted by half: your sun is taken 30 minutes "
        "before ours. That is a sound method too, but these tables are on the hour."
    ),
    "east_west": later(
        "It looks like east for west. Hour angles and azimuths are negative to the "
        "east, in the morning."
    ),
    "no_eccentricity": later("It looks like ε₀ left out. It belongs in both B₀d(0) and B₀(0)."),
    "no_eccentricity_by_day": later("It looks like ε₀ left out of B₀d(0)."),
    "no_eccentricity_by_hour": later("It looks like ε₀ left out of B₀(0)."),
    "daily_correlation": later(
        "It looks like the daily correlation for the monthly one. A monthly mean calls for Page."
    ),
    "swapped": later(
        "It looks like beam for diffuse. F_D is the diffuse share, and the beam is the rest."
    ),
    "rD_for_rG": later("It looks like r_D for r_G. The global takes r_G = r_D·(a + b·cos ω)."),
    "rG_for_rD": later(
        "It looks like r_G for r_D. The diffuse takes r_D, and only the global takes r_G."
    ),
    "behind": later(
        "It looks like the sun behind the plane. Where cos θs is negative, no beam and no "
        "circumsolar light arrive: use max(0, cos θs)."
    ),
    "no_zenith": later(
        "It looks like the division by cos θzs left out. B(0) is on the horizontal, "
        "and not square to the sun."
    ),
    "tilted_k1": later(
        "It looks like the tilted beam in k₁. It takes the beam on the horizontal, B(0)."
    ),
    "normal_k1": later(
        "It looks like B₀·ε₀ under the fraction in k₁. It takes B₀(0), which has the "
        "factor cos θzs."
    ),
    "global_k1": later(
        "It looks like G(0) under the fraction in k₁. It takes B₀(0), the irradiance "
        "above the atmosphere."
    ),
    "tilt_sign": later("It looks like φ + β for φ − β, which turns the plane to the pole."),
    "tilt_kept": later(
        "It looks like the fixed plane's tilt of 30° left in the view factors. A "
        "tracker's tilt changes from cell to cell, as in (B.3)."
    ),
    "isotropic": later(
        "It looks like an isotropic sky. These tables use Hay's model, with k₁ in Dᶜ and "
        "1 − k₁ in Dᴵ. To "
        'compare with an isotropic one, make them with sky="isotropic".'
    ),
    "no_k1": later(
        "It looks like the factor 1 − k₁ left out of Dᴵ. Hay's model moves that share to "
        "the circumsolar part."
    ),
    "no_circumsolar": later("It looks like the circumsolar part left out. D is Dᴵ + Dᶜ."),
    "view_factor": later(
        "It looks like the sky's view factor for the ground's. The albedo takes (1 − cos β)/2."
    ),
    "no_albedo": later(
        "It looks like the albedo left out. The light from the ground is part of G. If "
        "you were told to neglect it, make these tables with albedo=0."
    ),
}
# These are seen in the table itself, with no need to work the chain again.
OF_THE_TABLE = {
    "kilo": later(
        "It looks like kWh for Wh, or kW for W: your values are 1000 times too small. A "
        "thousands separator that was read as a decimal mark does the same."
    ),
    "in_radians": later("Your angles are right, but in radians. Ours are in degrees."),
    "percent": later(
        "Your values are right, but in per cent. The next steps need them as fractions."
    ),
    "monthly_total": later(
        "It looks like each month's total. This step is the mean day's, in Wh/m²."
    ),
    "mean_of_hours": later(
        "It looks like the mean of the 24 hours. A day's irradiation is their sum."
    ),
    "night": later(
        "The night is not zeroed. Where cos θzs is 0 or less, this table must hold 0, or "
        "the night goes into the sums."
    ),
}
