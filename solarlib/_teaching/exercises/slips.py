"""The usual mistakes, and what a student who made one is told. No message gives an answer away."""

from solarlib._base.language import later

_SUNRISE_SIGN = later(
    "the sign of ωs. The course's ωs is the sunrise angle, which is negative, and the formulas "
    "are written for that sign."
)

SLIPS = {
    "degrees": later(
        "degrees for radians. An angle that stands outside a sine or cosine must be in radians."
    ),
    "radian_mode": later(
        "degrees for radians. The calculator was in radian mode, and the angles are in degrees."
    ),
    "sunrise_sign": _SUNRISE_SIGN,
    "sunrise_sign_kept": _SUNRISE_SIGN,
    "in_radians": later("radians for degrees. The angle is asked for in degrees."),
    "minutes_as_decimals": later(
        "minutes written as decimals. Half past three is 3:30 or 3.5 h, and not 3.30."
    ),
    "diffuse_ratio_for_global": later(
        "r_D for r_G. The global takes r_G = r_D·(a + b·cos ω), and only the diffuse takes r_D."
    ),
    "unsigned_radians": later(
        "radians for degrees, and the sign of ωs. The sunrise angle is asked for "
        "in degrees, and it is negative."
    ),
    "declination_sign": later(
        "the sign of the declination. It is negative from the September equinox to the March one."
    ),
    "time_sign": later(
        "the sign of the equation of time. It is solar time minus mean time, and is "
        "added with its sign."
    ),
    "change_sign": later(
        "the sign of a change. It is the new value minus the old, so a fall is negative."
    ),
    "loss_sign": later("the sign of a loss. What you give up counts as positive."),
    "difference_sign": later(
        "a difference taken the wrong way round, or its sign dropped. Check which "
        "value is subtracted from which."
    ),
    "pitch_for_cover": later("L/W for the ground cover. It is W/L, which is 1 at most."),
    "shaded_for_lit": later("the share in the shade for the share in the sun. They add up to 1."),
    "lone_row": later("the value for a lone row. Here the row ahead hides some of the light."),
    "open_ground": later(
        "the irradiance of an open site. Between rows, the ground is partly in shade, and sees "
        "only a part of the sky."
    ),
    "front_views": later(
        "the front's view factors on the rear. The rear sees much ground and little sky."
    ),
    "no_bifaciality": later("leaving out the bifaciality factor. The rear is the weaker face."),
    "offset_reversed": later("β_opt − β for β − β_opt. The linear term depends on that sign."),
    "circumsolar_loss": later(
        "FT_D on the circumsolar part. It comes from the sun's direction, so it takes FT_B."
    ),
    "no_albedo": later("leaving out the albedo. The light from the ground is part of the total."),
    "kilo_too_small": later("kWh for Wh: this is 1000 times too small. Check the unit asked for."),
    "kilo_too_large": later("Wh for kWh: this is 1000 times too large. Check the unit asked for."),
    "percent": later("a fraction for a percentage, or the reverse. Check the unit asked for."),
    "day_for_year": later("a day for a year. This is the daily mean, and a year has 365 days."),
    "day_for_year_wh": later(
        "a day for a year, and Wh for kWh. Multiply by 365, and divide by 1000."
    ),
    "daily_correlation": later(
        "the daily correlation for the monthly one. A monthly mean calls for Page."
    ),
    "monthly_correlation": later(
        "the monthly correlation for the daily one. Page is for monthly means only."
    ),
    "hourly_correlation": later("Page's correlation for the hourly one. One hour calls for Erbs."),
    "length_for_height": later(
        "the length of the row for its height. The shadow comes from the height."
    ),
    "nearest_distance": later(
        "the distance to the front for that to the corner. A corner is further away, and so lower."
    ),
    "hidden_diffuse": later(
        "taking away all the diffuse light. Only its circumsolar part goes with the sun."
    ),
    "kept_circumsolar": later(
        "keeping the circumsolar part. It comes from beside the sun, and is hidden with it."
    ),
    "other_axis": later(
        "mixing up the north-south axis and the east-west one. A row misses the part of the sun "
        "vector that lies along its axis."
    ),
    "other_season": later(
        "the summer's rule for the winter's, or the reverse. A low sun wants a steep plane."
    ),
    "ft_passed": later(
        "FT lost for FT passed. The course's FT is the fraction lost, so what passes is 1 − FT."
    ),
    "medium_dirt": later(
        "the coefficients of medium dirt. Take the row for the dirt that is given."
    ),
    "no_equation_of_time": later("leaving out the equation of time."),
    "no_dirt": later("leaving out the dirt's own transmittance, T_dirty(0)/T_clean(0)."),
    "g_transposed": later("the g table transposed. Each row, not each column, gives one gᵢ."),
    "signed_azimuth": later("a signed azimuth in gᵢ. The formula takes |α|."),
    "still_horizontal": later(
        "the beam on the horizontal. It has yet to be carried onto the plane."
    ),
    "horizontal_global": later(
        "the global on the horizontal. Add up the parts on the generator's plane."
    ),
    "tilted_k1": later("k₁ from the tilted beam. It takes the beam on the horizontal, B(0)."),
    "no_k1": later(
        "leaving out the factor 1 − k₁. Hay's model moves the share k₁ to the circumsolar part."
    ),
    "north_azimuth": later(
        "an azimuth measured from north. Here 0 faces the equator, and west is positive."
    ),
    "east_west": later(
        "mixing up east and west. Hour angles and azimuths are negative to the east, in the "
        "morning."
    ),
    "sigma_one": later("σ for σ/√N. A mean of N values varies less than a single one."),
    "sigma_over_n": later("σ/N for σ/√N. It is the variance that is divided by N."),
    "divide_by_n": later("dividing by N. The standard deviation of a sample divides by N − 1."),
    "added_sigmas": later("adding the deviations themselves. It is their squares that add."),
    "subtracted_variances": later("subtracting the variances. They add, even in a difference."),
    "no_root": later("the variance for the standard deviation. Take its square root."),
    "no_width": later("the bar's area for its height. Divide the share by the width of the bin."),
    "times_width": later(
        "multiplying by the width of the bin. The height is the share divided by it."
    ),
    "unsorted": later("reading positions from the list as given. Sort it first."),
    "reversed": later("observation minus model. The deviation is model minus observation."),
    "two_sided": later("1.96 for 1.28. P90 leaves 10 % on one side only."),
    "latitude_sign": later("the sign of the latitude. It is negative south of the equator."),
    "signed_latitude": later("a signed latitude. This formula takes |φ|."),
    "longitude_sign": later("the sign of the longitude. It is negative west of Greenwich."),
    "summer_time": later("forgetting summer time, which puts the clock one more hour ahead."),
    "half_day": later("half the day. ωs spans sunrise to noon only."),
    "altitude": later("the altitude for the zenith angle. They add up to 90°."),
    "no_eccentricity": later("leaving out the eccentricity correction ε₀."),
    "no_projection": later("leaving out the cosine that projects the beam on the plane."),
    "megajoules": later("the conversion from MJ. One kWh is 3.6 MJ, so divide by 3.6."),
    "first_power": later("1/d for 1/d². Square each distance first."),
    "no_weights": later("a plain mean of the stations. The nearer ones must count for more."),
    "far_weighs_more": later("weights that grow with the distance. They go as its inverse square."),
    "mean_watts": later(
        "mean W/m² for Wh/m² a day. The mean runs over day and night, so multiply by 24."
    ),
    "signed_mean": later("differences that cancel. Drop each one's sign before you take the mean."),
    "swapped": later("beam for diffuse. F_D is the diffuse share, and the beam is the rest."),
    "view_factor": later(
        "the sky's view factor for the ground's, or the reverse. Check the sign of cos β."
    ),
    "plain_average": later(
        "a plain average of ratios. Add up the energies first, and divide afterwards."
    ),
    "inverted": later("a ratio upside down. Check which quantity is divided by which."),
    "wrong_reference": later(
        "measuring the change against the new value. Divide by the one that you start from."
    ),
    "incident": later(
        "the incident value for the effective one. The angular and dirt losses are still in it."
    ),
}
