format: 1
years: 3
replicates: 4
stages: [adult]
landscape: {capacity: 100}
parameters: {take: 10}
survival: [[1]]
management: {hunt: {action: harvest, number: take}}
accept: few-replicates
scenarios: {base: {title: Hunting}}
