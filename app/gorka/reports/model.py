"""A report: words, tables and charts. The terminal, the window, PDF and XLSX all show the same one."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Literal

from gorka.language import figure, localize

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Cell = str | int | float | None


@dataclass(frozen=True)
class ReportTable:
    key: str  # the name of its sheet or CSV file
    columns: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    title: str = ""
    use: Literal["brief", "print", "file"] = "print"  # also in the terminal; or too long for print
    flush_right: bool = False  # all columns but the first hold figures, though as text
    failed: Collection[int] = ()  # the rows to mark

    def texts(self) -> list[list[str]]:
        """Return the rows as they are shown, with a cross on each that failed."""
        rows = [list(map(text_of, row)) for row in self.rows]
        for index in self.failed:
            rows[index][0] = f"✘ {rows[index][0]}"
        return rows

    def lines(self) -> Iterator[str]:
        headings = [self.columns] if any(self.columns) else []
        rows = [*headings, *([*map(text_of, row)] for row in self.rows)]
        first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
        for index, (name, *cells) in enumerate(rows, -len(headings)):
            others = map(str.rjust if self.flush_right else str.ljust, cells, widths)
            yield "  ".join([name.ljust(first), *others, "FAIL" * (index in self.failed)]).rstrip()


@dataclass(frozen=True)
class Section:
    """A heading over paragraphs. With `passed`, it is a verdict."""

    title: str
    paragraphs: Sequence[str] = ()
    passed: bool | None = None

    def lines(self) -> Iterator[str]:
        mark = {True: "pass  ", False: "FAIL  ", None: ""}[self.passed]
        yield from [mark + self.title] if self.title else []
        yield from (" " * len(mark) + text for text in self.paragraphs)


@dataclass(frozen=True)
class Bars:
    title: str
    unit: str
    names: Sequence[str]
    series: Mapping[str, Sequence[float]]
    stacked: bool = False
    errors: Sequence[float] | None = None  # of the only series
    has_rest: bool = False  # the last series is only what is left of a whole


@dataclass(frozen=True)
class Curves:
    title: str
    axes: tuple[str, str]
    series: Mapping[str, tuple[Sequence[float], Sequence[float]]]
    style: Literal["steps", "dots"] = "steps"


@dataclass(frozen=True)
class Spans:
    title: str
    axis: str
    names: Sequence[str]
    series: dict[str, list[tuple[int, float, float]]]  # the row, the start and the end


@dataclass(frozen=True)
class Drawing:
    """A chart of a kind of its own, which a function draws on an empty figure."""

    title: str
    draw: "Callable[[Figure], object]"
    height_mm: float = 140.0  # in print


Chart = Bars | Curves | Spans | Drawing
Part = ReportTable | Section | Chart


@dataclass
class Report:
    title: str
    words: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    parts: list[Part] = field(default_factory=list)
    sheet_mm: tuple[float, float] | None = None  # if it is all drawings, each on a whole sheet of this size

    def add(self, *parts: ReportTable | Bars | Curves | Spans) -> None:
        """Take those that have something to show."""
        self.parts += [
            part for part in parts if (part.rows if isinstance(part, ReportTable) else part.series)
        ]

    def lines(self) -> Iterator[str]:
        yield from (self.title, *self.words, *self.warnings)
        for part in self.parts:
            if isinstance(part, Section):
                yield from ("", *part.lines())
            elif isinstance(part, ReportTable) and part.use == "brief":
                yield from ("", part.title, *part.lines())

    def tables(self) -> Iterator[ReportTable]:
        """Yield the sheets of its workbook, in the user's language. The first holds its words."""
        yield ReportTable("summary", [self.title], [[text] for text in (*self.words, *self.warnings)])
        for part in self.parts:
            if isinstance(part, ReportTable):
                rows = [[localize(c) if isinstance(c, str) else c for c in row] for row in part.rows]
                yield replace(part, rows=rows)


def text_of(cell: Cell) -> str:
    if isinstance(cell, float):
        if abs(cell) < 1:
            return figure(cell, ".2g")
        return figure(cell, ".0f") if abs(cell) >= 1000 else figure(round(cell, 1), "g")
    return "–" if cell is None else localize(str(cell))
