# Small invented models in which KeyEffectsTest tries every declared key.
#
# Each model is the plain one with some top-level keys replaced, or removed by null. A key is tried in every model that itself
# writes the map which holds it. It is left out, and given each value that its declaration suggests or that is listed here.

models:
  plain:
    format: 1
    years: 6
    replicates: 12
    stages: [young, adult]
    landscape: {patches: {file: patches.csv}}
    fecundity: {adult -> young: 0.9}
    survival: {young -> adult: 0.6, adult -> adult: 0.7}
    initial: 0.7 * capacity
    catastrophes: {storm: {probability: 0.3, abundance: 0.7}}

  assessed:
    assessment: {horizons: [3, 6]}
    scenarios: {base: {}, harm: {survival: {adult -> adult: 0.7 - 0.1 * (year > 1)}}}

  # Landscapes
  one place:
    landscape: {capacity: 40}
    drivers: {food: {lognormal: [1, 0.3], across: independent}}
    fecundity: {adult -> young: 0.9 * food}
    dispersal: {rate: 0.2, applies: total}
    density: {type: ricker}
    catastrophes: {fire: {probability: 0.4, abundance: 0.5}}
    genetics: {lethal_equivalents: 3}
  two patches:
    landscape: {patches: {file: patches.csv}, smallest: 20}
    dispersal: {rate: 0.2, applies: total, distance: 400 m}
  table in degrees:
    landscape: {patches: {file: degrees.csv}}
    dispersal: {rate: 0.2, applies: total, distance: 400 m}
  table that needs its system:
    landscape: {patches: {file: unmarked.csv}, crs: "EPSG:4326"}
    dispersal: {rate: 0.2, applies: per-pair, distance: 400 m}
  raster:
    landscape: {layers: {a: {file: land.asc}}, habitat: a >= 2, neighbourhood: 100 m, capacity: 4 * a, smallest: 15}
  parts of a raster:
    landscape: {layers: {a: {file: land.asc}}, cells: {b: a + 1}, habitat: b >= 3, patch: a, capacity: 1.2 * a}
  classes:
    landscape: {layers: {a: {file: land.asc, classes: [2]}}, habitat: a > 0, neighbourhood: 100 m, capacity: 9}
  two grids:
    landscape:
      layers: {a: {file: land.asc}, b: {file: coarse.asc}}
      align: true
      habitat: a >= 2
      neighbourhood: 100 m
      capacity: a * b
  coarser grid:
    landscape: {layers: {a: {file: land.asc}}, cell_size: 200 m, habitat: a >= 1, neighbourhood: 200 m, capacity: 9 * a}
  series of maps:
    landscape: {layers: {a: {file: "land-{year}.asc"}}, missing_years: hold, align: true, habitat: a >= 2, neighbourhood: 100 m, capacity: 4 * a}
  paths:
    landscape: {layers: {a: {file: land.asc}}, habitat: a >= 2, neighbourhood: 100 m, capacity: 4 * a, resistance: 1 + 3 * (a == 1), mortality: 0.1}
    dispersal: {rate: 0.3, applies: per-pair, distance: 400 m, between: least-cost}
  raster in degrees:
    landscape: {layers: {a: {file: globe.asc, crs: "EPSG:4326"}}, habitat: a >= 2, neighbourhood: 1 cells, capacity: 10 * hectares}
  shapes:
    landscape:
      layers: {a: {file: globe.asc, crs: "EPSG:4326"}, b: {file: places.kml, layer: north}}
      names: {file: places.kml, layer: north}
      habitat: a >= 2
      neighbourhood: 1 cells
      capacity: 5 + min(b, 20)
  shapes as patches:
    landscape: {patches: {file: places.kml, layer: north}, capacity: 5 * size}
    dispersal: {rate: 0.2, applies: per-pair, distance: 2 km}
  climate:
    start: 2001
    years: 2
    landscape:
      layers: {a: {file: climate.nc, variable: rain, months: [1, 2], statistic: mean}}
      missing_years: cycle
      habitat: a > 0
      neighbourhood: 0 m
      capacity: a - 2
  one step of a climate:
    landscape: {layers: {a: {file: climate.nc, variable: rain, band: 1}}, habitat: a > 0, neighbourhood: 0 m, capacity: a}

  # Life cycles
  whole matrices:
    fecundity: null
    survival: null
    matrices: {tables: [good.csv, poor.csv], fecundity: first-row, weights: [3, 1], multiply: {survival: 0.9}}
  one matrix:
    fecundity: null
    survival: null
    matrices: {tables: [good.csv], fecundity: first-row}
  states:
    fecundity: null
    survival: null
    matrices: {states: {good: [good.csv], poor: [poor.csv]}, transitions: {good -> poor: 0.2, poor -> good: 0.5}, fecundity: {from: [young, adult], to: [young]}}
    catastrophes: {frost: {probability: 0.5, fecundity: 0.2}}
  life table:
    stages: null
    fecundity: null
    survival: null
    life_table: {table: life.csv}
  listed stages:
    stages: null
    fecundity: null
    survival: null
    life_table: {stages: {egg: {years: 1, survival: 0.5}, adult: {survival: 0.7, fecundity: 1}}}
  litters:
    fecundity: null
    breeding: {adult -> young: 0.4}
    litters: {sizes: {1: 0.3, 3: 0.7}}
  seasons:
    fecundity: null
    survival: null
    seasons: {summer: {fecundity: {adult -> young: 0.9}}, winter: {survival: {young -> adult: 0.6, adult -> adult: 0.7}, density: ceiling}}
    census: summer
    catastrophes: {frost: {probability: 0.5, survival: 0.5}}
  frost after the births:
    fecundity: null
    survival: null
    seasons: {summer: {fecundity: {adult -> young: 0.9}}, winter: {survival: {young -> adult: 0.6, adult -> adult: 0.7}, density: ceiling}}
    catastrophes: {frost: {probability: 0.5, season: winter, fecundity: 0.5, abundance: 0.9}}
  one season:
    fecundity: null
    survival: null
    seasons: {all: {fecundity: {adult -> young: 0.9}, survival: {young -> adult: 0.6, adult -> adult: 0.7}, density: ceiling}}
    census: all
    catastrophes: {frost: {probability: 0.5, survival: 0.5, season: all}}
  shared stages:
    sexes: {females: {adult: 0.5}, males: {adult: 0.2}, mating: polygyny, mates: 2}
    genetics: {lethal_equivalents: 6}
    dispersal: {rate: 0.2, applies: total}
  a stage for each sex:
    stages: [hen, cock]
    fecundity: {hen -> hen: 0.3, hen -> cock: 0.3}
    survival: {hen -> hen: 0.8, cock -> cock: 0.6}
    sexes: {females: [hen], males: [cock]}
    genetics: {}
  markers:
    genetics: {allele_frequencies: alleles.csv, lethal_equivalents: 2, lethal_share: 1}
  no genes:
    genetics: none
  no births:
    fecundity: null
    sexes: {females: {adult: 0.5}, males: {adult: 0.2}}
    catastrophes: {frost: {probability: 0.5, fecundity: 0.2, survival: 0.8}}

  # Chance
  drivers:
    runs: 2
    drivers: {a: {normal: [1, 0.1]}, b: {lognormal: [1, 0.2]}, c: {beta: [0.7, 0.1]}, d: {uniform: [0.5, 1]}}
    correlations: [[a, b, 0.8]]
    fecundity: {adult -> young: a * b * c / d}
  drivers across patches:
    drivers: {a: {lognormal: [1, 0.3], across: {distance: 400 m}}, b: {lognormal: [1, 0.3], across: {matrix: alike.csv}}}
    fecundity: {adult -> young: 0.9 * a * b}
  series:
    drivers: {a: {series: whole.csv, column: rain}}
    fecundity: {adult -> young: 0.9 * a}
  series with gaps:
    drivers:
      a: {series: gaps.csv, column: rain, otherwise: {normal: [1, 0.1], across: {distance: 400 m}}}
      b: {series: gaps.csv, column: rain, otherwise: {lognormal: [1, 0.2], across: {matrix: alike.csv}}}
      c: {series: gaps.csv, column: rain, otherwise: {beta: [0.7, 0.1]}}
      d: {series: gaps.csv, column: rain, otherwise: {uniform: [0.5, 1]}}
      e: {series: gaps.csv, column: rain, otherwise: 1}
    fecundity: {adult -> young: a * b * c * e / d}
  draws:
    draws: {a: {normal: [1, 0.1]}, b: {lognormal: [1, 0.2]}, c: {beta: [0.7, 0.1]}, d: {uniform: [0.5, 1]}}
    fecundity: {adult -> young: a * b * c / d}
  variation:
    drivers: {z: {normal: [0, 1]}}
    variation: {fecundity: {sd: {adult -> young: 0.3}, score: z}, survival: {sd: {adult -> adult: 0.1}, score: z}}
  catastrophes:
    catastrophes:
      fire: {probability: 0.3, abundance: 0.8}
      frost: {probability: 0.2, survival: 0.5, recovery: 4}

  # Crowding, movement and management
  ceiling:
    density: {type: ceiling}
  curve:
    density: {type: ricker}
  scarcity:
    density: {type: none, allee: 10}
  no limit:
    density: {type: none}
  kernel:
    dispersal: {rate: 0.2, applies: total, distance: 400 m}
    record: [flows]
  even dispersal:
    dispersal: {rate: 0.1, applies: per-pair}
  shares:
    dispersal: {matrix: {east -> west: 0.3, west -> north: 0.2}}
  harvests:
    dispersal: {rate: 0.3, applies: total}
    management:
      hunt: {action: harvest, share: 0.2, years: {from: 2}}
      quota: {action: harvest, number: 2, patches: [east]}
  releases:
    management:
      release: {action: introduce, number: 5}
  translocations:
    dispersal: {rate: 0.3, applies: total}
    management:
      named: {action: translocate, number: 3, from: [east], to: [west]}
      chosen: {action: translocate, share: 0.2, where: q < 2, to: {where: q > 2}}

  # Names that formulas use, and what is recorded
  names:
    parameters: {p: {value: 0.9}}
    rates: {r: p * q / 2}
    lookups: {cover: {table: cover.csv, key: age, column: share}}
    variables: {v: {start: 1, per: patch, next: 0.5 * v + abundance / 100}}
    neighbourhoods: {near: 450 m}
    fecundity: {adult -> young: r * cover(year) * (0.5 + v) * near(capacity) / 60}
  groups:
    groups: {some: {patches: [east, west], years: {from: 2}, threshold: 55}}
  decline:
    years: 12
    survival: {young -> adult: 0.3, adult -> adult: 0.5}
    risk: {threshold: 20}
  high threshold:
    years: 12
    survival: {young -> adult: 0.3, adult -> adult: 0.6}
    risk: {threshold: 60}
  short steps:
    step: 6 months
    risk: {threshold: 60}
  options:
    parameters: {fence: 0, gate: 0}
    options: {fence: {cost: 1}, gate: {cost: 1}, fed: {each: patch, cost: 1}}
    fecundity: {adult -> young: 0.4 + 0.1 * (fence + gate + fed)}
  options on a map:
    parameters: {fence: 0}
    options: {fence: 1, bought: {file: places.kml, layer: north, cost: 1}}
    landscape: {layers: {a: {file: globe.asc, crs: "EPSG:4326"}}, habitat: a >= 2, neighbourhood: 1 cells, capacity: 5 + 5 * bought + fence}

