/** The name of a module that runs code which no import names: in another process or thread, or through its own loader. */
export const STARTS_CODE =
  /["'/](?:node:)?(?:child_process|worker_threads|cluster|execa|tinyexec|nano-spawn|cross-spawn|zx|shelljs|piscina|tinypool|jiti)["'/]/;

/** Farther than any chain of imports, so that a test file that may load a source unseen runs last. */
export const OPAQUE_DISTANCE = 1_000;
