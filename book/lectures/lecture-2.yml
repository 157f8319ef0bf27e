title: Statistics
page: 1-statistics
sections: 1.1 to 1.8
notes: If the class has had a course in statistics, hide “Probability is an area”, and spend the
  time on “Averaging” and “Judging a model”.

rounds:
  - round: Today's question
    slides:
      - problem: How much will it give tomorrow?
        minutes: 3
        figure: daily-energy
        points:
          - Each dot is a measured day of a PV system at Golden, in Colorado.
        question: Its owner wants one figure for tomorrow. What do you say, and how sure are you?
        notes: Let them look before you speak. The top edge is geometry, and is high in winter
          because this generator is steep. Everything under it is weather. Ask for a figure, and
          then ask how much they would bet on it. An honest answer needs two numbers.

      - recall: P
        minutes: 3
        questions: [1, 3]
        notes: Take a show of hands on each, and then click. If many miss the second, write the
          corrections to the clock on the board.

      - map: Where we are
        minutes: 1
        points:
          - sum up many days by a centre and a spread;
          - combine errors, and say how much averaging helps;
          - judge a model against measurements.
        notes: Last time everything was exact. From today the clouds are in, and every result
          has an error that we must be able to state.

  - round: Probability is an area
    slides:
      - idea: A random variable and its density
        minutes: 3
        equations: [1.1, 1.3]
        points:
          - Tomorrow's energy is a **random variable** (*variable aleatoria*), $X$. One for each
            day makes a stochastic process.
          - The area under its **density** (*densidad*) $f(x)$ is a probability.
          - The normal density has a centre $\mu$ and a width $\sigma$.
        notes: 'Ask for the probability of exactly fifteen kilowatt-hours. It is zero: only a
          range has one. Nobody needs to learn the second formula, only what its two letters do.'

      - prediction: density
        minutes: 3
        title: The area between two limits
        notes: 'Move the lower limit to 840 and the upper one to 1080, and read the area. Then
          change the spread: the curve gets lower as it widens, since its area is always 1.'

      - idea: The histogram estimates the density
        minutes: 2
        equations: [1.4]
        points:
          - Cut the range into bins of width $w$. Of the $N$ values, count the $n_j$ in each bin.
          - The share $n_j/N$ is the bar's area, and not its height.
        notes: We never know the density, only some measurements. Draw one bar on the board, and
          label its area, its width and its height.

      - prediction: histogram
        minutes: 3
        title: A histogram of real days
        notes: Take the bin width to both ends, and come back. Then choose July, and February.
          Point out that the mean lies to the left of the median.

      - vote: the height of a bar
        minutes: 4
        from: example 1.1
        data: {count: 200, inside: 40, width: 4}
        steps: [share, height]
        slips: [times_width, no_width]
        question: Of <count> days, <inside> fall in a bin that is <width> wide. How high is its
          bar?
        notes: Most will choose the share itself. Ask them what the areas of all the bars would
          then add up to.

      - example: 1.1
        minutes: 2
        notes: Ask for the unit of the height before you show it. It is one over the unit of the
          horizontal axis.

  - round: A centre and a spread
    slides:
      - idea: Mean and standard deviation
        minutes: 3
        equations: [1.7]
        points:
          - The **mean** (*media*) is where the values would balance.
          - The **variance** (*varianza*) $\sigma^2$ is their mean squared distance from it.
          - Its root, the standard deviation $\sigma$, has the unit of the data.
        notes: Someone will ask why we divide by $N - 1$. The mean came from these same values,
          so they lie a little too close to it. Calculators have a key for each divisor, so have
          them find the right one.

      - example: 1.2
        minutes: 3
        notes: Have the class call out each value minus the mean, with its sign. These add up
          to zero, which is why we square them.

      - idea: Median, quartiles and the box plot
        minutes: 3
        figure: box-plot
        points:
          - Below $Q_1$ lie a quarter of the days, below the **median** (*mediana*) half, and
            below $Q_3$ three quarters.
          - The box marks those three. The circles are wild values, which do not move it.
        notes: 'Each box holds the middle half of a month''s days at Golden, and its whiskers
          reach the ordinary days beyond. Ask which month is the easiest to forecast. Compare
          February with July: much the same median, and three times the spread.'

      - pairs: example 1.5
        minutes: 5
        equations: [1.12]
        points:
          - Of nine values in order, $Q_1$ is the third, the median the fifth, and $Q_3$ the seventh.
        notes: Calculators may use another rule, so have them do it by hand. Look for pairs who
          count along the list without sorting it.

  - round: Adding errors
    slides:
      - derivation: Why variances add
        minutes: 3
        given: Two **independent** (*independientes*) variables depart from their means by $d_1$
          and $d_2$.
        lines:
          - why: Square the departure of their sum, or difference.
            maths: (d_1 \pm d_2)^2 = d_1^2 + d_2^2 \pm 2\,d_1 d_2
          - why: The product is positive or negative by chance.
            maths: \overline{d_1 d_2} = 0
          - why: On average, only the squares are left.
            equation: 1.9
        notes: 'The sign in front of the product is the only trace of the difference, and that
          term averages away. Draw a right triangle with sides 3 and 4: independent errors add
          as its sides do.'

      - vote: the error of a difference
        minutes: 4
        from: example 1.3
        data: {first: 700, second: 550, sigma1: 8, sigma2: 6}
        steps: [sigma]
        slips: [added_sigmas, subtracted_variances, no_root]
        question: You subtract two readings. Their independent errors have standard deviations
          of <sigma1> and <sigma2>. What is that of the difference?
        notes: Expect votes for the smallest, from those who hope that the errors cancel. Ask
          them whether a second faulty instrument can really improve the first.

      - example: 1.3
        minutes: 3
        notes: 'The symbols come next time: G is the total, B the sun''s part, and D the sky''s.
          Each sensor is good to 2 %. Ask for a guess at the error of the difference before the
          last click. This is why the diffuse light is better measured than subtracted.'

      - pairs: exercise 1.2
        minutes: 7
        equations: [1.9]
        notes: Some will add the three directly. When they have finished, ask whether they would
          pay for the perfect sensor. The largest error decides the total.

  - round: Averaging
    slides:
      - derivation: The spread of a mean
        minutes: 3
        given: Take $N$ independent days, each with a variance $\sigma^2$.
        lines:
          - why: Their mean is a sum.
            equation: 1.10
          - why: Dividing by $N$ divides a variance by $N^2$.
            maths: \sigma^2_{X_i/N} = \frac{\sigma^2}{N^2}
          - why: Add the $N$ variances, and take the root.
            equation: 1.11
        notes: 'Another sample would give another mean, so the mean is a random variable too.
          The second line is the hard one: dividing a variable by a number divides its variance
          by the square.'

      - prediction: sample-mean
        minutes: 3
        title: Averaging narrows the spread
        notes: 'Start at one day, and step up slowly. Two things happen: the pile narrows, and
          it turns into a bell. That is why we may treat a year''s total as normal.'

      - vote: the mean of many days
        minutes: 4
        from: example 1.4
        data: {sigma: 5, count: 25}
        steps: [sigma_mean]
        slips: [sigma_one, sigma_over_n]
        question: One day's energy has a standard deviation of <sigma>. What is that of the mean
          of <count> days, picked at random?
        notes: After the answer, ask why the question says “at random”. Days in a row share their
          weather, and then averaging helps less. And it does nothing for a sensor that always
          reads low.

      - example: 1.4
        minutes: 3
        notes: The second question runs the formula backwards. Ask why it is rounded up.

  - round: Judging a model
    slides:
      - idea: Bias, spread and RMSE
        minutes: 3
        equations: [1.13]
        points:
          - The deviation $X_D$ is the model minus the observation.
          - Its mean is the **bias** (*sesgo*), which no averaging removes.
          - The root mean square error, RMSE, holds both the bias and the spread. Here the sum
            of squares is divided by $N$, and not by $N - 1$.
        notes: 'Think of darts: the bias is how far the cluster is from the centre, and the spread
          is its size. Ask which of the two matters more to an owner who is paid by the year.'

      - idea: Three ways in which r misleads
        minutes: 2
        figure: correlation-traps
        points:
          - The **correlation coefficient** $r$, from −1 to 1, only says how close the points
            are to some straight line.
          - So always draw the scatter plot.
        notes: The dashed line is a perfect model. Ask which of the three they would buy from
          its r alone. The first gives only 40 % of the truth.

      - explorer: bias-and-noise
        minutes: 3
        title: Can the correlation r see a bias?
        notes: 'This model is 4 kWh too high every day, and its correlation is perfect. Move the
          bias, and have them watch that r stays put. Then put the bias back, and add 3 kWh of
          noise: the RMSE goes to 5, and not to 7.'

      - example: 1.6
        minutes: 3
        notes: Write the four deviations on the board first, with their signs. The usual mistake
          is to subtract the other way round, which flips the bias.

      - pairs: example 1.6
        minutes: 6
        equations: [1.13]
        notes: This model is too low, so the bias is negative. Watch for pairs who subtract the
          bias from the RMSE without squaring them.

  - round: Summary and homework
    slides:
      - idea: What we tell the owner
        minutes: 2
        points:
          - 'Tomorrow: 14.2 kWh, with a standard deviation of 5.2 kWh.'
          - The mean of 16 scattered days is good to 1.3 kWh.
          - One day is very uncertain, and a year much less so. Averaging shrinks the spread,
            but never a bias.
        notes: Go back to the figures that they offered at the start. Most were close to the mean,
          and none came with its spread.

      - summary: A value, and its error
        minutes: 2
        points:
          - Sum up a sample by $\bar{x}$ and $\sigma$, or by its quartiles.
          - 'Combine independent errors as squares: (1.9).'
          - 'For a mean, divide $\sigma$ by $\sqrt{N}$: (1.11).'
          - Judge a model by its bias, its RMSE and its plot.
        traps:
          - Standard deviations do not add.
          - For a sample's variance, divide the sum of squares by $N - 1$.
          - Sort before you look for a quartile.
          - A high $r$ says nothing of the bias.
        notes: Tell them that the second and the third steps come back when we ask what to promise
          a bank.

      - homework: [1.1, 1.4, 1.5, 1.6, 1.3]
        minutes: 1
        points:
          - They are at the end of chapter 1, where you can check your answer.
          - 'Next time: how much light the sun sends, and how much arrives.'
        notes: They are in order of difficulty. The one on the brochure is answered in words,
          so ask them to bring theirs.
