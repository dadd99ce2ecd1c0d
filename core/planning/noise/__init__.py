"""Radio noise, by ITU-R P.372."""
