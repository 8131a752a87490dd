format: 1
name: A songbird patterned on the woodchat shrike
note: The models are those of Schaub and Kéry (2022), sections 3.3.4 to 3.3.6.
years: 200
replicates: 10000
stages: [yearling, adult]     # females, counted before breeding
landscape: {capacity: 20}
initial: {yearling: 10, adult: 10}
density: none

parameters: {juvenile_mean: 0.3, adult_mean: 0.55, yearling_daughters: 1.3, adult_daughters: 1.8}
rates: {juvenile: juvenile_mean, survival: adult_mean, of_yearlings: yearling_daughters, of_adults: adult_daughters}
fecundity: {yearling -> yearling: juvenile * of_yearlings, adult -> yearling: juvenile * of_adults}
survival: {yearling -> adult: survival, adult -> adult: survival}

scenarios:
  chance:
    title: Demographic chance alone
  uncertain:
    title: Uncertain means and varying years
    draws:
      juvenile_mean: {beta: [0.3, 0.005]}
      adult_mean: {beta: [0.55, 0.005]}
      yearling_daughters: {normal: [1.3, 0.05]}
      adult_daughters: {normal: [1.8, 0.03]}
    drivers:
      juvenile_year: {normal: [0, 0.25]}
      adult_year: {normal: [0, 0.07]}
      yearling_brood: {normal: [0, 0.3]}
      adult_brood: {normal: [0, 0.3]}
    rates:
      juvenile: logistic(logit(juvenile_mean) + juvenile_year)
      survival: logistic(logit(adult_mean) + adult_year)
      of_yearlings: max(0, yearling_daughters + yearling_brood)
      of_adults: max(0, adult_daughters + adult_brood)
  crowded:
    title: Fecundity falls with abundance
    rates: {of_yearlings: 'max(0, 2.3 - 0.02 * abundance)', of_adults: 'max(0, 2.3 - 0.01 * abundance)'}
