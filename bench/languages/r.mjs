// The census of R. Installed packages hold only byte code, so their functions are deparsed, each into a file.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const DEPARSE = `
  for (package in c("splines", "parallel", "testthat")) for (name in ls(asNamespace(package))) {
    value <- get(name, asNamespace(package))
    path <- file.path("R", paste0(package, "-", make.names(name), ".R"))
    if (is.function(value)) writeLines(c(paste(deparse(as.name(name), backtick = TRUE), "<-"), deparse(value)), path)
  }`;

const REJECTS = `
  parses <- function(path) tryCatch(is.expression(parse(path, keep.source = FALSE)), error = function(error) FALSE)
  cat(Filter(Negate(parses), list.files()))`;

const rscript = (input, cwd) => execFileSync('Rscript', ['-'], { input, cwd, encoding: 'utf8' });

/** @type {import('./contract.mjs').Census} */
export const census = {
  name: 'splines, parallel and testthat, deparsed',
  prepare(work) {
    const folder = join(work, 'packages');
    mkdirSync(join(folder, 'R'), { recursive: true });
    rscript(DEPARSE, folder);
    return folder;
  },
  rejects(files, work) {
    const folder = join(work, 'mutants');
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    files.forEach(({ text }, at) => writeFileSync(join(folder, String(at)), text));
    return (rscript(REJECTS, folder).match(/\d+/g) ?? []).map(Number);
  },
};
