"""Tables as people save them: their rows, what their columns hold, and their numbers."""
