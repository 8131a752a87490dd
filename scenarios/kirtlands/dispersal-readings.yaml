# The rate of 0.0356 read two ways: between each pair of patches, as RAMAS applies it, or in total.
format: 1
extends: model.yaml
name: Kirtland's warbler under two readings of dispersal

assessment: {}    # readings are measured against the first, and not ranked as plans

scenarios:
  current-per-pair: {dispersal: {applies: per-pair}}
  current-total: {dispersal: {applies: total}}
  core-41-per-pair: {parameters: {cowbird_loss: 0.41}, dispersal: {applies: per-pair}}
  core-41-total: {parameters: {cowbird_loss: 0.41}, dispersal: {applies: total}}
  none-41-per-pair: {parameters: {cowbird_loss: 0.41, no_trapping: 1}, dispersal: {applies: per-pair}}
  none-41-total: {parameters: {cowbird_loss: 0.41, no_trapping: 1}, dispersal: {applies: total}}
  none-57-per-pair: {parameters: {cowbird_loss: 0.57, no_trapping: 1}, dispersal: {applies: per-pair}}
  none-57-total: {parameters: {cowbird_loss: 0.57, no_trapping: 1}, dispersal: {applies: total}}
