"""Searches for tests that kill mutants, and proves them. It runs in the interpreter of the tested project."""
