# The paper's four models of the past, on habitat that grows and ages year by year.
format: 1
extends: model.yaml
name: Kirtland's warbler from 1979 to 2013, under four models
note: Winter rain is drawn at random, since the Nassau gauge series is not included.
start: 1979
years: 34
runs: 1
accept: [per-pair, no-room, few-replicates, unused-counts]   # the census runs from 1951 to 2025

landscape:
  layers: {untrapped: null}
  year: null
  cells: {suitability: natural}

drivers:
  rain: {uniform: [0.65, 6.19]}
  s: null
  usual_survival: {normal: [adult_survival, 0.07]}

rates:
  f: 0.4482 + 0.0913 * suitability
  s: usual_survival

initial: 0.878 * 205 * share      # the census of 1979, of which 87.8% live in mapped habitat

assessment: {}                    # models are measured against the first, and not ranked as plans

scenarios:
  breeding-only: {}
  winter-survivorship:
    rates:
      s: &wet_winters min(0.75, 0.49 + 0.0278 * rain)
  winter-productivity:
    rates: {f: recruits}
  winter-both:
    rates: {f: recruits, s: *wet_winters}
