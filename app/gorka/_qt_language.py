"""Choosing the language, through Qt's translations. It needs no window, and no application."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QTranslator

from gorka import _language
from gorka._errors import InputError, RunError
from gorka._resources import ASSETS

LANGUAGES = {"en": "English", "ru": "Русский"}
"""Each language's code, and its own name for itself."""

TRANSLATIONS = ASSETS / "translations"
CONTEXT = "gorka"

_qt_own: list[QTranslator] = []


class _Translation:
    def __init__(self, code: str) -> None:
        self.code, self._translator = code, QTranslator()
        if not self._translator.load(str(path := TRANSLATIONS / f"gorka_{code}.qm")):
            raise RunError(f"{path} cannot be read. Install Gorka again.")

    def tr(self, text: str) -> str:
        return self._translator.translate(CONTEXT, text) or text

    def retell(self, sentence: str) -> str:
        return self.tr(sentence)


def install(code: str) -> None:
    """Make all that is worded from now on speak a language. What is already on the screen stays."""
    if code not in LANGUAGES:
        raise InputError(f"There is no language {code!r}", f"Choose one of {', '.join(LANGUAGES)}")
    _language.use(None if code == _language.ENGLISH else _Translation(code))
    while _qt_own:
        QCoreApplication.removeTranslator(_qt_own.pop())
    if code != _language.ENGLISH and QCoreApplication.instance():
        translator = QTranslator()  # for standard buttons and file dialogs
        if translator.load(f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
            QCoreApplication.installTranslator(translator)
            _qt_own.append(translator)
