"""Finds a call that tells a mutant from the original, and makes the most of it."""
