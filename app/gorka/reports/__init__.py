"""Reports and exported tables.

`model` is the one report model. `pdf` and `spreadsheets` write it, and the window and the terminal show it.
The other modules build a report or draw its charts. Building one loads neither ReportLab nor Matplotlib.
"""
