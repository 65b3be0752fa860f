"""Branched mains, as Steiner trees over the grid."""
