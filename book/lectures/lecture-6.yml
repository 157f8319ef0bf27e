title: Uncertainty and losses
page: 4-generators
sections: 4.6 to 4.8
notes: The first half uses the statistics of the second lecture. The second half finishes the
  chain of the last one.

rounds:
  - round: Today's question
    slides:
      - problem: What can you promise the bank?
        minutes: 3
        points:
          - Wageningen, in the Netherlands, receives 961 kWh/m² in an average year.
          - A bank will lend for ten years. No real year is average, and no real glass is clean.
        question: How much must you take off for the weather, and how much for the glass?
        notes: 'Ask what happens to someone who promises the mean: they fall short half of the
          time. Take a guess, in per cent, for each of the two, and ask which is the larger. Write
          them down.'

      - recall: 4
        minutes: 3
        questions: [1, 2]
        notes: Take a show of hands on each, and then click. Then have them list last lecture's
          steps, in order.

      - map: Where we are
        minutes: 1
        points:
          - put an interval on one year, or on the mean of many;
          - take off the losses from reflection and dirt;
          - add the instants up to a year.
        notes: Last time the light reached the glass. Today it reaches the cells, and we say how
          sure we are of it.

  - round: No year is average
    slides:
      - idea: The longer the period, the less it varies
        minutes: 3
        figure: variability
        points:
          - At Wageningen, $\sigma$ is about half the mean for a day, a seventh for a month, and
            7 % for a year.
          - That is a slower fall than $\sigma/\sqrt{N}$.
        notes: These are 24 measured years, one of them incomplete. Ask what the square root rule
          predicts for a month of 30 days, and compare. The rule fails because weather comes in
          spells.

      - idea: Two intervals of 95 %
        minutes: 3
        equations: [4.12, 4.13]
        points:
          - The first is for one given year.
          - The second is for the mean of $N$ years.
          - Years, unlike days, are nearly independent, so we may divide by $\sqrt{N}$.
        notes: 'A year is a sum of many days, so it is nearly normal. Give a case for each: an
          owner who must pay next year''s instalment, and an investor who cares about the whole
          life of the plant.'

      - prediction: interval
        minutes: 4
        title: The interval for N years
        notes: 'Step the years up one at a time, and stop when the half-width has halved. Then
          raise the probability: more certainty costs a wider interval. Leave the P90 for the
          next round.'

      - vote: the mean of many years
        minutes: 4
        from: example 4.6
        data: {mean: 1500, sigma: 100, years: 25}
        steps: [sigma_mean, half]
        slips: [sigma_one, sigma_over_n]
        question: A site's yearly irradiation has a standard deviation of <sigma>. What is the
          half-width of the 95 % interval for the mean of <years> years?
        notes: 'They can do it in their heads. Ask those who chose the largest which question
          it answers: it is right for a single year.'

      - example: 4.6
        minutes: 2
        notes: Say that this covers the weather alone. The errors of the sensor and of the models
          add to it, as squares, and no number of years reduces them.

      - pairs: example 4.6
        minutes: 4
        equations: [4.13]
        notes: Ask the quick pairs to give it as a percentage of the mean too.

  - round: What a bank asks for
    slides:
      - idea: P50 and P90
        minutes: 3
        equations: [4.14]
        figure: yearly-totals
        points:
          - A bank fears only the low side.
          - P50, the mean, is exceeded half of the time, and P90 nine times in ten.
          - The figure has $N = 1$.
        notes: This goes beyond the course, but every project's report has it. Have them count
          the dots under the P90 line. Many expect P90 to be the higher value, so say that it
          is the lower.

      - vote: the margin for a loan
        minutes: 4
        from: example 4.7
        data: {mean: 1500, sigma: 100, years: 4}
        steps: [sigma_mean, margin]
        slips: [sigma_one, sigma_over_n, two_sided]
        question: A site's yearly irradiation has a standard deviation of <sigma>. For the mean
          of <years> years, how far is the P90 below the P50?
        notes: The tempting one uses the factor of the last round. Sketch a bell, and shade one
          tail, and then two.

      - example: 4.7
        minutes: 2
        notes: It is the site of the last example. Compare this margin with that half-width, and
          ask why it is smaller.

      - pairs: exercise 4.5
        minutes: 7
        equations: [4.13, 4.14]
        notes: This is the first half of today's question. Have them turn the margin into a percentage,
          and write it beside the guesses.

  - round: The beam through the glass
    slides:
      - idea: Dirt blocks, and glass reflects
        minutes: 3
        equations: [4.15, 4.16]
        points:
          - $\tau$, the transmittance of dirty glass over clean, is what the dirt lets through,
            with the light square on.
          - $FT_B$ is the fraction that is **lost** to the angle. Its $a_r$ grows with the dirt.
          - What is left is the **effective irradiance** (*irradiancia efectiva*).
        notes: Have them look along the screen of a phone until it becomes a mirror. That is the
          angular loss. One factor says what passes, and the other what is lost, which is a trap.

      - idea: Four degrees of dirt
        minutes: 1
        table_after: 4.16
        points:
          - Medium is the usual choice.
        notes: They need not learn it, only take the right row. The last column is for the diffuse
          light, which comes later.

      - prediction: angular-losses
        minutes: 4
        title: Losses by angle and dirt
        notes: Move the incidence slowly. Almost nothing happens until 50°, and then the curve
          falls off a cliff. Then choose high dirt, and do it again. The ratio of the two T is
          our $\tau$.

      - vote: a dirty module
        minutes: 4
        from: example 4.8
        data: {latitude: 37, day: 161, irradiation: 7500, hour_angle: -60, tilt: 30, azimuth: 0,
          dirt: high}
        steps: [FTB, Bef]
        slips: [ft_passed, no_dirt]
        question: A module with high dirt, $\tau$ = 0.92, gets a beam of <B>, and $FT_B$ = <FTB>.
          What is the effective beam?
        notes: One product is enough. Whoever chose the smallest has kept the light that was lost.

      - example: 4.8
        minutes: 3
        notes: This is our April morning. The sun is well placed, so the dirt takes more than
          the angle does.

      - pairs: exercise 4.7
        minutes: 6
        equations: [4.15, 4.16]
        points:
          - For high dirt, $\tau$ = 0.92 and $a_r$ = 0.27.
        notes: Look for the angle put into the exponential in place of its cosine. Here about
          a third of the beam is lost.

  - round: The sky and the ground through the glass
    slides:
      - idea: Each component has its own factor
        minutes: 2
        equations: [4.17]
        figure: spread-losses
        points:
          - Circumsolar light is lost as the beam is.
          - The sky's and the ground's factors depend on the tilt, and not on the sun.
        notes: Light from the whole sky arrives at every angle, so its loss hardly changes. A
          nearly flat plane sees the ground only at a glancing angle, and loses most of that.
          Ask why the curves meet at a wall.

      - idea: The factors for the sky and the ground
        minutes: 1
        equations: [4.18, 4.19]
        points:
          - $c_1 = 4/(3\pi)$, and $\beta$ is in radians.
          - $x$ is $x_D$ for the sky, or $x_R$ for the ground. $c_2$ comes from the table of dirt.
        notes: 'These are fits to the two curves that they have just seen. Point at the tilt that
          stands alone: radians again.'

      - vote: what reaches the cells
        minutes: 4
        from: example 4.9
        data: {latitude: 40, day: 161, irradiation: 7000, hour_angle: -45, tilt: 70, azimuth: 0,
          albedo: 0.4}
        steps: [Def, Ref, Gef]
        slips: [incident, no_albedo]
        question: A steep plane gets $B$ = <B>, $D$ = <D> and $R$ = <R>. Glass and dirt leave
          $B_{ef}$ = <Bef> and $D_{ef}$ = <Def>. With $\tau$ = 0.97 and $FT_R$ = <FTR>, what is
          $G_{ef}$?
        notes: Only the albedo is left to work out. On a plane this steep, over bright ground,
          it is too large to leave out.

      - example: 4.9
        minutes: 4
        notes: This ends the chain that began with a monthly mean. Compare the result with last
          lecture's 567.5 W/m² on the glass.

  - round: A whole year
    slides:
      - idea: Adding up
        minutes: 2
        equations: [4.20]
        points:
          - Repeat the chain every $\Delta t$ hours, and add, for a day.
          - Weight each mean day by the $N_m$ days of its month, for a year.
        notes: Watts times hours are watt-hours, so we are back to energy. A computer takes steps
          of ten minutes, and by hand two hours will do.

      - example: 4.10
        minutes: 2
        notes: Find the value that we have just computed in the list. The usual mistake is to
          forget that each value stands for two hours.

      - pairs: example 4.10
        minutes: 3
        equations: [4.20]
        notes: 'Check the units: the day is in watt-hours, and the month in kilowatt-hours.'

      - idea: What the glass takes in a year
        minutes: 3
        figure: loss-map
        points:
          - The contours are the yearly loss. Near Madrid, with medium dirt, no fixed plane loses
            much less than 7 %.
          - A south façade loses 12 %, because the summer sun only grazes it.
        notes: Find the usual roof, in the pale middle, and then the façade, at the top. The factor
          $\tau$ takes 3 % everywhere, and the angular loss takes the rest. The façade lies beyond
          the last contour.

  - round: Summary and homework
    slides:
      - idea: What we tell the bank
        minutes: 2
        points:
          - For the weather of ten years, the P90 takes off about 3 %, if the years are independent.
          - For the glass and the dirt, take off 7 % or more, even on a well-tilted plane.
          - The first is a risk, which shrinks with the years. The second is a loss, in every
            one of them.
        notes: 'Compare with the guesses at the start. Most classes fear the weather more, and
          it is the glass that costs more. Add a caution: the explorer showed that Wageningen''s
          worst decade fell 5 % short, so its years are not quite independent.'

      - summary: From the glass to a year in the cells
        minutes: 2
        points:
          - Take $\tau$, $a_r$ and $c_2$ from the row for the dirt.
          - Multiply each component by $\tau$ and by its $1 - FT$.
          - Add up the instants, and the months.
          - Give the year with its interval.
        traps:
          - $FT$ is the fraction lost.
          - The circumsolar part takes $FT_B$.
          - One year has $\sigma_G$, and a mean has $\sigma_G/\sqrt{N}$.
        notes: They now have the whole method. The last two lectures only apply it, to planes
          that move and to planes that do not.

      - homework: [4.3, 4.6, 4.8]
        minutes: 1
        points:
          - They are at the end of chapter 4, where you can check every step.
          - 'Next time: does it pay to follow the sun?'
        notes: The first carries on last lecture's roof. The last is the whole chain, and takes
          about an hour, so tell them to check each step as they go.
