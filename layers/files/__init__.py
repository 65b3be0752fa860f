"""Reaching the bytes of any file: through GDAL, in archives, and in legacy code pages."""
