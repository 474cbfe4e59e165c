"""The curves of a hump check, and its printed report. Matplotlib is slow to load, so import this late."""

import math
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure, FigureBase

from gorka.language import tr
from gorka.reports import hump_check_words as words
from gorka.reports.pages import pdf_file
from gorka.reports.plan_sheet import STYLE
from gorka.stations.hump.check_result import HumpCheck
from gorka.stations.hump.intervals import Element
from gorka.units import KMH_PER_MS

_A4_IN = (8.27, 11.69)
_LEFT, _RIGHT, _TOP, _BOTTOM, _LINE = 0.08, 0.94, 0.95, 0.05, 0.0155  # shares of a page
_LINE_SIGNS = 108


class Inks(NamedTuple):
    text: str = "#1f2933"
    faint: str = "#d5dae0"
    bad: str = "#d55e00"
    good: str = "#0072b2"
    passed: str = "#007a5a"
    failed: str = "#c8372d"


def draw_curves(figure: FigureBase, check: HumpCheck, inks: Inks) -> None:
    """Draw speed over time, both against the distance from the crest."""
    with rc_context(STYLE | {"font.size": 8, "text.color": inks.text, "legend.frameon": False}):
        speeds, times = figure.subplots(2, sharex=True, height_ratios=(2, 3))
        _draw_speeds(speeds, check, inks)
        _draw_times(times, check, inks)
        for axes, name in ((speeds, tr("speed, km/h")), (times, tr("time, s"))):
            for entry_m, exit_m in check.retarders:
                axes.axvspan(entry_m, exit_m, color=inks.faint, linewidth=0, zorder=0)
            axes.set_ylabel(name, color=inks.text)
            axes.set_ylim(bottom=0)
            _frame(axes, inks)
        # The long creep of the bad runners to a stop would leave no room for the intervals.
        ends_s = [each.entered_s or 0.0 for pair in check.succession.intervals for each in pair]
        if any(ends_s) and check.succession.margin_s > -math.inf:
            times.set_ylim(top=1.2 * max(ends_s))
        times.set_xlim(0, check.profile[0][-1])
        times.set_xlabel(tr("m from the crest; grey bands are retarders"), color=inks.text)


def write_check(check: HumpCheck, path: Path) -> None:
    with (
        rc_context(STYLE),
        pdf_file(path, words.title(check)) as pdf,
    ):
        for page in _pages(check, Inks()):
            pdf.savefig(page)


def _frame(axes: Axes, inks: Inks) -> None:
    axes.set_facecolor("none")
    axes.tick_params(colors=inks.text, labelsize=8)
    axes.spines[:].set_color(inks.faint)


def _draw_speeds(axes: Axes, check: HumpCheck, inks: Inks) -> None:
    succession, reach, hold = check.succession, check.reaches[check.succession.track], check.holds[check.easy]
    beside = check.reaches[succession.beside].track
    for passage, name, colour, style in (
        (succession.bad, tr("bad, to track {}", reach.track), inks.bad, "-"),
        (succession.good, tr("good, to track {}", beside), inks.good, "-"),
        (hold.passage, tr("good in summer, to track {}", hold.track), inks.good, ":"),
    ):
        axes.plot(passage.head_m, passage.speed_ms * KMH_PER_MS, style, color=colour, label=name)
    axes.axvline(reach.design_point_m, color=inks.text, linewidth=0.8, linestyle="--")
    at = axes.get_xaxis_transform()
    axes.text(reach.design_point_m, 0.96, tr("design point"), transform=at, rotation=90, ha="right", va="top")
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=3, borderaxespad=0, columnspacing=1)
    heights = axes.twinx()
    heights.plot(*check.profile, color=inks.text, linewidth=0.6, alpha=0.6)
    heights.set_ylabel(tr("profile, m"), color=inks.text)
    _frame(heights, inks)


