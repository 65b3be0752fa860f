"""The report on a sized network."""
