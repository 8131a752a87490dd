# What each kind of result shows.

plot.jackpine_result <- function(x, what = NULL, column = NULL, year = NULL, scenario = NULL, ...) {
  needs <- vapply(plots, function(one) one$table, "")
  able <- names(plots)[vapply(needs, function(table) NROW(x[[table]]) > 0, TRUE)]
  if (!"plan" %in% names(x[["summary"]])) {
    able <- setdiff(able, "variants")
  }
  if (length(able) == 0 || !all(what %in% able)) {
    fail(paste0("This result's plots are: ", if (length(able) > 0) paste(able, collapse = ", ") else "none", "."))
  }
  chosen <- plots[[c(what, able)[1]]]
  table <- x[[chosen$table]]
  if (!is.null(scenario)) {
    table <- keep_scenarios(table, x, scenario)
  }
  chosen$draw(table, list(result = x, column = column, year = year, scenario = scenario, settings = list(...)))
  show_notes(attr(x, "notes"))
  invisible(x)
}

# A note such as "simulated" goes wherever the results do.
show_notes <- function(notes) {
  if (length(notes) > 0) {
    lines <- strwrap(paste(notes, collapse = " "), 19 * graphics::par("fin")[1])
    shown <- paste0(paste(utils::head(lines, 2), collapse = "\n"), if (length(lines) > 2) " ...")
    corner <- c(graphics::grconvertX(0.01, "nfc"), graphics::grconvertY(0.995, "nfc"))
    graphics::text(corner[1], corner[2], shown, adj = c(0, 1), cex = 0.6, col = "grey35", xpd = NA)
  }
}

titles <- function(result, scenarios) {
  title <- result[["summary"]]$title[match(scenarios, result[["summary"]]$scenario)]
  ifelse(is.na(title) | title %in% result$summary$title[duplicated(result$summary$title)], scenarios, title)
}

column_of <- function(table, wanted, default) {
  name <- c(wanted, default)[1]
  if (!name %in% names(table)) {
    fail(paste0("There is no column '", name, "' to plot."))
  }
  name
}

# A column of the summary, with its interval if it has one.
measured <- function(summary, column) {
  stem <- sub("_risk$", "", column)
  bound <- function(end) if (paste0(stem, end) %in% names(summary)) summary[[paste0(stem, end)]] else summary[[column]]
  list(value = summary[[column]], low = bound("_low"), high = bound("_high"), axis = words_of(column))
}

words_of <- function(column) {
  sub("^(.)", "\\U\\1", gsub("_", " ", column), perl = TRUE)
}

plot_summary <- function(table, call) {
  shown <- measured(table, column_of(table, call$column, "extinction_risk"))
  dots(titles(call$result, table$scenario), shown$value, shown$low, shown$high, shown$axis, call$settings)
}

# One of the columns may be a parameter, and the other a result.
plot_variants <- function(table, call) {
  varied <- setdiff(names(table)[-seq_len(match("plan", names(table)))], c("years_at_risk", "extinction_threshold"))
  widest <- varied[which.max(vapply(table[varied], function(values) length(unique(values)), 1))]
  parameter <- column_of(table, intersect(call$column, varied), widest)
  shown <- measured(table, column_of(table, setdiff(call$column, varied), "extinction_risk"))
  others <- lapply(setdiff(varied, parameter), function(name) paste(name, "=", signif(table[[name]], 4)))
  line <- do.call(paste, c(list(table$plan), others, sep = ", "))
  lined <- length(unique(line)) <= min(12, nrow(table) / 2)
  axes <- c(parameter, shown$axis)
  group <- if (lined) line else table$plan
  curves(group, table[[parameter]], shown$value, shown$low, shown$high, axes, call$settings, if (lined) "b" else "p")
}

plot_map <- function(table, call) {
  map <- jp_map(call$result, if (is.null(call$year)) max(table$year) else call$year, call$scenario)
  group <- paste0(titles(call$result, map$scenario), ", year ", map$year)
  if (length(unique(group)) > 24) {
    fail("That would be over 24 maps. Choose some with 'scenario' and 'year'.")
  }
  first <- map$occupancy[group == group[1]]
  map_panels(map, group, column_of(map, call$column, if (all(first > 0.8)) "mean" else "occupancy"), call$settings)
}

plot_patches <- function(table, call) {
  column <- column_of(table, call$column, "capacity")
  if (!inherits(table, "sf") || all(sf::st_is_empty(table))) {
    return(dots(table$patch, table[[column]], 0, table[[column]], words_of(column), call$settings))
  }
  group <- rep("Patches", nrow(table))
  if ("from" %in% names(table) && "scenario" %in% names(table)) {
    year <- c(call$year, max(table$to))[1]
    table <- table[table$from <= year & table$to >= year, ]
    group <- paste0(table$scenario, ", year ", year)
  }
  map_panels(table, group, column, call$settings)
}

