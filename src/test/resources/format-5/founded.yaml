format: 1
years: 5
replicates: 4
stages: [adult]
landscape: {capacity: 100}
survival: [[1]]
initial: 0
management: {release: {action: introduce, number: 10 * (year == 1), years: [1, 3]}}
accept: few-replicates
