title: Solar geometry
page: primer
sections: P.1 to P.5
notes: Ask everyone to take out a calculator, and to set it to degrees. They will vote by raising
  hands, and work in pairs, so nobody should sit alone.

rounds:
  - round: Today's question
    slides:
      - problem: A roof in Toulouse
        minutes: 3
        points:
          - A roof in Toulouse is tilted 35°, and faces 20° east of south.
          - Its modules collect most when the sun's rays arrive square on.
        question: On 15 April, two hours after solar noon, what angle do the rays make with the
          roof's perpendicular?
        notes: Hold up a book as the roof, and point at the sun with your other arm. Take three
          guesses in degrees, and write them in a corner of the board. Then ask what we would
          need to know. Wait until you hear the place, the day and the hour.

      - map: Where we are
        minutes: 2
        points:
          - turn a date and a clock time into angles;
          - find the sun in the sky, and the length of the day;
          - find the angle at which its rays strike any plane.
        notes: 'This is the whole course in one line, and it comes back in every lecture. Today
          there are no clouds and no energy: only angles. Every later step uses them.'

  - round: The day and the hour
    slides:
      - idea: Three angles fix the sun
        minutes: 3
        figure: declination
        points:
          - 'The place: **latitude** (*latitud*) $\phi$, positive north. The day: **declination**
            (*declinación*) $\delta$.'
          - 'The hour: the **hour angle** (*ángulo horario*) $\omega$. This drawing is at noon,
            when it is 0.'
        notes: 'Point at the plane of the equator first: both angles start there. The rays are
          parallel, because the sun is so far away. Ask how far they are from the site''s vertical,
          and wait for “latitude minus declination”.'

      - idea: The date gives two numbers
        minutes: 3
        equations: [P.1, P.2]
        points:
          - $d_n$ is the day of the year, from 1 on 1 January.
          - $\delta$ is 0 at the equinoxes, and $\pm 23.45^\circ$ at the solstices.
          - $\epsilon_0$ corrects for the distance to the sun, which is least in January.
        notes: 'Ask why summer is warm. Someone will say that the sun is nearer. Show them the
          second formula: it peaks in January, and moves the light by only 3.3 %. The seasons
          come from the first.'

      - prediction: earth-and-sun
        minutes: 4
        title: The Earth and the sun
        notes: Press play beside the solar time, and let them watch the site go round without
          meeting the light. Then move the day to March. First drag the globe downwards, so that
          they see the whole circle.

      - example: P.1
        minutes: 3
        notes: 'This April day will follow us through the whole course. Have them key it in with
          you. Whoever gets another declination has the calculator in radians: mend that now.'

      - idea: From the clock to the hour angle
        minutes: 3
        equations: [P.4, P.3]
        points:
          - 'Take off the time zone, with summer time: $\Delta_{UTC}$.'
          - Add the longitude $\lambda$ (degrees, positive east), and the equation of time $EoT$
            (minutes).
          - The Earth turns 15° an hour. In the morning, $\omega$ is negative.
        notes: Ask at what time the sun is highest in this town. It is seldom twelve. Solar time
          is the clock that puts that moment at twelve, and three corrections take us to it. Exams
          usually give solar time, but measurements never do.

      - idea: The equation of time
        minutes: 1
        equations: [P.5]
        figure: equation-of-time
        points:
          - In minutes, with $M = 360^\circ \cdot (d_n - 81)/365$.
          - A sundial is up to a quarter of an hour slow, or fast.
        notes: Do not derive it. Point at February and November, and say that it matters far less
          than the time zone.

      - vote: noon by the clock
        minutes: 4
        from: example P.2
        data: {longitude: -3, utc_offset: 2, clock: 12, day: 106}
        steps: [solar, omega]
        slips: [summer_time, longitude_sign, east_west]
        question: At 3° W, summer clocks are two hours ahead of UTC. They show 12:00, on a day
          when $EoT$ is nearly 0. What is the hour angle?
        notes: 'Give them a minute alone, and take the vote. If it is split, let each convince
          a neighbour, and vote again before you click. Expect the sign of the longitude to catch
          many: to the west, the sun is late.'

      - example: P.2
        minutes: 3
        notes: 'Before each click, ask whether the next correction moves the time forwards or
          back. Stress the end: at half past ten in Madrid, the sun is still nearly four hours
          from noon.'

  - round: The sun in the sky
    slides:
      - idea: Two angles, seen from the ground
        minutes: 2
        figure: sun-angles
        points:
          - The **zenith angle** (*ángulo cenital*) $\theta_{zs}$ and the **altitude** (*altura*)
            $\gamma_s$ add up to 90°.
          - 'The **azimuth** (*acimut*) $\psi_s$ is 0 towards the equator, and positive to the
            west. Here it is negative: a morning sun.'
        notes: Have everyone point at the equator, and then at where the sun is now. Warn them
          that a compass and most apps measure from the north, and that we do not.

      - idea: The zenith angle
        minutes: 3
        equations: [P.6]
        figure: sun-vector
        points:
          - Split the unit vector that points at the sun, project its two parts on your vertical,
            and add.
        notes: Go from left to right. In the equator's plane, $\cos\delta$ projects on the meridian
          as $\cos\delta\cos\omega$. Then both parts project on the vertical. Check it at noon,
          where it becomes the cosine of latitude minus declination.

      - idea: The azimuth
        minutes: 2
        equations: [P.7, P.8]
        points:
          - $s_e$ points to the equator, and $s_w$ west. For ±, take + in the northern hemisphere,
            and − in the southern.
          - atan2 is $\arctan(s_w/s_e)$. If $s_e < 0$, add 180° in the afternoon, or subtract
            it in the morning.
        notes: Say twice that the e stands for equator, and not for east. These are the other
          two parts of the same vector, and the lecture on trackers uses them again.

      - prediction: sky-dome
        minutes: 3
        title: The sky dome
        notes: Read the azimuth aloud, and then play the solar time. The hours are evenly spaced
          on the sun's circle, but not along the horizon.

      - explorer: sun-path
        minutes: 2
        title: 'The dome from above: where does the sun rise?'
        notes: The rim is the horizon, and the centre is the zenith. In June the sun rises well
          to the north of east. Move the day to December, and then the latitude south of the equator,
          where the path changes sides.

      - vote: the morning sun
        minutes: 3
        from: example P.3
        data: {latitude: 40, day: 60, hour_angle: -30}
        steps: [s_w, psi]
        slips: [east_west, north_azimuth, in_radians]
        question: At <latitude>, <hour_angle>, $\delta$ = <delta> and $s_e$ = <s_e>. What is the
          sun's azimuth?
        notes: 'This one needs no calculator: it is morning, and the sun is in the south-east.
          Take the vote, and ask someone who chose the largest value where their zero is.'

      - example: P.3
        minutes: 4
        notes: 'Ask for the sign of each part before you show it. When all three are up, have
          them square and add them: the sum is 1, which checks their sizes, but not their signs.'

      - pairs: example P.3
        minutes: 6
        equations: [P.6, P.7, P.8]
        notes: Walk round. This site is in the south, so look for a latitude without its minus
          sign, and for the sign in front of the bracket. Then click through the solution.

  - round: The length of the day
    slides:
      - derivation: When does the sun rise?
        minutes: 3
        given: We know $\phi$ and $\delta$. We want the **sunrise angle** (*ángulo del amanecer*),
          $\omega_s$.
        lines:
          - why: On the horizon, the zenith angle is 90°.
            maths: 0 = \cos\delta \cos\omega_s \cos\phi + \sin\delta \sin\phi
          - why: Solve for the cosine.
            maths: \cos\omega_s = -\tan\phi \tan\delta
          - why: Of the two solutions, the morning's is negative.
            equation: P.9
          - why: Sunset mirrors it, so the day lasts $T_d$ hours.
            equation: P.10
        notes: Let them tell you each line before you click. Stop at the minus sign. Many English
          books use this symbol for sunset, and their formulas will give negative energies with
          ours.

      - prediction: day-length
        minutes: 3
        title: Day length through the year
        notes: Slide the latitude from the equator to the pole. Ask them to watch the yearly mean,
          which never moves. Beyond the polar circle the curve hits the top and the bottom.

      - vote: June in the south
        minutes: 3
        from: example P.4
        data: {latitude: -45, day: 172}
        steps: [ws]
        slips: [latitude_sign, sunrise_sign, in_radians]
        question: At <latitude>, on a day with $\delta$ = <delta>, what is the sunrise angle $\omega_s$?
        notes: Ask first which season it is there. A winter's day is shorter than twelve hours,
          so the size of the angle is under 90°. Those who drop the latitude's sign get a summer's
          day.

      - example: P.4
        minutes: 2
        notes: It is our April day again. Ask whether it should be longer or shorter than twelve
          hours, and then go quickly.

      - pairs: exercise P.1
        minutes: 6
        equations: [P.1, P.9, P.10]
        notes: Look for pairs who stop at half the day, and for a declination with no minus sign.
          Ask one pair to turn their result into hours and minutes.

  - round: The angle of incidence
    slides:
      - idea: The sun on a tilted plane
        minutes: 3
        equations: [P.11]
        figure: generator-angles
        points:
          - A generator has a **tilt** (*inclinación*) $\beta$, and an **azimuth** (*orientación*)
            $\alpha$, positive west.
          - The **angle of incidence** $\theta_s$ lies between the sun and the normal. Over 90°,
            the sun is behind.
        notes: 'Stand a pen on the book as its normal. The angle is measured from the pen, and
          not from the surface. The formula is the scalar product of the pen and the sun vector.
          Ask what is left of the formula for a horizontal plane: only the last term.'

      - example: P.5
        minutes: 3
        notes: 'The sun vector is the one that we found earlier. The plane is turned to the east,
          so its azimuth is negative. Two minus signs make a plus: it is turned towards this sun.'

      - pairs: exercise P.4
        minutes: 9
        equations: [P.1, P.6, P.7, P.11]
        notes: This is the roof that we began with. Here the sun is in the west and the roof faces
          east, so one term is negative. At the end, compare the result with the guesses on the
          board.

  - round: Summary and homework
    slides:
      - summary: From a date to an angle of incidence
        minutes: 3
        points:
          - 'The date gives $\delta$ and $\epsilon_0$: (P.1), (P.2).'
          - 'The solar time gives $\omega$: (P.3).'
          - 'With $\phi$, they give sunrise and the sun vector: (P.9), (P.6), (P.7).'
          - 'With $\beta$ and $\alpha$, the sun vector gives $\cos\theta_s$: (P.11).'
        traps:
          - Keep the calculator in degrees.
          - $\phi$ is negative in the south, $\omega$ in the morning, and $\omega_s$ always.
          - 'Azimuth 0 faces the equator: south in Spain, and north in Sydney.'
        notes: Before you show this, give them half a minute to write the steps from memory. Then
          ask which of the traps caught them today.

      - homework: [P.2, P.3, P.5, P.6, P.7, P.8]
        minutes: 1
        points:
          - They are at the end of the primer, where you can check your answer.
          - 'Next time: how to describe weather that nobody can predict.'
        notes: The first three are enough for everyone. The last three run the formulas backwards,
          as exams do.
