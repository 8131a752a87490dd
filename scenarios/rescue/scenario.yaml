format: 1
name: Genetic rescue of a small, isolated population
note: The map and the species are invented, and the results are simulated. They say nothing of a real place.
start: 2030
years: 60
replicates: 500
animals: individuals

parameters: {corridor: 0, moved: 0, lethal_equivalents: 6}

landscape:
  crs: metres
  cell_size: 200 m
  layers:
    area: {file: land.geojson, crs: metres, where: {kind: area}}
    forest: {file: land.geojson, crs: metres, where: {kind: forest}}
    strip: {file: land.geojson, crs: metres, where: {kind: corridor}}
  names: {file: land.geojson, crs: metres, where: {kind: forest}}
  habitat: forest
  neighbourhood: 300 m
  capacity: hectares / 20
  resistance: if(forest or (strip and corridor), 1, 20)     # farmland is twenty times as hard to cross as woodland

stages: [young, adult]            # both sexes, counted just before breeding
initial: {young: 0.25 * capacity, adult: 0.65 * capacity}
sexes: {females: {adult: 0.5}, males: {adult: 0.4}, mating: polygyny}    # half the adults are females, and 80% of the males breed
drivers: {s: {beta: [0.78, 0.05]}}
fecundity: {adult -> young: 0.48}
survival: {young -> adult: 0.65, adult -> adult: s}
genetics: {lethal_equivalents: lethal_equivalents}
dispersal: {rate: 0.15, applies: per-pair, distance: 8 km, limit: 20 km, between: least-cost, stages: [young]}
management:
  rescue: {action: translocate, from: Great Wood, to: [Hill Wood, Far Wood], number: {young: moved}, survival: 0.8, years: {from: 2035, every: 5}}
groups:
  small: {patches: [Hill Wood, Far Wood], threshold: 5}
accept: [isolated, idle-action]

scenarios:
  nothing: {title: Do nothing}
  corridor: {title: Plant a corridor, parameters: {corridor: 1}}
  translocation: {title: Move four young every five years, parameters: {moved: 4}}
