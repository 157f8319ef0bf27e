title: Onto the generator
page: 4-generators
sections: 4.1 to 4.5
notes: This is the centre of the course, and the fullest lecture. If time runs short, skip a prediction,
  and keep both exercises.

rounds:
  - round: Today's question
    slides:
      - problem: Ten in the morning, on a roof
        minutes: 2
        points:
          - At 40° N, the mean September day brings 2700 Wh/m² to level ground.
          - Your modules are tilted 30°, and face south.
        question: How many W/m² do they receive two hours before solar noon?
        notes: Take three guesses, and write them down. Then ask what is wrong with the datum.
          It is a day and not an instant, and it is on the wrong plane. Those are today's two
          jobs.

      - recall: 3
        minutes: 2
        questions: [2, 1]
        notes: Take a show of hands on each, and then click. The first is the slip that costs
          most marks.

      - map: Where we are
        minutes: 1
        points:
          - get the irradiance at any hour from a daily total;
          - carry the beam, the diffuse and the albedo to any plane.
        notes: 'Everything so far meets today: the angles, the clearness and the split. This stage
          takes two lectures.'

      - idea: Why go through instants?
        minutes: 2
        figure: procedure
        points:
          - The gain from tilting changes through the day.
          - It differs between beam and diffuse light.
          - So we split the day, carry each piece, and add up again.
        notes: 'The first arrow was last lecture. Today we do the second and the third, and next
          time the last two. Have them copy this: it is the plan of every long problem.'

  - round: From a day to an instant
    slides:
      - derivation: The diffuse light's share of the day
        minutes: 3
        given: On average, diffuse light has the same daily shape as the light above the atmosphere.
        lines:
          - why: So the two ratios are equal.
            equation: 4.1
          - why: At sunrise, $\cos\theta_{zs} = 0$.
            maths: \sin\phi\sin\delta = -\cos\phi\cos\delta\cos\omega_s
          - why: Put in (2.2) and (2.4). The common factor cancels.
            equation: 4.2
        notes: 'The latitude and the day survive only inside the sunrise angle. Ask for the unit
          of the ratio: it is per hour, so it turns watt-hours into watts. Point at the angle
          that stands alone, in radians again.'

      - idea: The global has a sharper peak
        minutes: 2
        equations: [4.3, 4.4, 4.5]
        points:
          - The air weakens a low sun's beam most, and $a$ and $b$ are fitted to that.
        notes: These coefficients expect a negative sunrise angle. Say that there is no ratio
          for the beam, because someone always looks for one.

      - prediction: profiles
        minutes: 3
        title: How the day is shared out
        notes: Move the day from December to June. The curves get wider and lower, and the areas
          stay at 1. Show that $r_G$ is above $r_D$ at noon, and below it early and late.

      - vote: the global at noon
        minutes: 4
        from: example 4.1
        data: {latitude: 40, day: 135, irradiation: 6000, hour_angle: 0}
        steps: [rD, a, b, rG, G0]
        slips: [degrees, sunrise_sign_kept, diffuse_ratio_for_global]
        question: A mean day has $G_d(0)$ = <irradiation> and $\omega_s$ = <ws>, so $a$ = <a>
          and $b$ = <b>. What is $G(0)$ at solar noon?
        notes: Two options fall to common sense, since the noon hour brings about an eighth of
          a summer's day. To choose between the others they need the ratio. The two differ by
          the factor $a + b$.

      - example: 4.1
        minutes: 4
        notes: This is our April, which we split last time. Slow down at the first step, with
          its radians. The three results are the data of every example that follows.

      - pairs: exercise 4.1
        minutes: 9
        equations: [4.2, 4.3, 4.4]
        notes: 'This is our roof''s September. The hour angle is −30°. A negative or tiny ratio
          comes from the sunrise angle: its sign, or its degrees.'

  - round: The beam
    slides:
      - idea: One beam, two planes
        minutes: 3
        equations: [4.6]
        figure: beam-projection
        points:
          - Divide by $\cos\theta_{zs}$, to get $B(n)$.
          - Multiply by $\cos\theta_s$, to project it again.
          - With the sun behind the plane, it is 0.
        notes: 'This is the only exact step of the day. Undo one projection, and do the other.
          Ask when the factor is largest: under a low sun that faces the plane.'

      - vote: a roof that faces the morning sun
        minutes: 4
        from: example 4.2
        data: {latitude: 40, day: 74, irradiation: 4000, hour_angle: -45, tilt: 40, azimuth: -45}
        steps: [s_w, cos_s, B]
        slips: [east_west, still_horizontal, north_azimuth]
        question: At <latitude>, <hour_angle>, $B(0)$ = <B0> and $\cos\theta_{zs}$ = <cos_z>.
          A roof is tilted <tilt>, and faces <azimuth>. What beam does it get? Sketch it, and
          do not compute.
        notes: The sun is low in the south-east, and the roof faces it, so it must get more than
          the ground. Only one option does.

      - example: 4.2
        minutes: 3
        notes: The first four steps are from the first lecture, so go quickly. Only the last is
          new. Ask whether the factor should be above 1 before you show it.

  - round: The diffuse
    slides:
      - idea: A tilted plane sees less sky
        minutes: 3
        equations: [4.8]
        figure: sky-view
        points:
          - An **isotropic** (*isotrópico*) sky is equally bright everywhere.
          - 'The fraction is its **view factor** (*factor de visión*): 0.93 at 30°, and one half
            for a wall.'
        notes: Tilting hides a wedge of sky, and shows an equal wedge of ground. Check the formula
          at the two ends together. Then point at the bright patch round the sun, which this model
          ignores. The marked angles are the limits of the sky, from the normal.

      - idea: 'Hay''s model: the sky is brighter near the sun'
        minutes: 3
        equations: [4.9, 4.10]
        points:
          - A share $k_1$, the anisotropy index, is **circumsolar** (*circunsolar*), and moves
            like the beam. The rest is isotropic.
        notes: 'Nothing here is new: one part takes the view factor, and the other takes the beam''s
          factor. The index describes the sky, so both its values are on the horizontal. Ask what
          it is on an overcast day.'

      - prediction: sky-models
        minutes: 3
        title: Isotropic against anisotropic
        notes: Turn the azimuth round to the north, and watch the two curves change places. Then
          lower the clearness until they meet.

      - vote: the isotropic part
        minutes: 4
        from: example 4.3
        data: {latitude: 40, day: 45, irradiation: 3000, hour_angle: 0, tilt: 60, azimuth: 0}
        steps: [k1, DI]
        slips: [tilted_k1, no_k1]
        question: At an instant, $B_0(0)$ = <B00>, $B(0)$ = <B0> and $D(0)$ = <D0>. A plane tilted
          <tilt> gets a beam of <B>. What is its isotropic diffuse part, $D^I$?
        notes: The tilted beam is in the question only as bait. Ask those who used it whether
          turning a module can change the sky.

      - example: 4.3
        minutes: 3
        notes: Compare the sum with the horizontal diffuse. The plane sees less sky and yet gets
          a little more, because it faces the bright part.

      - pairs: example 4.3
        minutes: 5
        equations: [2.2, 4.10, 4.9]
        notes: 'Look for an isotropic part that has lost its factor $1 - k_1$: it counts the circumsolar
          light twice.'

  - round: The albedo, and the total
    slides:
      - idea: The ground fills the rest of the view
        minutes: 2
        equations: [4.11, 2.5]
        points:
          - The ground reflects a share $\rho$ of the global. Take 0.2, or up to 0.8 for fresh
            snow.
          - Its view factor and the sky's add up to 1.
        notes: 'Only a sign separates this fraction from the sky''s. To remember which is which,
          lay the plane flat: it then sees no ground.'

      - vote: the total on a steep plane
        minutes: 3
        from: example 4.4
        data: {latitude: 45, day: 45, irradiation: 2500, hour_angle: 0, tilt: 60, azimuth: 0,
          albedo: 0.6}
        steps: [R, G]
        slips: [view_factor, no_albedo, horizontal_global]
        question: A plane tilted <tilt> gets $B$ = <B> and $D$ = <D>. Snow with $\rho$ = <albedo>
          gets $G(0)$ = <G0>. What is the plane's global irradiance?
        notes: The cosine is one half, so they can do it in their heads. The largest option takes
          the sky's view factor for the ground.

      - example: 4.4
        minutes: 2
        notes: On an ordinary roof the albedo is 1 or 2 % of the light. That is why nobody measures
          the ground, unless there is snow.

      - explorer: module
        minutes: 2
        title: The three components on a module
        notes: 'Let the class tell you how to aim it. A tilt of 60° and an azimuth of −45° face
          this sun, and only the orange bar grows much. Then turn it to the west: the beam goes,
          with the circumsolar light, and only the isotropic part stays.'

      - prediction: tilted-day
        minutes: 3
        title: A day on a tilted plane
        notes: Read the ratio to the horizontal in June, and then move the day to December. This
          picture is today's calculation, repeated at every instant.

  - round: Back to the roof
    slides:
      - pairs: exercise 4.2
        minutes: 12
        equations: [4.6, 4.10, 4.9, 4.11]
        notes: 'Have both of each pair find the two cosines, with the formulas of the first lecture.
          Then one takes the beam, and the other the diffuse and the albedo. At the end, compare
          with the guesses on the board, and with the horizontal: the roof gains only a tenth,
          because the month is dull.'

  - round: Summary and homework
    slides:
      - summary: From the day to the generator
        minutes: 2
        points:
          - Split the day into $D_d(0)$ and $B_d(0)$.
          - Share it out, with $r_D$ and $r_G$.
          - Carry the beam, with the two cosines.
          - Carry the diffuse, with $k_1$.
          - Add the albedo.
        traps:
          - $\omega_s$ is negative, and in radians where it stands alone.
          - The global takes $r_G$, and the diffuse $r_D$.
          - $k_1$ takes the horizontal beam.
        notes: 'The chain is long, but no step is hard. Advise them to write every value down
          with its symbol: that is how a slip can be found.'

      - homework: [4.4, 4.9]
        minutes: 1
        points:
          - Read example 4.5, the whole chain south of the equator, and do its “Your turn”.
          - 'Exercise 4.9 is optional: it goes beyond the course, and needs (4.21).'
          - 'Next time: how much of this light gets through the glass.'
        notes: The whole chain, done alone, is the real homework. The second exercise is for those
          who want more.
