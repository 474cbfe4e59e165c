"""Draws a recording's state with VTK, and knows no Qt.

`scene` is the way in, and `film` makes pictures and video of it. The project's own code makes every mesh.
"""
