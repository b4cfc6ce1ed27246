export const isTest = (path: string): boolean =>
  /(?:^|\/)(?:test_[^/]*|tests_[^/]*|[^/]*_tests?|tests?|tests?\/test(?!ing|utils?|_)[^/]+)\.py$/.test(path);
