"""Where the rows and bars of the plan-graph lie, and which part of them is in view. It draws nothing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from PySide6.QtCore import QPointF, QRectF, QSize

from gorka.analysis.plan_graph.bars import Bar, PlanRow, RowKind

NAMES_PX, RULER_PX = 132, 18
_LANE_PX, _HEADING_PX, _CURVE_PX, _PADDING_PX = 14, 16, 24, 2
_CAPTION_PX = 12  # above the operations of a track, for what stands on it
_ON_TOP = (RowKind.HUMP, RowKind.ENGINE)  # few rows that everything waits for, so they need no scrolling
_THIN_LANE_PX, _THIN_FROM_S = 5, 8 * 3600.0  # over so many hours an operation has no room for its name
_OPEN_ROWS = 12  # a group with more starts folded
_FIRST_SPAN_S, _LEAST_SPAN_S = 4 * 3600.0, 60.0
_REACH_PX = 2.0


@dataclass(frozen=True)
class Band:
    """A row, or the heading of a group. `top` counts from the first band."""

    top: int
    height: int
    group: str
    row: PlanRow | None = None


class PlanGraphLayout:
    def __init__(
        self, rows: Sequence[PlanRow], duration_s: float, like: "PlanGraphLayout | None" = None
    ) -> None:
        rows = sorted(rows, key=lambda row: row.kind not in _ON_TOP)
        self.groups = {group: list(same) for group, same in groupby(rows, lambda row: row.group)}
        self.folded = {group for group, same in self.groups.items() if len(same) > _OPEN_ROWS}
        self.duration_s = duration_s
        self.from_s, self.span_s, self.scrolled = 0.0, _FIRST_SPAN_S, 0
        self.size = QSize(NAMES_PX + 1, RULER_PX + 1)
        if like:
            self.folded, self.from_s, self.span_s = like.folded, like.from_s, like.span_s
            self.scrolled, self.size = like.scrolled, like.size
        self.look(self.from_s, self.span_s)

    @property
    def to_s(self) -> float:
        return self.from_s + self.span_s

    @property
    def px_per_s(self) -> float:
        return max(self.size.width() - NAMES_PX, 1) / self.span_s

    @property
    def most_scrolled(self) -> int:
        return max(self.bands[-1].top + self.bands[-1].height + RULER_PX - self.size.height(), 0)

    def x_of(self, time_s: float) -> float:
        return NAMES_PX + (time_s - self.from_s) * self.px_per_s

    def time_at(self, x: float) -> float:
        return self.from_s + (x - NAMES_PX) / self.px_per_s

    def y_of(self, band: Band) -> int:
        return RULER_PX + band.top - self.scrolled

    def look(self, from_s: float, span_s: float) -> None:
        self.span_s = max(min(span_s, self.duration_s), _LEAST_SPAN_S)
        self.from_s = max(min(from_s, self.duration_s - self.span_s), 0.0)
        self._lay_out()

    def zoom(self, factor: float, fixed_s: float) -> None:
        share = (fixed_s - self.from_s) / self.span_s
        self.look(self.from_s, self.span_s / factor)
        self.look(fixed_s - share * self.span_s, self.span_s)

    def scroll(self, scrolled: int) -> None:
        self.scrolled = min(max(scrolled, 0), self.most_scrolled)

    def fold(self, group: str) -> None:
        self.folded = self.folded ^ {group}
        self._lay_out()

    def reveal(self, row: PlanRow) -> None:
        if row.group in self.folded:
            self.fold(row.group)
        band = next(band for band in self.bands if band.row is row)
        least = band.top + band.height + RULER_PX - self.size.height()
        self.scroll(min(max(self.scrolled, least), band.top))

    def bands_seen(self) -> list[Band]:
        return [band for band in self.bands if RULER_PX - band.height < self.y_of(band) < self.size.height()]

    def boxes(self, band: Band) -> Iterator[tuple[Bar, QRectF]]:
        """Yield the bars in view with their places, the hindmost first."""
        if band.row is None:
            return
        top, scale, from_s, to_s = self.y_of(band), self.px_per_s, self.from_s, self.to_s
        lane_px = self._lane_px(band.row)
        for bars, behind in ((band.row.behind, True), (band.row.bars, False)):
            for bar in bars:
                if bar.end_s >= from_s and bar.start_s <= to_s:
                    y = top if behind else top + _PADDING_PX + _caption(band.row) + bar.lane * lane_px
                    width = max((bar.end_s - bar.start_s) * scale, 1.0)
                    height = band.height - 1 if behind else lane_px - 1
                    yield bar, QRectF(NAMES_PX + (bar.start_s - from_s) * scale, y, width, height)

    def band_at(self, y: float) -> Band | None:
        return next(
            (b for b in self.bands_seen() if max(self.y_of(b), RULER_PX) <= y < self.y_of(b) + b.height), None
        )

    def bar_at(self, at: QPointF) -> Bar | None:
        band = self.band_at(at.y())
        boxes = list(self.boxes(band))[::-1] if band and at.x() >= NAMES_PX else []
        near = [pair for pair in boxes if pair[1].adjusted(-_REACH_PX, 0, _REACH_PX, 1).contains(at)]
        near.sort(key=lambda pair: (pair[0].activity is None, not pair[1].contains(at)))
        return near[0][0] if near else None

    def _lay_out(self) -> None:
        self.bands: list[Band] = []
        top = 0
        for group, rows in self.groups.items():
            alone = len(rows) == 1
            for row in rows if alone else [None] if group in self.folded else [None, *rows]:
                height = _HEADING_PX if row is None else self._height(row)
                self.bands.append(Band(top, height, group, row))
                top += height
        self.scroll(self.scrolled)

    def _lane_px(self, row: PlanRow) -> int:
        return _THIN_LANE_PX if _caption(row) and self.span_s > _THIN_FROM_S else _LANE_PX

    def _height(self, row: PlanRow) -> int:
        if row.curve:
            return _CURVE_PX
        return _caption(row) + row.lanes * self._lane_px(row) + 2 * _PADDING_PX


def _caption(row: PlanRow) -> int:
    return _CAPTION_PX if row.kind is RowKind.TRACK and row.bars and row.behind else 0
