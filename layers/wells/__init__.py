"""The tables and results of a well field."""
