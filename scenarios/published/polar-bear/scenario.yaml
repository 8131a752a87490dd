format: 1
name: Polar bear, southern Beaufort Sea
note: The matrices are those of Hunter and others (2010), and the five climates are those of the popdemo package. The start is 1,000 females, which is arbitrary.
years: 50
animals: continuous
landscape: {capacity: 1000}
density: none
initial: {age2: 106, age3: 68, age4: 106, adult: 461, with_cub: 151, with_yearling: 108}
risk: {threshold: 10}

parameters: {poor_after_good: 0.4, poor_after_poor: 0.4}    # the chance of a year of poor ice

matrices:
  states:
    good: [2001.csv, 2002.csv, 2003.csv]
    poor: [2004.csv, 2005.csv]
  transitions: {good -> poor: poor_after_good, poor -> poor: poor_after_poor}
  fecundity: first-row

assessment: {}    # climates are measured against the first, and not ranked as plans

scenarios:
  observed: {title: Two years in five are poor}
  half: {title: Half are poor, parameters: {poor_after_good: 0.5, poor_after_poor: 0.5}}
  mostly: {title: Four in five are poor, parameters: {poor_after_good: 0.8, poor_after_poor: 0.8}}
  spells: {title: Good and poor years come in spells, parameters: {poor_after_good: 0.2, poor_after_poor: 0.8}}
  poor-spells: {title: Poor years come in spells, parameters: {poor_after_good: 0.5, poor_after_poor: 0.8}}
