"""Rasters of the field: the best server, its ratio to interference, and the sky wave."""