# Values to try, by the end of a key's path. The longest end that fits is taken.
values:
  extends: [other.yaml]
  name: [Another]
  title: [Another]
  description: [Another]
  note: [Another]
  step: [3 months]
  parameters: [{p: 0.5, fence: 1, gate: 0}]
  draws: [{a: {uniform: [0, 1]}, b: {uniform: [0, 1]}, c: {uniform: [0, 1]}, d: {uniform: [1, 2]}}]
  scenarios: [{only: {}}]
  landscape: [{capacity: 25}]
  stages: [[adult], [young, adult, old]]
  totals: [[adult]]
  rates: [{r: 0.5}]
  fecundity: [{adult -> young: 0.5}, {hen -> hen: 0.1}, {from: [adult], to: [young]}, first-row, none, 0.5]
  breeding: [{adult -> young: 0.2}]
  survival: [{young -> adult: 0.5, adult -> adult: 0.5}, {hen -> hen: 0.5}, 0.5]
  matrices: [{tables: [poor.csv], fecundity: first-row}]
  life_table: [other-life.csv]
  litters: [{2: 1}]
  seasons: [{all: {survival: 0.5}}]
  census: [winter, summer]
  season: [winter, summer]
  record: [[replicates], [flows]]
  drivers: [{a: {normal: [0.5, 0.1]}, food: {normal: [0.5, 0.1]}, z: {normal: [1, 2]}}]
  lookups: [{cover: {table: cover.csv, key: age, column: other}}]
  variables: [{v: {next: 0.2}}]
  neighbourhoods: [{near: 1 m}]
  normal: [[0.8, 0.1]]
  lognormal: [[0.8, 0.1]]
  beta: [[0.4, 0.1]]
  uniform: [[0.9, 1]]
  series: [other-series.csv]
  column: [other]
  key: [other]
  table: [other-life.csv, other-cover.csv]
  across: [independent, shared]
  across.matrix: [unlike.csv]
  otherwise: [0.5]
  extinct: [abundance_adult < 45]
  landscape.capacity: [7, 30]
  landscape.patches: [other-patches.csv]
  patches.file: [other-patches.csv, other-places.kml]
  names.file: [other-places.kml]
  layers: [{a: other-land.asc, b: coarse.asc}, {a: {file: other-globe.asc, crs: "EPSG:4326"}}]
  layers.NAME.file: [other-land.asc, other-globe.asc, other-places.kml, other-climate.nc]
  cells: [{b: a}]
  habitat: [a >= 3, a >= 11, a >= 20, a >= 0]
  neighbourhood: [3 cells, 0 m]
  patch: [1]
  smallest: [12, 15, 28]
  cell_size: [3 cells, 2 cells]
  crs: ["EPSG:4230", "EPSG:3857"]
  year: [0, 2002]
  layer: [south]
  field: [size]
  patches.where: [{size: 3}]
  names.where: [{size: 3}]
  layers.NAME.where: [{size: 3}]
  classes: [[3, 11]]
  variable: [heat]
  months: [[2]]
  tables: [[poor.csv, good.csv], [poor.csv]]
  states: [{good: [poor.csv], poor: [good.csv]}]
  weights: [[1, 3], [2], {good: 1, poor: 3}]
  transitions: [{good -> poor: 0.9, poor -> good: 0.1}]
  first: [poor]
  multiply: [{fecundity: 0.5}]
  matrices.fecundity.from: [[adult]]
  matrices.fecundity.to: [[young, adult]]
  life_table.stages: [{egg: {years: 1, survival: 0.3}, adult: {survival: 0.7, fecundity: 1}}]
  sizes: [{2: 1}]
  sd: [{adult -> young: 0.05}, {adult -> adult: 0.2}]
  females: [{adult: 0.3}, {hen: 0.5}]
  males: [{adult: 0.1}, {cock: 0.5}]
  keep: [1, 0.5]
  allele_frequencies: [alleles.csv]
  where: [q > 1, q < 3, 0]
  when: [year > 3]
  attraction: [capacity, q > 1]
  limit: [10 m]
  life_table.fecundity: [fecundity / 2]
  dispersal.matrix: [{east -> west: 0.1}]
  patches: [[west]]
  NAME.from: [[north]]
  NAME.to: [[north], [west]]
  management.NAME.years: [[2]]
  groups.NAME.years: [[2]]
  threshold: [40, 70]
  assessment: [{burn_in: 2}]
  reference_year: [2]
  horizons: [[4]]
  skip: [5, 11]
  generation_time: [30]
  options: [{fence: 2, gate: 2, fed: {each: patch, cost: 2}}]
  requires: [[fence], [gate]]
  excludes: [[fence], [gate]]
  chosen: [[east], [Fen]]
  options.NAME.file: [other-places.kml]
  options.NAME.name: [size]

