"""Reports and exported tables.

`model` is the one report model. `pdf`, `pages` and `spreadsheets` write it; window and terminal show it.
The other modules build a report or draw its charts. Building one loads neither ReportLab nor Matplotlib.
"""
