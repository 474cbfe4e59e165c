"""Tell the formulas that sum up their own column."""

import re
from collections.abc import Container

from gorka.formats.tables.sheets import column_letters

_AGGREGATE = (
    r"SUM(?:IFS?|PRODUCT)?|SUBTOTAL|AGGREGATE|AVERAGE(?:A|IFS?)?|(?:GEO|HAR|TRIM)MEAN|MEDIAN|MODE|M(?:IN|AX)A?"
    r"|COUNT(?:A|IFS?)?|(?:STDEV|VAR)P?|AVEDEV|PERCENTILE|QUARTILE"
)
_OPENING = re.compile(rf"(?:(?:ROUND\w*|IFERROR|SQRT)?\()*(?:{_AGGREGATE})(?:\.\w+)?\(")


def sums_up(formula: str, at: int, summed_rows: Container[int]) -> bool:
    """`summed_rows` are those where column `at` has such a formula already."""
    plain = re.sub(r"^(OF:)?=?\+?|_XLFN\.|[$\[\] ]|(?<=[\[:])\.", "", formula[:2000].upper())
    column = column_letters(at)
    cell = rf"(?<![\w!.:]){column}(\d+)"
    if _OPENING.match(plain):
        is_numbering = plain.endswith(")+1")
        return not is_numbering and re.search(rf"{cell}(:{column}\d|[,;]{column}\d)", plain) is not None
    rows = [int(number) for number in re.findall(cell, plain)]
    is_addition = re.fullmatch(rf"\(?{column}\d+(\+{column}\d+){{2,}}(\)/\d+)?", plain) is not None
    return is_addition or (bool(rows) and all(number in summed_rows for number in rows))
