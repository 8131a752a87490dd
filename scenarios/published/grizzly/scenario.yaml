format: 1
name: Yellowstone grizzly bear, from counts alone
note: The counts are from Morris and Doak (2002). The trend and its variance are those that "fit trend counts.csv" gives, taken as known.
years: 49
replicates: 10000
animals: continuous
stages: [female]
landscape: {capacity: 44}
density: none
accept: [recovery]

parameters: {trend: 0.02134027, process_variance: 0.01305092}
drivers: {growth: {normal: [trend, sqrt(process_variance)]}}
fecundity: exp(growth)        # counts do not tell births from survivors, so this is the whole year's growth
survival: 0
risk: {threshold: 30}
