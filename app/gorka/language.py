"""The user's language, for the layers that know no Qt. `_qt_language` brings all but English."""

from typing import Protocol

ENGLISH = "en"


class Translation(Protocol):
    code: str

    def tr(self, text: str, sense: str) -> str: ...

    def retell(self, sentence: str) -> str: ...


_translation: Translation | None = None


def use(translation: Translation | None) -> None:
    global _translation
    _translation = translation


def language() -> str:
    return _translation.code if _translation else ENGLISH


def tr(text: str, sense: str = "") -> str:
    """Translate a literal text. Fill in its `{}` afterwards, with `format`.

    A `sense` gives it a translation of its own, where the same English also means something else.
    """
    return _translation.tr(text, sense) if _translation else text


def entry_of(text: str, sense: str) -> str:
    """Return what a text is called in a catalogue."""
    return f"{text} [{sense}]" if sense else text


def retell(sentence: str) -> str:
    """Translate a finished English sentence of the engine's, such as an event or a refusal."""
    return _translation.retell(str(sentence)) if _translation else sentence
