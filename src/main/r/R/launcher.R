# Finding the simulator.

jp_available <- function() {
  !inherits(tryCatch(program(), jackpine_missing = identity), "condition")
}

# The words that start Jackpine.
program <- function() {
  launcher <- find_launcher()
  java <- find_java()
  if (.Platform$OS.type != "windows") {
    return(launcher)
  }
  # Windows would give a batch file's arguments to a shell, so Java is started directly.
  jars <- file.path(dirname(dirname(launcher)), c("jackpine.jar", "target/jackpine.jar"))
  if (!any(file.exists(jars))) {
    fail(paste0("Jackpine is not built yet. Run ", launcher, " once in a terminal."), "jackpine_missing")
  }
  extra <- strsplit(trimws(Sys.getenv("JACKPINE_OPTS")), " +")[[1]]
  c(java, "-XX:+UseSerialGC", "-XX:MaxRAMPercentage=75", extra, "-jar", jars[file.exists(jars)][1])
}

find_launcher <- function() {
  given <- getOption("jackpine.launcher", "")
  launcher <- if (nzchar(given)) path.expand(given) else unname(Sys.which("jackpine"))
  if (!utils::file_test("-f", launcher)) {
    fail(
      paste0(
        if (nzchar(given)) paste0("There is no launcher at ", given) else "Jackpine's launcher is not on the PATH",
        ". It is bin/jackpine in Jackpine's unpacked archive, and scripts/jackpine in a checkout. ",
        "Put that folder on the PATH, or name the file, as in ",
        "options(jackpine.launcher = \"~/jackpine/bin/jackpine\")."
      ),
      "jackpine_missing"
    )
  }
  normalizePath(launcher)
}

find_java <- function() {
  home <- Sys.getenv("JAVA_HOME")
  java <- unname(Sys.which(if (nzchar(home)) file.path(home, "bin", "java") else "java"))
  if (!nzchar(java)) {
    fail(
      paste0(
        "Jackpine needs Java 17 or later, and there is none ",
        if (nzchar(home)) paste0("in JAVA_HOME, which is ", home) else "on the PATH",
        ". ",
        get_java
      ),
      "jackpine_missing"
    )
  }
  java
}

get_java <- paste(
  "Install it from https://adoptium.net or with your system's package manager, and restart R.",
  "If it is installed already, name its folder with Sys.setenv(JAVA_HOME = ...)."
)

fail <- function(text, class = "jackpine_input_error") {
  stop(errorCondition(text, class = c(class, "jackpine_error")))
}
