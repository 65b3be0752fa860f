"""Catalogues, and designed mains as layers."""
