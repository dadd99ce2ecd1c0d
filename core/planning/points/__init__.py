"""Studies of the field of each station at each receiver."""
