"""Draws a report's charts with Matplotlib, for print and for the window."""

from itertools import cycle

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from gorka.reports.model import Bars, Chart, Curves, Spans

_COLOURS = (
    "#0072b2",
    "#e69f00",
    "#009e73",
    "#cc79a7",
    "#56b4e9",
    "#d55e00",
    "#8c7a2b",
    "#7a8897",
    "#5d3a9b",
    "#b7c400",
)
_REST = "#8c96a040"
_MOST_KEYS, _MOST_NAMES = 24, 45


def draw(figure: Figure, chart: Chart) -> None:
    axes = figure.add_subplot()
    match chart:
        case Bars():
            _bars(axes, chart)
        case Curves():
            for (name, (x, y)), colour, dash in zip(
                chart.series.items(), cycle(_COLOURS), cycle(["-"] * 10 + ["--"] * 10 + [":"] * 10)
            ):
                style = {"drawstyle": "steps-post"} if chart.style == "steps" else {"marker": "o"}
                axes.plot(x, y, dash, color=colour, label=_plain(name), linewidth=1.3, **style)  # type: ignore[arg-type]
            axes.set(xlabel=chart.axes[0], ylabel=chart.axes[1], ylim=(0, None))
        case Spans():
            for (name, spans), colour in zip(chart.series.items(), cycle(_COLOURS)):
                rows, starts, ends = np.reshape(spans, (-1, 3)).T
                axes.barh(rows, ends - starts, 0.8, starts, color=colour, label=_plain(name))
            _name_rows(axes, chart)
            axes.set_xlabel(chart.axis)
    axes.set_title(chart.title, loc="left", weight="bold", size=10)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(axis="both" if isinstance(chart, Curves) else "x", linewidth=0.3)
    axes.set_axisbelow(True)
    if 1 < len(chart.series) <= _MOST_KEYS:
        figure.legend(
            loc="outside right upper", frameon=False, fontsize=8, ncols=1 + (len(chart.series) > 12)
        )


def _bars(axes: Axes, chart: Bars) -> None:
    rows, left = np.arange(len(chart.names)), np.zeros(len(chart.names))
    thick = 0.7 if chart.stacked else 0.7 / len(chart.series)
    for index, ((name, values), colour) in enumerate(zip(chart.series.items(), cycle(_COLOURS))):
        colour = _REST if chart.has_rest and index == len(chart.series) - 1 else colour
        places = rows if chart.stacked else rows - 0.35 + (index + 0.5) * thick
        bars = axes.barh(
            places,
            values,
            thick,
            left,
            color=colour,
            label=_plain(name),
            xerr=chart.errors,
            capsize=3,
            ecolor="#7a8897",
        )
        if chart.stacked:
            left = left + values
        elif len(rows) * len(chart.series) <= _MOST_KEYS:
            axes.bar_label(
                bars,
                [f"{value:.0f}" if abs(value) >= 100 else f"{value:.1f}" for value in values],
                padding=3,
                size=8,
            )
    _name_rows(axes, chart)
    axes.set_xlabel(chart.unit)
    axes.margins(x=0.01 if chart.stacked else 0.08)


def _name_rows(axes: Axes, chart: Bars | Spans) -> None:
    every = len(chart.names) // _MOST_NAMES + 1
    axes.set_yticks(
        range(0, len(chart.names), every), chart.names[::every], size=9 if len(chart.names) < 16 else 6
    )
    axes.set_ylim(len(chart.names) - 0.4, -0.6)


def _plain(name: str) -> str:
    return name.lstrip("_")  # or Matplotlib would leave it out of the legend
