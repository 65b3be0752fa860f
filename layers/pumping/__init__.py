"""The tables and results of a pump station."""
