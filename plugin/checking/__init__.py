"""Checking the installation, and compiling the kernels ahead of the runs that need them."""
