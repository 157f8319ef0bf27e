title: Beam and diffuse
page: 3-components
sections: 3.1 to 3.6
notes: They need their calculators, and the formula for a day above the atmosphere.

rounds:
  - round: Today's question
    slides:
      - problem: One number, and you need two
        minutes: 3
        figure: components
        points:
          - At 40° N, level ground gets 2700 Wh/m² on a mean September day. You know nothing else.
        question: A tilted module takes beam and diffuse light differently. How much of that energy
          is beam?
        notes: Take guesses, as a percentage, and write them down. Most will say well over half.
          Then ask what else we could work out from the latitude and the month. They should remember
          the clearness index.

      - recall: 2
        minutes: 3
        questions: [3, 5]
        notes: Take a show of hands on each, and then click. Everything today starts from this
          index, so do not hurry.

      - map: Where we are
        minutes: 1
        points:
          - split a month or a day into beam and diffuse;
          - say what days lie behind a monthly mean;
          - choose an instrument, or a source of data.
        notes: We are still on the horizontal. This is the last step before we tilt the module.

  - round: Splitting a month
    slides:
      - idea: The diffuse fraction
        minutes: 3
        equations: [3.4, 3.5]
        points:
          - 'One number splits the global: the **diffuse fraction** (*fracción de difusa*).'
          - The clouds that dim the light also scatter it. So $F_D$ falls as $K_T$ rises.
        notes: Ask for the fraction on an overcast day, and on a cloudless one. The first is 1,
          and the second is not 0, because the blue sky is diffuse light. Sketch the line between
          them before you go on.

      - idea: 'Monthly means: Page''s line'
        minutes: 3
        equations: [3.6]
        figure: monthly-correlation
        points:
          - Each point is a month, at one of four sites.
          - One line serves from Florida to Alaska.
          - Most months lie within 0.1 of it.
        notes: 'It is a fit to measurements, and the dashed curve is an older one. Of these sites,
          only Graz is wholly measured. It works at any latitude because both axes are ratios.
          Point at the scatter: that is the accuracy of all that follows.'

      - prediction: page
        minutes: 4
        title: From global to beam and diffuse
        notes: Raise the irradiation slowly, and have them watch the blue part alone. Stop where
          it is tallest. From there on, all that a sunnier place adds is beam.

      - vote: a month's diffuse light
        minutes: 4
        from: example 3.1
        data: {irradiation: 6000, B0d: 10000}
        steps: [KT, FD, Dd]
        slips: [daily_correlation, swapped]
        question: A month has $G_{d,m}(0)$ = <irradiation> and $B_{0d,m}(0)$ = <B0d>. What is
          its mean daily diffuse irradiation?
        notes: It is a clear month, so the diffuse should be the smaller part. One wrong option
          comes from a curve that they have not met yet. Say that it is next, and that it is the
          usual mistake in exams.

      - example: 3.2
        minutes: 4
        notes: The first five steps are last lecture's, so let the class dictate them. Only the
          last three are new. We will carry this April on to a tilted roof next time.

      - pairs: example 3.1
        minutes: 5
        equations: [3.6, 3.5]
        notes: Check that they keep four figures in the index, and that their two parts add up
          to the global.

  - round: Splitting a day
    slides:
      - idea: 'Single days: Collares-Pereira and Rabl'
        minutes: 2
        equations: [3.7]
        points:
          - $K$ is the day's clearness index, $K_{Td}$.
          - The flat part is for days when the sun never shows.
          - Above $K$ = 0.8, keep $F_{Dd}$ = 0.24.
        notes: A single day can be far darker or brighter than any month, so a line will not do.
          The terms nearly cancel, so warn them against rounding each one.

      - prediction: daily-correlation
        minutes: 4
        title: The daily correlation against real days
        notes: 'Each dot is a measured day, and the dashed curve is another daily fit, by Erbs.
          Read the value, and compare it with Page''s, which is not drawn. Then slide from dark
          to clear, and point at the height of the cloud of dots: one day can be far off.'

      - vote: one day's beam
        minutes: 5
        from: example 3.3
        data: {irradiation: 4000, B0d: 8000}
        steps: [KT, FD, Dd, Bd]
        slips: [monthly_correlation, swapped]
        question: On one day, $G_d(0)$ = <irradiation> was measured, and $B_{0d}(0)$ was <B0d>.
          How much of it was beam?
        notes: They have just seen the fraction at this clearness. Those who reach for Page do
          so because it is shorter. Have them underline the words in the question that decide
          it.

      - example: 3.3
        minutes: 3
        notes: Ask what Page's line would have given, and let them see how large the difference
          is.

      - pairs: example 3.3
        minutes: 5
        equations: [3.7]
        notes: Have them store the index in the calculator's memory. A fraction outside 0 to 1
          means a wrong sign in the polynomial.

      - idea: Each time scale has its own curve
        minutes: 2
        figure: hourly-correlation
        points:
          - 'Months: Page. Days: Collares-Pereira and Rabl. Hours, as here: Erbs.'
          - A mean day stands for its month, so it takes Page.
        notes: 'The shorter the period, the wider the scatter. Read the second point aloud: the
          time scale is that of the data, and not that of the calculation.'

  - round: The days behind a mean
    slides:
      - idea: Months with the same mean have similar days
        minutes: 3
        figure: clearness-distribution
        points:
          - Each curve gives the share of days below a clearness.
          - The curves group by the month's mean, and not by the site.
          - So a mean tells you how many days are dark.
        notes: 'Read one point together: in a dull month, half the days are under about 0.35.
          Then show that in the middle group all three sites, on two continents, stay together.'

      - idea: A day depends on the day before
        minutes: 2
        figure: memory
        points:
          - Dark days come in runs, but the memory is short.
          - A **Markov chain** (*cadena de Markov*) remembers only yesterday. It is close for
            one day, and then falls short.
        notes: 'Ask who cares about runs of dark days: anyone with a battery. The measured curve
          drops fast, though not quite to zero, because there are also dull months.'

      - prediction: synthetic-month
        minutes: 4
        title: An invented month
        notes: With those two facts a computer can invent days. Raise the persistence to 0.8,
          and step through the first three seeds. The fourth stays bright all month, which can
          happen too. Ask each time how many days a battery would have to last.

  - round: Where the data come from
    slides:
      - idea: Two instruments
        minutes: 3
        equations: [3.8]
        figure: instruments
        points:
          - A **pyranometer** (*piranómetro*) sees the whole sky.
          - A **pyrheliometer** (*pirheliómetro*) sees only the sun, and must track it.
        notes: One lies flat and the other faces the sun, which is why the cosine is there. Trackers
          are costly, so most stations have only the first. That is the reason for today's correlations.

      - vote: the diffuse, by subtraction
        minutes: 4
        from: example 3.4
        data: {zenith: 60, normal: 400, G0: 450}
        steps: [B0, D0]
        slips: [no_projection, altitude]
        question: The sun's zenith angle is <zenith>. A pyranometer reads <G0>, and a pyrheliometer
          <normal>. What is the diffuse irradiance?
        notes: Many will simply subtract the two readings. Ask them which way each instrument
          faces.

      - example: 3.4
        minutes: 2
        notes: 'Recall the second lecture: a small difference between two large readings has a
          large error.'

      - pairs: example 3.4
        minutes: 4
        equations: [3.8]
        notes: Ask the quick pairs for the diffuse fraction too, and what kind of sky it suggests.

      - idea: Stations and satellites
        minutes: 3
        points:
          - A **station**, such as those of Spain's SIAR network, is good to a few per cent. But
            it is one point, and its record has gaps.
          - A **satellite** service, such as PVGIS or NASA POWER, covers decades. But it is a
            model.
          - When the choice matters, compare two sources.
        notes: 'Ask which they would trust: one year of a station on the site, or twenty of a
          satellite. Leave it open, since it is in the homework. The book''s page “Your own site”
          reads these services'' files.'

  - round: Back to the question
    slides:
      - pairs: exercise 3.1
        minutes: 11
        equations: [P.1, P.2, P.9, 2.4, 3.6]
        notes: 'This is the September that we began with. Look for degrees outside the sine, and
          for the daily curve. At the end, compare with the guesses: in so dull a month, most
          of the light is diffuse.'

  - round: Summary and homework
    slides:
      - summary: From the global to its two parts
        minutes: 2
        points:
          - Find $B_{0d}(0)$ with (2.4), and then $K_T$.
          - 'Find $F_D$: (3.6) for a month, or (3.7) for a day.'
          - Multiply for the diffuse.
          - Subtract for the beam.
        traps:
          - For a monthly mean, use Page's line, even on its mean day.
          - $F_D$ is the diffuse share, and not the beam's.
          - Keep four figures in $K_T$.
        notes: 'Give them a size to keep: about a third of the light is diffuse in a sunny month,
          and two thirds in a dull one.'

      - homework: [3.8, 3.2, 3.3, 3.4, 3.6, 3.7]
        minutes: 1
        points:
          - They are at the end of chapter 3, where you can check your answer.
          - 'Bring your solution of exercise 3.1: we will carry it to a roof.'
        notes: They must keep today's last solution, because the next lecture carries on from
          it.
