# Where should cowbirds still be trapped, with half the money? Trapping everywhere costs about 800.
format: 1
extends: model.yaml
name: Where to keep trapping cowbirds
note: The costs of trapping are invented.
replicates: 100

parameters: {cowbird_loss: 0.57, no_trapping: null}
options:
  trapped: {each: patch, cost: round(10 + hectares / 40)}
rates:
  f: recruits * (1 - cowbird_loss * (1 - trapped))
