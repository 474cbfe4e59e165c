"""What the tests of the Russian interface share."""

import re
from contextlib import contextmanager

from gorka.language import install

_AS_TYPED = re.compile(r"«[^»]*»|'[^']*'|`[^`]*`|\S*[/\\_*[]\S*|\S*\.[a-z]+\b|--\w+|\w+(-\w+)+")


@contextmanager
def speaking_russian():
    install("ru")
    try:
        yield
    finally:
        install("en")


def english_in(texts, names=()):
    """Return the texts with an English word, other than in names, quotations, keys and paths."""
    allowed = {word for name in names for word in re.findall("[A-Za-z]+", name)} | {"Gorka", "Dask"}
    words = {text: re.findall(r"\b[A-Za-z][a-z]+\b", _AS_TYPED.sub("", text)) for text in texts}
    return sorted(text for text, found in words.items() if not allowed.issuperset(found))


def names_in(recording):
    """Return the names that a station and its scenario give, which are not translated."""
    station, shift = recording.station, recording.shift
    return {
        *(each.name for each in (*station.tracks, *station.retarders, *station.fronts, *station.graph.nodes)),
        *(edge.track for edge in station.graph.edges),
        *(vehicle.destination for vehicle in recording.vehicles),
        *(signal.name for signal in (shift.signals if shift else ())),
        *(cut.train for cut in recording.cuts),
    }
