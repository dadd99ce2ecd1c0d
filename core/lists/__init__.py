"""Station lists: the one reader of their rows, and the layer that an import writes."""
