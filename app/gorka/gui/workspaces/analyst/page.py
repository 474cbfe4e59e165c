"""One table or chart of a report, in the lower panel."""

from typing import TYPE_CHECKING

from PySide6.QtWidgets import QStackedWidget, QTreeWidgetItem

from gorka.gui.widgets import theme
from gorka.gui.widgets.tables import RIGHT, fit_columns, table
from gorka.reports.model import Chart, Part, ReportTable, text_of

if TYPE_CHECKING:
    from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg

_MOST_ROWS = 5000  # the files have them all


class ReportPage(QStackedWidget):
    share = 0.68  # of the window's height

    def __init__(self) -> None:
        super().__init__()
        self.table = table([""])
        self.canvas: FigureCanvasQTAgg | None = None
        self.addWidget(self.table)

    def show_part(self, part: Part) -> None:
        if isinstance(part, ReportTable):
            self._show_grid(part)
        elif isinstance(part, Chart):
            self._show_chart(part)

    def _show_grid(self, grid: ReportTable) -> None:
        self.table.clear()
        self.table.setHeaderItem(QTreeWidgetItem())
        self.table.setColumnCount(len(grid.columns) + 1)  # the last takes the spare width
        self.table.setHeaderLabels([*grid.columns, ""])
        for row in grid.rows[:_MOST_ROWS]:
            item = QTreeWidgetItem(self.table, list(map(text_of, row)))
            for column, cell in enumerate(row):
                if not isinstance(cell, str):
                    item.setText(column, f"{item.text(column)}   ")  # clear of the next column
                    for each in (item, self.table.headerItem()):
                        each.setTextAlignment(column, RIGHT)
        fit_columns(self.table, range(len(grid.columns)), 10)
        self.setCurrentWidget(self.table)

    def _show_chart(self, chart: Chart) -> None:
        from matplotlib import rc_context
        from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
        from matplotlib.figure import Figure

        from gorka.reports.charts import draw

        inks = ("text.color", "axes.labelcolor", "axes.edgecolor", "xtick.color", "ytick.color")
        style = dict.fromkeys(inks, theme.INK) | dict.fromkeys(
            ("axes.facecolor", "figure.facecolor"), theme.PAPER
        )
        with rc_context(style | {"text.parse_math": False, "font.size": 9}):  # type: ignore[arg-type]
            if not self.canvas:
                self.addWidget(canvas := FigureCanvasQTAgg(Figure()))
                canvas.setMinimumHeight(160)
                self.canvas = canvas
            self.canvas.figure.clear()
            draw(self.canvas.figure, chart)
            self.setCurrentWidget(self.canvas)
            self.canvas.draw()
