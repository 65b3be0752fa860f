"""From paths over the grid, and lines as drawn, to the legs of a route."""
