# A model that uses nearly every key. Tests change one number at a time, so each is written once.
format: 1
start: 2000
years: 12
replicates: 60
runs: 2
seed: 5
stages: [chick, hen, cock]
totals: [hen, cock]
landscape:
  layers: {planted: planted.asc}
  cells: {age: year - planted}
  habitat: age >= 0 and age < 9
  neighbourhood: 250 m
  capacity: hectares * 30
parameters: {young: 1.1}
drivers:
  rain: {uniform: [0.6, 1.4], per: run}
  heat: {normal: [0.5, 0.3], autocorrelation: 0.4, across: {distance: 400 m, shape: 1.5, peak: 0.8}}
  food: {lognormal: [1.2, 0.2], across: {distance: 400 m, shape: 1.5, peak: 0.8}}
  kept: {beta: [0.8, 0.05]}
  z: {normal: [0, 1]}
correlations: [[heat, food, -0.5]]
catastrophes:
  fire: {probability: 0.2, extent: local, since: 1, abundance: 0.6, fecundity: 0.5, survival: 0.9, capacity: 0.7, recovery: 3}
capacity: capacity * 0.9
rates: {f: young * rain * food + 0.1 * abs(heat)}
fecundity: {hen -> chick: 2 * f}
survival: {chick -> hen: 0.3, chick -> cock: 0.2, hen -> hen: kept, cock -> cock: 0.7}
variation:
  fecundity: {sd: {hen -> chick: 0.25}, score: z}
  survival: {sd: {cock -> cock: 0.06}, score: z, distribution: normal}
density:
  - {type: ceiling}
  - {type: ricker, rmax: 1.6, affects: fecundity, stages: [hen], allee: 2}
sexes: {females: [hen], males: {cock: 0.4}, mating: polygyny, mates: 2}
dispersal: {rate: 0.3, distance: 300 m, shape: 1.2, applies: total, stages: {chick: 0.9, hen: 0.2}, leaving: 1.1, arrival: 0.8}
management:
  hunt: {action: harvest, share: 0.1, stages: [cock], when: abundance > 9}
  stock: {action: introduce, number: 6, years: {from: 2002, to: 2010, every: 4}, timing: after-dispersal}
  move: {action: translocate, from: 1, to: 2, number: 4, survival: 0.75}
initial: capacity * 0.5
risk: {threshold: 40, skip: 2, generation_time: 4}
scenarios:
  base: {}
