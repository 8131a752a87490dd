format: 1
extends: rates.yaml
name: Black-backed woodpecker under three fire policies (illustrative)
note: Illustrative. The landscape and the field tables are simulated, and density and dispersal are assumed.
start: 2020
years: 40
replicates: 1000

landscape:
  layers:
    phase: ../../layers/woodpecker/phase.asc
    burns: ../../layers/woodpecker/burns.asc
    priority: ../../layers/woodpecker/priority.asc
  cells:
    years_since_fire: mod(year - phase, 20)     # in a beetle stand, the years since the outbreak
    prescribed: burns and priority < 100 * prescribed_share
    wildfire: burns and not prescribed
  habitat: years_since_fire <= 5
  neighbourhood: 1.5 cells
  capacity: hectares / 25

parameters:
  prescribed_share: 0     # of the stands that burn, those that burn by prescription and not by wildfire

density: ceiling
dispersal:
  rate: 0.25
  distance: 10 km
  applies: total
  leaving: if(years_since_fire == 5, 4, 1)      # every bird leaves a stand in its last year
  attraction: max(0, capacity - abundance) * (years_since_fire < 5)    # they seek vacancies, and not in such a stand

scenarios:
  let-burn: {}
  mixed: {parameters: {prescribed_share: 0.3}}
  prescribed-only: {parameters: {prescribed_share: 1}}
