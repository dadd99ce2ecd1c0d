"""The ITU's GRWAVE program: its input decks, its listings, and running a user's copy."""
