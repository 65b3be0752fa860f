"""The report on a well field."""
