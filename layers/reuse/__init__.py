"""What one run leaves for the next: results on disk, under digests of all that they depend on."""
