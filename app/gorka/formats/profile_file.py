"""A longitudinal profile as a table of lengths and gradients."""

from pathlib import Path

from gorka.formats.tables.header import METRES, Column
from gorka.formats.tables.left_out import left_out
from gorka.formats.tables.table import read_tables
from gorka.model.messages import Message
from gorka.model.track.spec import GradeSpec

_PERMILLE = dict.fromkeys(("permille", "per mille", "‰", "o/oo", "промилле", "тысячных"), 1.0)
_COLUMNS = (
    Column("length_m", "length|element length|длина|длина элемента|l", METRES, required=True),
    Column(
        "gradient_permille",
        "gradient|grade|slope|уклон|крутизна|i",
        _PERMILLE | dict.fromkeys(("%", "percent", "per cent"), 10.0),
        required=True,
    ),
)


def read_profile(path: Path, encoding: str | None = None) -> tuple[list[GradeSpec], list[str]]:
    """Return the elements in rolling order, and warnings. A falling gradient is positive."""
    table, *others = read_tables(Path(path), Message("a profile"), _COLUMNS, encoding)
    if others:
        problem = Message("there is a second profile, after that in '{}'", table.sheet)
        raise others[0].error(
            others[0].header, problem, Message("Keep one in a file, or hide the other sheets")
        )
    grades = [
        GradeSpec.model_validate(
            {
                "length_m": table.number(row, "length_m", 0.001, 100_000),
                "gradient_permille": table.number(row, "gradient_permille", -100, 100),
            }
        )
        for row in table.rows
    ]
    return grades, left_out([table])
