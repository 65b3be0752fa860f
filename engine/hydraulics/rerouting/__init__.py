"""Tracing routes again with the prices of their own designs."""

from .descent import with_refined_route

__all__ = ["with_refined_route"]
