test_that("a matrix's names count for more than its order", {
  need()
  rates <- matrix(c(0, 0, 1, 0), 2, dimnames = list(c("adult", "young"), c("adult", "young")))
  result <- jp_run(still(stages = c("young", "adult"), survival = rates, initial = c(young = 7)))
  expect_equal(subset(result$stage_trajectory, year == 1)$mean, c(0, 7))
})

test_that("a matrix of dispersal moves animals from its column to its row", {
  need()
  places <- data.frame(id = c("a", "b"), x = 0:1, y = 0, capacity = 500, start = c(40, 0))
  moves <- matrix(c(0, 0, 1, 0), 2, dimnames = list(c("b", "a"), c("b", "a")))
  model <- still(landscape = list(patches = places), dispersal = list(matrix = moves), initial = "start")
  expect_equal(subset(suppressWarnings(jp_run(model))$patch_trajectory, year == 1)$mean, c(0, 40))
})

test_that("paths in a list start from R's folder, and a list extends a file", {
  need()
  in_folder(tempfile("a b"), {
    write.csv(data.frame(id = "a", x = 0, y = 0, capacity = 33), "my places.csv", row.names = FALSE)
    expect_equal(jp_check(still(landscape = list(patches = "my places.csv")))$check$capacity, 33)
    jp_init("single", "study")
    plans <- list("more-habitat" = NULL, mine = list(), small = list(parameters = c(room = 70)))
    found <- jp_check(list(extends = "study/scenario.yaml", scenarios = plans))$check
    expect_equal(found$scenario, c("current", "protect-nests", "mine", "small"))
    expect_equal(found$capacity[4], 70)
  })
})

test_that("numbers go through whole, whatever R prints", {
  need()
  old <- options(OutDec = ",", scipen = -9, digits = 3)
  on.exit(options(old))
  values <- c(1.125, 1 / 3, 1e5, 1e-9)
  result <- jp_run(still(parameters = c(n = 1), initial = ~ 10 + n), data.frame(n = values))
  expect_identical(result$summary$n, values)
})

test_that("a raster and polygons give the patches that they hold, in their place", {
  need("sf", "terra")
  raster <- terra::rast(
    matrix(c(1, 1, NA, 0.5), 1),
    crs = "EPSG:32616",
    extent = terra::ext(500000, 500400, 4.9e6, 4900100)
  )
  corners <- c(xmin = 500300, ymin = 4.9e6, xmax = 500400, ymax = 4900100)
  parcel <- sf::st_sf(gain = 3, geometry = sf::st_as_sfc(sf::st_bbox(corners, crs = 32616)))
  for (bought in list(sf::st_transform(parcel, 4326), terra::vect(parcel))) {
    layers <- list(quality = raster, bought = list(file = bought, field = "gain"))
    land <- list(layers = layers, habitat = "quality > 0", neighbourhood = "100 m", capacity = ~ 10 * quality + bought)
    found <- jp_patches(list(landscape = land))
    expect_equal(found$patches$capacity, c(20, 8))
  }
  expect_equal(c(sf::st_bbox(sf::st_transform(found$patches[2, ], 32616))), corners, tolerance = 1e-7)
  expect_plot(found)
})

test_that("one call maps every plan and year of a changing habitat", {
  need("sf", "terra")
  years <- terra::rast(
    array(c(1, 0, 0, 1, 1, 0, 1, 1, 1), c(1, 3, 3)),
    crs = "",
    extent = terra::ext(1000, 1300, 0, 100)
  )
  names(years) <- 2001:2003
  land <- list(
    layers = list(wood = years),
    crs = "metres",
    habitat = "wood > 0",
    neighbourhood = "100 m",
    capacity = "k"
  )
  plans <- list(a = list(), b = list(parameters = c(k = 300)))
  result <- jp_run(still(start = 2001, years = 2, landscape = land, parameters = c(k = 200), scenarios = plans))
  map <- jp_map(result)
  expect_true(is.na(sf::st_crs(map)))
  expect_equal(as.numeric(sf::st_area(map)), 1e4 * c(1:3, 1:3))
  expect_equal(map$capacity, c(200 * 1:3, 300 * 1:3))
  expect_equal(jp_map(result, 2002, "b")$hectares, 2)
  expect_plot(result, "map", year = 2001:2002)
  unlink(names(attr(result, "inputs"))[1])
  expect_error(jp_map(result), "since the run")
})

test_that("a formula gives what R gives", {
  need()
  terms <- list(
    ~ 9 * (n %in% c(2, 7) & !n > 5 | n == 3),
    ~ ifelse(!n - 2, 5, pmax(n, 4) %% 3),
    ~ 50 * plogis(-n^2 / 9) + 2^-1 * 2 * (n %in% 3)
  )
  n <- c(2, 3, 7)
  for (term in terms) {
    model <- still(parameters = c(n = 1), animals = "continuous", initial = term, risk = list(threshold = 0.01))
    expect_equal(suppressWarnings(jp_run(model, data.frame(n)))$summary$final_mean, eval(term[[2]]), tolerance = 1e-4)
  }
  expect_error(jp_run(still(initial = ~ cover == "oak")), "model\\$initial has the text")
  expect_error(jp_run(still(initial = ~ counts$n)), "only R could")
})

test_that("a table of from and to is read as it is labelled", {
  need()
  rates <- xtabs(p ~ from + to, data.frame(from = c("a", "b"), to = c("b", "a"), p = c(1, 0)))
  result <- jp_run(still(stages = c("a", "b"), survival = rates, initial = c(a = 7)))
  expect_equal(subset(result$stage_trajectory, year == 1)$mean, c(0, 7))
})

test_that("no layer of a stack is dropped", {
  need("terra")
  stack <- terra::rast(array(c(3, 5), c(1, 1, 2)), crs = "EPSG:32616", extent = terra::ext(5e5, 500100, 0, 100))
  capacity <- function(layers, formula) {
    land <- list(layers = layers, habitat = 1, neighbourhood = "1 m", capacity = formula)
    jp_patches(list(start = 2002, landscape = land))$patches$capacity
  }
  names(stack) <- c("oak", "ash")
  expect_equal(capacity(stack, "10 * oak + ash"), 35)
  expect_error(capacity(list(wood = stack), "wood"), "several layers")
  names(stack) <- c("wood_2001", "wood_2002")
  expect_equal(capacity(list(wood = stack), "wood"), 5)
})

test_that("a kept result keeps its objects, so its shards merge and it can be mapped later", {
  need("sf")
  places <- sf::st_as_sf(
    data.frame(id = c("a", "b"), capacity = 500, x = 1:2, y = 50),
    coords = c("x", "y"),
    crs = 4326
  )
  model <- still(landscape = list(patches = places), parameters = c(n = 1), initial = "n")
  variants <- data.frame(n = c(4, 6), row.names = c("low", "high"))
  out <- tempfile()
  for (part in c("1/2", "2/2")) {
    jp_run(model, variants, shard = part, out = out)
  }
  expect_equal(jp_merge(out)$summary$scenario, c("low", "high"))
  result <- jp_run(model, variants, out = out)
  unlink(Sys.glob(file.path(tempdir(), "jackpine*")), recursive = TRUE)
  expect_equal(jp_map(result, 1, "base")$mean, c(4, 4, 6, 6))
  expect_plot(result, "map")
})