# The tables and grids that they read, with " / " between the rows.
tables:
  patches.csv: id,x,y,capacity,q / east,0,0,40,1 / west,300,0,25,2 / north,0,900,15,3
  other-patches.csv: id,x,y,capacity,q / east,0,0,30,1 / west,300,0,25,2 / north,0,900,25,3
  degrees.csv: id,lon,lat,capacity / east,0,50,40 / west,0.004,50,25 / north,0,50.008,15
  unmarked.csv: id,x,y,capacity / east,0,50,40 / west,0.004,50,25 / north,0,50.008,15
  good.csv: ",young,adult / young,0.2,1 / adult,0.7,0.8"
  poor.csv: ",young,adult / young,0.1,0.3 / adult,0.4,0.5"
  life.csv: age,px,mx / 0,0.5,0 / 1,0.6,0.5 / 2+,0.7,1
  other-life.csv: age,px,mx / 0,0.3,0 / 1,0.6,0.5 / 2+,0.7,1
  alleles.csv: locus,allele,frequency / one,a,0.6 / one,b,0.4
  alike.csv: ",east,west,north / east,1,0.9,0.8 / west,0.9,1,0.8 / north,0.8,0.8,1"
  unlike.csv: ",east,west,north / east,1,0.1,0 / west,0.1,1,0 / north,0,0,1"
  whole.csv: year,rain,other / 1,1,0.5 / 2,0.5,1 / 3,1,1 / 4,1.2,1 / 5,1,1 / 6,0.8,1
  gaps.csv: year,rain,other / 1,1,0.5 / 2,0.5,1
  other-series.csv: year,rain / 1,0.3 / 2,0.3 / 3,1 / 4,1 / 5,1 / 6,1
  cover.csv: age,share,other / 0,0.5,2 / 4,1,5
  other-cover.csv: age,share / 0,0.2 / 4,1
  other.yaml: "format: 1 / seed: 5 / capacity: 20"
grids:
  land.asc: 3 3 1 0 2 2 / 3 2 1 0 2 -9999 / 0 1 1 0 0 0 / 3 0 1 1 3 3
  other-land.asc: 3 3 1 0 2 2 / 3 3 1 0 2 2 / 0 1 1 0 0 0 / 3 3 1 1 3 3
  land-0.asc: 3 3 0 2 / 3 2 0 -9999
  land-1.asc: 3 2 0 3 / 3 2 0 2
