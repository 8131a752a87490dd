# The paper's eight plans, with its design of five runs of rain.
format: 1
extends: model.yaml
name: Kirtland's warbler under future management

scenarios:
  current:
    title: Current management
    description: Cowbirds are trapped in every patch, and the habitat is kept as it was in 2010.
  reduced-habitat:
    title: Poorer habitat
    description: A quarter of the habitat drops by one suitability class.
    parameters: {experimental_share: 0.25}
  core-57:
    title: Core traps, 57% loss
    description: Cowbirds are trapped only in the five core counties, and take 57% of the young in the satellites.
    parameters: {cowbird_loss: 0.57}
  core-41:
    title: Core traps, 41% loss
    parameters: {cowbird_loss: 0.41}
  none-57:
    title: No traps, 57% loss
    description: No cowbirds are trapped, and they take 57% of the young everywhere.
    parameters: {cowbird_loss: 0.57, no_trapping: 1}
  none-41:
    title: No traps, 41% loss
    parameters: {cowbird_loss: 0.41, no_trapping: 1}
  reduced-core-57:
    title: Poorer habitat, core traps, 57% loss
    parameters: {cowbird_loss: 0.57, experimental_share: 0.25}
  reduced-core-41:
    title: Poorer habitat, core traps, 41% loss
    parameters: {cowbird_loss: 0.41, experimental_share: 0.25}
