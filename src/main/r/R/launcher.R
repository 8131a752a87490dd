# Starting the simulator.

jp_available <- function() {
  !inherits(tryCatch(program(), jackpine_missing = identity), "condition")
}

is_windows <- function() {
  .Platform$OS.type == "windows"
}

# The words that start Jackpine.
program <- function() {
  launcher <- find_launcher()
  top <- dirname(dirname(launcher))
  java <- if (is_bundle(top)) bundled_java(top) else find_java(top)
  if (!is_windows()) {
    return(launcher)
  }
  # Windows would give a batch file's arguments to a shell, so Java is started directly.
  jars <- file.path(top, c("jackpine.jar", "target/jackpine.jar"))
  if (!any(file.exists(jars))) {
    fail(paste0("Jackpine is not built yet. Run ", launcher, " once in a terminal."), "jackpine_missing")
  }
  jar <- jars[file.exists(jars)][1]
  extra <- strsplit(trimws(Sys.getenv("JACKPINE_OPTS")), " +")[[1]]
  c(
    java,
    "-XX:+UseSerialGC",
    "-XX:MaxRAMPercentage=75",
    "-Dsun.misc.unsafe.memory.access=allow",
    extra,
    "-jar",
    # A folder's short name has only letters that Java can read.
    if (is_bundle(top)) jar else getExportedValue("utils", "shortPathName")(jar)
  )
}

# Java for Windows loses the letters of its arguments that are outside the code page, so it gets them in a variable too.
variables <- function(words) {
  if (!is_windows()) {
    return(NULL)
  }
  escaped <- gsub("\"", "\"\"", gsub("(\\\\+)(\"|$)", "\\1\\1\\2", enc2utf8(words)), fixed = TRUE)
  c("current", JACKPINE_WORDS = paste0("\"", escaped, "\"", collapse = " "))
}

# On Windows, java.exe cannot start from a folder whose name is outside the code page, but its unsigned copy can.
bundled_java <- function(top) {
  java <- java_in(top)
  starts <- function() processx::run(java, "--full-version", error_on_status = FALSE)$status == 0
  if (is_windows() && !keeping_seed(starts())) file.path(dirname(java), "java-utf8.exe") else java
}

find_java <- function(top) {
  home <- Sys.getenv("JAVA_HOME")
  java <- unname(Sys.which(if (nzchar(home)) file.path(home, "bin", "java") else "java"))
  if (!nzchar(java)) {
    fail(
      paste0(
        if (dir.exists(file.path(top, "runtime"))) {
          paste0("The bundle in ", top, " is for another system, or is not whole. ")
        },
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
  "Jackpine's bundle for this system has its own Java, and needs no rights to install:",
  "unpack it, and name its folder with options(jackpine.launcher = ...).",
  "Or else get Java. Install it from https://adoptium.net or with your system's package manager, and restart R.",
  "If it is installed already, name its folder with Sys.setenv(JAVA_HOME = ...)."
)

fail <- function(text, class = "jackpine_input_error") {
  stop(errorCondition(text, class = c(class, "jackpine_error")))
}