def _draw_times(axes: Axes, check: HumpCheck, inks: Inks) -> None:
    succession = check.succession
    runners = (succession.bad, inks.bad), (succession.good, inks.good), (succession.bad, inks.bad)
    for place, (passage, colour) in enumerate(runners):
        time_s, tail_m = passage.time_s + place * succession.headway_s, passage.head_m - passage.length_m
        axes.fill_betweenx(time_s, tail_m, passage.head_m, color=colour, alpha=0.35, linewidth=0)
        axes.plot(passage.head_m, time_s, color=colour, linewidth=1)
    for pair in succession.intervals:
        point = pair[0].point
        if point.element is Element.SWITCH:
            middle_m, at = (point.from_m + point.to_m) / 2, axes.get_xaxis_transform()
            axes.axvline(middle_m, color=inks.text, linewidth=0.4, alpha=0.4)
            axes.text(middle_m, 0.98, point.name, transform=at, rotation=90, ha="right", va="top")
            for each in pair:
                if each.cleared_s is not None and each.entered_s is not None:
                    colour = inks.passed if each.margin_s >= 0 else inks.failed
                    axes.fill_between(
                        (point.from_m, point.to_m), each.cleared_s, each.entered_s, color=colour
                    )
                    middle_s = (each.cleared_s + each.entered_s) / 2
                    axes.text(point.to_m + 2, middle_s, f"{each.interval_s:.1f}", color=colour, weight="bold")
    note = tr("Each band is a wagon, from head to tail.\nBlocks are the intervals at switches, in s.")
    axes.text(0.99, 0.03, note, transform=axes.transAxes, ha="right")


def _pages(check: HumpCheck, inks: Inks) -> Iterator[Figure]:
    page, y = Figure(_A4_IN), _TOP

    def write(text: str, colour: str = inks.text, size: float = 8.5, weight: str = "normal") -> None:
        nonlocal y
        for line in textwrap.wrap(text, int(_LINE_SIGNS * (7.6 if weight == "bold" else 8.5) / size)):
            page.text(_LEFT, y, line, color=colour, size=size, weight=weight)
            y -= _LINE * size / 8.5

    write(words.title(check), size=13, weight="bold")
    for line in words.conditions(check):
        write(line)
    for passed, heading, detail in words.verdicts(check):
        y -= _LINE / 2
        write(f"{'✔' if passed else '✘'} {heading}", inks.passed if passed else inks.failed, 9.5, "bold")
        write(detail)
    y -= _LINE / 2
    write(words.braking(check))
    page.subplots_adjust(_LEFT + 0.03, _BOTTOM + 0.03, _RIGHT - 0.04, y - 2 * _LINE, hspace=0.06)
    draw_curves(page, check, inks)
    yield page

    page, y = Figure(_A4_IN), _TOP
    for name, table in (
        (tr("Intervals"), words.interval_table(check)),
        (tr("Bowl tracks"), words.track_table(check)),
    ):
        for index, (passed, cells) in enumerate(table.rows):
            if y < _BOTTOM + (0 if index else 6 * _LINE):
                yield page
                page, y = Figure(_A4_IN), _TOP
            if index == 0 or y == _TOP:
                write(name, size=11, weight="bold")
                _row(page, y, [textwrap.fill(text, 15) for text in table.headings], inks.text, "bold")
                y -= 2 * _LINE
            _row(
                page,
                y,
                cells if passed else [f"✘ {cells[0]}", *cells[1:]],
                inks.text if passed else inks.failed,
            )
            y -= _LINE
        y -= 2 * _LINE
    yield page


def _row(page: Figure, y: float, cells: list[str], colour: str, weight: str = "normal") -> None:
    for column, text in enumerate(cells):
        x = _RIGHT - 0.17 * (len(cells) - 1 - column) if column else _LEFT
        page.text(
            x,
            y + _LINE / 2,
            text,
            color=colour,
            size=8,
            weight=weight,
            va="top",
            ha="right" if column else "left",
        )
