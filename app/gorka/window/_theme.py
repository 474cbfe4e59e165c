"""The window's colours. Strong colour is kept for meaning, and warnings differ from alarms in shape too."""

from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from gorka.record._recording import CutStatus, Severity

INK, MUTED, LINE = "#1f2933", "#66717e", "#d5dae0"
PANEL, PAPER = "#f3f5f7", "#ffffff"
ACCENT, ACCENT_PALE = "#0072b2", "#d9ebf6"
GOOD, WARNING, ALARM = "#009e73", "#e69f00", "#c8372d"
CHOSEN, WAITING_PALE, GATHERED = "#f0e442", "#fcebc4", "#a9cfe8"
RAIL, FAINT_RAIL, ENGINE, SHUNTING_ROUTE = "#9aa3ad", "#c3c9d0", "#d55e00", "#56b4e9"

SEVERITY_COLOURS = {Severity.INFO: LINE, Severity.WARNING: WARNING, Severity.ALARM: ALARM}
STATUS_COLOURS = {
    CutStatus.WAITING: LINE,
    CutStatus.ROLLING: ACCENT,
    CutStatus.COUPLED: GOOD,
    CutStatus.HARD_IMPACT: ALARM,
    CutStatus.STOPPED: MUTED,
    CutStatus.STOPPED_SHORT: WARNING,
}

_STYLE = f"""
QMainWindow::separator {{ background: {LINE}; width: 1px; height: 1px; }}
QMenuBar {{ background: {PANEL}; border-bottom: 1px solid {LINE}; }}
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
QLabel[role="muted"] {{ color: {MUTED}; }}
QLabel[role="reason"] {{ background: {WAITING_PALE}; border-radius: 4px; padding: 4px 5px; }}
QToolButton[role="offer"] {{ color: {ACCENT}; }}
QWidget[role="paper"] {{ background: {PAPER}; }}
QSplitter::handle {{ background: {LINE}; }}
QLabel[role="heading"] {{ font-weight: 600; }}
"""


def apply_theme(application: QApplication) -> None:
    if application.styleSheet() == _STYLE:
        return
    application.setStyle("Fusion")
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
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor("#a6aeb7"))
    application.setPalette(palette)
    application.setStyleSheet(_STYLE)
