"""Text can be read in both themes, by the contrast ratio of WCAG 2."""

import pytest
from PySide6.QtGui import QColor

from gorka.analysis.plan_graph.bars import BarKind
from gorka.gui.widgets import theme
from gorka.gui.workspaces.dispatcher.bars import brushes


def contrast(first, second):
    def luminance(colour):
        parts = [
            c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in QColor(colour).getRgbF()
        ]
        return 0.2126 * parts[0] + 0.7152 * parts[1] + 0.0722 * parts[2]

    dark, light = sorted(map(luminance, (first, second)))
    return (light + 0.05) / (dark + 0.05)


@pytest.fixture(params=("light", "dark"))
def _each_theme(request, gorka_app):
    theme.apply_theme(gorka_app, request.param)
    yield
    theme.apply_theme(gorka_app)


@pytest.mark.usefixtures("_each_theme")
def test_text_stands_out_from_its_ground():
    assert contrast("black", "white") == pytest.approx(21)
    plain = theme.PAPER, theme.PANEL
    tinted = (
        theme.ACCENT_PALE,
        theme.WAITING_PALE,
        theme.BAND,
        *(brushes(kind)[0].color() for kind in BarKind),
    )
    pairs = [(ink, ground) for ink in (theme.INK, theme.MUTED, theme.ACCENT, theme.ALARM) for ground in plain]
    pairs += [(theme.INK, ground) for ground in tinted]
    assert [pair for pair in pairs if contrast(*pair) < 4.5] == []
    assert contrast(theme.TO_COME, theme.PAPER) >= 3
