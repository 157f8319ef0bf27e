"""Problems as students bring them: the form, what is typed, and the printed answers.

The data are from Perpiñán's solved exercises, Duffie and Beckman's example 2.15.1, exercise 2.15 of
the open pv-textbook, a guide to HE5, and public course notes. Each text is in English, or in
English and Spanish. An answer is its name, its value and its tolerance, or else a text to find.
"""

PROBLEMS = [
    (
        "horizontal",
        {
            "latitude": "40° N",
            "day": ("September's mean day", "día promedio de septiembre"),
            "irradiation": "4150 Wh/m²",
            "hour_angle": ("two hours before noon", "dos horas antes del mediodía"),
        },
        [
            ("Global irradiance on the horizontal", 480.1, 0.05),
            ("Diffuse irradiance on the horizontal", 197.8, 0.05),
            ("Beam irradiance on the horizontal", 282.4, 0.05),
        ],
    ),
    (
        "shortcut",
        {
            "latitude": "41° N",
            "irradiation": ("1740 kWh/m² a year", "1740 kWh/m2 al año"),
            "tilt": "30°",
            "azimuth": ("south", "sur"),
        },
        [("Yearly effective irradiation", 1874, 0.5)],
    ),
    (
        "incidence",
        {
            "latitude": "15° S",
            "day": ("day 340", "día 340"),
            "hour_angle": ("two hours after sunrise", "dos horas después del amanecer"),
            "mount": "two-axes",
        },
        [("Angle of incidence", 0, 0)],
    ),
    (
        "measured",
        {
            "latitude": "40° N",
            "day": ("20 February", "20 de febrero"),
            "hour_angle": ("9 to 10 h", "de 9 a 10 h"),
            "irradiance": "1,04 MJ/m2",
            "tilt": "60°",
            "albedo": "0.6",
            "sky": "isotropic",
        },
        # The book rounds each of its three terms, and its diffuse fraction, to three figures.
        [("Irradiation on the generator in one hour", 1.171 / 0.0036, 1), "MJ/m²"],
    ),
    (
        "sun",
        {"latitude": "40.78° N", "day": ("21 July", "21 de julio"), "hour_angle": ""},
        ["4:45", "19:15"],
    ),
    (
        "sun",
        {
            "latitude": "5° 54′ S",
            "day": ("21 June", "21 de junio"),
            "hour_angle": ("noon", "mediodía"),
        },
        [("Altitude at noon", 60.65, 0.005)],
    ),
    (
        "declination",
        {"day": ("16 October", "16 de octubre"), "method": "spencer"},
        [("Declination", -8.59, 0.005)],
    ),
    (
        "peak_sun_hours",
        {"irradiation": ("3800 Wh/m² in a day", "3800 Wh/m² en un día")},
        [("Peak sun hours", 3.8, 0)],
    ),
    (
        "sunshine",
        {
            "latitude": "0.9015° S",
            "day": ("day 106", "día 106"),
            "sunshine_hours": "11.5 h",
            "a": "0.25",
            "b": "0.5",
        },
        ["36.58 MJ/m²", "26.70 MJ/m²"],
    ),
    (
        "wall",
        {"latitude": "43° N", "height": "1.5 m"},
        [("Gap for four hours with no shade", 4.6, 0.05)],
    ),
    (
        "row_step",
        {"latitude": "43° N", "length": "2 m", "tilt": "43°", "pitch": "3 m"},
        [("Step for no shade at noon", 0.7, 0.05)],
    ),
    (
        "idae",
        {"latitude": "35.9° N", "tilt": "", "azimuth": "30°", "limit": "10 %"},
        # 25.9° + √((0.1 − 0.0315)/0.00012), which the guide cuts to a whole degree.
        [("Loss of a flat plane", 8.0, 0.051), "49.79°"],
    ),
    (
        "clear_sky",
        {
            "latitude": "18.93° S",
            "longitude": "47.52° E",
            "day": ("12 May", "12 de mayo"),
            "hour_angle": ("12:00 at UTC+3", "12:00 UTC+3"),
            "tilt": "20°",
        },
        [("Global on the generator", 952, 0.02 * 952)],  # theirs is another clear-sky model
    ),
]
