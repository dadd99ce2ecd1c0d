"""Output layers, rasters and their styles."""
