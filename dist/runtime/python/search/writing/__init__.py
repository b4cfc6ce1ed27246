"""Turns a call and its checks into a test in the style of the project."""
