"""Least-cost paths by cost distance over the grid."""
