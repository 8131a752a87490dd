extends: model.yaml
animals: individuals
