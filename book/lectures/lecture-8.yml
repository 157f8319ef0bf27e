title: Static systems
page: 6-static-systems
sections: 6.1 to 6.6
notes: The course's last two exercises are solved today. They need a calculator that can take
  powers of ten.

rounds:
  - round: Today's question
    slides:
      - problem: A client on the telephone
        minutes: 2
        points:
          - A client at 30° N has a roof that is tilted 20°, and faces south.
          - 'You know one figure: the average day brings 5250 Wh/m² to level ground.'
        question: With no computer, how much will reach the cells in a year? And is that tilt
          good enough?
        notes: 'Ask how long the full chain would take by hand: twelve days, at six instants each.
          Promise them a method that takes five minutes. Then take a vote on whether the client
          should pay for a steeper frame.'

      - recall: 5
        minutes: 2
        questions: [2, 1]
        notes: Take a show of hands on each, and then click. Then say that most generators never
          move.

      - map: Where we are
        minutes: 1
        points:
          - choose a tilt from the latitude;
          - say what a wrong tilt or azimuth costs;
          - estimate a year by hand, and know when not to.
        notes: This is the last stage. Other people ran the full chain many times, and fitted
          short formulas to the results. Today we use those.

  - round: The best tilt
    slides:
      - idea: The optimal tilt
        minutes: 3
        equations: [6.2]
        figure: optimal-tilt
        points:
          - Face the equator. At middle and high latitudes, tilt less than the latitude.
          - Summer days are longer and clearer, and a flatter plane sees more sky.
        notes: Most have heard that the tilt should equal the latitude. That faces the equinox
          sun, but the energy is in summer. Have them work it out for this town. The climate moves
          the optimum, and most dots lie a few degrees above our line. The next slide shows that
          this costs little.

      - idea: The optimum is broad
        minutes: 2
        figure: sensitivity
        points:
          - 'Near its top, the curve is a parabola: twice the error costs four times as much.'
          - An error of 10° in the tilt costs 1 or 2 %.
        notes: Point out that the vertical axis does not start at zero, and that the two horizontal
          scales differ. The azimuth is even more forgiving than the tilt. The level grey line
          is a site on the equator, whose best plane is flat.

      - idea: What a wrong tilt costs
        minutes: 2
        equations: [6.3]
        points:
          - $p_1 = 4.46 \cdot 10^{-4}$ and $p_2 = -1.19 \cdot 10^{-4}$, with the angles in degrees.
          - $G_{d,a}$ is the yearly mean of the daily irradiation.
        notes: This is the parabola on the left of the last slide. For once there are no radians.
          The order of the subtraction matters, because of the linear term.

      - vote: a low tilt
        minutes: 4
        from: exercise 6.5
        data: {latitude: 45, tilt: 15}
        steps: [offset, loss]
        slips: [offset_reversed, loss_sign, percent]
        question: A site has $\beta_{opt}$ = <beta_opt>. With $p_1 = 4.46 \cdot 10^{-4}$ and $p_2
          = -1.19 \cdot 10^{-4}$, what percentage of the irradiation do you lose at a tilt of
          <tilt>?
        notes: The class will split between the two largest. Have one from each side write their
          subtraction on the board. Then note how little twenty degrees cost.

      - example: 6.1
        minutes: 3
        notes: Here the formula misses the true optimum by six degrees, and it costs less than
          1 %. That is why so rough a rule is good enough.

  - round: From the horizontal to the best plane
    slides:
      - derivation: The horizontal is one more wrong tilt
        minutes: 3
        given: We have $G_{d,a}(0)$, on the horizontal. We want $G_{d,a}(\beta_{opt})$.
        lines:
          - why: Put $\beta = 0$ in (6.3).
            maths: \frac{G_{d,a}(0)}{G_{d,a}(\beta_{opt})} = 1 - p_1\,\beta_{opt} + p_2\,\beta_{opt}^2
          - why: Put in the two coefficients.
            equation: 6.4
          - why: You know the numerator, so divide.
            maths: G_{d,a}(\beta_{opt}) = \frac{G_{d,a}(0)}{1 - 4.46 \cdot 10^{-4}\,\beta_{opt}
              - 1.19 \cdot 10^{-4}\,\beta_{opt}^2}
        notes: 'This one line replaces three lectures, for a yearly mean. Give them the check:
          the best plane cannot get less than the horizontal.'

      - vote: the best plane, in the south
        minutes: 4
        from: example 6.2
        data: {latitude: -40, yearly_mean: 4000}
        steps: [beta_opt, ratio, Gopt]
        slips: [inverted, signed_latitude]
        question: A site at <latitude> has $G_{d,a}(0)$ = <yearly_mean>. What does its optimal
          plane get in a mean day?
        notes: One option fails the check that you have just given. The other wrong one comes
          from a negative tilt. In every earlier lecture the latitude kept its sign, and here
          it does not.

      - example: 6.2
        minutes: 3
        notes: Keep this result on the board, because the next example carries on from it.

      - pairs: example 6.2
        minutes: 5
        equations: [6.2, 6.4]
        notes: Ask each pair for the gain over the horizontal, in per cent. It should be a little
          smaller than in the vote, since this site is nearer to the equator.

  - round: Any roof, with its losses
    slides:
      - idea: Any orientation, with losses
        minutes: 3
        equations: [6.5, 6.6]
        points:
          - It is the same parabola, with coefficients that depend on the azimuth.
          - The numerator is **effective**, on your plane. The denominator is **incident**, on
            the best.
          - With (6.2) and (6.4), this is **the yearly shortcut**.
        notes: Stress the second point. The losses in the glass are already inside, so nobody
          should take them off again. East and west cost the same here.

      - idea: The nine coefficients, for medium dirt
        minutes: 2
        table_after: 6.6
        points:
          - Each row gives one $g_i$.
          - 'To check yourself: $\alpha = 0$ must give $g_1 = -1.218 \cdot 10^{-4}$.'
        notes: 'Run your hand along a row. Some sources head this table so that it invites reading
          by columns. Ask what the last number, 0.9314, means: even the best plane loses about
          7 % in its glass.'

      - vote: a roof that is turned to the east
        minutes: 4
        from: example 6.3
        data: {latitude: 40, yearly_mean: 4500, tilt: 30, azimuth: -60}
        steps: [g3]
        slips: [g_transposed, signed_azimuth]
        question: A roof at <latitude> faces <azimuth>. What is its $g_3$?
        table_after: 6.6
        notes: Two options are close, so they need three figures. This coefficient is the share
          that the roof keeps at the optimal tilt.

      - vote: the year
        minutes: 3
        from: example 6.4
        data: {latitude: 38, yearly_mean: 4800, tilt: 30, azimuth: 0}
        steps: [Gefa]
        slips: [day_for_year, day_for_year_wh]
        question: For a roof, (6.5) gives $G_{efd,a}$ = <Gefd>. What is its yearly effective irradiation?
        notes: The subscript has an a, so many take it for a year already. It is a daily value,
          averaged over the year. Remind them of the size of a year in Spain.

      - example: 6.3
        minutes: 6
        notes: The third coefficient carries the azimuth and the glass. The first two look tiny,
          but they multiply the error in the tilt, and its square.

  - round: Back to the client
    slides:
      - pairs: exercise 6.1
        minutes: 11
        equations: [6.2, 6.4, 6.5]
        points:
          - Facing south, $g_1 = -1.218 \cdot 10^{-4}$, $g_2 = 2.892 \cdot 10^{-4}$ and $g_3 =
            0.9314$.
        notes: 'This is the client''s roof. It faces south, so they need only the last column
          of the table. At the end, compare its share with 0.9314: the steeper frame would add
          less than 0.5 %.'

      - pairs: exercise 6.2
        minutes: 12
        equations: [6.2, 6.4, 6.5]
        table_after: 6.6
        notes: Now they need the whole table, so let each pair share out its rows. Afterwards,
          ask whether a site so far north can have the same sunshine as the last. That is the
          first piece of homework.

  - round: When to trust the shortcut
    slides:
      - prediction: orientation
        minutes: 4
        title: Every orientation, by the full chain
        notes: 'Read the façade''s share. Then set the tilt to 30° and the azimuth to 90°. Show
          how large the innermost contour is: most roofs on the equator''s side are good enough
          as they are.'

      - prediction: yield-by-tilt
        minutes: 4
        title: The shortcut and the full chain
        notes: The shortcut knows only the latitude and one mean, so it cannot know in which season
          the clouds come. Choose Seville, and slide the tilt up to a wall, where the curves part.

      - idea: Where the shortcut fails
        minutes: 2
        figure: shortcut-map
        points:
          - On white land, it is within 3 % of the full chain, near the optimal tilt.
          - For façades, and where winters are very dull or very clear, use the full chain.
        notes: Have them find their own country. It is too high where the winters are very dull,
          and too low where they are clear. Elsewhere its error is less than the change from one
          year to the next.

  - round: Summary and homework
    slides:
      - summary: A year in four steps
        minutes: 3
        points:
          - 'Find $\beta_{opt}$ from the latitude: (6.2).'
          - Divide $G_{d,a}(0)$ by the ratio (6.4).
          - 'Find $g_1$, $g_2$ and $g_3$, one from each row: (6.6).'
          - Apply (6.5), and multiply by 365.
        traps:
          - Use $\lvert\phi\rvert$ and $\lvert\alpha\rvert$.
          - Divide by (6.4), and do not multiply.
          - The difference is $\beta - \beta_{opt}$, in that order.
          - The result of (6.5) is for one day.
        notes: Then close the course. Ask them to name the stages from a table of twelve means
          to the light in the cells, and write them on the board as they come.

      - homework: [6.3, 6.4, 6.7, 6.5, 6.6, 6.12]
        minutes: 2
        points:
          - They are at the end of chapter 6, where you can check your answer.
          - For the exam, the page “Study” finds your weak steps, and sets a mock exam.
        notes: If you can, open “Study” on the projector, and show its route of four hours.
