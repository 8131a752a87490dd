# What is missing skips a test, except in CI, where it fails.
need <- function(...) {
  present <- c(jackpine = jp_available(), vapply(c(...), requireNamespace, TRUE, quietly = TRUE))
  if (!all(present)) {
    reason <- paste("needs", paste(names(present)[!present], collapse = ", "))
    if (Sys.getenv("CI") == "true") stop(reason) else testthat::skip(reason)
  }
}

# One stage in one roomy place, where nothing is left to chance.
still <- function(...) {
  model <- list(
    years = 1,
    replicates = 5,
    stages = "adult",
    landscape = list(capacity = 1000),
    survival = matrix(1),
    density = "none",
    initial = 100,
    accept = c("few-replicates", "dies-out")
  )
  model[names(list(...))] <- list(...)
  model
}

in_folder <- function(folder, code) {
  dir.create(folder, showWarnings = FALSE)
  old <- setwd(folder)
  on.exit(setwd(old))
  code
}

with_variables <- function(values, code) {
  old <- Sys.getenv(names(values), names = TRUE)
  on.exit(do.call(Sys.setenv, as.list(old)))
  do.call(Sys.setenv, as.list(values))
  code
}

expect_plot <- function(...) {
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  grDevices::dev.control("enable")
  before <- graphics::par("mfrow", "mar", "oma")
  plot(...)
  testthat::expect_gt(length(grDevices::recordPlot()[[1]]), 5)
  testthat::expect_equal(graphics::par("mfrow", "mar", "oma"), before)
}
