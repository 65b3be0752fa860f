"""The tables and results of a gas network."""
