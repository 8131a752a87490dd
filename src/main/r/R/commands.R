# A function for each command.

model_job <- function(command, file, options) {
  job(command, function(folder) model_file(file, folder), options)
}

jp_run <- function(file, variants = NULL, ...) {
  model_job("run", file, list(variants = variants, ...))
}

jp_check <- function(file, variants = NULL, ...) {
  model_job("check", file, list(variants = variants, ...))
}

jp_compare <- function(file, census, variants = NULL, ...) {
  model_job("compare", file, list(census = census, variants = variants, ...))
}

jp_patches <- function(file, ...) {
  model_job("patches", file, list(...))
}

jp_matrix <- function(file, ...) {
  if (is.data.frame(file)) {
    file <- as.matrix(file)
  }
  if (is.matrix(file)) {
    return(job("matrix", function(folder) matrix_file(rows_entered(file), "matrix", folder), list(...)))
  }
  model_job("matrix", file, list(...))
}

jp_sweep <- function(file, vary, ...) {
  model_job("sweep", file, list(vary = vary, ...))
}

jp_solve <- function(file, vary, target, ...) {
  model_job("solve", file, list(vary = vary, target = target, ...))
}

jp_choose <- function(file, budget = NULL, ...) {
  model_job("choose", file, list(budget = budget, ...))
}

jp_worth <- function(file, ...) {
  model_job("worth", file, list(...))
}

jp_fit <- function(method, data, model = NULL, ...) {
  job("fit", function(folder) c("--", method, table_file(data, "data", folder)), list(model = model, ...))
}

jp_weather <- function(file, month, ...) {
  job("weather", function(folder) table_file(file, "station", folder), list(month = month, ...))
}

jp_merge <- function(folder, out = folder, ...) {
  job("merge", function(unused) full_path(folder), list(out = out, ...))
}

jp_init <- function(template = "single", out = tempfile(template)) {
  file.path(attr(job("init", function(folder) c("--", template), list(out = out)), "folder"), "scenario.yaml")
}

jp_import <- function(file, out = tempfile("imported"), ...) {
  file.path(attr(job("import", function(folder) full_path(file), list(out = out, ...)), "folder"), "scenario.yaml")
}

jp_templates <- function() {
  lines <- execute(c("init", "--list"))$text
  data.frame(template = sub(" .*", "", lines), description = sub("^[^ ]+ +", "", lines))
}

jp_schema <- function() {
  jsonlite::parse_json(execute("schema")$text)
}

# Each workbench is held here, since R would end one that nothing refers to.
workbenches <- new.env()

jp_open <- function(path = ".", browse = interactive()) {
  process <- start_java(c("open", "--no-browser", full_path(path)))
  address <- character()
  on.exit(if (length(address) == 0) stop_java(process))
  while (length(address) == 0 && process$is_incomplete_output()) {
    process$poll_io(200)
    address <- grep("^http://", process$read_output_lines(), value = TRUE)
  }
  if (length(address) == 0) {
    process$wait()
    fail_as(process$get_exit_status(), process$read_all_error_lines())
  }
  workbenches[[address]] <- process
  message("The workbench is at ", address)
  if (browse) {
    utils::browseURL(address)
  }
  invisible(list(address = address, stop = function() invisible(stop_java(process))))
}
