# Writes the line coverage of a package's tests as LCOV. covr traces the loaded sources, so nothing is installed.
local({
  if (!requireNamespace("covr", quietly = TRUE)) quit(save = "no")
  folder <- Sys.getenv("MUTAGATE_COVERAGE")
  wanted <- normalizePath(readLines(file.path(folder, "sources.txt"), encoding = "UTF-8"))
  Sys.setenv(TESTTHAT_PARALLEL = "false")
  package <- pkgload::pkg_name()
  pkgload::load_all(quiet = TRUE)

  starter <- tempfile(fileext = ".R")
  tests <- normalizePath(file.path("tests", "testthat"))
  writeLines(deparse(bquote(testthat::test_dir(.(tests), reporter = "silent", package = .(package)))), starter)
  coverage <- covr::environment_coverage(asNamespace(package), starter)

  lines <- covr::tally_coverage(coverage, by = "line")
  records <- lapply(wanted[normalizePath(dirname(wanted)) == normalizePath("R")], function(path) {
    own <- lines[basename(lines$filename) == basename(path), ]
    c(paste0("SF:", path), sprintf("DA:%d,%d", own$line, as.integer(own$value > 0)), "end_of_record")
  })
  writeLines(as.character(unlist(records)), file.path(folder, "r.info"))
})
