# Populations listed in a table. Replace patches.csv and the numbers with your own.
format: 1
name: Five patches under three plans
note: The patches and rates in this template are illustrative, and describe no real place or species.
start: 2025
years: 50
replicates: 1000
seed: 1

stages: [juvenile, adult]

landscape:
  patches: patches.csv   # id, x and y in metres (or lon and lat), capacity; other columns become variables

parameters:
  adult_survival: 0.76
  least_quality: 0

drivers:                 # nearby patches tend to share their good and bad years
  good_year: {lognormal: [1, 0.3], across: 10 km}
  s: {beta: [adult_survival, 0.05]}

rates:                   # worked out for each patch and year
  recruits: 0.38 * max(quality, least_quality) * good_year

# In a list of rows, a row is the stage that animals enter, and a column the stage that they come from.
fecundity:
  - [0, recruits]
  - [0, 0]
survival:
  - [0, 0]
  - [0.62, s]

density: ceiling
# 8% leave each year, mostly for patches that are near and large.
dispersal: {rate: 0.08, distance: 6 km, applies: total, attraction: capacity}
initial: capacity / 2

scenarios:               # each changes the file above; the first is the baseline
  current: {}
  restore-poor-patches: {parameters: {least_quality: 1.1}}
  release-adults:
    management:
      release: {action: introduce, number: 5, stages: adult, patches: long-fen, years: {from: 2026, to: 2035}}
