"""The user's language: its catalogue of translations, its numbers and its dates. See docs/languages.md."""

import gettext
import re
from datetime import date
from numbers import Real
from typing import Any

from gorka.model.errors import InputError
from gorka.model.messages import IN_ENGLISH, Language, Message, Term
from gorka.resources import ASSETS

ENGLISH = IN_ENGLISH.code
LANGUAGES = {ENGLISH: "English", "ru": "Русский"}
"""Each language's code, and its own name for itself."""

TRANSLATIONS = ASSETS / "translations"


class Translation(Language):
    def __init__(self, code: str) -> None:
        from babel.numbers import get_decimal_symbol, get_group_symbol  # English does without it

        self.code = code
        with (TRANSLATIONS / f"{code}.mo").open("rb") as file:
            self._catalogue: Any = gettext.GNUTranslations(file)
        self._symbols = str.maketrans({".": get_decimal_symbol(code), ",": get_group_symbol(code)})

    def translate(self, id: str, sense: str) -> str:
        if not id:  # gettext keeps the catalogue's header there
            return id
        return self._catalogue.pgettext(sense, id) if sense else self._catalogue.gettext(id)

    def say(self, value: Any) -> Any:
        if isinstance(value, Message):
            return self.fill(self.translate(value.id, value.sense), value.args)
        return self.translate(value, "") if isinstance(value, Term) else value

    def figure(self, value: Any, spec: str) -> str:
        if isinstance(value, date) and not spec:
            from babel.dates import format_date

            return format_date(value, "short", self.code)
        # English groups thousands only where a template asks, since scripts read it.
        text = format(value, re.sub(r"^([+z]*)(?=\.\d+f$)", r"\1,", spec))
        return text.translate(self._symbols) if isinstance(value, Real) else text

    def plural_form(self, count: int) -> int:
        return self._catalogue.plural(abs(count))


_language = IN_ENGLISH


def install(code: str) -> None:
    """Make all that is worded from now on speak a language. What is already on the screen stays."""
    global _language
    if code not in LANGUAGES:
        raise InputError(
            Message("There is no language {!r}", code), Message("Choose one of {}", ", ".join(LANGUAGES))
        )
    _language = IN_ENGLISH if code == ENGLISH else Translation(code)


def language() -> str:
    return _language.code


def tr(id: str, /, *args: Any, sense: str = "") -> str:
    """Translate a literal text, and fill its holes as a `Message` does."""
    return _language.fill(_language.translate(id, sense), args)


def localize(text: str) -> str:
    """Put a `Message` or a `Term` into the user's language. Plain text, such as a name, stays as it is."""
    return _language.say(text)


def figure(value: float, spec: str) -> str:
    """Like `format`, with the language's decimal mark and its separator of thousands."""
    return _language.figure(value, spec)
