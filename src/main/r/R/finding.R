# Finding the simulator: where the user says, on the PATH, or as a bundle, which has a Java of its own.

# This is worked out while the package is installed, from src/main/r. As bytes, it means the same in any later locale.
origin <- normalizePath(file.path("..", "..", ".."), mustWork = FALSE)
origin <- charToRaw(if (.Platform$OS.type == "windows") enc2utf8(origin) else origin)
came_in_bundle <- dir.exists(file.path("..", "..", "..", "runtime"))

installed_from <- function() {
  folder <- rawToChar(origin)
  Encoding(folder) <- if (is_windows()) "UTF-8" else "unknown"
  folder[came_in_bundle]
}

find_launcher <- function() {
  given <- getOption("jackpine.launcher", "")
  found <- if (nzchar(given)) launchers_at(path.expand(given)) else Filter(nzchar, Sys.which("jackpine"))
  if (length(found) == 0 && !nzchar(given)) {
    found <- launchers_in(find_bundles())
  }
  if (length(found) == 0) {
    fail(
      paste(
        if (nzchar(given)) paste0("There is no launcher at ", given, ".") else not_found(),
        "If you have only its zip or tar.gz file, extract that first. Then name its folder, as in",
        paste0("options(jackpine.launcher = \"", if (is_windows()) "C:" else "~", "/tools/jackpine\")."),
        "If you have no Jackpine yet, get the bundle for your system, which needs no Java and no rights to install."
      ),
      "jackpine_missing"
    )
  }
  normalizePath(found[[1]])
}

not_found <- function() {
  paste0(
    "This package only calls the Jackpine simulator, which is not on the PATH. ",
    if (came_in_bundle) {
      paste0("The package came from ", installed_from(), ", but no bundle for this system is there now. ")
    },
    "No bundle of it lies directly in your home folder, Downloads, Desktop or Documents."
  )
}

# A user may name the launcher, the file that is double-clicked, or a folder around either.
launchers_at <- function(path) {
  if (utils::file_test("-f", path) && !startsWith(basename(path), "Open-Jackpine")) {
    return(path)
  }
  folder <- if (utils::file_test("-f", path)) dirname(path) else path
  c(
    launchers_in(c(folder, jackpine_folders(folder))),
    Filter(function(file) utils::file_test("-f", file), file.path(folder, "jackpine"))
  )
}

launchers_in <- function(tops) {
  files <- as.vector(t(outer(tops, c("bin/jackpine", "scripts/jackpine"), file.path)))
  files[utils::file_test("-f", files)]
}

# The one that this package came from, and then the newest.
find_bundles <- function() {
  found <- jackpine_folders(usual_places())
  found <- c(installed_from(), found[order(file.mtime(file.path(found, "jackpine.jar")), decreasing = TRUE)])
  found[is_bundle(found)]
}

usual_places <- function() {
  homes <- unique(c(path.expand("~"), Filter(nzchar, Sys.getenv(c("HOME", "USERPROFILE", "OneDrive")))))
  c(
    homes,
    outer(homes, c("Downloads", "Desktop", "Documents", "Applications"), file.path),
    if (is_windows()) c("C:/", Sys.getenv("ProgramFiles")) else c("/opt", "/Applications")
  )
}

# Windows extracts a zip file into a further folder of the file's name.
jackpine_folders <- function(places) {
  within <- function(folders) list.files(folders, "^jackpine", full.names = TRUE, ignore.case = TRUE)
  c(within(places), within(within(places)))
}

java_in <- function(tops) {
  file.path(tops, "runtime", "bin", if (is_windows()) "java.exe" else "java")
}

is_bundle <- function(tops) {
  file.exists(file.path(tops, "jackpine.jar")) & file.exists(java_in(tops))
}
