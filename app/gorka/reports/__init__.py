"""Reports and exported tables.

`model` is the one report model. `pdf` and `spreadsheets` write it, and the window and the terminal show it.
The other modules each build one report. Only `pdf`, `fonts` and those that draw load ReportLab or Matplotlib.
"""
