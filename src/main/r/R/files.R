# R's objects as the files that Jackpine reads.

# R falls back on the C locale where the user's is not installed, and could then name no file with an accent.
# This changes to UTF-8 until the function that calls it ends.
allow_accents <- function(caller = parent.frame()) {
  if (Sys.getlocale("LC_CTYPE") == "C" && nzchar(suppressWarnings(Sys.setlocale("LC_CTYPE", "C.UTF-8")))) {
    do.call(on.exit, list(quote(Sys.setlocale("LC_CTYPE", "C")), add = TRUE), envir = caller)
  }
}

# A path that is marked as UTF-8 would name no file once the C locale is back.
as_native <- function(path) {
  if (is_windows()) path else rawToChar(charToRaw(enc2native(path)))
}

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
  notes <- gsub("[[:cntrl:]\"]", " ", comment(value))
  value <- as_frame(value, name)
  if (name == "variants") {
    value <- with_row_names(value)
  }
  rows <- do.call(paste, c(unname(Map(cell_text, value, names(value))), sep = ","))
  header <- paste(quoted(names(value)), collapse = ",")
  write_text(c("# decimal: point", sprintf("# %s", notes), header, rows), new_file(name, ".csv", folder))
}

as_frame <- function(value, name) {
  if (inherits(value, "sf")) {
    sf::st_drop_geometry(value)
  } else if (is.data.frame(value)) {
    value
  } else if (stats::is.ts(value) && !is.matrix(value)) {
    data.frame(year = as.vector(stats::time(value)), count = as.vector(value))
  } else if (is.list(value) || !is.null(colnames(value))) {
    data.frame(value, check.names = FALSE)
  } else {
    fail(paste0("'", name, "' must be a file's name, a data frame, or a matrix with column names."))
  }
}

with_row_names <- function(table) {
  if (!any(grepl("^[0-9.]+$", rownames(table)), c("name", "variant") %in% names(table))) {
    table$name <- rownames(table)
  }
  table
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

# A table such as xtabs(rate ~ from + to) says which way round it is.
rows_entered <- function(matrix) {
  if (identical(tolower(names(dimnames(matrix))), c("from", "to"))) t(matrix) else matrix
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

# The year of each layer, from its time or its name, or NULL unless each has its own.
layer_years <- function(raster) {
  time <- terra::time(raster)
  years <- if (anyNA(time)) {
    unlist(regmatches(names(raster), gregexpr("(?<![0-9])[12][0-9]{3}(?![0-9])", names(raster), perl = TRUE)))
  } else if (is.numeric(time)) {
    as_word(time)
  } else {
    format(time, "%Y")
  }
  if (length(years) == terra::nlyr(raster) && anyDuplicated(years) == 0 && all(grepl("^[0-9]{4}$", years))) years
}

# Several layers become a series of files, one for each year.
raster_file <- function(raster, name, folder) {
  save <- function(layers, path) {
    levels(layers) <- NULL
    terra::coltab(layers) <- NULL
    terra::writeRaster(layers, path, datatype = "FLT8S", progress = 0)
  }
  path <- new_file(name, ".tif", folder)
  if (terra::nlyr(raster) > 1) {
    years <- layer_years(raster)
    if (is.null(years)) {
      fail(paste0("The raster '", name, "' has several layers. Pick one with [[ ]], or name each by its year."))
    }
    for (i in seq_along(years)) {
      save(raster[[i]], sub("\\.tif$", paste0("-", years[i], ".tif"), path))
    }
    return(sub("\\.tif$", "-{year}.tif", path))
  }
  save(raster, path)
  path
}

vector_file <- function(features, name, folder) {
  path <- new_file(name, ".gpkg", folder)
  # A GeoPackage records when it was made, and shards merge only if their inputs are the same bytes.
  if (!nzchar(Sys.getenv("OGR_CURRENT_DATE"))) {
    Sys.setenv(OGR_CURRENT_DATE = "2000-01-01T00:00:00.000Z")
    on.exit(Sys.unsetenv("OGR_CURRENT_DATE"))
  }
  if (inherits(features, "SpatVector")) {
    terra::writeVector(features, path, filetype = "GPKG", options = character())
  } else {
    sf::st_write(features, path, quiet = TRUE)
  }
  path
}

# Results that are kept take their R objects with them, in a folder that is named by its content.
keep_inputs <- function(folder, out) {
  files <- list.files(folder, full.names = TRUE)
  if (length(files) == 0) {
    return(folder)
  }
  sums <- write_text(paste(basename(files), tools::md5sum(files)), tempfile())
  kept <- file.path(out, paste0("inputs-", substr(tools::md5sum(sums), 1, 8)))
  if (!dir.exists(kept)) {
    draft <- tempfile(".inputs", out)
    on.exit(unlink(draft, recursive = TRUE))
    if (!dir.create(draft, showWarnings = FALSE, recursive = TRUE) || !all(file.copy(files, draft))) {
      fail(paste0(out, " cannot be written; choose another folder with 'out'."))
    }
    suppressWarnings(file.rename(draft, kept))
  }
  kept
}
