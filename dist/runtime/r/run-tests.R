# Runs testthat on the sources in the working directory, and exits with 1 if a test fails.
# With the argument `bail` it stops at the first failure, and starts with the files that follow that word.
local({
  arguments <- commandArgs(trailingOnly = TRUE)
  bails <- identical(arguments[1], "bail")
  folder <- if (dir.exists("tests/testthat")) "tests/testthat" else "tests"
  fields <- if (file.exists("DESCRIPTION")) read.dcf("DESCRIPTION", fields = "Package")[, "Package"] else NA
  package <- if (!is.na(fields[[1]])) fields[[1]]
  Sys.setenv(TESTTHAT_PARALLEL = "false")
  library(testthat)

  # Runs what tests/testthat.R does before it starts the tests, in the folder that its paths are written for.
  run_starter <- function() {
    starter <- file.path("tests", "testthat.R")
    steps <- if (file.exists(starter)) as.list(parse(starter)) else list()
    runs_tests <- vapply(steps, function(step) any(grepl("^test_(dir|check|local|file|app)$", all.names(step))), NA)
    preparations <- steps[cumsum(runs_tests) == 0]
    if (!any(grepl("tests['\"/]", unlist(lapply(steps, deparse))))) {
      previous <- setwd("tests")
      on.exit(setwd(previous))
    }
    for (step in preparations) eval(step, globalenv())
    preparations
  }

  # Outside a package, tests load their code themselves, or the starter does, or else it is all of R/.
  load_plain_sources <- function() {
    preparations <- run_starter()
    tests <- unlist(lapply(list.files(folder, "[.][rR]$", full.names = TRUE), readLines, warn = FALSE))
    if (any(grepl("\\bsource\\b|box::use|import::|loadSupport", c(tests, unlist(lapply(preparations, deparse)))))) return()
    for (path in list.files("R", "[.][rR]$", full.names = TRUE)) source(path)
  }

  failure <- NULL
  current_file <- ""
  stop_if_failed <- function(...) if (bails && !is.null(failure)) invokeRestart("mutagate_stop")
  Watcher <- R6::R6Class("Watcher", inherit = Reporter, public = list(
    start_file = function(name) current_file <<- basename(name),
    add_result = function(context, test, result) {
      if (!inherits(result, c("expectation_failure", "expectation_error"))) return()
      title <- gsub("[\t\n]", " ", if (is.null(test)) "(outside a test)" else test)
      self$cat_line("Failed in ", current_file, ": ", title, "\n", conditionMessage(result), "\n")
      if (is.null(failure)) failure <<- paste0(current_file, "\t", title)
    },
    # A restart, unlike `quit`, lets the tests clean up.
    end_test = stop_if_failed,
    end_file = stop_if_failed
  ))

  loading <- if (is.null(package)) "none" else "source"
  run <- function(...) {
    test_dir(folder, reporter = Watcher$new(), package = package, load_package = loading, stop_on_failure = FALSE, ...)
    loading <<- "none"
  }
  run_likeliest_first <- function(first) {
    context_of <- function(names) sub("[.][rR]$", "", sub("^test[-_]", "", names))
    others <- setdiff(context_of(list.files(folder, "^test.*[.][rR]$")), context_of(first))
    if (length(first) == 0 || length(others) == 0) return(run())
    filter <- paste0("^(?:", paste0("\\Q", context_of(first), "\\E", collapse = "|"), ")$")
    run(filter = filter, perl = TRUE)
    run(filter = filter, perl = TRUE, invert = TRUE)
  }

  if (is.null(package)) load_plain_sources()
  withRestarts(run_likeliest_first(arguments[-1]), mutagate_stop = function() NULL)
  if (!is.null(failure)) {
    cat("\nFirst failure: ", failure, "\n", sep = "")
    quit(save = "no", status = 1)
  }
})
