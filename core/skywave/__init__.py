"""The sky wave, by three methods: the night's formulas, wave hops and waveguide modes."""
