# An empty stand-in for a bundle, whose launcher's path is given back.
bundle_at <- function(top, java = basename(java_in("."))) {
  files <- file.path(top, c("bin/jackpine", "jackpine.jar", "Open-Jackpine.sh", file.path("runtime/bin", java)))
  lapply(dirname(files), dir.create, recursive = TRUE, showWarnings = FALSE)
  file.create(files)
  normalizePath(files[1])
}

with_launcher <- function(given, code) {
  old <- options(jackpine.launcher = given)
  on.exit(options(old))
  code
}

test_that("the newest bundle of this system is found where people unpack things, with no Java", {
  skip_on_os("windows")
  home <- tempfile()
  dir.create(home)
  with_variables(c(PATH = home, JAVA_HOME = "", HOME = home), {
    foreign <- bundle_at(file.path(home, "Desktop", "jackpine-for-windows"), "java.exe")
    expect_error(with_launcher(foreign, program()), "for another system", class = "jackpine_missing")
    expect_error(program(), "Downloads.*extract.*jackpine.launcher.*bundle", class = "jackpine_missing")
    older <- bundle_at(file.path(home, "Documents", "jackpine-1.2.0"))
    expect_equal(program(), older)
    Sys.setFileTime(file.path(dirname(dirname(older)), "jackpine.jar"), Sys.time() - 1000)
    newer <- bundle_at(file.path(home, "Downloads", "jackpine-1.3.0-linux-x64", "jackpine-1.3.0"))
    expect_equal(program(), newer)
  })
})

test_that("a bundle may be named by its launcher, its starter or a folder around them", {
  around <- tempfile()
  top <- file.path(around, "jackpine-1.2.0")
  launcher <- bundle_at(top)
  for (given in c(launcher, dirname(launcher), top, around, file.path(top, "Open-Jackpine.sh"))) {
    expect_equal(with_launcher(given, find_launcher()), launcher)
  }
  expect_error(with_launcher(file.path(around, "absent"), find_launcher()), "no launcher at .*absent")
})
