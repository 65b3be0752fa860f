"""Water hammer in a main: its simulation, and the protection that keeps it within limits."""
