"""Draws a report's charts with Matplotlib, for print and for the window."""

from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from gorka import language
from gorka.language import localize
from gorka.reports.fonts import shortened
from gorka.reports.model import Bars, Chart, Curves, Drawing, Spans

STYLE: Any = {
    "font.family": "DejaVu Sans",
    "font.size": 8,
    "pdf.fonttype": 42,
    "svg.fonttype": "none",
    "svg.hashsalt": "gorka",
    "text.parse_math": False,
    "hatch.linewidth": 0.45,
}
INK, MUTED, LINE, GOOD, BAD = "#1f2933", "#66717e", "#d5dae0", "#007a59", "#c8372d"
_COLOURS = (
    *("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00"),  # Okabe and Ito's
    *("#8c7a2b", "#7a8897", "#5d3a9b", "#b7c400"),
)
_REST = "#8c96a040"
_MOST_KEYS, _MOST_NAMES = 24, 45
_NAME_MM = 75.0  # the most for the name of a row or a series


def draw(figure: Figure, chart: Chart, for_print: bool = False) -> None:
    """A page is narrow, so there the legend goes under the chart."""
    if isinstance(chart, Drawing):
        chart.draw(figure)
        return
    figure.set_layout_engine("constrained")
    axes = figure.add_subplot()
    localize_ticks(axes)
    match chart:
        case Bars():
            _bars(axes, chart)
        case Curves():
            dashes = cycle(["-"] * 10 + ["--"] * 10 + [":"] * 10)
            style: Any = {"drawstyle": "steps-post"} if chart.style == "steps" else {"marker": "o"}
            for (name, (x, y)), colour, dash in zip(chart.series.items(), cycle(_COLOURS), dashes):
                axes.plot(x, y, dash, color=colour, label=_label(name), linewidth=1.3, **style)
            axes.set(xlabel=chart.axes[0], ylabel=chart.axes[1], ylim=(0, None))
        case Spans():
            for (name, spans), colour in zip(chart.series.items(), cycle(_COLOURS)):
                rows, starts, ends = np.reshape(spans, (-1, 3)).T
                axes.barh(rows, ends - starts, 0.8, starts, color=colour, label=_label(name))
            _name_rows(axes, chart)
            axes.set_xlabel(chart.axis)
    figure.suptitle(chart.title, x=0.005, ha="left", weight="bold", size=10, wrap=True)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(axis="both" if isinstance(chart, Curves) else "x", linewidth=0.3)
    axes.set_axisbelow(True)
    if 1 < len(chart.series) <= _MOST_KEYS:
        place: Any = "outside lower center" if for_print else "outside right upper"
        figure.legend(loc=place, frameon=False, fontsize=8, ncols=1 + (for_print or len(chart.series) > 12))


def printed_height_mm(chart: Chart) -> float:
    if isinstance(chart, Drawing):
        return chart.height_mm
    legend_mm = 2.2 * len(chart.series) * (len(chart.series) <= _MOST_KEYS)
    if isinstance(chart, Curves):
        return 85 + legend_mm
    bars = len(chart.series) if isinstance(chart, Bars) and not chart.stacked else 1
    return 25 + min((2.5 + 3 * bars) * len(chart.names), 150) + legend_mm


def tick_text(value: float, _: object = None) -> str:
    return language.figure(round(value, 9) + 0.0, ",.10g").replace("-", "−")


def localize_ticks(*all_axes: Axes) -> None:
    for axes in all_axes:
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(tick_text)


def _bars(axes: Axes, chart: Bars) -> None:
    rows, left = np.arange(len(chart.names)), np.zeros(len(chart.names))
    thick = 0.7 if chart.stacked else 0.7 / len(chart.series)
    errors: Any = {"xerr": chart.errors, "capsize": 3, "ecolor": "#7a8897"}
    for index, ((name, values), colour) in enumerate(zip(chart.series.items(), cycle(_COLOURS))):
        colour = _REST if chart.has_rest and index == len(chart.series) - 1 else colour
        places = rows if chart.stacked else rows - 0.35 + (index + 0.5) * thick
        bars = axes.barh(places, values, thick, left, color=colour, label=_label(name), **errors)
        if chart.stacked:
            left = left + values
        elif len(rows) * len(chart.series) <= _MOST_KEYS:
            labels = [language.figure(value, ",.0f" if abs(value) >= 100 else ".1f") for value in values]
            axes.bar_label(bars, labels, padding=3, size=8)
    _name_rows(axes, chart)
    axes.set_xlabel(chart.unit)
    axes.margins(x=0.01 if chart.stacked else 0.08)


def _name_rows(axes: Axes, chart: Bars | Spans) -> None:
    count = len(chart.names)
    rows, size_pt = range(0, count, count // _MOST_NAMES + 1), 8 if count < 16 else 6
    axes.set_yticks(
        rows, [shortened(localize(chart.names[at]), size_pt, _NAME_MM) for at in rows], size=size_pt
    )
    axes.set_ylim(count - 0.4, -0.6)


def _label(name: str) -> str:
    return shortened(localize(name).lstrip("_"), 8, _NAME_MM)  # Matplotlib leaves "_…" out of a legend
