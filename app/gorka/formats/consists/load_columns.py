"""The columns of a table of wagons that describe a piece load."""

from dataclasses import replace

from gorka.formats.tables.cells import BLANKS
from gorka.formats.tables.header import METRES, TONNES, Column
from gorka.formats.tables.row import TableRow, rows_of
from gorka.formats.tables.table import Table
from gorka.model.errors import InputError
from gorka.model.stock.loading import FIGURES, figures_in, shape_named
from gorka.model.stock.piece_load import LoadShape
from gorka.model.stock.vehicle import Vehicle

EMPTY = frozenset({"empty", "порожний", "пор"})
LOAD_COLUMNS = (
    Column("load", "piece load|load|штучный груз", TONNES),  # the unit is for one that holds masses
    Column("load_length_m", "piece length|длина места", METRES),
    Column("load_width_m", "piece width|ширина места", METRES),
    Column("load_height_m", "piece height|высота места", METRES),
    Column("friction", "floor friction|трение|коэффициент трения"),
    Column("lashings", "растяжки|растяжек|число растяжек"),
    Column("lashing_kn", "lashing strength|прочность растяжки", {"kn": 1.0, "кн": 1.0}),
    Column("safe_shift_m", "safe shift|допустимый сдвиг", METRES),
    Column("draft_gear_s", "draft gear|длительность удара", {"s": 1.0, "с": 1.0, "ms": 1e-3, "мс": 1e-3}),
)
LOAD_HEADINGS = ("load", *FIGURES)
_NO_PIECE = BLANKS | EMPTY | {"loaded", "no"}


def with_load_mass(table: Table) -> Table:
    """A column headed "load" holds the cargo's mass if it has numbers, else the shapes of pieces."""
    cells = [cell for row in rows_of(table) if (cell := row.text("load").casefold()) not in BLANKS]
    if 2 * sum(cell in EMPTY or any(map(str.isdigit, cell)) for cell in cells) <= len(cells):
        return table
    if "cargo_t" in table.places and not any(any(map(str.isdigit, cell)) for cell in cells):
        return table
    places = dict(table.places)
    places.setdefault("cargo_t", places.pop("load"))
    return replace(table, places=places)


def load_in(row: TableRow) -> tuple[LoadShape | None, dict[str, float]]:
    """Return the shape of a row's piece load, and those of its figures that are given."""
    if (cell := row.text("load")).casefold() in _NO_PIECE:
        return None, {}
    try:
        shape = shape_named(cell)
    except InputError as error:
        raise error if error.file else row.error(error.problem, error.remedy) from None
    given = {name: row.number(name, *limits) for name, limits in FIGURES.items()}
    row.whole("lashings", *FIGURES["lashings"])
    return shape, {name: value for name, value in given.items() if value is not None}


def load_cells(wagon: Vehicle) -> list[str]:
    """Return what stands under `LOAD_HEADINGS`."""
    if wagon.load is None:
        return [""] * len(LOAD_HEADINGS)
    return [wagon.load.shape, *(f"{figure:g}" for figure in figures_in(wagon.load).values())]
