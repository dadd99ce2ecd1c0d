"""Service areas: the contours, the field within them, and the places served."""
