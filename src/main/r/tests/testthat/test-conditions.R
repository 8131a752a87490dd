test_that("an error names the key or the row of the R object", {
  need()
  expect_error(
    jp_run(still(risk = list(treshold = 3))),
    "model\\$risk\\$treshold: unknown key",
    class = "jackpine_input_error"
  )
  model <- still(parameters = c(s = 1), survival = matrix("s"))
  expect_error(jp_run(model, data.frame(s = c(0.5, 1.5))), "^variants, row 2: ")
  expect_error(jp_run(still(years = NA)), "years must be")
  expect_error(jp_run(model, replicas = 3), "--replicas")
  expect_error(jp_run("absent.yaml"), "absent.yaml")
})

test_that("a warning is R's, and stays with the result", {
  need()
  expect_warning(result <- jp_run(still(parameters = c(idle = 1))), "nothing uses", class = "jackpine_warning")
  expect_output(print(result), "Warning: .*idle")
})

test_that("names stay text, and never reach a shell", {
  need()
  odd <- c("$(touch hit); `touch hit` 'x\" \u00e9\u9ce5", "=1+1", "007", "NA", "T")
  in_folder(tempfile("$(touch hit)"), {
    plans <- stats::setNames(rep(list(list()), length(odd)), odd)
    result <- jp_run(still(scenarios = plans), scenario = odd, out = "a; touch hit")
    expect_identical(result$summary$scenario, odd)
    expect_equal(list.files(), "a; touch hit")
  })
})

test_that("a missing launcher or Java is explained", {
  need()
  launcher <- program()
  with_variables(c(PATH = tempdir(), JAVA_HOME = "", HOME = tempdir()), {
    expect_false(jp_available())
    expect_error(jp_run("a.yaml"), "not on the PATH.*jackpine.launcher", class = "jackpine_missing")
    old <- options(jackpine.launcher = launcher)
    expect_error(jp_run("a.yaml"), "Java 17.*Install", class = "jackpine_missing")
    options(old)
  })
})

test_that("progress shows when it is asked for", {
  need()
  old <- options(jackpine.progress = TRUE)
  on.exit(options(old))
  said <- capture_messages(result <- jp_run(still()))
  expect_match(said, "replicates .*100%", all = FALSE)
  expect_equal(result$summary$final_mean, 100)
})

test_that("an interrupt stops Java, and R goes on", {
  need()
  skip_on_os("windows")
  code <- paste(
    "options(jackpine.progress = TRUE); file <- jackpine::jp_init()",
    "tryCatch(jackpine::jp_run(file, replicates = 1e6), interrupt = function(e) cat('stopped\\n')); Sys.sleep(60)",
    sep = "; "
  )
  session <- processx::process$new(file.path(R.home("bin"), "Rscript"), c("-e", code), stdout = "|", stderr = "|")
  on.exit(session$kill_tree())
  await <- function(read, text) {
    while (session$is_alive() && !grepl(text, read())) {
      session$poll_io(200)
    }
  }
  await(session$read_error, "replicates")
  java <- ps::ps_children(session$as_ps_handle())
  expect_length(java, 1)
  session$interrupt()
  await(session$read_output, "stopped")
  expect_true(session$is_alive())
  expect_false(ps::ps_is_running(java[[1]]))
})

test_that("R's random numbers go on undisturbed, and equal seeds do not tie two processes together", {
  need()
  set.seed(1)
  first <- jp_open(tempfile(), browse = FALSE) |> suppressMessages()
  after <- runif(1)
  set.seed(1)
  jp_templates()
  expect_identical(runif(1), after)
  set.seed(1)
  expect_identical(runif(1), after)
  expect_true(workbenches[[first$address]]$is_alive())
  first$stop()
})
