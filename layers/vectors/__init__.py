"""Vector data as people bring it."""
