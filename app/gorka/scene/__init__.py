"""Draws a recording's state with VTK, and knows no Qt.

`scene` is the way in. The project's own code makes every mesh.
"""
