library(testthat)
library(jackpine)

test_check("jackpine")
