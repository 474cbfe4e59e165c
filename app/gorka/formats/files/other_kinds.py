"""Tell a person plainly that a file holds something other than what was asked for."""

import re
from pathlib import Path

from gorka.model.errors import InputError
from gorka.model.messages import Message, joined

_LOOKS = (
    (
        r"<osm\b|\"(FeatureCollection|LineString|elements|osm3s)\"",
        Message("a map"),
        Message("'gorka import' reads maps"),
    ),
    (
        r"(?m)^format: *['\"]?gorka-(station|scheme|yard|template)|^(nodes|edges|humps):",
        Message("a station"),
        "",
    ),
    (r"(?m)^format: *['\"]?gorka-scenario", Message("a scenario"), Message("'gorka run' runs scenarios")),
    (r"(?m)^format: *['\"]?gorka-", Message("another of Gorka's YAML files"), ""),
    (r"(?m)^\s*\(:\s*\d", Message("a natural list"), ""),
    (r"\A\s*<", Message("an XML or HTML document"), ""),
    (r"\A\s*(\{\s*[\"}]|\[\s*[\"{\[\d\]])", Message("JSON data"), ""),
)


def refuse_other_kinds(text: str, path: Path, what: str) -> None:
    """Raise if `text` is recognisably something else."""
    head = text[:20_000]
    for pattern, kind, hint in _LOOKS:
        if re.search(pattern, head):
            remedy = Message("Give the file that holds {}", what)
            remedy = joined("; ", (remedy, hint)) if hint else remedy
            raise InputError(Message("this is {}, not {}", kind, what), remedy, path)
