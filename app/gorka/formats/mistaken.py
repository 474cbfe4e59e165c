"""Tell a person plainly that a file holds something other than what was asked for."""

import re
from pathlib import Path

from gorka.model.errors import InputError

_LOOKS = (
    (r"<osm\b|\"(FeatureCollection|LineString|elements|osm3s)\"", "a map", "'gorka import' reads maps"),
    (r"(?m)^format: *['\"]?gorka-(station|scheme|yard|template)|^(nodes|edges|humps):", "a station", ""),
    (r"(?m)^format: *['\"]?gorka-scenario", "a scenario", "'gorka run' runs scenarios"),
    (r"(?m)^format: *['\"]?gorka-", "another of Gorka's YAML files", ""),
    (r"(?m)^\s*\(:\s*\d", "a natural list", ""),
    (r"\A\s*<", "an XML or HTML document", ""),
    (r"\A\s*(\{\s*[\"}]|\[\s*[\"{\[\d\]])", "JSON data", ""),
)


def refuse_other_kinds(text: str, path: Path, what: str) -> None:
    """Raise if `text` is recognisably something else."""
    head = text[:20_000]
    for pattern, kind, hint in _LOOKS:
        if re.search(pattern, head):
            remedy = f"Give the file that holds {what}" + (f"; {hint}" if hint else "")
            raise InputError(f"this is {kind}, not {what}", remedy, path)
