export const CART = `is_free <- function(total) {
  total >= 50
}

is_heavy <- function(weight) {
  weight > 20
}
`;

/** Nothing tests a weight of 20. */
export const VERDICTS = { 'boundary: >= → >': 'Killed', 'boundary: > → >=': 'Survived' };

export const TESTS = {
  'tests/testthat/test-cart.R': 'test_that("30 is heavy", expect_true(is_heavy(30)))\n',
  'tests/testthat/test-shipping.R':
    'test_that("50 is free", expect_true(is_free(50), info = "cart.R:1:1: unexpected symbol"))\n',
};

export const PACKAGE = {
  ...TESTS,
  DESCRIPTION:
    'Package: shop\nVersion: 1.0\nTitle: Shop\nDescription: A shop.\nLicense: MIT\nAuthor: A\nMaintainer: A <a@example.com>\n',
  NAMESPACE: 'exportPattern("^is_")\n',
  'tests/testthat.R': 'library(testthat)\nlibrary(shop)\ntest_check("shop")\n',
};
