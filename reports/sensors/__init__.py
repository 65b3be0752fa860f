"""The report on the placing of sensors."""
