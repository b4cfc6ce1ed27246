"""Runs the tested code, with and without mutants."""
