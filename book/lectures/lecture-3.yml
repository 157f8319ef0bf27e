title: The nature of solar radiation
page: 2-nature
sections: 2.1 to 2.8
notes: They need their calculators, and the formulas of the first lecture.

rounds:
  - round: Today's question
    slides:
      - problem: July and December in Seville
        minutes: 2
        points:
          - On a July day, a square metre of Seville receives about 7500 Wh.
          - On a December day, it receives about 2170 Wh.
        question: How much of that difference is astronomy, and how much is weather?
        notes: 'Ask for hands: mostly the sun''s path, mostly the clouds, or half and half. Write
          the count on the board. One of the two can be computed for any century, and the other
          can only be measured.'

      - recall: 1
        minutes: 2
        questions: [1, 4]
        notes: Take a show of hands on each, and then click. Ask someone who was right to say
          why.

      - map: Where we are
        minutes: 1
        points:
          - tell power from energy, and read the symbols;
          - compute the radiation above the atmosphere;
          - sum up a sky in one number, the clearness index.
        notes: Today the angles turn into watts. The number that we end with is the input of the
          next lecture.

  - round: Power and energy
    slides:
      - idea: Irradiance and irradiation
        minutes: 3
        figure: power-and-energy
        points:
          - '**Irradiance** (*irradiancia*) is power, in W/m². It is the height of the curve.'
          - '**Irradiation** (*irradiación*) is energy, in Wh/m². It is the area. One kWh is 3.6
            MJ.'
        notes: These are two measured days of the same June. The words differ by three letters,
          and students swap them all term. The height sizes the cables, and the area pays the
          bills.

      - idea: One symbol says it all
        minutes: 2
        equations: [2.6]
        points:
          - 'Form: global $G$, beam $B$, diffuse $D$, albedo $R$, or $B_0$ above the air.'
          - 'Time: hour $h$, day $d$, month $m$ or year $a$. With none, it is an irradiance.'
          - 'Place: $0$ horizontal, $n$ facing the sun, or $I$ on the generator.'
          - $G_{d,m}(0)$ is the monthly mean of the daily global, on the horizontal.
        notes: Write $G_m(0)$ on the board beside the last one, and ask how they differ. It is
          a factor of about 30, and data services offer both.

      - vote: a year's energy
        minutes: 4
        from: example 2.1
        data: {megajoules: 14.4}
        steps: [Gd, Ga]
        slips: [megajoules, day_for_year, kilo_too_large]
        question: A site receives <megajoules> on its average day. How much does it receive in
          a year?
        notes: 'After the answer, give them a size to keep: a year brings 1000 kWh/m² to the Netherlands,
          and 1800 to southern Spain. That alone rules out the other three.'

      - example: 2.1
        minutes: 3
        notes: The mean irradiance surprises them, because it counts the night. Installers would
          call this day five peak sun hours.

  - round: Above the atmosphere
    slides:
      - idea: What the ground would get with no air
        minutes: 2
        equations: [2.2]
        points:
          - 'Facing the sun, in space: the **solar constant** (*constante solar*), $B_0$ = 1367
            W/m².'
          - $\epsilon_0$ corrects for today's distance.
          - $\cos\theta_{zs}$ spreads the beam over level ground.
        notes: 'Shine a phone''s torch on the desk, and tilt it: the same light covers more wood.
          Both corrections come from the first lecture.'

      - example: 2.2
        minutes: 3
        notes: It is the April morning of the first lecture, so the first three steps are revision.
          Ask for the largest value that the result could have.

      - derivation: A whole day above the atmosphere
        minutes: 4
        given: Add up $B_0(0)$ from sunrise to sunset. The Earth turns $2\pi$ radians in $T$ =
          24 h.
        lines:
          - why: Change time for the hour angle.
            maths: dt = \frac{T}{2\pi}\,d\omega
          - why: Take the morning twice, with (P.6).
            equation: 2.3
          - why: Integrate. The lone $\omega_s$ is in radians.
            equation: 2.4
        notes: 'The first line is where the radians come in. In the last, point at the sunrise
          angle that stands alone: it is negative, and in radians. This is the commonest mistake
          of the whole course.'

      - prediction: extraterrestrial-day
        minutes: 4
        title: One day above the atmosphere
        notes: Take the latitude to the equator, and then to the pole, and read the daily total
          each time. Towards the pole the curve gets lower, but wider. Then come back, and move
          the day to December.

      - vote: a summer's day
        minutes: 5
        from: example 2.3
        data: {latitude: -45, day: 17}
        steps: [ws, B0d]
        slips: [degrees, latitude_sign]
        equations: [2.4]
        question: At <latitude>, a day has $\delta$ = <delta> and $\epsilon_0$ = <eps0>. Find
          $\omega_s$. What is $B_{0d}(0)$?
        notes: Let them compute for three minutes, and ask who got each value. Then show two checks.
          It is midsummer there, and even the full solar constant for 24 hours would not reach
          the largest option.

      - example: 2.3
        minutes: 3
        notes: 'Slow down at the substitution. The same angle appears twice: once in radians,
          and once inside a sine, in degrees.'

      - pairs: example 2.3
        minutes: 7
        equations: [P.9, 2.4]
        notes: It is winter in the south, so the two terms in the bracket have opposite signs.
          A result above ten thousand means that the latitude has lost its sign.

      - idea: One day stands for its month
        minutes: 2
        table_after: 2.4
        points:
          - On its **mean day** (*día promedio*), $B_{0d}(0)$ is very nearly the month's mean.
        notes: Data usually come as twelve monthly means, so we need twelve values above the atmosphere
          too. These days save working the formula thirty times. An exam will give the table.

  - round: Through the atmosphere
    slides:
      - idea: The air absorbs, and clouds reflect
        minutes: 3
        figure: spectra
        points:
          - '**Absorption** (*absorción*): each gas cuts its own bands out of the spectrum.'
          - Under a clear sky, about 1000 W/m² are left.
          - '**Reflection** (*reflexión*) by clouds takes far more.'
        notes: Follow the top curve, and then the black one. Ozone takes the ultraviolet, and
          water makes the deep dips. Modules are rated under the black curve. From here on we
          use only the area under it.

      - idea: Particles scatter the light
        minutes: 2
        figure: scattering
        points:
          - '**Scattering** (*dispersión*) changes the light''s direction. Each lobe shows where
            the light goes.'
          - The larger the particle, the more goes forwards, and the less the colour matters.
        notes: 'Ask why the sky is blue and the clouds are white. Keep the middle one in mind:
          haze makes the sky brightest around the sun, and the fifth lecture needs that.'

      - idea: So light arrives by three routes
        minutes: 2
        equations: [2.5]
        figure: components
        points:
          - '**Beam** (*directa*), from the sun.'
          - '**Diffuse** (*difusa*), from the rest of the sky.'
          - '**Albedo**, from the ground.'
        notes: Ask which of the three is lighting this room, and which one casts a sharp shadow.
          Then ask which a horizontal plane cannot receive.

      - idea: Air mass
        minutes: 2
        equations: [2.7]
        figure: air-path
        points:
          - The **air mass** (*masa de aire*) is the beam's path, over the vertical one.
          - Modules are rated at AM1.5, a zenith angle of about 48°.
        notes: 'It is a right triangle, and nothing more. Ask at what angle the path doubles:
          most say 45°, and it is 60°.'

      - vote: a winter's noon
        minutes: 4
        from: example 2.4
        data: {latitude: 40, day: 347}
        steps: [delta, zenith, AM]
        slips: [declination_sign, altitude, inverted]
        question: What is the air mass at solar noon at <latitude>, on a December day with $\delta$
          = <delta>?
        notes: One option is impossible, since no path is shorter than the vertical. Let them
          find it first. For the rest, they need only the zenith angle at noon.

      - example: 2.4
        minutes: 2
        notes: At noon the zenith angle is just latitude minus declination. Compare the result
          with the December of the vote.

  - round: The clearness index
    slides:
      - idea: What arrives, over what could arrive
        minutes: 3
        equations: [2.8]
        figure: clearness-scales
        points:
          - The **clearness index** (*índice de claridad*) cancels most of the geometry, and leaves
            the weather.
          - For a month or a year, add the energies first, and then divide.
        notes: This is one year in the Netherlands. The dots are days, from under 0.2 when overcast
          to over 0.7 when cloudless. Ask why none reaches 1. Months vary much less, as last lecture's
          rule says.

      - example: 2.5
        minutes: 4
        notes: This chain of five steps opens most exam problems. Have them name each step before
          you show it.

      - pairs: exercise 2.3
        minutes: 10
        equations: [P.1, P.2, P.9, 2.4]
        notes: It is January in Sydney, so expect a long day and a large value above the atmosphere.
          An index above 1 means that the latitude has lost its sign. One near 0 means that the
          sunrise angle was left in degrees.

      - prediction: clearness
        minutes: 4
        title: The clearness of real sites
        notes: After Bontang, choose Seville. Read the value above the atmosphere and the index
          in July, and then in December, and write all four on the board.

      - idea: The sunniest places are not on the equator
        minutes: 2
        figure: world-irradiation
        points:
          - Moist air rises at the equator and makes clouds. It comes down dry near the tropics.
        notes: Have them find their own country, and the darkest red. The map comes from a model,
          so trust its pattern more than any one value.

  - round: Summary and homework
    slides:
      - idea: Seville, explained
        minutes: 2
        points:
          - July brings 3.5 times the energy of December.
          - Astronomy, in $B_{0d}(0)$, makes a factor of 2.7.
          - The atmosphere, with its clouds and its longer path, is in $K_T$. It makes only 1.3.
        notes: Have them divide the pairs of numbers on the board, and compare with the vote at
          the start. The two factors multiply.

      - summary: From a measurement to a clearness index
        minutes: 2
        points:
          - For a monthly mean, take the mean day.
          - Find $\delta$, $\epsilon_0$ and $\omega_s$.
          - Find $B_{0d}(0)$ with (2.4).
          - Divide the measured irradiation by it, for $K_T$.
        traps:
          - In (2.4), $\omega_s$ is negative, and in radians outside the sine.
          - Do not take a month for a day, or MJ for kWh.
          - A $K_T$ above 1 means that something is wrong.
        notes: The last trap is also a tool. Tell them to compute the index first, whenever someone
          hands them a radiation figure.

      - homework: [2.1, 2.2, 2.7, 2.4, 2.6, 2.5]
        minutes: 1
        points:
          - They are at the end of chapter 2, where you can check your answer.
          - 'Next time: how much of the light is beam.'
        notes: The last one uses the index to catch a faulty logger. Ask them to come with a verdict.
