# A model that is an R list, as a scenario file. It is written as JSON, which is a form of YAML.

model_file <- function(model, folder) {
  if (is_path(model)) {
    return(full_path(model))
  }
  if (!is.list(model) || is.data.frame(model) || is.null(names(model)) || inherits(model, "jackpine_result")) {
    fail("A model must be a scenario file's name, or a list with that file's keys.")
  }
  if (!any(c("format", "extends") %in% names(model))) {
    model <- c(list(format = 1), model)
  }
  tree <- plain(model, character(), folder)
  json <- jsonlite::toJSON(tree, auto_unbox = TRUE, null = "null", json_verbatim = TRUE, pretty = TRUE)
  write_text(as.character(json), new_file("model", ".yaml", folder))
}

# The value that stands under some keys, as lists, text and numbers alone.
plain <- function(value, keys, folder) {
  value <- as_meant(value, keys)
  file <- object_file(value, keys, folder)
  if (!is.null(file) || is.null(value)) {
    if (!is.null(file)) sub(paste0(folder, "/"), "", file, fixed = TRUE)
  } else if (is.language(value)) {
    formula_text(value, keys)
  } else if (is.matrix(value)) {
    plain(matrix_entries(value, keys), keys, folder)
  } else if (is.list(value) || length(value) != 1 || !is.null(names(value))) {
    plain_parts(as.list(value), keys, folder)
  } else {
    scalar(value, keys)
  }
}

# Names that R left on a number mean nothing, and each layer of a stack of rasters is one of the landscape's.
as_meant <- function(value, keys) {
  last <- utils::tail(c("", "", keys), 2)
  if (inherits(value, "SpatRaster") && last[2] == "layers") {
    stats::setNames(terra::as.list(value), names(value))
  } else if (is.matrix(value)) {
    rows_entered(value)
  } else if (is.atomic(value) && last[1] == "parameters") {
    unname(value)
  } else if (
    is.atomic(value) && last[2] %in% c("normal", "lognormal", "beta") && setequal(names(value), c("mean", "sd"))
  ) {
    unname(value[c("mean", "sd")])
  } else {
    value
  }
}

plain_parts <- function(parts, keys, folder) {
  if (length(parts) == 0) {
    return(if (identical(keys[length(keys) - 1], "scenarios")) stats::setNames(list(), character()) else NULL)
  }
  if (!all(nzchar(names(parts)))) {
    fail_at(keys, "must give each of its parts a name, or name none")
  }
  if (anyDuplicated(names(parts)) > 0) {
    fail_at(c(keys, names(parts)[anyDuplicated(names(parts))]), "is given twice; modifyList() replaces a part")
  }
  inner <- function(i) plain(parts[[i]], c(keys, names(parts)[i]), folder)
  stats::setNames(lapply(seq_along(parts), inner), names(parts))
}

# The file that takes an object's place, or NULL if the value is written into the model itself.
object_file <- function(value, keys, folder) {
  name <- utils::tail(keys[keys != "file"], 1)
  if (inherits(value, "SpatRaster")) {
    raster_file(value, name, folder)
  } else if (inherits(value, c("sf", "sfc", "SpatVector"))) {
    vector_file(value, name, folder)
  } else if (inherits(value, "jackpine_result")) {
    table_file(result_table(value, keys), name, folder)
  } else if (is.data.frame(value)) {
    table_file(value, name, folder)
  } else if (is.matrix(value)) {
    matrix_object_file(value, keys, folder)
  } else if (identical(keys, "extends")) {
    model_file(value, folder)
  }
}

result_table <- function(result, keys) {
  held <- intersect(c("draws", "weather"), names(result))
  if (length(held) == 0) {
    fail_at(keys, "is a result that has no draws")
  }
  result[[held[1]]]
}

matrix_object_file <- function(matrix, keys, folder) {
  if ("layers" %in% keys) {
    fail_at(keys, "is a matrix, which has no place or cell size; make it a raster with terra::rast()")
  }
  name <- keys[length(keys)]
  if (any(c("matrices", "dispersal", "across") %in% keys)) {
    matrix_file(matrix, name, folder)
  } else if (any(c("draws", "series", "table", "patches") %in% keys)) {
    table_file(matrix, name, folder)
  }
}

# A matrix with names is given entry by entry, so that its order need not be that of the stages.
matrix_entries <- function(matrix, keys) {
  sides <- side_names(matrix)
  if (is.null(sides$rows) || identical(keys, "correlations")) {
    return(lapply(seq_len(nrow(matrix)), function(row) as.list(unname(matrix[row, ]))))
  }
  stats::setNames(as.list(matrix), paste(sides$columns[col(matrix)], "->", sides$rows[row(matrix)]))
}

scalar <- function(value, keys) {
  if (!is.atomic(value) || is.na(value) || is.infinite(value)) {
    fail_at(keys, "must be a number or text, and cannot be missing or infinite")
  }
  if (is.numeric(value) || (is.logical(value) && "parameters" %in% keys)) {
    structure(number_text(value), class = "json")
  } else if (is.logical(value)) {
    unclass(value)
  } else if (names_file(as.character(value), keys)) {
    full_path(as.character(value))
  } else {
    as.character(value)
  }
}

# The model is written to a temporary folder, so a path that starts from R's folder must be made whole.
names_file <- function(text, keys) {
  endings <- "asc|tiff?|csv|tsv|txt|xlsx|shp|zip|gpkg|km[lz]|(geo)?json|nc|gz"
  !keys[length(keys)] %in% c("name", "title", "description", "note") &&
    (grepl(paste0("\\.(", endings, ")(#.*)?$"), text, ignore.case = TRUE) ||
      (grepl("[./][[:alpha:]]", text) && utils::file_test("-f", text)))
}

fail_at <- function(keys, cause) {
  fail(paste0(paste(c("model", keys), collapse = "$"), " ", cause, "."))
}
