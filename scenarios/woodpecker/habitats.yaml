format: 1
extends: rates.yaml
name: Black-backed woodpecker in three habitats (illustrative)
note: Illustrative. The rates are fitted to simulated field tables, and say nothing of real woodpeckers.
years: 20
replicates: 10000         # the paper has 300,000 matrices for each habitat: matrix --replicates 300000

landscape: {capacity: 500}

parameters:
  years_since_fire: 2     # 0 to 5
  wildfire: 0
  prescribed: 0

density: none
initial: 100

scenarios:
  wildfire: {parameters: {wildfire: 1}}
  beetle: {}
  prescribed-fire: {parameters: {prescribed: 1}}
