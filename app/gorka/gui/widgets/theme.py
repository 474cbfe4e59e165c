"""The window's colours. Strong colour is kept for meaning, and warnings differ from alarms in shape too.

`apply_theme` changes them, so read one as `theme.INK` when a widget is made or painted, and keep none.
"""

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from gorka.recording.recording import CutStatus, Severity

NAME = "light"
INK, MUTED, LINE = "#1f2933", "#66717e", "#d5dae0"
PANEL, PAPER = "#f3f5f7", "#ffffff"
ACCENT, ACCENT_PALE = "#0072b2", "#d9ebf6"
GOOD, WARNING, ALARM = "#009e73", "#e69f00", "#c8372d"
CHOSEN, WAITING_PALE, GATHERED = "#f0e442", "#fcebc4", "#a9cfe8"
RAIL, FAINT_RAIL, ENGINE, SHUNTING_ROUTE = "#9aa3ad", "#c3c9d0", "#d55e00", "#56b4e9"
DISABLED, TO_COME, BAND = "#a6aeb7", "#7a8897", "#e9edf1"

_DARK = {
    "NAME": "dark",
    "INK": "#e4e8ec", "MUTED": "#9aa5b1", "LINE": "#3d4650",
    "PANEL": "#262c33", "PAPER": "#1b2026",
    "ACCENT": "#56b4e9", "ACCENT_PALE": "#204560",
    "GOOD": "#2fc398", "WARNING": "#f0ad26", "ALARM": "#f26b5e",
    "CHOSEN": "#857a10", "WAITING_PALE": "#54421a", "GATHERED": "#2f5f80",
    "RAIL": "#6f7a86", "FAINT_RAIL": "#48515b", "ENGINE": "#f5853a", "SHUNTING_ROUTE": "#3583b5",
    "DISABLED": "#66707b", "TO_COME": "#7f8a96", "BAND": "#2e353d",
}  # fmt: skip
_COLOURS = {"light": {name: globals()[name] for name in _DARK}, "dark": _DARK}

SEVERITY_COLOURS: dict[Severity, str] = {}
STATUS_COLOURS: dict[CutStatus, str] = {}


def either(light: str, dark: str) -> str:
    """Choose a colour that only one view needs."""
    return dark if NAME == "dark" else light


def _choose(name: str) -> None:
    globals().update(_COLOURS[name])
    SEVERITY_COLOURS.update({Severity.INFO: LINE, Severity.WARNING: WARNING, Severity.ALARM: ALARM})
    STATUS_COLOURS.update(
        {
            CutStatus.WAITING: LINE,
            CutStatus.ROLLING: ACCENT,
            CutStatus.COUPLED: GOOD,
            CutStatus.HARD_IMPACT: ALARM,
            CutStatus.STOPPED: MUTED,
            CutStatus.STOPPED_SHORT: WARNING,
        }
    )


_choose(NAME)


def _style() -> str:
    return f"""
QMainWindow::separator {{ background: {LINE}; width: 1px; height: 1px; }}
QMenuBar {{ background: {PANEL}; border-bottom: 1px solid {LINE}; }}
QMenuBar::item {{ padding: 6px 7px; background: transparent; }}
QMenuBar::item:selected {{ background: {ACCENT_PALE}; }}
QToolBar {{ background: {PANEL}; border: none; border-top: 1px solid {LINE}; padding: 3px 8px; }}
QToolButton {{ border: none; border-radius: 4px; padding: 4px; }}
QToolButton:hover, QToolButton:focus {{ background: {LINE}; }}
QToolButton:checked {{ background: {ACCENT_PALE}; color: {ACCENT}; }}
QTabWidget::pane {{ border: none; border-top: 1px solid {LINE}; }}
QTabBar::tab {{ padding: 6px 9px; color: {MUTED}; border-bottom: 2px solid transparent; }}
QTabBar::tab:selected {{ color: {INK}; border-bottom-color: {ACCENT}; }}
QHeaderView::section {{
    background: {PAPER}; color: {MUTED}; border: none; border-bottom: 1px solid {LINE}; padding: 4px 3px;
}}
QDialogButtonBox {{ dialogbuttonbox-buttons-have-icons: 0; }}
QProgressBar {{ background: {LINE}; border: none; border-radius: 3px; max-height: 6px; }}
QProgressBar::chunk {{ background: {ACCENT}; border-radius: 3px; }}
QFrame[role="card"] {{ background: {PAPER}; border: 1px solid {LINE}; border-radius: 6px; }}
QFrame[role="card"] QToolButton {{ padding: 4px 9px; }}
QToolButton[role="folded"], QFrame[role="card"] QToolButton[role="folded"] {{ padding-right: 16px; }}
QToolButton[role="folded"]::menu-indicator {{ subcontrol-position: right center; right: 3px; }}
QLabel[role="muted"] {{ color: {MUTED}; }}
QLabel[role="alarm"] {{ color: {ALARM}; }}
QLabel[role="reason"] {{ background: {WAITING_PALE}; border-radius: 4px; padding: 4px 5px; }}
QToolButton[role="offer"] {{ color: {ACCENT}; }}
QWidget[role="paper"] {{ background: {PAPER}; }}
QCheckBox::indicator:unchecked, QRadioButton::indicator:unchecked {{
    width: 12px; height: 12px; background: {PAPER}; border: 1px solid {RAIL}; border-radius: 2px;
}}
QRadioButton::indicator:unchecked {{ border-radius: 7px; }}
QSplitter::handle {{ background: {LINE}; }}
QLabel[role="heading"] {{ font-weight: 600; }}
"""


def apply_theme(application: QApplication, name: str = "light") -> None:
    _choose(name)
    if application.styleSheet() == (style := _style()):
        return
    application.setStyle("Fusion")
    scheme = Qt.ColorScheme.Dark if name == "dark" else Qt.ColorScheme.Light
    application.styleHints().setColorScheme(scheme)  # for the title bar, where the system allows
    palette, role = QPalette(QColor(PANEL), QColor(PANEL)), QPalette.ColorRole
    for roles, colour in (
        ((role.WindowText, role.Text, role.ButtonText, role.HighlightedText, role.ToolTipText), INK),
        ((role.Base, role.ToolTipBase), PAPER),
        ((role.Highlight,), ACCENT_PALE),
        ((role.Accent, role.Link), ACCENT),
        ((role.PlaceholderText,), MUTED),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(DISABLED))
    application.setPalette(palette)
    application.setStyleSheet(style)
