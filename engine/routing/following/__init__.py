"""Routing on the true shapes of features: along lines, square across others, and between barriers."""
