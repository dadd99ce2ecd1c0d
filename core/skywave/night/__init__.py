"""The night's sky wave at LF and MF."""
