# Giving a command, and reading back what it wrote.

# The inputs are a function of the folder that takes any R objects among them.
job <- function(command, inputs, options) {
  allow_accents()
  folder <- new_folder()
  scratch <- new_folder()
  given <- options[["out"]]
  options[["out"]] <- if (is.null(given)) file.path(scratch, "results") else full_path(given)
  words <- option_words(options, folder)
  positions <- inputs(folder)
  if (!is.null(given)) {
    kept <- keep_inputs(folder, options[["out"]])
    words <- sub(folder, kept, words, fixed = TRUE)
    positions <- sub(folder, kept, positions, fixed = TRUE)
    folder <- kept
  }
  done <- withCallingHandlers(
    execute(c(command, words, positions)),
    jackpine_input_error = function(fault) fail(in_r_terms(conditionMessage(fault), folder))
  )
  made <- done$receipt
  result <- structure(
    read_results(made, scratch),
    class = c("jackpine_result", "list"),
    command = command,
    text = split_lines(done$text[done$roles != "location" | !is.null(given)]),
    notes = as.character(made$notes),
    warnings = vapply(done$warnings, in_r_terms, "", folder, USE.NAMES = FALSE),
    folder = as_native(options[["out"]]),
    words = c(words, positions),
    inputs = file.mtime(as.character(made$inputs)) |> stats::setNames(as.character(made$inputs))
  )
  for (text in attr(result, "warnings")) {
    warning(warningCondition(text, class = "jackpine_warning"))
  }
  result
}

# A message names a line of a file that the user never saw, when that file came from an R object.
in_r_terms <- function(text, folder) {
  text <- gsub(
    paste0(folder, "/"),
    "",
    chartr(if (is_windows()) "\\" else "/", "/", text),
    fixed = TRUE
  )
  for (name in list.files(folder, "\\.(csv|yaml)$")) {
    found <- regmatches(text, regexec(paste0("(^|[ (])(", name, ":([0-9]+))"), text))[[1]]
    if (length(found) > 0) {
      lines <- readLines(file.path(folder, name), as.integer(found[4]), encoding = "UTF-8")
      text <- sub(found[3], object_place(name, lines), text, fixed = TRUE)
    }
  }
  sub("\nSee jackpine (\\w+) --help\\.$", "\nSee ?jp_\\1.", text)
}

# The row of a table, or the keys of a list, at which these lines of its file end.
object_place <- function(name, lines) {
  stem <- tools::file_path_sans_ext(name)
  if (endsWith(name, ".csv")) {
    body <- lines[!startsWith(lines, "#")]
    row <- length(body) - sum(startsWith(utils::head(body, 1), "\""))
    return(if (row > 0) paste0(stem, ", row ", row) else stem)
  }
  depth <- regexpr("[^ ]", lines)
  enclosing <- lines[depth < c(rev(cummin(rev(depth)))[-1], Inf)]
  keyed <- grepl("^ *\"[^\"]*\":", enclosing)
  paste(c(stem, sub("^ *\"([^\"]*)\":.*", "\\1", enclosing[keyed])), collapse = "$")
}

read_results <- function(made, folder) {
  path <- function(name) file.path(if (is.null(made$folder)) folder else made$folder, name)
  for (name in names(made$unwritten)) {
    write_text(trimws(made$unwritten[[name]], "right"), path(paste0(name, ".csv")))
  }
  tables <- Map(function(name, text) read_table(path(paste0(name, ".csv")), text), names(made$tables), made$tables)
  if (any(endsWith(as.character(made$files), ".geojson")) && requireNamespace("sf", quietly = TRUE)) {
    for (name in made$files[endsWith(made$files, ".geojson")]) {
      key <- tools::file_path_sans_ext(name)
      tables[[key]] <- read_map(path(name), tables[[key]])
    }
  }
  lapply(tables, `comment<-`, if (length(made$notes) > 0) made$notes)
}

read_table <- function(path, text_columns) {
  notes <- match(FALSE, startsWith(readLines(path, 200, encoding = "UTF-8"), "#")) - 1
  read <- function(...) utils::read.csv(path, skip = notes, check.names = FALSE, encoding = "UTF-8", ...)
  columns <- names(read(nrows = 1, colClasses = "character"))
  is_text <- as_typed(columns) %in% text_columns
  table <- read(colClasses = ifelse(is_text, "character", "numeric"), na.strings = "", blank.lines.skip = FALSE)
  table[is_text] <- lapply(table[is_text], as_typed)
  names(table) <- as_typed(columns)
  table
}

# Takes off the apostrophe that keeps a spreadsheet from running text.
as_typed <- function(text) {
  sub("^'(?=[-=+@\t\r])", "", text, perl = TRUE)
}

# A map that has a table of its name keeps that table's columns and types.
read_map <- function(path, table) {
  map <- sf::st_read(path, quiet = TRUE, optional = TRUE)
  if (grepl("\"local\": ?true", readChar(path, 60, useBytes = TRUE))) {
    sf::st_crs(map) <- NA
  }
  if (is.null(table)) map else sf::st_sf(table, geometry = sf::st_geometry(map))
}

print.jackpine_result <- function(x, ...) {
  text <- attr(x, "text")
  prose <- !grepl("  ", text, fixed = TRUE) & nzchar(text)
  lines <- as.list(text)
  lines[prose] <- lapply(text[prose], strwrap)
  writeLines(as.character(unlist(lines)))
  writeLines(strwrap(sprintf("Warning: %s", attr(x, "warnings")), exdent = 2))
  if (length(x) > 0) {
    writeLines(c("", strwrap(paste("Tables:", paste0("$", names(x), collapse = ", ")), exdent = 2)))
  }
  invisible(x)
}

jp_report <- function(result, browse = interactive()) {
  page <- file.path(attr(result, "folder"), "report.html")
  if (!isTRUE(file.exists(page))) {
    fail("This result has no report. One lasts only as long as R's session, unless 'out' names a folder for it.")
  }
  if (browse) {
    utils::browseURL(if (is_windows()) normalizePath(page) else paste0("file://", utils::URLencode(page)))
  }
  invisible(page)
}

jp_methods <- function(result) {
  file <- file.path(attr(result, "folder"), "methods.txt")
  if (!isTRUE(file.exists(file))) {
    fail("This result has no methods. A run or a comparison has them for as long as its folder lasts.")
  }
  readLines(file, encoding = "UTF-8")
}
