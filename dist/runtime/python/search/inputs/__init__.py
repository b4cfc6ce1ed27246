"""Where the calls that are tried come from."""
