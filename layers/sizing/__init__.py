"""The tables and results of network sizing."""
