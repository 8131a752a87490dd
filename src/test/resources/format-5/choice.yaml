extends: model.yaml
parameters: {ban: 0}
options: {ban: 1}
management: {hunt: {when: not ban}}
