"""Pareto fronts as charts on the map, and the designs stored behind them."""
