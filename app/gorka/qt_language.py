"""Choosing the language, through Qt's translations. It needs no window, and no application."""

from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QTranslator

from gorka import language
from gorka.model.errors import InputError, RunError
from gorka.plurals import Phrase
from gorka.resources import ASSETS

if TYPE_CHECKING:
    from gorka.retelling import Reteller

LANGUAGES = {"en": "English", "ru": "Русский"}
"""Each language's code, and its own name for itself."""

TRANSLATIONS = ASSETS / "translations"
INTERFACE, SENTENCES = "interface", "sentences"

_qt_own: list[QTranslator] = []


class _Translation:
    def __init__(self, code: str) -> None:
        self.code, self._translator = code, QTranslator()
        self._path = TRANSLATIONS / f"gorka_{code}.qm"
        if not self._translator.load(str(self._path)):
            raise RunError(f"{self._path} cannot be read. Install Gorka again.")

    def tr(self, text: str, sense: str) -> str:
        entry = language.entry_of(text, sense)
        words = self._translator.translate(INTERFACE, entry) or self._translator.translate(SENTENCES, text)
        return Phrase(words) if words and "|" in words else words or text

    def retell(self, sentence: str) -> str:
        return self._reteller.retell(sentence)

    @cached_property
    def _reteller(self) -> "Reteller":
        """A compiled catalogue cannot be listed, so the templates come from its source."""
        from xml.etree.ElementTree import parse

        from gorka.retelling import Reteller

        messages = parse(self._path.with_suffix(".ts")).iterfind(f"context[name='{SENTENCES}']/message")
        sources = [each.findtext("source", "") for each in messages if each.findtext("translation")]
        return Reteller(sources, lambda source: self._translator.translate(SENTENCES, source) or source)


def install(code: str) -> None:
    """Make all that is worded from now on speak a language. What is already on the screen stays."""
    if code not in LANGUAGES:
        raise InputError(f"There is no language {code!r}", f"Choose one of {', '.join(LANGUAGES)}")
    language.use(None if code == language.ENGLISH else _Translation(code))
    while _qt_own:
        QCoreApplication.removeTranslator(_qt_own.pop())
    if code != language.ENGLISH and QCoreApplication.instance():
        translator = QTranslator()  # for standard buttons and file dialogs
        if translator.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
            QCoreApplication.installTranslator(translator)
            _qt_own.append(translator)
