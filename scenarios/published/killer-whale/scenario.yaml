format: 1
name: Resident killer whale, British Columbia and Washington
note: The matrix is that of Brault and Caswell (1993). The starting number is arbitrary.
years: 50
replicates: 1
animals: continuous
landscape: {capacity: 100}
matrices: {tables: matrix.csv, fecundity: first-row}
density: none
risk: {threshold: 1}
