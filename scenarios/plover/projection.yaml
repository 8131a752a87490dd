format: 1
name: Piping plover, projected from a fit of simulated histories
note: The capture histories are simulated, and productivity and capacity are illustrative. This says nothing of the real population.
start: 2012
years: 30
replicates: 2000

stages: [prebreeder_1, prebreeder_2, breeder]    # females by age, counted before breeding

landscape: {capacity: 200}

draws: draws.csv          # written by scripts/plover-fits; each replicate takes one row

parameters:
  fledglings_per_pair: 1.8

drivers:
  good_year: {lognormal: [1, 0.2]}

rates:
  first_year: logistic(beta_survival_intercept + beta_survival_age_0)
  adult: logistic(beta_survival_intercept)
  starts_at_1: logistic(beta_transition_intercept)
  starts_at_2: logistic(beta_transition_intercept + beta_transition_age_1)
  daughters: fledglings_per_pair / 2 * good_year * first_year

fecundity:
  breeder -> breeder: daughters * starts_at_1
  breeder -> prebreeder_1: daughters * (1 - starts_at_1)
survival:
  prebreeder_1 -> breeder: adult * starts_at_2
  prebreeder_1 -> prebreeder_2: adult * (1 - starts_at_2)
  prebreeder_2 -> breeder: adult
  breeder -> breeder: adult

initial: 65

scenarios:
  current: {}
  fenced-nests: {parameters: {fledglings_per_pair: 2.2}}
