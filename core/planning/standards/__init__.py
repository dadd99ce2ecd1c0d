"""Each service's rules, as data, and what a run overrides in them."""
