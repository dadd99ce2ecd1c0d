"""The plugin and its Processing provider."""
