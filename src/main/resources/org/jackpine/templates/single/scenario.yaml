# One population. Replace the numbers with your own; "jackpine check" tells you of any slip.
format: 1
name: One population under three plans
note: The rates in this template are illustrative, and describe no real species.
start: 2025              # the year of the first census
years: 50
replicates: 1000
seed: 1                  # the same seed gives the same results

stages: [juvenile, adult]    # females, counted just before breeding

landscape:
  capacity: room         # the most animals that the place can hold

parameters:              # numbers that scenarios, --set, sweep and solve can change
  room: 150
  recruits: 0.36         # daughters for each adult that live to the next census
  adult_survival: 0.77

drivers:                 # drawn anew each year, from [mean, SD]
  good_year: {lognormal: [1, 0.3]}
  s: {beta: [adult_survival, 0.06]}

# In a list of rows, a row is the stage that animals enter, and a column the stage that they come from.
fecundity:
  - [0, recruits * good_year]
  - [0, 0]
survival:
  - [0, 0]
  - [0.62, s]

density: ceiling         # or none, ricker, beverton-holt
initial: 60

scenarios:               # each changes the file above; the first is the baseline
  current: {}
  protect-nests: {parameters: {recruits: 0.42}}
  more-habitat: {parameters: {room: 300}}
