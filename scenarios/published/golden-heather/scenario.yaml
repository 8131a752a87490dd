format: 1
name: Mountain golden heather
note: The matrices and the start are those of Morris and Doak (2002).
years: 50
replicates: 6000
animals: continuous
landscape: {capacity: 1000}
density: none

matrices:         # each year takes one, at random
  tables: [1985.csv, 1986.csv, 1987.csv, 1988.csv]
  fecundity: {from: [tiny, small, medium, large], to: [seed, seedlings]}

totals: [seedlings, tiny, small, medium, large]
initial: {seed: 4264, seedlings: 3, tiny: 30, small: 16, medium: 25, large: 5}
risk: {threshold: 10}
