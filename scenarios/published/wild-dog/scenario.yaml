format: 1
name: African wild dog, from noisy counts
note: The counts are those of Ginsberg and others (1995). The trend and its variance are those that "fit trend counts.csv --observation-error" gives, taken as known.
start: 1991
years: 50
replicates: 10000
animals: continuous
stages: [dog]
landscape: {capacity: 26}
density: none

parameters: {trend: -0.054, process_variance: 0.051}
drivers: {growth: {normal: [trend, sqrt(process_variance)]}}
fecundity: exp(growth)        # counts do not tell births from survivors, so this is the whole year's growth
survival: 0
risk: {threshold: 2}
