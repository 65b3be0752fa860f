"""The report on a town's network."""
