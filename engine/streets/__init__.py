"""Lines that a pipe may follow, as a graph."""
