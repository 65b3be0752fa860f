"""Choosing the pipes and works of a main on one route."""
