"""The user's language and theme. Until they are chosen, they follow the system's."""

from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QGuiApplication

from gorka.gui.storage.settings import recall
from gorka.language import LANGUAGES, tr


def theme_names() -> dict[str, str]:
    return {"light": tr("Light theme"), "dark": tr("Dark theme")}


def language() -> str:
    wanted = (recall("language", ""), *(name[:2] for name in QLocale.system().uiLanguages()), "en")
    return next(code for code in wanted if code in LANGUAGES)


def theme() -> str:
    if (name := recall("theme", "")) in theme_names():
        return name
    return "dark" if QGuiApplication.styleHints().colorScheme() is Qt.ColorScheme.Dark else "light"
