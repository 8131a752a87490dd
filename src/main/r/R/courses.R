# A run's charts over the years, with the defaults of its report.

# A plan keeps its colour in every chart, as it does in the report.
colours_of <- function(result, scenarios) {
  all <- result[["summary"]]$scenario
  palette_of(length(all))[match(unique(scenarios), all)]
}

over_years <- function(table, call, columns, axis, banded, settings = call$settings, listed = TRUE, from = 0) {
  labels <- titles(call$result, table$scenario)
  values <- lapply(rep_len(columns, 3), function(column) table[[column]])
  look <- list(colours = colours_of(call$result, table$scenario), banded = banded, listed = listed, from = from)
  curves(labels, table$year, values[[1]], values[[2]], values[[3]], c("Year", axis), settings, look = look)
}

plot_trajectory <- function(table, call) {
  column <- column_of(table, call$column, "mean")
  if (column %in% c("median", "mean")) {
    over_years(table, call, c(column, "q025", "q975"), paste(words_of(column), "abundance"), 1)
  } else {
    over_years(table, call, column, words_of(column), integer())
  }
}

plot_extinction <- function(table, call) {
  table$extinct <- 100 * table$extinct
  over_years(table, call, "extinct", "Risk so far (%)", integer())
}

plot_ratio <- function(table, call) {
  count <- length(unique(table$scenario))
  columns <- paste0("size_ratio", c("", "_q025", "_q975"))
  over_years(table, call, columns, "Size beside the baseline", if (count <= 3) seq_len(count) else 1, from = 1)
  graphics::abline(h = 1, lty = 2, col = "grey50")
}

plot_groups <- function(table, call) {
  column <- column_of(table, call$column, "mean")
  axis <- if (column == "mean") "Mean abundance" else words_of(column)
  groups <- utils::head(unique(table$group), 15)
  old <- graphics::par("mfrow", "mar", "oma", "cex")
  on.exit(graphics::par(old))
  graphics::par(mfrow = rev(grDevices::n2mfrow(length(groups) + 1)), mar = c(4, 4.5, 2, 1), oma = c(0, 0, 1.5, 0))
  for (group in groups) {
    settings <- utils::modifyList(list(main = group, cex.main = 1), call$settings)
    over_years(table[table$group == group, ], call, column, axis, integer(), settings, FALSE)
  }
  graphics::par(mar = c(0, 0, 0, 0))
  graphics::plot.new()
  labels <- titles(call$result, unique(table$scenario))
  graphics::legend("center", legend = labels, col = colours_of(call$result, table$scenario), lwd = 3, bty = "n")
}
