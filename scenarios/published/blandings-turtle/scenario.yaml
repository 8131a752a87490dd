format: 1
name: Blanding's turtle, E. S. George Reserve, Michigan
note: The life table is that of Congdon, Dunham and van Loben Sels (1993). The starting number is arbitrary.
years: 100
replicates: 1
animals: continuous
landscape: {capacity: 1000}
density: none
risk: {threshold: 1}

parameters: {nest_survival: 0.261, juvenile_survival: 0.7826, adult_survival: 0.96}

life_table:       # females, to the age of 110; the fecundity is female eggs
  stages:
    nest: {years: 1, survival: nest_survival}
    juvenile: {years: 13, survival: juvenile_survival}
    age14: {years: 1, survival: adult_survival, fecundity: 1}
    age15: {years: 1, survival: adult_survival, fecundity: 2}
    age16: {years: 1, survival: adult_survival, fecundity: 3}
    adult: {years: 94, survival: adult_survival, fecundity: 4}

scenarios:
  all-years: {title: Nests as in the whole study}
  early-years: {title: Nests as in 1976 to 1984, parameters: {nest_survival: 0.438}}
