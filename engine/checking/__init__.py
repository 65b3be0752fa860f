"""Small cases with known answers. They check an installation, and compile the kernels ahead of a run."""
