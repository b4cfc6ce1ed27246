"""What is known about the tested code."""
