format: 1
name: A new road, and where to put its crossing
note: The map and the species are invented, and the results are simulated. They say nothing of a real place.
start: 2030
years: 50

parameters:
  road_year: 2035
  built: 0
  north_crossing: 0
  south_crossing: 0
  killed_on_road: 0.8

landscape:
  crs: metres
  cell_size: 100 m
  layers:
    area: {file: land.geojson, crs: metres, where: {kind: area}}
    forest: {file: land.geojson, crs: metres, where: {kind: forest}}
    route: {file: land.geojson, crs: metres, where: {kind: road}}
    north: {file: land.geojson, crs: metres, where: {kind: north}}
    south: {file: land.geojson, crs: metres, where: {kind: south}}
  names: {file: land.geojson, crs: metres, where: {kind: forest}}
  cells:
    crossing: north * north_crossing + south * south_crossing
    road: built and year >= road_year and route and not crossing
  habitat: forest and not road
  neighbourhood: 300 m
  capacity: hectares / 10
  resistance: 1 + 30 * road       # a cell of road is as hard to cross as 3 km of fields
  mortality: killed_on_road * road

stages: [young, adult]            # females
drivers: {s: {beta: [0.72, 0.06]}}
fecundity: {adult -> young: 0.75}
survival: {young -> adult: 0.6, adult -> adult: s}
catastrophes:                     # a disease empties a small wood, which dispersers must then find again
  disease: {probability: 0.08, extent: local, abundance: 'if(hectares > 1000, 0.8, 0)'}
dispersal:
  rate: 0.3
  applies: total
  distance: 3 km
  between: least-cost
  attraction: capacity
  stages: [young]
risk: {threshold: 10}
groups: {east: x > 7000}          # the woods beyond the road

assessment: {reference_year: 2034}      # the road is a harm, to be measured against the first scenario

scenarios:
  no-road: {title: No road}
  road: {title: The road, parameters: {built: 1}}
  north: {title: The road with the north crossing, parameters: {built: 1, north_crossing: 1}}
  south: {title: The road with the south crossing, parameters: {built: 1, south_crossing: 1}}
