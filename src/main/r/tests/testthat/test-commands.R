test_that("a run gives the command line's own tables", {
  need()
  file <- jp_init("single")
  result <- suppressWarnings(jp_run(file, replicates = 50, set = c(room = 80), seed = 100000))
  out <- tempfile()
  processx::run(program(), c("run", file, "--replicates=50", "--set=room=80", "--seed=100000", "--out", out))
  expect_equal(result$trajectory, read.csv(file.path(out, "trajectory.csv")), ignore_attr = TRUE)
  expect_true(all(vapply(result, is.data.frame, TRUE)))
  expect_output(print(result), "describe no")
  expect_true(file.exists(jp_report(result, browse = FALSE)))
  expect_plot(result)
  expect_plot(result, "risk", main = "Mine")
  expect_error(plot(result, "worth"), "plots are: trajectory")
})

test_that("200 variants take one start of Java, and join back to their table", {
  need()
  skip_on_os("windows")
  file <- jp_init("single")
  log <- tempfile()
  counter <- write_text(
    c("#!/bin/sh", paste("echo >>", shQuote(log)), paste("exec", shQuote(program()), "\"$@\"")),
    tempfile()
  )
  Sys.chmod(counter, "755")
  old <- options(jackpine.launcher = counter)
  on.exit(options(old))
  grid <- expand.grid(adult_survival = seq(0.7, 0.89, 0.01), recruits = (10:19) / 37)
  result <- suppressWarnings(jp_run(file, grid, replicates = 10))
  expect_length(readLines(log), 1)
  expect_equal(nrow(merge(grid, result$summary)), 200)
  expect_gt(cor(result$summary$final_mean, grid$adult_survival), 0.5)
  expect_plot(result, column = c("recruits", "final_mean"))
})

test_that("a matrix has the growth rate that R finds", {
  need()
  rates <- matrix(c(0, 0.5, 1.125, 0.8), 2)
  result <- jp_matrix(rates, fecundity = "first-row")
  expect_equal(result$growth$lambda, eigen(rates)$values[1])
  expect_plot(result)
})

test_that("a fit is glm's, ranks formulas, and passes its draws and its label on", {
  need()
  cohorts <- data.frame(alive_at_start = 200, died = c(20, 24, 60, 56), years = 1, site = factor(c("a", "a", "b", "b")))
  comment(cohorts) <- "These are simulated."
  fit <- jp_fit("mortality", cohorts, list(flat = mortality ~ 1, sites = mortality ~ site))
  reference <- glm(cbind(died, alive_at_start - died) ~ site, binomial, cohorts)
  expect_equal(fit$models$model, c("sites", "flat"))
  expect_equal(fit$estimates$estimate[fit$estimates$model == "sites"], unname(coef(reference)), tolerance = 1e-4)
  expect_plot(fit)
  run <- suppressWarnings(jp_run(still(draws = fit, survival = matrix("1 - mortality_site_b"), replicates = 2000)))
  expect_equal(run$summary$final_mean, 71, tolerance = 0.02)
  expect_equal(comment(run$summary), "These are simulated.")
})

test_that("solve, sweep, compare and check take R's values", {
  need()
  model <- still(parameters = c(n = 100, m = 0), initial = ~ n + m)
  solved <- jp_solve(model, list(n = c(10, 200)), c(final_mean = 55))
  expect_equal(solved$solution$value, 55, tolerance = 0.02)
  expect_plot(solved)
  swept <- suppressWarnings(jp_sweep(model, list(n = c(10, 200), m = c(0, 50)), samples = 9, grid = TRUE))
  expect_equal(swept$samples$final_mean, swept$samples$n + swept$samples$m, tolerance = 0.01)
  expect_plot(swept)
  expect_plot(swept, "samples", "final_mean")
  compared <- jp_compare(model, data.frame(year = 0:1, count = 90), data.frame(n = c(100, 93)))
  expect_equal(compared$comparison$rmse, c(3, 10))
  expect_plot(compared)
  expect_equal(jp_check(model, set = list(n = 7))$check$initial, 7)
})

