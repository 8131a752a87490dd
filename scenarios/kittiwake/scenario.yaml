# An impact assessment. The inputs are those of a run of Natural England's Seabird PVA Tool, which docs/assessments.md sets beside ours.
format: 1
name: Kittiwakes and an offshore wind farm
note: The rates repeat a trial run of Natural England's Seabird PVA Tool. This is an example, and no assessment of a real wind farm.
start: 2017
years: 37
replicates: 2000

stages: [first, second, third, adult]     # both sexes, counted just before breeding
totals: [adult]
landscape: {capacity: 1000000}
density: none
initial: 2 * pairs

parameters:
  pairs: {value: 45504, source: Input to the Seabird PVA Tool; breeding pairs in 2017}
  chicks_per_adult: {value: 0.29, source: Input to the Seabird PVA Tool}
  first_year_survival: {value: 0.79, source: Input to the Seabird PVA Tool}
  later_survival: {value: 0.854, source: Input to the Seabird PVA Tool; for every age from one}
  chicks_sd: {value: 0.037, source: Input to the Seabird PVA Tool; between years}
  survival_sd: {value: 0.077, source: Input to the Seabird PVA Tool; between years}
  impact: {value: 0, source: No wind farm}          # the share of adults that the turbines kill each year

drivers:
  chicks: {beta: [chicks_per_adult, chicks_sd]}
  s0: {beta: [first_year_survival, survival_sd]}
  s1: {beta: [later_survival, survival_sd]}
  s2: {beta: [later_survival, survival_sd]}
  s3: {beta: [later_survival, survival_sd]}
  sa: {beta: [later_survival, survival_sd]}

fecundity: {adult -> first: chicks * s0}
survival:
  first -> second: s1
  second -> third: s2
  third -> adult: s3
  adult -> adult: sa - impact * (year >= 2020)

assessment: {reference_year: 2019, horizons: [2034, 2054], burn_in: 5, matching: environment}

scenarios:
  baseline:
    title: No wind farm
  small:
    title: Small impact
    description: From 2020, adult survival is lower by 0.05 percentage points.
    parameters: {impact: 0.0005}
  large:
    title: Large impact
    description: From 2020, adult survival is lower by 0.49 percentage points.
    parameters: {impact: 0.0049}
