"""Draws the curves of a hump check, for print and for the window."""

import math
from typing import NamedTuple

from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from gorka.language import localize, tr
from gorka.reports.charts import BAD, GOOD, INK, LINE, STYLE, localize_ticks
from gorka.stations.hump.check_result import HumpCheck
from gorka.stations.hump.intervals import Element
from gorka.units import KMH_PER_MS


class Inks(NamedTuple):
    text: str = INK
    faint: str = LINE
    bad: str = "#d55e00"
    good: str = "#0072b2"
    passed: str = GOOD
    failed: str = BAD


def draw_curves(figure: Figure, check: HumpCheck, inks: Inks) -> None:
    """Draw speed over time, both against the distance from the crest."""
    with rc_context(STYLE | {"text.color": inks.text, "legend.frameon": False}):
        figure.set_layout_engine("constrained")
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


def _frame(axes: Axes, inks: Inks) -> None:
    localize_ticks(axes)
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
            axes.text(middle_m, 0.98, localize(point.name), transform=at, rotation=90, ha="right", va="top")
            for each in pair:
                if each.cleared_s is not None and each.entered_s is not None:
                    colour = inks.passed if each.margin_s >= 0 else inks.failed
                    axes.fill_between(
                        (point.from_m, point.to_m), each.cleared_s, each.entered_s, color=colour
                    )
                    middle_s = (each.cleared_s + each.entered_s) / 2
                    axes.text(
                        point.to_m + 2, middle_s, tr("{:.1f}", each.interval_s), color=colour, weight="bold"
                    )
    note = tr("Each band is a wagon, from head to tail.\nBlocks are the intervals at switches, in s.")
    axes.text(0.99, 0.03, note, transform=axes.transAxes, ha="right")
