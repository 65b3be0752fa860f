"""Sensor layouts as layers."""
