"""Steering a study on the map: its points, areas to avoid and weights, and the route that follows them."""
