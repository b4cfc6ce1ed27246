// Prints the path of the browser that the tests drive, or fails.
import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

// Ubuntu's `chromium` is a snap, which can't read the tests' temporary folders.
const NAMES = ['google-chrome', 'chromium', 'chromium-browser'];

/** @param {string} path */
function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

const { CHROMIUM_PATH: given, PATH = '' } = process.env;
const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
const found = (given ? [given] : onPath).find(isProgram);
if (found) {
  console.log(found);
} else {
  console.error(
    given
      ? `CHROMIUM_PATH names ${given}, which is not a program.`
      : `None of ${NAMES.join(', ')} is on PATH.`,
  );
  console.error('To fix: install Chromium or Chrome, or set CHROMIUM_PATH to its program.');
  process.exitCode = 1;
}
