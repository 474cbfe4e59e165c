"""A longitudinal profile as a table of lengths and gradients."""

from pathlib import Path

from gorka.formats.tables.header import METRES, PERMILLE, Column
from gorka.formats.tables.left_out import left_out
from gorka.formats.tables.row import rows_of
from gorka.formats.tables.table import read_tables
from gorka.model.messages import Message
from gorka.model.track.spec import GradeSpec

_COLUMNS = (
    Column("length_m", "length|element length|длина|длина элемента|l", METRES, required=True),
    Column("gradient_permille", "gradient|grade|slope|уклон|крутизна|i", PERMILLE, required=True),
)


def read_profile(path: Path, encoding: str | None = None) -> tuple[list[GradeSpec], list[str]]:
    """Return the elements in rolling order, and warnings. A falling gradient is positive."""
    table, *others = read_tables(Path(path), Message("a profile"), _COLUMNS, encoding)
    if others:
        problem = Message("there is a second profile, after that in '{}'", table.sheet)
        raise others[0].heading_error(problem, Message("Keep one in a file, or hide the other sheets"))
    grades = [
        GradeSpec(
            length_m=row.figure("length_m", 0.001, 100_000),
            gradient_permille=row.figure("gradient_permille", -100, 100),
        )
        for row in rows_of(table)
    ]
    return grades, left_out([table])
