"""The fields of unwanted stations, at places and over an area."""
