# The model and rates are from Brown et al. (2017), Journal of Applied Ecology. The other files here extend this one.
format: 1
name: Kirtland's warbler
note: The landscape is reconstructed from published totals, and its outlying patches are calibrated. See docs/kirtlands.md.
start: 2013
years: 50
replicates: 1000
runs: 5
seed: 1

stages: [yearling, adult]       # males only, counted before breeding

landscape:
  layers:
    origin: ../../layers/kirtlands/origin.asc
    growth: ../../layers/kirtlands/growth.asc
    dense: ../../layers/kirtlands/dense.asc
    untrapped: ../../layers/kirtlands/satellites.geojson
  names: {file: ../../layers/kirtlands/counties.geojson, field: county}
  year: 2010                    # the habitat is held as it was that year
  cells:
    height: (year - origin) * growth
    natural: if(height < 1.2 or height > 5, 0, 1 + dense + (height >= 1.7 and height <= 3.3))
    suitability: natural - (random < experimental_share)
  habitat: suitability >= 1
  neighbourhood: 15 cells
  capacity: hectares * pick(suitability, 0, 0.04, 0.05, 0.12)

parameters:
  cowbird_loss: 0               # the share of young lost where cowbirds are not trapped
  no_trapping: 0                # 1: the loss applies in every patch, and not only the satellites
  experimental_share: 0         # the share of cells that drop one suitability class
  adult_survival: {value: 0.67, source: Brown et al. (2017)}
  first_year_survival: {value: 0.415, source: Brown et al. (2017)}    # the paper's regression holds this value, so recruits scale with it
  dispersal_rate: {value: 0.0356, source: Brown et al. (2017)}

drivers:
  rain: {uniform: [0.65, 6.19], per: run}    # March total at Nassau, in cm
  s: {normal: [adult_survival, 0.07]}

rates:
  recruits: min(0.9109, 0.2813 + 0.0553 * suitability + 0.0697 * rain) * first_year_survival / 0.415
  f: recruits * (1 - cowbird_loss * max(untrapped, no_trapping))

fecundity: [[f, f], [0, 0]]
survival: [[0, 0], [s, s]]
density: ceiling
dispersal: {rate: dispersal_rate, distance: 113 km, applies: per-pair}
initial: 1623 * share

# The paper's dispersal moves 30% of the males, many into full patches, and it has only five runs of rain.
# dispersal-readings.yaml and risks.yaml show what those choices do.
accept: [per-pair, no-room, few-replicates]
