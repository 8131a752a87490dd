format: 1
name: My population
note: The rates are placeholders until you replace them with your species' own, and remove this note.
years: 50

landscape:
  layers:
    map: habitat.tif
  habitat: map > 0            # the cells that are habitat
  neighbourhood: 1.5 cells    # habitat cells this close are one patch
  capacity: hectares * 0.1    # the animals that a cell holds
  smallest: 2

stages: [young, adult]
parameters:
  adult_survival: 0.75
drivers:
  s: {beta: [adult_survival, 0.05]}    # drawn anew each year, from [mean, SD]
fecundity: {adult -> young: 0.5}
survival: {young -> adult: 0.55, adult -> adult: s}
dispersal: {rate: 0.05, applies: total, distance: 3 km, attraction: capacity}