test_that("choose and worth find what adds animals", {
  need()
  places <- data.frame(id = c("01", "NA 2"), x = 0:1, y = 0, capacity = c(30, 50))
  worth <- jp_worth(still(landscape = list(patches = places), initial = "capacity"))
  expect_equal(
    worth$worth[c("patch", "loss")],
    data.frame(patch = c("NA 2", "01"), loss = c(50, 30)),
    ignore_attr = TRUE
  )
  expect_plot(worth)
  options <- list(a = list(cost = 5), b = list(cost = 5))
  chosen <- suppressWarnings(jp_choose(
    still(parameters = c(a = 0, b = 0), options = options, initial = ~ 9 + a + 2 * b),
    5
  ))
  expect_equal(tail(chosen$choices$options, 1), "b")
  expect_plot(chosen)
})

test_that("shards merge, and a folder's other files are not results", {
  need()
  out <- tempfile()
  file <- jp_init("single")
  for (part in c("1/2", "2/2")) {
    expect_length(jp_run(file, replicates = 20, shard = part, out = out), 0)
  }
  write.csv(cars, file.path(out, "cars.csv"))
  expect_equal(c(suppressWarnings(jp_merge(out))), c(suppressWarnings(jp_run(file, replicates = 20))))
})

test_that("the small commands answer", {
  need()
  expect_true("warbler" %in% jp_templates()$template)
  expect_true("stages" %in% names(jp_schema()$properties))
  days <- data.frame(STATION = "S", DATE = as.Date("2001-03-01") + 0:30, PRCP = 2)
  rain <- jp_weather(days, "March", units = "mm")
  expect_equal(rain$weather$precipitation_cm, 6.2)
  expect_plot(rain)
  expect_error(jp_import(write_text("nonsense", tempfile(fileext = ".mp"))), class = "jackpine_input_error")
  expect_message(bench <- jp_open(tempfile(), browse = FALSE), "http://127.0.0.1")
  bench$stop()
  expect_false(workbenches[[bench$address]]$is_alive())
})

test_that("the walk-through comes to the decision that it states", {
  need("sf", "terra")
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  seen <- new.env()
  suppressWarnings(source(system.file("demo", "walkthrough.R", package = "jackpine"), seen))
  expect_equal(with(seen$plans$summary, scenario[which.min(extinction_risk)]), "control")
})

test_that("a check names an idle key, and gives each value with its origin", {
  need()
  model <- still(greatest_age = 4, scenarios = list(a = list(), b = list(initial = 7)))
  expect_warning(result <- jp_check(model, values = TRUE), "greatest_age.* has no effect")
  start <- result$values[result$values$key == "initial", ]
  expect_equal(start$value, c("100", "7"))
  expect_equal(start$from, c("model", "plan"))
})

test_that("an assessment has its tables, its methods and the report's plots", {
  need()
  model <- list(extends = jp_init("kittiwake"), groups = list(all = 1, young = list(stages = "first")))
  result <- jp_run(model, replicates = 50)
  whole <- result$impact[is.na(result$impact$group) & result$impact$scenario == "large", ]
  expect_equal(whole$size_ratio, c(0.948, 0.885), tolerance = 0.01)
  expect_match(jp_methods(result), "burn-in of 5 years", all = FALSE)
  for (what in c("ratio", "extinction", "groups")) {
    expect_plot(result, what)
  }
  grDevices::pdf(NULL)
  on.exit(grDevices::dev.off())
  grDevices::dev.control("enable")
  plot(result)
  drawn <- unlist(lapply(grDevices::recordPlot()[[1]], function(step) Filter(is.list, as.list(step[[2]]))))
  expect_true(all(result$trajectory$mean %in% drawn))
  expect_false(all(result$trajectory$median %in% drawn))
  expect_lte(graphics::par("usr")[3], 0)
  expect_silent(plot(result, log = "y"))
  expect_gt(10^graphics::par("usr")[3], 1000)
})
