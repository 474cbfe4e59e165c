"""A stored value as a spreadsheet shows it, but with all its digits and with times in one spelling."""

import re
from datetime import datetime, time, timedelta
from functools import lru_cache
from typing import NamedTuple

from gorka.formats.tables.cells import StoredNumber
from gorka.formats.tables.sheets import tidy

# Quoted text, an escaped letter, padding, a colour or a condition, the word General, or one character.
_TOKEN = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|General|[eE][+-]|.', re.IGNORECASE)
_DIGITS = ("0", "#", "?", "General")
# The day before day 1, by the year in which a spreadsheet's first days fall.
_DAY_ZERO = {1899: datetime(1899, 12, 30), 1900: datetime(1899, 12, 31), 1904: datetime(1904, 1, 1)}
_DAYS_OF_DATES = range(20_000, 100_000)  # from 1954 to 2173


class NumberFormat(NamedTuple):
    scale: float = 1.0
    before: str = ""
    after: str = ""
    template: tuple[str, ...] = ()  # of a whole number, such as 00000 or 00:00, with "" for a digit's place
    least_digits: int = 0
    has_hundredths: bool = False


def shown(value: object, number_format: NumberFormat) -> str:
    if isinstance(value, timedelta) and value.days in _DAYS_OF_DATES:  # a date, in the format of a time
        value = _DAY_ZERO[1899] + timedelta(milliseconds=round(value / timedelta(milliseconds=1)))
    if isinstance(value, datetime) and value.year in _DAY_ZERO:  # a time past 24:00, in a format with no [h]
        value -= _DAY_ZERO[value.year]
    if isinstance(value, time):
        value = datetime.combine(datetime.min, value) - datetime.min
    if isinstance(value, timedelta):
        length = timedelta(milliseconds=round(abs(value) / timedelta(milliseconds=1)))
        hours, rest = divmod(length, timedelta(hours=1))
        return f"{'-' * (value.days < 0)}{hours:02}:{str(rest)[2:]}"
    if isinstance(value, int | float) and not isinstance(value, bool):
        return _number(value, number_format)
    return "" if value is None else tidy(str(value))


@lru_cache(1024)
def format_of(code: str) -> NumberFormat:
    """Return what an Excel format, such as 0.0% or #,##0," t", does to a positive number."""
    tokens = [*_TOKEN.findall(code), ";"]
    tokens = [token for token in tokens[: tokens.index(";")] if token[0] not in "_*["]
    if not (digits := [at for at, token in enumerate(tokens) if token.capitalize() in _DIGITS]):
        return NumberFormat()
    before, body, after = tokens[: digits[0]], tokens[digits[0] : digits[-1] + 1], tokens[digits[-1] + 1 :]
    scale = 100.0 ** tokens.count("%") / 1000.0 ** after.count(",")
    is_whole = not {".", "/", "E+", "E-"} & {token.upper() for token in (*before, *body)}
    template = ["" if token.capitalize() in _DIGITS else _literal([token]) for token in body if token != ","]
    return NumberFormat(
        scale,
        _literal(before).rstrip("+"),
        _literal(after),
        tuple(template) * is_whole,
        body.count("0") * is_whole,
        body[-3:] == [".", "0", "0"],
    )


def _literal(tokens: list[str]) -> str:
    return "".join(token.removeprefix("\\").strip('"') for token in tokens if token not in (",", "."))


def _number(value: float, number_format: NumberFormat) -> str:
    scale, before, after, template, least_digits, has_hundredths = number_format
    text = f"{value * scale + 0.0:.15g}"  # a spreadsheet keeps 15 digits
    if has_hundredths and re.fullmatch(r"[0-4]?\d(\.[1-5])?", text):  # 9.30 may be a time, and 9.3 is none
        text = f"{float(text):.2f}"
    if text.isdigit() and template:
        digits = list(text.zfill(least_digits))
        filled = [part or digits.pop() for part in reversed(template) if digits]
        text = "".join(digits + filled[::-1])
    return StoredNumber(tidy(f"{before}{text}{after}") if before or after else text)
