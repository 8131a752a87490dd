format: 1
name: Loggerhead turtle, south-eastern United States
note: The rates are those of Crowder, Crouse, Heppell and Martin (1994). The starting number is arbitrary.
years: 70
replicates: 1
animals: continuous
landscape: {capacity: 100000}
density: none
risk: {threshold: 1}

parameters:
  excluded: 0     # the share of the deaths in trawls that excluder devices prevent

life_table:       # females, counted just after nesting
  census: after-breeding
  stages:
    hatchling: {years: 1, survival: 0.6747}
    small_juvenile: {years: 7, survival: 0.75}
    large_juvenile: {years: 8, survival: 0.6758 + excluded * (0.83 - 0.6758)}
    subadult: {years: 6, survival: 0.7425 + excluded * (0.885 - 0.7425)}
    adult: {survival: 0.8091 + excluded * (0.91 - 0.8091), fecundity: 76.5}

scenarios:
  trawling: {title: No excluders}
  seasonal: {title: Excluders offshore in season, parameters: {excluded: 0.67}}
  everywhere: {title: Excluders everywhere all year, parameters: {excluded: 0.99}}
