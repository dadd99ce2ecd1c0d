"""The sky wave at VLF, as the modes of the waveguide between the ground and the ionosphere."""
