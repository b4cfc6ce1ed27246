"""Runs a project's tests in forks, one for each request. See docs/languages/python.md."""
