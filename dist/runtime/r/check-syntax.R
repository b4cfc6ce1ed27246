invisible(parse(commandArgs(trailingOnly = TRUE)[[1]], keep.source = FALSE, encoding = "UTF-8"))
