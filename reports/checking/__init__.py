"""The report on an installation."""
