format: 1
years: 4
replicates: 4
stages: [adult]
landscape: {patches: assessed.csv}
survival: [[1]]
initial: start
groups: {home: {patches: [home], threshold: 75}, isle: [isle]}
management: {stock: {action: introduce, number: 1, patches: [isle], years: [2]}}
assessment: {reference_year: 1, horizons: [2, 4], burn_in: 2, matching: environment}
scenarios:
  base: {}
  hunted: {management: {hunt: {action: harvest, number: 10, patches: [home], years: {from: 2}}}}
