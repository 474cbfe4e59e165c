"""Open a workbook of any kind, by its content.

python-calamine would read all three kinds, but it tells neither number formats nor hidden rows, and so takes
4.5 % for 0.045. docs/architecture.md has the measurements.
"""

import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import redirect_stdout
from pathlib import Path

from gorka.formats.tables.sheets import COMPOUND_FILE, Sheet
from gorka.formats.tables.workbooks.grid import SheetCells
from gorka.model.errors import InputError
from gorka.model.messages import Message

_MAX_UNPACKED_BYTES = 128 * 2**20
_ODS = b"application/vnd.oasis.opendocument.spreadsheet"


def workbook_sheets(data: bytes, path: Path, what: str) -> list[Sheet]:
    """Return the sheets that are not empty."""
    try:
        # The libraries warn, and even print, of styles and extensions, which hold no data.
        with warnings.catch_warnings(action="ignore"), redirect_stdout(None):
            return [sheet for grid in _grids(data, path, what) if (sheet := grid.sheet()).lines]
    except InputError:
        raise
    except Exception as error:  # they let out whatever their ZIP and XML parsers raise
        if "encrypted" in str(error):  # neither zipfile nor xlrd has a class of error for that
            raise _locked(path) from error
        problem = Message("the workbook is damaged or cut off")
        raise InputError(problem, Message("Save it again as XLSX"), path) from error


def _grids(data: bytes, path: Path, what: str) -> Iterator[SheetCells]:
    other = InputError(
        Message("this archive or document is no XLSX, XLS or ODS workbook"),
        Message("Save {} as XLSX or CSV", what),
        path,
    )
    if data.startswith(COMPOUND_FILE):
        from gorka.formats.tables.workbooks.xls import xls_grids

        if "EncryptedPackage".encode("utf-16-le") in data:
            raise _locked(path)
        if "WordDocument".encode("utf-16-le") in data and "Workbook".encode("utf-16-le") not in data:
            raise other
        yield from xls_grids(data, path)
        return
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        names = archive.namelist()
        if sum(member.file_size for member in archive.infolist()) > _MAX_UNPACKED_BYTES:
            problem = Message("the workbook unpacks to more than {} MB", _MAX_UNPACKED_BYTES // 2**20)
            raise InputError(problem, Message("Save {} in a file of its own", what), path)
        if "mimetype" in names and archive.read("mimetype").startswith(_ODS):
            from gorka.formats.tables.workbooks.ods import ods_grids

            if b"encryption-data" in archive.read("META-INF/manifest.xml"):
                raise _locked(path)
            with archive.open("content.xml") as content:
                yield from ods_grids(content, path)
        elif any(name.startswith("xl/") for name in names) and "xl/workbook.bin" not in names:
            from gorka.formats.tables.workbooks.xlsx import xlsx_grids

            yield from xlsx_grids(data, path)
        else:
            raise other


def _locked(path: Path) -> InputError:
    return InputError(
        Message("the workbook is locked with a password"), Message("Save a copy without one"), path
    )
