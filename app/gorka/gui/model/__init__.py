"""The application model: the open runs, the playhead, the selection, the mode, the workspace and the actions.

It needs no window: it imports neither Qt's widgets nor VTK.
"""
