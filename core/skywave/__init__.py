"""The sky wave below 150 kHz, by the wave hops and the waveguide modes of ITU-R P.684."""
