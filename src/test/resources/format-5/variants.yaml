format: 1
years: 1
replicates: 4
stages: [adult]
landscape: {capacity: 1000}
parameters: {founders: 50, s: 1}
survival: [[s]]
initial: founders
