# Running the simulator, and turning what it says into R's conditions.

start_java <- function(words) {
  command <- program()
  keeping_seed(processx::process$new(
    command[1],
    c(command[-1], words),
    env = variables(words),
    stdout = "|",
    stderr = "|",
    encoding = "UTF-8",
    cleanup_tree = TRUE,
    windows_hide_window = TRUE
  ))
}

# processx marks its processes with R's random numbers. Those must not move the user's stream, or be another R's too.
keeping_seed <- function(code) {
  seed <- globalenv()$.Random.seed
  on.exit(if (is.null(seed)) rm(".Random.seed", envir = globalenv()) else assign(".Random.seed", seed, globalenv()))
  set.seed(NULL)
  code
}

# Asks first, so that results which are being put in place stay whole.
stop_java <- function(process) {
  if (process$is_alive() && !is_windows()) {
    process$signal(tools::SIGTERM)
    process$wait(3000)
  }
  process$kill_tree()
}

# Gives a command, and returns its text, warnings and receipt. However this function ends, Java ends with it.
execute <- function(words, progress = getOption("jackpine.progress", interactive())) {
  process <- start_java(c(words[1], "--events", words[-1]))
  on.exit(stop_java(process))
  events <- list()
  said <- character()
  while (process$is_incomplete_output() || process$is_incomplete_error()) {
    process$poll_io(200)
    fresh <- lapply(process$read_output_lines(), read_event)
    if (progress) {
      show_progress(fresh)
    }
    events <- c(events, Filter(function(event) event$event != "progress", fresh))
    lines <- process$read_error_lines()
    if (building %in% lines) {
      message(building)
    }
    said <- c(said, lines[nzchar(lines) & lines != building])
  }
  process$wait()
  said <- c(field_of(events, "stray", "text"), said)
  if (process$get_exit_status() != 0) {
    fail_as(process$get_exit_status(), said)
  }
  for (line in said) {
    message(line)
  }
  list(
    text = field_of(events, "text", "text"),
    roles = field_of(events, "text", "role"),
    warnings = field_of(events, "warning", "text"),
    receipt = events_of(events, "done")[[1]]$receipt
  )
}

building <- "Building Jackpine..."

# Java itself may print a line that is no event, such as a warning of its own.
read_event <- function(line) {
  stray <- function(fault) list(event = "stray", text = line)
  if (startsWith(line, "{")) tryCatch(jsonlite::parse_json(line, simplifyVector = TRUE), error = stray) else stray()
}

events_of <- function(events, type) {
  Filter(function(event) event$event == type, events)
}

field_of <- function(events, type, field) {
  vapply(events_of(events, type), `[[`, "", field)
}

# The line is drawn over itself, and wiped once the job has something to say.
show_progress <- function(events) {
  for (event in events) {
    message(sprintf("\r%-70s\r", if (event$event == "progress") event$text else ""), appendLF = FALSE)
  }
}

split_lines <- function(pieces) {
  strsplit(paste(pieces, collapse = "\n"), "\n", fixed = TRUE)[[1]]
}

fail_as <- function(status, lines) {
  if (any(grepl("UnsupportedClassVersionError|Unrecognized VM option|Unable to locate a Java", lines))) {
    fail(
      paste("Jackpine needs Java 17 or later, and the one that was found cannot run it.", get_java),
      "jackpine_missing"
    )
  }
  if (length(lines) == 0) {
    lines <- paste0("Jackpine was stopped, with the status ", status, ".")
  }
  fail(paste(lines, collapse = "\n"), if (status == 2) "jackpine_input_error" else "jackpine_failure")
}
