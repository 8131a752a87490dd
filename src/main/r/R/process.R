# Running the simulator, and turning what it says into R's conditions.

start_java <- function(words, progress = FALSE) {
  command <- program()
  options <- paste0(Sys.getenv("JACKPINE_OPTS"), if (progress) " -Djackpine.terminal=true")
  # processx marks its processes with R's random numbers. Those must not move the user's stream, or be another R's too.
  seed <- globalenv()$.Random.seed
  on.exit(if (is.null(seed)) rm(".Random.seed", envir = globalenv()) else assign(".Random.seed", seed, globalenv()))
  set.seed(NULL)
  processx::process$new(
    command[1],
    c(command[-1], enc2native(words)),
    stdout = "|",
    stderr = "|",
    env = c("current", JACKPINE_OPTS = options),
    encoding = "UTF-8",
    cleanup_tree = TRUE
  )
}

# Asks first, so that results which are being put in place stay whole.
stop_java <- function(process) {
  if (process$is_alive() && .Platform$OS.type != "windows") {
    process$signal(tools::SIGTERM)
    process$wait(3000)
  }
  process$kill_tree()
}

# Gives a command, and returns what it printed. However this function ends, Java ends with it.
execute <- function(words, progress = getOption("jackpine.progress", interactive())) {
  process <- start_java(words, progress)
  on.exit(stop_java(process))
  printed <- character()
  said <- character()
  while (process$is_incomplete_output() || process$is_incomplete_error()) {
    process$poll_io(200)
    printed <- c(printed, process$read_output())
    said <- c(said, process$read_error())
    show_progress(said[length(said)])
  }
  process$wait()
  lines <- split_lines(said)
  lines <- lines[nzchar(lines) & lines != building]
  warned <- startsWith(lines, "warning: ")
  if (process$get_exit_status() != 0) {
    fail_as(process$get_exit_status(), lines[!warned])
  }
  for (line in lines[!warned]) {
    message(line)
  }
  list(text = split_lines(printed), warnings = sub("^warning: ", "", lines[warned]))
}

building <- "Building Jackpine..."

# A progress bar redraws itself after a carriage return.
show_progress <- function(piece) {
  if (startsWith(piece, building)) {
    message(building)
  }
  bars <- regmatches(piece, gregexpr("\r([^\r\n]*%[^\r\n]*| +\r)", piece))[[1]]
  if (length(bars) > 0) {
    message(paste(bars, collapse = ""), appendLF = FALSE)
  }
}

split_lines <- function(pieces) {
  sub(".*\r", "", strsplit(paste(pieces, collapse = ""), "\r?\n")[[1]])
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
