"""Measured fields: local means along a route, and the conductivity that explains them."""
