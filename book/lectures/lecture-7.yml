title: Fixed generators and trackers
page: 5-typologies
sections: 5.1 to 5.6
notes: Bring a book and a pen, to act as a module and its normal. The round “Real rows” goes beyond
  the course. If you hide it, leave out the last piece of homework too.

rounds:
  - round: Today's question
    slides:
      - problem: A seller's promise
        minutes: 3
        figure: typologies
        points:
          - A seller offers trackers with a north-south axis, for a field at Toulouse.
          - He says that they collect 35 % more than fixed modules.
        question: Do you believe him?
        notes: Name the three mounts in the picture, and act each one with the book. Take a vote
          on the seller, and write down the count. Then ask what the gain could depend on.

      - recall: 4
        minutes: 3
        questions: [5, 4]
        notes: 'Take a show of hands on each, and then click. The first matters today: a plane
          that is well aimed also loses less in its glass.'

      - map: Where we are
        minutes: 1
        points:
          - find the angles of a tracker with one axis, or two;
          - explain why real rows turn away from the sun;
          - estimate what tracking gains at a site.
        notes: At any instant a tracker is only a plane, so the chain does not change. All that
          we need is a rule for its tilt and its azimuth.

  - round: One axis
    slides:
      - idea: The north-south axis
        minutes: 3
        equations: [5.1]
        figure: tracker-rotation
        points:
          - A **tracker** (*seguidor*) on a level tube turns only from east to west.
          - Its rotation $\psi_{ns}$ points it at the sun's projection. Then $\beta = \lvert\psi_{ns}\rvert$,
            and $\alpha = \pm 90^\circ$.
        notes: 'We are looking along the tube. Recall the three parts of the sun vector: here
          we see only two. Ask how the row stands at noon. Many say tilted to the south, but it
          lies flat.'

      - derivation: What one axis misses
        minutes: 3
        given: The sun vector has the parts $s_e$, $s_w$ and $\cos\theta_{zs}$. The normal lies
          along the sum of the last two.
        lines:
          - why: The cosine is the length of that projection.
            maths: \cos\theta_s = \sqrt{s_w^2 + \cos^2\theta_{zs}}
          - why: The whole vector has a length of 1.
            maths: s_e^2 + s_w^2 + \cos^2\theta_{zs} = 1
          - why: So it misses only the part along its axis.
            equation: 5.2
        notes: After the last line, ask when that part is largest. It is at noon, in winter, far
          from the equator. Keep that answer, because it explains all of today's results.

      - vote: the angle of incidence
        minutes: 4
        from: example 5.1
        data: {latitude: 40, day: 347, hour_angle: -15}
        steps: [cos_s, theta]
        slips: [other_axis, in_radians]
        question: On a December morning, $s_e$ = <s_e> and $s_w$ = <s_w>. What is the angle of
          incidence on a north-south tracker?
        notes: Many will choose a small angle, because a tracker ought to do well. Ask them where
          the sun is, and which way this row cannot turn.

      - example: 5.1
        minutes: 4
        notes: This is our April morning. Ask for the sign of the rotation first. On the fixed
          roof the incidence was 34°, so the tracker has halved it.

      - pairs: example 5.1
        minutes: 5
        equations: [5.1, 5.2]
        notes: This is a winter afternoon, so the rotation is positive and the incidence is poor.
          The two angles happen to be close here, so check that each pair has found both.

  - round: Two axes
    slides:
      - idea: Two axes always face the sun
        minutes: 2
        equations: [5.3]
        points:
          - A **two-axis** (*doble eje*) tracker gets the whole beam, with no angular loss.
          - Under a low sun it sees only half of the sky.
          - So on an overcast day, a flat plane beats it.
        notes: 'Ask whether any mount could collect more. For the beam, none can. Then show the
          last two points: the isotropic light cannot be tracked.'

      - vote: the beam on a row
        minutes: 4
        from: exercise 5.2
        data: {latitude: -35, day: 172, hour_angle: 0, normal: 800}
        steps: [cos_z, s_e, cos_s, axis]
        slips: [no_projection, latitude_sign]
        question: It is noon at <latitude>, with $\delta$ = <delta>. A two-axis tracker gets a
          beam of <normal>. What does a north-south tracker get?
        notes: Ask for the season first. At noon the row lies flat, so it gets just what the ground
          does, and it is midwinter there.

      - example: 5.2
        minutes: 4
        notes: 'The tilt is the zenith angle, and not the altitude: a low sun needs a steep plane.
          Compare the beam with the 368.7 W/m² of the fixed roof.'

      - prediction: typology-day
        minutes: 4
        title: Three typologies through a day
        notes: Point at the dip at noon in the curve of one axis. Then move the day to June, where
          it nearly matches two axes. Last, lower the clearness, and watch the three curves close
          up. The jump at sunrise is a weakness of the model.

  - round: Real rows
    slides:
      - prediction: backtracking
        minutes: 4
        title: Rows shade one another
        notes: 'The shaded part of each row is marked in pink. Switch backtracking on, and play
          the hour: the rows start flat, turn up, and only then follow the sun.'

      - idea: Backtracking
        minutes: 3
        equations: [5.5]
        figure: backtracking-rows
        points:
          - The ground cover is $GCR = W/L$. Shade begins when $\cos\psi_{ns} < GCR$.
          - The row then turns back, until its shadow just misses the next.
        notes: The orange band is the light that gets past the neighbour. Turning further would
          catch no more of it, and would only shade some cells. One shaded cell throttles all
          those in series with it.

      - example: 5.3
        minutes: 4
        notes: Compare the first result with the ground cover, since the formula holds only when
          there is shade. They will be surprised at how flat the row ends up.

      - pairs: exercise 5.3
        minutes: 6
        equations: [5.5]
        notes: An error on the calculator means that the ratio is upside down. Look for pairs
          who give the arccosine as their answer.

      - explorer: field
        minutes: 2
        title: A field of trackers
        notes: Play the hour, and ask them to watch the middle one. Two-axis trackers stand nearly
          upright under a low sun, so they must be set far apart. Then choose fixed rows, and
          December.

  - round: The gain in a year
    slides:
      - idea: The gain of one mount over another
        minutes: 2
        equations: [5.6]
        points:
          - $G_{efa}$ is the yearly effective irradiation.
          - (1) is the mount that you consider, and (2) the one that you would otherwise build.
        notes: Run the whole chain for a year on each mount, and divide. Whenever someone quotes
          a gain, ask “over what?” Over the horizontal it sounds much better.

      - vote: the gain from two axes
        minutes: 3
        from: example 5.4
        data: {fixed: 1600, one: 2000, two: 2400}
        steps: [ratio_gain_two, gain_two]
        slips: [wrong_reference, change_sign, percent]
        question: A fixed plane gets <fixed> a year, and two axes get <two>. What is the tracker's
          gain?
        notes: This is quick. A third is what the fixed plane loses against the tracker, which
          is another question.

      - example: 5.4
        minutes: 3
        notes: These are typical of southern Spain. Ask which adds more, the first axis or the
          second.

      - idea: 'Iberia: a fixed generator'
        minutes: 2
        figure: map-fixed
        points:
          - The whole chain, on a modelled atlas.
          - Seville gets 34 % more than Bilbao.
        notes: The pattern follows the Atlantic's clouds, more than the latitude. The data are
          modelled, so trust only the broad shapes. They differ a little from Seville's own, which
          the other slides use.

      - idea: 'Iberia: two axes against fixed'
        minutes: 2
        figure: map-two-over-fixed
        points:
          - From 40 % at Bilbao to 49 % at Seville.
          - A tracker gains mostly on the beam, so the gain follows the clearness.
        notes: 'Ask why this looks like the last map. Sunny places win twice: they have more light,
          and tracking adds a larger share of it.'

      - idea: 'Iberia: one axis against fixed'
        minutes: 1
        figure: map-one-over-fixed
        points:
          - From 22 % at Bilbao to 31 % at Seville.
          - One motor gets more than half of the gain of two.
        notes: This is the seller's machine. Let them look for 35 % on the scale, and say nothing
          yet.

      - idea: 'Iberia: two axes against one'
        minutes: 2
        figure: map-two-over-one
        points:
          - The second axis adds nearly the same everywhere.
          - It corrects $s_e$, so it gains most at high latitudes, and where winters are clear.
        notes: 'Read the scale: each colour is only one point. Ask what the second axis would
          add in Quito, and in Stockholm. It is 3 % and 25 %.'

      - prediction: typology-months
        minutes: 4
        title: Month by month
        notes: After Seville and Bontang, choose Toulouse. The next exercise uses its yearly totals.

  - round: Back to the seller
    slides:
      - pairs: exercise 5.5
        minutes: 7
        equations: [5.6]
        points:
          - The yearly totals are 1563.4 kWh/m² fixed, and 1897.2 kWh/m² on the tracker.
        notes: 'Ask for a verdict and a reason, and not only a number. Then ask how the seller
          could have got his figure: perhaps against the horizontal. Compare with the vote at
          the start.'

      - idea: A real field gains less still
        minutes: 2
        points:
          - With Seville's own data, a lone ideal tracker gains 30 %.
          - In rows, with a rotation limit and a more realistic beam near the horizon, it gains
            17 %.
          - Whether that pays depends on the cost of the structure, its upkeep and the land.
        notes: All of today's maps are upper bounds. As modules have become cheaper, it has usually
          been better to buy more of them than a second axis.

  - round: Summary and homework
    slides:
      - summary: A tracker is a plane that moves
        minutes: 2
        points:
          - Find the sun vector.
          - 'Find $\beta$, $\alpha$ and $\cos\theta_s$: (5.1) and (5.2) for one axis, or (5.3)
            for two.'
          - Go on with the usual chain.
          - Compare the yearly totals, with (5.6).
        traps:
          - A north-south row lies flat at noon, so in winter a fixed plane can beat it.
          - Isotropic light cannot be tracked.
          - Real rows gain less than an ideal tracker.
        notes: Leave them with two sentences. A clear sky makes tracking pay. A high latitude
          makes the second axis pay.

      - homework: [5.1, 5.4, 5.2, 5.6]
        minutes: 1
        points:
          - They are at the end of chapter 5, where you can check your answer.
          - 'Next time: a whole year on a roof, in four steps.'
        notes: The last one has no single right design. Ask them to say what they assumed about
          the price of land.
