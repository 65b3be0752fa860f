"""What follows from a chosen design: its fittings, its bill and its margins."""
