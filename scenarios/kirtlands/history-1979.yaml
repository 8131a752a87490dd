# The model and rates are from Brown et al. (2017), Journal of Applied Ecology.
format: 1
name: Kirtland's warbler from 1979 to 2013, under four models
note:
  - The landscape is reconstructed from published totals, and its outlying patches are calibrated. See docs/kirtlands.md.
  - Winter rain is drawn at random, since the Nassau gauge series is not included.
start: 1979
years: 34
replicates: 1000
seed: 1

stages: [yearling, adult]       # males only, counted before breeding

landscape:
  layers:
    origin: ../../layers/kirtlands/origin.asc
    growth: ../../layers/kirtlands/growth.asc
    dense: ../../layers/kirtlands/dense.asc
  cells:
    height: (year - origin) * growth
    suitability: if(height < 1.2 or height > 5, 0, 1 + dense + (height >= 1.7 and height <= 3.3))
  habitat: suitability >= 1
  neighbourhood: 15 cells
  capacity: hectares * pick(suitability, 0, 0.04, 0.05, 0.12)

drivers:
  rain: {uniform: [0.65, 6.19]}    # March total at Nassau, in cm
  usual_survival: {normal: [0.67, 0.07]}

rates:
  f: 0.4482 + 0.0913 * suitability
  s: usual_survival

fecundity: [[f, f], [0, 0]]
survival: [[0, 0], [s, s]]
density: ceiling
dispersal: {rate: 0.0356, distance: 113 km, applies: per-pair}
initial: 0.878 * 205 * share      # the census of 1979, of which 87.8% live in mapped habitat

scenarios:
  breeding-only: {}
  winter-survivorship:
    rates:
      s: min(0.75, 0.49 + 0.0278 * rain)
  winter-productivity:
    rates:
      f: min(0.9109, 0.2813 + 0.0553 * suitability + 0.0697 * rain)
  winter-both:
    rates:
      f: min(0.9109, 0.2813 + 0.0553 * suitability + 0.0697 * rain)
      s: min(0.75, 0.49 + 0.0278 * rain)
