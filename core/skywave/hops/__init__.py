"""The sky wave at LF, as a sum of wave hops."""
