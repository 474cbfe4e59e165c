"""A language's catalogue: a Qt .ts file, and the .qm that is compiled from it."""

import re
import subprocess
import sys
import xml.etree.ElementTree as ET
from dataclasses import dataclass
from pathlib import Path
from string import Formatter

from gorka.qt_language import INTERFACE, SENTENCES
from tools.translations.texts import Text


@dataclass
class Message:
    context: str
    source: str
    file: str  # none for a wording that the translator added, which is kept though the source lacks it
    translation: str = ""


def read(path: Path) -> list[Message]:
    return [
        Message(
            context.findtext("name", ""),
            message.findtext("source", ""),
            next((place.get("filename", "") for place in message.iter("location")), "").removeprefix(
                "../../"
            ),
            message.findtext("translation", ""),
        )
        for context in (ET.parse(path).iter("context") if path.exists() else ())
        for message in context.iter("message")
    ]


def updated(messages: list[Message], texts: dict[tuple[str, str], Text]) -> list[Message]:
    """Return the messages of the present texts. One that has moved to the other context keeps its words."""
    known = {(each.context, each.source): each.translation for each in messages}
    plain = {
        each.source: each.translation
        for each in messages
        if each.translation not in ("", each.source) and "{" not in each.source
    }
    now = [
        Message(*key, text.file, known.get(key) or (plain.get(text.source, "") if text.needed else ""))
        for key, text in texts.items()
    ]
    kept = [each for each in now if each.translation or texts[each.context, each.source].needed]
    kept += [each for each in messages if not each.file and (each.context, each.source) not in texts]
    return sorted(kept, key=lambda each: each.context)


def write(messages: list[Message], path: Path, code: str) -> None:
    root = ET.Element("TS", version="2.1", language=code, sourcelanguage="en")
    for name in (INTERFACE, SENTENCES):
        context = ET.SubElement(root, "context")
        ET.SubElement(context, "name").text = name
        for each in (each for each in messages if each.context == name):
            message = ET.SubElement(context, "message")
            if each.file:
                ET.SubElement(message, "location", filename=f"../../{each.file}")
            ET.SubElement(message, "source").text = each.source
            state = {} if each.translation else {"type": "unfinished"}
            ET.SubElement(message, "translation", state).text = each.translation
    ET.indent(root, " ")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(f"{head}{ET.tostring(root, 'unicode')}\n", encoding="utf-8", newline="\n")
    release = Path(sys.executable).with_name("pyside6-lrelease")
    subprocess.run([release, "-silent", path, "-qm", path.with_suffix(".qm")], check=True)


def fault_of(message: Message) -> str:
    """Say what is wrong with the placeholders of a translation, if anything."""
    if "{" not in message.source and "{" not in message.translation:
        return ""
    try:
        wanted, given = _fields(message.source), _fields(message.translation)
    except ValueError as error:
        return str(error)
    if message.context == SENTENCES:  # its parts come as finished text, so they have no formats
        wanted = {(name, "") for name, _ in wanted}
    if any(spec.count("|") not in (0, 2) for _, spec in given):
        return "a plural needs three forms, as in {:вагон|вагона|вагонов}"
    counts = {name for name, spec in given if "|" in spec}
    if {(n, "" if n in counts else s) for n, s in given} != {
        (n, "" if n in counts else s) for n, s in wanted
    }:
        return "it must have " + (
            " ".join(f"{{{n}{':' * bool(s)}{s}}}" for n, s in sorted(wanted)) or "no {}"
        )
    return ""


def _fields(text: str) -> set[tuple[str, str]]:
    fields = [(name, spec or "") for _, name, spec, _ in Formatter().parse(text) if name is not None]
    if any(not name for name, _ in fields) and any(re.match(r"\d", name) for name, _ in fields):
        raise ValueError("number all of its {} or none")
    return {(name or str(place), spec) for place, (name, spec) in enumerate(fields)}
