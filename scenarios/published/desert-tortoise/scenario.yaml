format: 1
name: Desert tortoise, with medium-high fecundity
note: The matrix is that of Doak and others (1994), and the start is that of the popdemo package. Numbers are relative to the starting total.
years: 100
replicates: 1
animals: continuous
landscape: {capacity: 1}
matrices: {tables: matrix.csv, fecundity: first-row}
initial: {yearling: 0.00782, juvenile1: 0.14409, juvenile2: 0.1956, immature1: 0.15185, immature2: 0.10568, subadult: 0.15082, adult1: 0.03196, adult2: 0.21219}
density: none
risk: {threshold: 0.1}