plot_importance <- function(table, call) {
  measure <- c(call$column, intersect(c("ssd", "extinction_risk"), table$measure[!is.na(table$total)]), table$measure)[
    1
  ]
  table <- keep_rows(table, "measure", measure)
  table <- table[order(match(table$scenario, table$scenario), -table$total), ]
  axis <- paste("Share of the variance in", measure)
  dots(within_scenarios(table, table$parameter), table$total, table$total_low, table$total_high, axis, call$settings, 0)
}

within_scenarios <- function(table, labels) {
  if (length(unique(table$scenario)) > 1) paste0(table$scenario, ": ", labels) else labels
}

plot_samples <- function(table, call) {
  varied <- seq_len(match("scenario", names(table)) - 1)
  plot_variants(cbind(table[-varied], plan = table$scenario, table[varied]), call)
}

plot_curve <- function(table, call) {
  target <- strsplit(sub("^--target=", "", grep("^--target=", attr(call$result, "words"), value = TRUE)), "=")[[1]]
  axes <- c(call$result$solution$parameter[1], words_of(target[1]))
  curves(table$scenario, table$value, table$result, table$low, table$high, axes, call$settings)
  graphics::abline(h = as.numeric(target[2]), v = call$result$solution$value, lty = 2, col = "grey50")
}

plot_rates <- function(table, call) {
  table <- table[table$model == table$model[1], ]
  table <- keep_rows(table, "parameter", c(call$column, table$parameter)[1])
  axis <- paste0(words_of(table$parameter[1]), if (!is.na(table$unit[1])) paste0(" (", table$unit[1], ")"))
  dots(ifelse(is.na(table$group), "all", table$group), table$estimate, table$low, table$high, axis, call$settings)
}

plot_elasticity <- function(table, call) {
  table <- table[table$value != 0, ]
  labels <- within_scenarios(table, paste(table$from, "->", table$to))
  dots(labels, table$elasticity, 0, table$elasticity, "Elasticity", call$settings, 0)
}

plot_comparison <- function(table, call) {
  dots(titles(call$result, table$scenario), table$rmse, 0, table$rmse, "Miss from the census (RMSE)", call$settings, 0)
}

goal_of <- function(result) {
  given <- grep("^--(goal|target)=", attr(result, "words"), value = TRUE)
  if (attr(result, "command") == "merge") {
    "the goal"
  } else {
    c(sub("^--\\w+=([^=]*).*", "\\1", given), "expected_minimum")[1]
  }
}

plot_choices <- function(table, call) {
  axes <- c("Budget", words_of(goal_of(call$result)))
  curves(rep("", nrow(table)), table$budget, table$value, table$low, table$high, axes, call$settings, "b")
}

plot_worth <- function(table, call) {
  table <- utils::head(table, 30)
  axis <- paste("Worsening of", goal_of(call$result), "without the patch")
  dots(table$patch, table$loss, table$low, table$high, axis, call$settings, 0)
}

plot_weather <- function(table, call) {
  rain <- table$precipitation_cm
  curves(rep("", nrow(table)), table$year, rain, rain, rain, c("Year", "Precipitation (cm)"), call$settings, "b")
}

# Each plot with the table that it needs. A result's default is the first that it can draw.
plots <- list(
  comparison = list(table = "comparison", draw = plot_comparison),
  variants = list(table = "summary", draw = plot_variants),
  trajectory = list(table = "trajectory", draw = plot_trajectory),
  extinction = list(table = "trajectory", draw = plot_extinction),
  ratio = list(table = "ratio_trajectory", draw = plot_ratio),
  groups = list(table = "group_trajectory", draw = plot_groups),
  risk = list(table = "summary", draw = plot_summary),
  map = list(table = "patch_trajectory", draw = plot_map),
  patches = list(table = "patches", draw = plot_patches),
  history = list(table = "patch_history", draw = plot_patches),
  importance = list(table = "importance", draw = plot_importance),
  samples = list(table = "samples", draw = plot_samples),
  curve = list(table = "curve", draw = plot_curve),
  choices = list(table = "choices", draw = plot_choices),
  worth = list(table = "worth", draw = plot_worth),
  rates = list(table = "rates", draw = plot_rates),
  elasticity = list(table = "sensitivity", draw = plot_elasticity),
  weather = list(table = "weather", draw = plot_weather)
)
