"""Draws one sheet of a plan-graph with Matplotlib. All is laid out in millimetres, from the top left."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby, pairwise
from typing import Any

import numpy as np
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from gorka.analysis.plan_graph.bars import Bar, BarKind, PlanRow, RowKind
from gorka.analysis.shift_index import clock_text, shift_of
from gorka.language import localize, tr
from gorka.model.messages import Message
from gorka.recording.recording import Recording
from gorka.reports.fonts import BOLD, PLAIN, shortened, width_mm

_LEFT_MM, _RIGHT_MM, _TOP_MM, _BOTTOM_MM = 54.0, 12.0, 22.0, 21.0
_MARGIN_MM, _NAMES_MM = 9.0, 29.0
FRAME_MM = _TOP_MM + _BOTTOM_MM
_LANE_MM, _PAD_MM, _CURVE_MM = 2.7, 0.5, 6.0
_LEVEL_GAP_MM = 30.0  # between the figures along a store's row
_MM_PER_PT = 25.4 / 72
_SMALL_PT, _USUAL_PT = 5.2, 6.5
_INK, _MUTED, _FAINT = "#1f262c", "#6a737b", "#e3e6e9"
# Okabe and Ito's colours, with the colour of text on each. Waits and outages are hatched too, for grey print.
_LOOKS: dict[BarKind, tuple[str, str, str, str | None]] = {
    BarKind.STAY: (Message("Vehicles stand"), "#dfe4e8", _INK, None),
    BarKind.TRAIN_MOVE: (Message("Arrival, departure"), "#0072b2", "white", None),
    BarKind.BREAK_UP: (Message("Break-up"), "#009e73", "white", None),
    BarKind.SHUNTING: (Message("Shunting"), "#56b4e9", _INK, None),
    BarKind.WORK: (Message("Inspection and other work"), "#cc79a7", _INK, None),
    BarKind.DELAY: (Message("Prolonging delay (an input)"), "#f0e442", _INK, None),
    BarKind.WAIT: (Message("Wait (a result)"), "#fff3ea", _INK, "#d55e00"),
    BarKind.OUTAGE: (Message("Closed or failed"), "#ffffff", _INK, "#555555"),
}
_TICKS_S = (10, 30, 60, 120, 300, 600, 1800, 3600)


def height_mm(row: PlanRow) -> float:
    if row.curve:
        return _CURVE_MM
    return (row.lanes + _has_heading(row)) * _LANE_MM + _PAD_MM


def _has_heading(row: PlanRow) -> bool:
    """On a track where trains are worked, their numbers have a lane to themselves."""
    return bool(row.bars) and any(bar.train for bar in row.behind)


class PlanGraphSheet:
    def __init__(self, figure: Figure, recording: Recording, span_s: tuple[float, float]) -> None:
        self._recording, self._span_s = recording, span_s
        self._wide_mm, self._high_mm = figure.get_size_inches() * 25.4
        self._right_mm = self._wide_mm - _RIGHT_MM
        self._mm_per_s = (self._right_mm - _LEFT_MM) / (span_s[1] - span_s[0])
        self._axes = figure.add_axes((0, 0, 1, 1), xlim=(0, self._wide_mm), ylim=(self._high_mm, 0))
        self._axes.set_axis_off()
        self._boxes: dict[tuple[float, BarKind], list] = defaultdict(list)
        self._rules: dict[tuple[str, float, float], list] = defaultdict(list)

    def draw(self, rows: Sequence[PlanRow], tall: float, title: str, folio: str) -> None:
        """Draw rows, each `tall` times its usual height."""
        self._text(_MARGIN_MM, 11, shortened(title, 12, self._wide_mm - 70, BOLD), 12, weight="bold")
        self._text(self._right_mm, 11, folio, 8, ha="right", color=_MUTED)
        y_mm = _TOP_MM
        for group, grouped in groupby(rows, lambda row: row.group):
            members = list(grouped)
            self._rule((_MARGIN_MM, y_mm), (self._right_mm, y_mm), _INK, 0.6)
            room_mm = max(_LEFT_MM - 3 - width_mm(members[0].name, _USUAL_PT), _NAMES_MM) - _MARGIN_MM
            heading = shortened(group[:1].upper() + group[1:], _USUAL_PT, room_mm, BOLD)
            self._text(_MARGIN_MM, y_mm + 1.8, heading, _USUAL_PT, weight="bold")
            for row in members:
                self._row(row, y_mm, y_mm := y_mm + height_mm(row) * tall)
        self._rule((_MARGIN_MM, y_mm), (self._right_mm, y_mm), _INK, 0.6)
        self._time_scale(y_mm)
        self._legend()
        self._flush()

    def _x_mm(self, time_s: float) -> float:
        return (
            _LEFT_MM + (min(max(time_s, self._span_s[0]), self._span_s[1]) - self._span_s[0]) * self._mm_per_s
        )

    def _shown(self, bars: Sequence[Bar]) -> list[Bar]:
        return [bar for bar in bars if bar.end_s > self._span_s[0] and bar.start_s < self._span_s[1]]

    def _row(self, row: PlanRow, top_mm: float, bottom_mm: float) -> None:
        name = shortened(row.name, _USUAL_PT, _LEFT_MM - _NAMES_MM - 1.5)
        self._text(_LEFT_MM - 1.5, (top_mm + bottom_mm) / 2, name, _USUAL_PT, ha="right")
        self._rule((_NAMES_MM, bottom_mm), (self._right_mm, bottom_mm), "#b9bfc5", 0.3)
        top_mm, bottom_mm = top_mm + _PAD_MM / 2, bottom_mm - _PAD_MM / 2
        if row.curve:
            self._curve(row, top_mm, bottom_mm)
            return
        heading, bars = _has_heading(row), self._shown(row.bars)
        lane_mm = (bottom_mm - top_mm) / (row.lanes + heading)
        taken_mm = (
            [] if heading else [(self._x_mm(b.start_s), self._x_mm(b.end_s)) for b in bars if not b.lane]
        )
        for bar in self._shown(row.behind):
            self._box(bar.start_s, bar.end_s, top_mm, bottom_mm, bar.kind, 1 + (bar.kind is BarKind.OUTAGE))
        for bar in _merged(self._shown(row.behind)):
            left_mm, right_mm = self._x_mm(bar.start_s) + 0.5, self._x_mm(bar.end_s)
            reach_mm = left_mm + width_mm(bar.label, _SMALL_PT, BOLD if bar.train else PLAIN)
            if reach_mm < right_mm and not any(a < reach_mm and b > left_mm for a, b in taken_mm):
                taken_mm.append((left_mm, reach_mm + 1))
                weight = "bold" if bar.train else "normal"
                self._text(left_mm, top_mm + lane_mm / 2, bar.label, _SMALL_PT, weight=weight)
        for bar in bars:
            high_mm = top_mm + (bar.lane + heading) * lane_mm + 0.15
            self._bar(bar, high_mm, high_mm + lane_mm - 0.3, by_train=not heading)

    def _bar(self, bar: Bar, top_mm: float, bottom_mm: float, by_train: bool) -> None:
        self._box(bar.start_s, bar.end_s, top_mm, bottom_mm, bar.kind, 3)
        for start_s, end_s, kind in bar.pauses:
            # A short one is a notch at the foot, and leaves the name legible.
            high_mm = top_mm if self._is_wide(start_s, end_s) else bottom_mm - 0.28 * (bottom_mm - top_mm)
            self._box(start_s, end_s, high_mm, bottom_mm, kind, 4)
        # The name goes on the longest stretch that is all work, or all one wait.
        edges_s = [bar.start_s, *(t for pause in bar.pauses if self._is_wide(*pause[:2]) for t in pause[:2])]
        stretches = [(self._x_mm(a), self._x_mm(b)) for a, b in pairwise([*edges_s, bar.end_s])]
        full = f"{bar.train} {bar.label}".strip()
        names = [full, bar.train] if by_train and bar.train else [bar.label, bar.label.partition(" ")[0]]
        for part, ink in ((stretches[::2], _LOOKS[bar.kind][2]), (stretches[1::2] * by_train, _INK)):
            left_mm, right_mm = max(part, key=lambda span: span[1] - span[0], default=(0, 0))
            if name := next((n for n in names if width_mm(n, _SMALL_PT) < right_mm - left_mm - 0.3), ""):
                middle_mm = (left_mm + right_mm) / 2, (top_mm + bottom_mm) / 2
                self._text(*middle_mm, name, _SMALL_PT, ha="center", color=ink)
                return

    def _is_wide(self, start_s: float, end_s: float) -> bool:
        return (end_s - start_s) * self._mm_per_s > 1.0

    def _curve(self, row: PlanRow, top_mm: float, bottom_mm: float) -> None:
        counts = np.array([count for _, count in row.curve])
        x_mm = np.array([self._x_mm(time_s) for time_s, _ in row.curve])
        unit_mm = (bottom_mm - top_mm) / max(counts.max(), row.norm, 1)
        y_mm = bottom_mm - counts * unit_mm
        self._axes.fill_between(
            x_mm, y_mm, bottom_mm, step="post", fc="#c6e2f3", ec="#0072b2", lw=0.35, zorder=2
        )
        if row.norm:
            norm_mm = bottom_mm - row.norm * unit_mm
            self._axes.plot([_LEFT_MM, self._right_mm], [norm_mm] * 2, ls=(0, (4, 3)), lw=0.35, c=_MUTED)
            middle_mm = (top_mm + bottom_mm) / 2
            self._text(self._right_mm + 1, middle_mm, tr("of {}", row.norm), _SMALL_PT, color=_MUTED)
        free_mm = _LEFT_MM
        if row.kind is RowKind.STORE:
            for at_mm in np.arange(_LEFT_MM, self._right_mm - 6, _LEVEL_GAP_MM).tolist():
                level = counts[np.searchsorted(x_mm, at_mm, "right") - 1]
                self._text(at_mm + 0.5, bottom_mm - 1.2, str(level), _SMALL_PT)
            return
        for before in np.flatnonzero(np.diff(counts) <= -max(row.norm / 4, 2)):
            if free_mm + 4 < (at_mm := x_mm[before + 1]) < self._right_mm:
                taken = counts[before] - counts[before + 1]
                self._text(at_mm - 0.4, bottom_mm - 1.2, f"−{taken}", _SMALL_PT, ha="right")
                free_mm = at_mm

    def _time_scale(self, bottom_mm: float) -> None:
        clock_s = shift_of(self._recording).scenario.clock_s
        fine_s = next((step for step in _TICKS_S if step * self._mm_per_s >= 3.5), _TICKS_S[-1])
        named_s = next((s for s in _TICKS_S if s * self._mm_per_s >= 18 and s % fine_s == 0), _TICKS_S[-1])
        first, last = ((clock_s + time_s) / fine_s for time_s in self._span_s)
        for tick in range(math.ceil(first), math.floor(last) + 1):
            time_s, named = tick * fine_s - clock_s, tick * fine_s % named_s == 0
            x_mm = self._x_mm(time_s)
            look = ("#98a0a7", 0.4) if named else (_FAINT, 0.3)
            self._rule((x_mm, _TOP_MM - named), (x_mm, bottom_mm + named), *look, layer=1.5)
            for y_mm in (_TOP_MM - 3, bottom_mm + 3) if named else ():
                self._text(x_mm, y_mm, clock_text(self._recording, time_s, named_s < 60), 7.5, ha="center")
        for x_mm in (_LEFT_MM, self._right_mm):
            self._rule((x_mm, _TOP_MM), (x_mm, bottom_mm), _INK, 0.6)

    def _legend(self) -> None:
        names = {kind: localize(name) for kind, (name, *_) in _LOOKS.items()}
        note = tr("Accumulation: − wagons taken; dashed, the norm")
        needed_mm = sum(13.5 + width_mm(name, 7) for name in names.values()) + width_mm(note, 7)
        x_mm, y_mm = max(min(_LEFT_MM, self._right_mm - needed_mm), _MARGIN_MM), self._high_mm - 10
        for kind, name in names.items():
            self._boxes[3, kind].append(_corners(x_mm, x_mm + 7, y_mm - 1.5, y_mm + 1.5))
            self._text(x_mm + 8.2, y_mm, name, 7)
            x_mm += 13.5 + width_mm(name, 7)
        self._text(x_mm, y_mm, note, 7)

    def _box(
        self, start_s: float, end_s: float, top_mm: float, low_mm: float, kind: BarKind, layer: int
    ) -> None:
        if (left_mm := self._x_mm(start_s)) < (right_mm := self._x_mm(end_s)):
            self._boxes[layer, kind].append(_corners(left_mm, right_mm, top_mm, low_mm))

    def _rule(self, start: tuple, end: tuple, colour: str, width_pt: float, layer: float = 5) -> None:
        self._rules[colour, width_pt, layer].append((start, end))

    def _text(self, x_mm: float, y_mm: float, text: str, size_pt: float, **look: Any) -> None:
        look.setdefault("color", _INK)
        self._axes.text(x_mm, y_mm + 0.36 * size_pt * _MM_PER_PT, text, size=size_pt, zorder=6, **look)

    def _flush(self) -> None:
        for (layer, kind), boxes in self._boxes.items():
            _, fill, _, hatching = _LOOKS[kind]
            hatch = hatching and ("//////" if kind is BarKind.WAIT else "xxxx")
            # An outline would swell a delay of ten seconds to a minute.
            line_pt = 0.2 if layer == 3 else 0.0
            drawn = PolyCollection(boxes, zorder=layer, fc=fill, ec=hatching or _INK, lw=line_pt, hatch=hatch)
            self._axes.add_collection(drawn, autolim=False)
        for (colour, width_pt, layer), lines in self._rules.items():
            rules = LineCollection(lines, colors=colour, linewidths=width_pt, zorder=layer)
            self._axes.add_collection(rules, autolim=False)


def _corners(left: float, right: float, top: float, bottom: float) -> list[tuple[float, float]]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def _merged(bars: list[Bar]) -> list[Bar]:
    """Join bars of one name that touch, as the stays of the cuts on a bowl track do, to name them once."""
    joined: list[Bar] = []
    for bar in sorted(
        bars, key=lambda bar: (bar.kind is BarKind.STAY, not bar.train, bar.label, bar.start_s)
    ):
        if joined and joined[-1].label == bar.label and bar.start_s <= joined[-1].end_s + 1:
            joined[-1] = replace(joined[-1], end_s=max(bar.end_s, joined[-1].end_s))
        else:
            joined.append(bar)
    return joined
