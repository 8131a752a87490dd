# R's objects as the files that Jackpine reads.

new_folder <- function() {
  folder <- tempfile("jackpine")
  dir.create(folder)
  normalizePath(folder, "/")
}

# Each file is named after the argument or key that held it, so that an error in it can be traced.
new_file <- function(name, extension, folder) {
  stem <- gsub("[^A-Za-z0-9_]+", "_", name)
  taken <- tolower(sub("(-[0-9]{4})?\\.[^.]*$", "", list.files(folder)))
  while (tolower(stem) %in% taken) {
    stem <- paste0(stem, "_")
  }
  file.path(folder, paste0(stem, extension))
}

is_path <- function(value) {
  is.character(value) && length(value) == 1 && !is.matrix(value) && !is.na(value)
}

full_path <- function(path) {
  path <- path.expand(path)
  if (grepl("^(/|\\\\\\\\|[A-Za-z]:)", path)) path else file.path(getwd(), path)
}

write_text <- function(lines, path) {
  connection <- file(path, "wb")
  on.exit(close(connection))
  writeLines(enc2utf8(lines), connection, useBytes = TRUE)
  path
}

table_file <- function(value, name, folder) {
  if (is_path(value)) {
    return(full_path(value))
  }
  if (inherits(value, "sf")) {
    value <- sf::st_drop_geometry(value)
  }
  if (stats::is.ts(value) && !is.matrix(value)) {
    value <- data.frame(year = as.vector(stats::time(value)), count = as.vector(value))
  }
  if (!is.list(value) && is.null(colnames(value))) {
    fail(paste0("'", name, "' must be a file's name, a data frame, or a matrix with column names."))
  }
  notes <- gsub("[[:cntrl:]\"]", " ", comment(value))
  if (!is.data.frame(value)) {
    value <- data.frame(value, check.names = FALSE)
  }
  rows <- do.call(paste, c(unname(Map(cell_text, value, names(value))), sep = ","))
  header <- paste(quoted(names(value)), collapse = ",")
  write_text(c("# decimal: point", sprintf("# %s", notes), header, rows), new_file(name, ".csv", folder))
}

cell_text <- function(column, name) {
  if (inherits(column, "POSIXt")) {
    column <- format(column, "%Y-%m-%d")
  }
  if (is.list(column) || NCOL(column) != 1) {
    fail(paste0("The column '", name, "' must hold one number or word in each row."))
  }
  plain <- is.numeric(column) || is.logical(column) || inherits(column, "difftime")
  ifelse(is.na(column), "NA", if (plain) number_text(column) else quoted(as.character(column)))
}

quoted <- function(text) {
  paste0("\"", gsub("\"", "\"\"", enc2utf8(text), fixed = TRUE), "\"")
}

# Names along one side alone serve for both.
side_names <- function(matrix) {
  rows <- if (is.null(rownames(matrix))) colnames(matrix) else rownames(matrix)
  list(rows = rows, columns = if (is.null(colnames(matrix))) rows else colnames(matrix))
}

matrix_file <- function(matrix, name, folder) {
  sides <- side_names(matrix)
  lines <- apply(matrix, 1, function(row) paste(as_word(row), collapse = ","))
  if (!is.null(sides$rows)) {
    lines <- c(paste(quoted(c("", sides$columns)), collapse = ","), paste0(quoted(sides$rows), ",", lines))
  }
  write_text(c("# decimal: point", lines), new_file(name, ".csv", folder))
}

# Layers that are named by their years become a series of files. Other layers are the bands of one.
raster_file <- function(raster, name, folder) {
  save <- function(layers, path) {
    levels(layers) <- NULL
    terra::coltab(layers) <- NULL
    terra::writeRaster(layers, path, datatype = "FLT8S", progress = 0)
  }
  path <- new_file(name, ".tif", folder)
  if (terra::nlyr(raster) > 1 && all(grepl("^X?[0-9]{4}$", names(raster)))) {
    for (year in names(raster)) {
      save(raster[[year]], sub("\\.tif$", paste0("-", sub("X", "", year), ".tif"), path))
    }
    return(sub("\\.tif$", "-{year}.tif", path))
  }
  save(raster, path)
  path
}

vector_file <- function(features, name, folder) {
  path <- new_file(name, ".gpkg", folder)
  if (inherits(features, "SpatVector")) {
    terra::writeVector(features, path, filetype = "GPKG", options = character())
  } else {
    sf::st_write(features, path, quiet = TRUE)
  }
  path
}
