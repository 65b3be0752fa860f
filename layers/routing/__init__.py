"""Terminals and routes as layers."""
