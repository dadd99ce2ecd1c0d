"""Station lists, as regulators and enthusiasts publish them."""
