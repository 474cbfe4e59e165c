"""A shot's start as a user reads and types it, and as the file of a tour holds it."""

import re

from gorka.gui.widgets.text import decimal_mark, event_kind_name
from gorka.language import tr
from gorka.recording.recording import EventKind


def shown_moment(text: str) -> str:
    return _reworded(text, _names(), decimal_mark())


def typed_moment(text: str) -> str:
    """The keywords of the file can be typed too."""
    return _reworded(text, {name: key for key, name in _names().items()}, ".")


def _reworded(text: str, names: dict[str, str], mark: str) -> str:
    words = text.rstrip("0123456789 ")  # an event may have its number
    if name := names.get(words.lower()):
        return name + text[len(words) :]
    return re.sub(r"^(\d+)[.,](?=\d+$)", rf"\g<1>{mark}", text)


def _names() -> dict[str, str]:
    return {f"event {kind}": tr("event {!l}", event_kind_name(kind)) for kind in EventKind} | {
        "wagon enters": tr("wagon enters"),
        "wagon arrives": tr("wagon arrives"),
        "wagon inspected": tr("wagon inspected"),
        "wagon pushed": tr("wagon pushed"),
        "wagon parts": tr("wagon parts"),
        "wagon braked": tr("wagon braked"),
        "wagon aimed": tr("wagon aimed"),
        "wagon rests": tr("wagon rests"),
        "wagon gathered": tr("wagon gathered"),
        "wagon transferred": tr("wagon transferred"),
        "wagon tested": tr("wagon tested"),
        "wagon departs": tr("wagon departs"),
        "wagon leaves": tr("wagon leaves"),
    }
