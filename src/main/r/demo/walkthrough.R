# From a raster and field data to a plotted decision. The raster, the data and the rates are all simulated.
# It needs the packages terra and sf.
library(jackpine)

# 1. The habitat is a raster of suitability from 0 to 1. This one comes with a template.
habitat <- terra::rast(file.path(dirname(jp_init("raster")), "habitat.asc"))

# 2. The field data are marked adults that were followed for a year, at five sites. The fit gives the yearly
# mortality, and draws of it that carry its uncertainty into the projection.
cohorts <- data.frame(alive_at_start = c(62, 48, 55, 71, 64), died = c(16, 10, 14, 18, 14), years = 1)
comment(cohorts) <- "The cohorts are simulated."
fit <- jp_fit("mortality", cohorts)
fit$rates

# 3. The model is a list with the keys of a scenario file. A formula follows a ~, or is text.
model <- list(
  note = "The raster and the rates are simulated.",
  years = 50,
  stages = c("juvenile", "adult"),
  landscape = list(
    layers = list(mapped = habitat),
    cells = list(suitability = ~ min(1, mapped + restoration)),
    habitat = ~ suitability >= 0.5,
    neighbourhood = "400 m",
    capacity = ~ hectares * suitability * 0.15,
    smallest = 5
  ),
  parameters = c(restoration = 0, deaths_prevented = 0),
  draws = fit,
  drivers = list(good_year = list(lognormal = c(1, 0.3))),
  fecundity = list("adult -> juvenile" = ~ (0.2 + 0.26 * suitability) * good_year),
  survival = list("juvenile -> adult" = 0.62, "adult -> adult" = ~ 1 - mortality * (1 - deaths_prevented)),
  dispersal = list(rate = 0.05, distance = "3 km", applies = "total", attraction = "capacity"),
  initial = ~ 120 * share,
  risk = list(threshold = 10),
  scenarios = list(
    current = list(title = "Do nothing"),
    restore = list(title = "Restore habitat", parameters = c(restoration = 0.1)),
    control = list(title = "Control predators", parameters = c(deaths_prevented = 0.2))
  )
)

# 4. Project the plans, and see how they differ in number, in risk and on the ground.
plans <- jp_run(model)
plans
plot(plans)
plot(plans, "risk")
plot(plans, "map", column = "occupancy")

# 5. Controlling predators is the best of the three, if it does prevent a fifth of the deaths. Variants show how the
# risk depends on that, with and without restored habitat.
doubts <- data.frame(deaths_prevented = seq(0, 0.3, 0.05))
variants <- jp_run(model, doubts, scenario = c("current", "restore"))
variants$summary[c("plan", "deaths_prevented", "extinction_risk", "extinction_high")]
plot(variants)
abline(h = 0.05, lty = 2)
