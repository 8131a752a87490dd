# A run's results on the shapes of its patches.

jp_map <- function(result, year = NULL, scenario = NULL) {
  allow_accents()
  if (!requireNamespace("sf", quietly = TRUE)) {
    fail("Maps need the package sf. Get it with install.packages(\"sf\").", "jackpine_missing")
  }
  rows <- result[["patch_trajectory"]]
  if (!isTRUE(attr(result, "command") %in% c("run", "compare")) || NROW(rows) == 0) {
    fail("A map needs a result of jp_run() or jp_compare() that has rows in $patch_trajectory.")
  }
  rows <- keep_rows(keep_scenarios(rows, result, scenario), "year", year)
  shapes <- patch_shapes(result, unique(rows$year))
  spans <- sf::st_drop_geometry(shapes)
  each <- rep(seq_len(nrow(spans)), spans$to - spans$from + 1)
  years <- sequence(spans$to - spans$from + 1, spans$from)
  key <- function(...) paste(..., sep = "\r")
  span <- each[match(key(rows$scenario, rows$patch, rows$year), key(spans$scenario[each], spans$patch[each], years))]
  rows$hectares <- spans$hectares[span]
  rownames(rows) <- NULL
  map <- sf::st_sf(rows, geometry = sf::st_geometry(shapes)[span])
  comment(map) <- comment(result[["summary"]])
  map
}

# A plan's name stands for all its variants.
keep_scenarios <- function(table, result, wanted) {
  if (is.null(wanted)) {
    return(table)
  }
  summary <- result[["summary"]]
  plans <- setdiff(intersect(wanted, summary[["plan"]]), summary$scenario)
  keep_rows(table, "scenario", c(setdiff(wanted, plans), summary$scenario[summary[["plan"]] %in% plans]))
}

keep_rows <- function(table, column, wanted) {
  absent <- setdiff(wanted, table[[column]])
  if (length(absent) > 0) {
    fail(paste0(
      "The result has no ",
      column,
      " ",
      toString(absent),
      "; it has ",
      toString(unique(table[[column]]), 90),
      "."
    ))
  }
  if (is.null(wanted)) table else table[table[[column]] %in% wanted, ]
}

# Gives the run's own inputs to the command that finds patches.
patch_shapes <- function(result, years) {
  inputs <- attr(result, "inputs")
  changed <- !(file.mtime(names(inputs)) == inputs) %in% TRUE
  if (any(changed)) {
    fail(paste(basename(names(inputs)[changed][1]), "has changed or gone since the run, so run it again."))
  }
  words <- attr(result, "words")
  words <- c(grep("^--(scenario|set|seed|variants|threads)=", words, value = TRUE), words[length(words)])
  options <- list(all = TRUE, year = if (length(years) == 1) years)
  suppressWarnings(job("patches", function(folder) words, options), "jackpine_warning")$patch_history
}
