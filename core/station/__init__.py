"""A station: its site, its hours, its radio, its antenna, and how it is received."""
