"""What the heading of a time may add to its name: how it is written, its zone, and plan or fact."""

import re

from gorka.formats.times.written_times import NAMED_ZONE

PLAN = r"план(?:ов\w+)?|по (?:плану|графику|расписанию)|график|plan(?:ned)?|scheduled?|booked"
FACT = r"факт(?:ическ\w+)?|по факту|fact|actual"
_FORMAT = (
    r"(?:hh?|hrs?|hours|чч?|час|часы)\W{0,3}(?:mm?|mins?|minutes|мм?|мин|минуты)(?:\W{1,2}(?:ss?|сс?|сек))?|"
    r"(?:dd|дд)\W(?:mm|мм)(?:\W[yг]{2,4})?|yyyy-mm-dd|24 ?h|local(?: time)?|(?:время )?местн\w*(?: время)?"
)
_MOSCOW = r"(?:время )?моск(?:овское)?(?: время)?|moscow time"
# West is a line, and plan/fact is no place.
_ZONE = rf"(?!west|z\b)(?=[^/]*$|\W*(?:europe|asia|america|africa|australia)/)(?:{NAMED_ZONE})"


def without_notes(heading: str, kind: str = "") -> str:
    """Return `Arrival` for `Arrival (hh:mm, UTC)`. `kind` is `PLAN` or `FACT`, if its words go too."""
    notes = "|".join(filter(None, (_FORMAT, _MOSCOW, _ZONE, kind)))
    return re.sub(rf"(?i)\b(?:{notes})\b", " ", heading[:100].replace("_", " "))


def is_note(cell: str, kind: str = "") -> bool:
    return (rest := without_notes(cell, kind)) != cell and not any(map(str.isalnum, rest))


def is_plan_or_fact(cell: str) -> bool:
    return is_note(cell, f"{PLAN}|{FACT}") and not is_note(cell)


def zone_in(heading: str) -> str:
    found = re.search(rf"(?i)(?<![^\W_])(?:({_ZONE})|{_MOSCOW})\b", heading[:100])
    return (found[1] or "MSK") if found else ""
