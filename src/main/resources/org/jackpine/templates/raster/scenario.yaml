# Populations found in a habitat raster. Replace habitat.asc and the numbers with your own.
format: 1
name: A raster landscape under three plans
note: The raster and rates in this template are simulated, and describe no real place or species.
start: 2025
years: 50
replicates: 1000
seed: 1

stages: [juvenile, adult]

landscape:
  layers:
    mapped: habitat.asc          # an ASCII grid or a GeoTIFF; here, suitability from 0 to 1
  cells:                         # worked out for each cell
    suitability: min(1, mapped + restoration)
  habitat: suitability >= 0.5
  neighbourhood: 400 m           # habitat cells this close belong to one patch
  capacity: hectares * suitability * 0.15
  smallest: 5                    # a speck with room for fewer is not a patch

parameters:
  restoration: 0
  adult_survival: 0.76

drivers:                         # drawn anew each year, from [mean, SD]
  good_year: {lognormal: [1, 0.3]}
  s: {beta: [adult_survival, 0.05]}

rates:                           # in a patch, suitability is the mean over its cells
  recruits: (0.2 + 0.26 * suitability) * good_year

# In a list of rows, a row is the stage that animals enter, and a column the stage that they come from.
fecundity:
  - [0, recruits]
  - [0, 0]
survival:
  - [0, 0]
  - [0.62, s]

density: ceiling
# 5% leave each year, mostly for patches that are near and large.
dispersal: {rate: 0.05, distance: 3 km, applies: total, attraction: capacity}
initial: 120 * share             # spread over the patches by their capacity

scenarios:                       # each changes the file above; the first is the baseline
  current: {title: Do nothing}
  restore-habitat: {title: Restore habitat, parameters: {restoration: 0.1}}
  control-predators: {title: Control predators, parameters: {adult_survival: 0.8}}
