"""A number with its noun in a translation: `{:вагон|вагона|вагонов}` gives `1 вагон` or `12 вагонов`.

Qt's own plural forms allow one number to a text, and need it before the text is looked up.
"""

from string import Formatter
from typing import Any


class _Counting(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if "|" not in format_spec:
            return format(value, format_spec)
        figure = f"{value:.0f}" if isinstance(value, float) else str(value)
        return f"{figure} {format_spec.split('|')[_form(figure)]}"


def _form(figure: str) -> int:
    """Choose among the forms for 1, for 2 and for 5, by the rule of Russian."""
    if not figure.isdecimal():
        return 1
    tens, units = divmod(int(figure[-2:]), 10)
    return 2 if tens == 1 else 0 if units == 1 else 1 if 2 <= units <= 4 else 2


class Phrase(str):
    """A translated text whose `format` knows plurals."""

    def format(self, *args: object, **kwargs: object) -> str:
        return _Counting().vformat(self, args, kwargs)
