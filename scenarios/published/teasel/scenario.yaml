format: 1
name: Teasel
note: The matrix is example 5.2 of Caswell (2001). The starting number is arbitrary.
years: 10
replicates: 1
animals: continuous
landscape: {capacity: 100}
matrices: {tables: matrix.csv, fecundity: {from: flowering}}
density: none
risk: {threshold: 1}
