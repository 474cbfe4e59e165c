"""Reports and exported tables.

`model` is the one report model, from which PDF, workbook and text are written.
"""
