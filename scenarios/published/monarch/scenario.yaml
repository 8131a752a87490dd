format: 1
name: Eastern monarch butterfly through its yearly migration
note: The model is the first baseline of Sample, Fryxell, Bieri and others (2018).
years: 50
replicates: 1
animals: continuous
stages: [adult]
landscape: {patches: regions.csv, capacity: milkweed_stems}
initial: start
risk: {threshold: 1000}

parameters: {eggs: 268.5}
rates:
  crowding: if(milkweed_stems > 0, 0.1972 * eggs * abundance / milkweed_stems, 0)
  larval_survival: 0.0327 * (1 + exp(-1.0175)) / (1 + exp(-1.0175 + crowding))
  young: adult_survival * eggs * pupal_survival * larval_survival

seasons:    # In each, the butterflies breed and survive where they are, and then move. The survivals are of the journeys.
  winter:
    fecundity: young
    survival: adult_survival
    dispersal: {matrix: {winter -> south: 1}, survival: 0.517}
  april:
    fecundity: young
    survival: adult_survival
    dispersal: {matrix: {south -> central: 0.38}, survival: 0.733}
  may:
    fecundity: young
    survival: adult_survival
    dispersal:
      matrix: {south -> central: 0.556, south -> north: 0.444, central -> north: 0.468}
      survival: {south -> central: 0.733, south -> north: 0.544, central -> north: 0.742}
  june:
    fecundity: young
    survival: adult_survival
    dispersal: {matrix: {central -> north: 0.574, north -> central: 0.183}, survival: 0.742}
  july:
    fecundity: young
    survival: adult_survival
    dispersal: {matrix: {central -> north: 0.3, north -> central: 0.278}, survival: 0.742}
  august:
    fecundity: young
    survival: adult_survival
    dispersal:
      matrix: {central -> south: 0.55, north -> south: 0.58, north -> central: 0.42}
      survival: {central -> south: 0.733, north -> south: 0.544, north -> central: 0.742}
  autumn:
    fecundity: young
    survival: adult_survival
    dispersal:
      matrix: {south -> winter: 1, central -> winter: 1}
      survival: {south -> winter: 0.69, central -> winter: 0.567}
