"""A file that should hold a table, opened as a workbook or as text."""

from pathlib import Path
from typing import NamedTuple

from gorka.formats.files.text import check_encoding, decode, read_bytes
from gorka.formats.tables.sheets import COMPOUND_FILE, ZIP, Sheet, text_lines
from gorka.formats.tables.workbooks.read import workbook_sheets
from gorka.model.messages import Message

_MAX_BYTES = 32 * 2**20


class TableFile(NamedTuple):
    path: Path
    what: str  # that it should hold, such as "a consist"
    text: str  # "" for a workbook
    guess: str = ""  # the code page of the text, if it had to be guessed
    book: tuple[Sheet, ...] = ()

    def sheet(self, delimiter: str) -> Sheet:
        return Sheet("", list(text_lines(self.text, delimiter, self.path)), guess=self.guess)


def open_table(path: Path, what: str, encoding: str | None = None) -> TableFile:
    check_encoding(encoding)
    data = read_bytes(path, what, _MAX_BYTES)
    if data.startswith((ZIP, COMPOUND_FILE)):
        return TableFile(path, what, "", book=tuple(workbook_sheets(data, path, what)))
    return TableFile(path, what, *decode(data, path, what, encoding))


def guessed(code_page: str) -> Message:
    return Message(
        "The encoding is taken to be {}. If names look wrong, give another: in the preview, with --encoding,"
        " or in a scenario's key 'encoding'.",
        code_page,
    )
