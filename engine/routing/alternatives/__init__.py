"""Routes that are real choices beside the least-cost one."""
