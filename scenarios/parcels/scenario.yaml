format: 1
name: Which parcels to buy
note: The map, the prices and the species are invented, and the results are simulated. They say nothing of a real place.
start: 2030
years: 50
replicates: 500

options:
  bought: {file: parcels.geojson, crs: metres, cost: price}     # one option for each parcel

landscape:
  crs: metres
  layers: {suitability: habitat.asc}
  habitat: bought and suitability >= 0.4      # what is not bought is lost
  neighbourhood: 300 m
  capacity: hectares * suitability * 0.15

stages: [juvenile, adult]
drivers: {good_year: {lognormal: [1, 0.3]}, s: {beta: [0.76, 0.05]}}
fecundity: {adult -> juvenile: (0.24 + 0.3 * suitability) * good_year}
survival: {juvenile -> adult: 0.62, adult -> adult: s}
dispersal: {rate: 0.05, distance: 3 km, applies: total, attraction: capacity}

scenarios:
  all:
    title: Buy every parcel
    options: {bought: {chosen: [A1, A2, A3, A4, A5, A6, B1, B2, B3, B4, B5, B6, C1, C2, C3, C4, C5, C6, D1, D2, D3, D4, D5, D6]}}
