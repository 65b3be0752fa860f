"""EPANET networks from files and layers, and back."""
