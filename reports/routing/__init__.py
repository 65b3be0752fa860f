"""The reports on routes and their sensitivity."""
