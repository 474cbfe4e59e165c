"""The application model: the open runs, the playhead, the selection and the mode. It has no widgets."""
