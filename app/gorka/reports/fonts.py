"""The font of reports, and the width of a text in it. DejaVu comes with Matplotlib, and has Cyrillic."""

from pathlib import Path

from matplotlib import get_data_path
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import registerFont, stringWidth
from reportlab.pdfbase.ttfonts import TTFont

PLAIN, BOLD = "DejaVuSans", "DejaVuSans-Bold"
for _name in (PLAIN, BOLD):
    registerFont(TTFont(_name, Path(get_data_path(), "fonts", "ttf", f"{_name}.ttf")))


def width_mm(text: str, size_pt: float, font: str = PLAIN) -> float:
    return stringWidth(text, font, size_pt) / mm


def shortened(text: str, size_pt: float, room_mm: float, font: str = PLAIN) -> str:
    """Return a text on one line, cut off where it does not fit."""
    text = " ".join(text.split())
    if width_mm(text, size_pt, font) <= room_mm:
        return text
    while text and width_mm(f"{text}…", size_pt, font) > room_mm:
        text = text[:-1]
    return f"{text.rstrip()}…"
