# The woodpecker's life cycle, which habitats.yaml and landscape.yaml extend.
# Each of them gives years_since_fire, wildfire and prescribed.
format: 1

stages: [female]          # counted before breeding, so lambda = adult survival + m x juvenile survival

draws:                    # written by scripts/woodpecker-fits; each prefix starts its file's column names
  adult: draws/adults.csv
  young: draws/juveniles.csv
  nest: draws/nests.csv
  size: draws/broods.csv

rates:                    # the equations of Rota et al. (2014), Appendix S1; beetle stands are the reference
  burn_age: years_since_fire * (wildfire + prescribed)
  winter_month: adult_beta_survival_intercept
    + adult_beta_survival_habitat_wildfire * wildfire
    + adult_beta_survival_habitat_prescribed * prescribed
    + adult_beta_survival_years_since_fire * burn_age
  first_fortnight: young_beta_survival_intercept
    + young_beta_survival_habitat_wildfire * wildfire
    + young_beta_survival_habitat_prescribed * prescribed
    + young_beta_survival_years_since_fire * burn_age
  nest_day: nest_beta_survival_intercept
    + nest_beta_survival_habitat_wildfire * wildfire
    + nest_beta_survival_habitat_prescribed * prescribed
    + nest_beta_survival_years_since_fire * burn_age
  rho: exp(size_beta_brood_intercept
    + size_beta_brood_habitat_wildfire * wildfire
    + size_beta_brood_habitat_prescribed * prescribed)
  adult_survival: logistic(winter_month + adult_beta_survival_breeding) ^ 6 * logistic(winter_month) ^ 6
  juvenile_survival: prod(j, 1, 21, logistic(first_fortnight + young_beta_survival_log_age * log(j)))
  nest_success: logistic(nest_day) ^ 36
  females_fledged: rho / (1 - exp(-rho)) / 2
  m: nest_success * females_fledged

fecundity: [[m * juvenile_survival]]
survival: [[adult_survival]]
