"""Terrain: the ground wave over hills, and the space wave of links with raised antennas."""
