"""The FCC's antenna files, which give the rows of AM Query their towers.

`sources` finds the files and `rows` reads them; `layouts` names their columns; `systems` gathers each
antenna's records; `arrays` builds its array, `checks` tests it, and `join` gives it to its station.
"""

from .join import with_antennas

__all__ = ["with_antennas"]
