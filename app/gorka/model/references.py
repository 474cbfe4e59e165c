"""Make a scenario refer to things by the names that they have, which are messages if they are bundled."""

from collections.abc import Iterable, Mapping
from dataclasses import fields, replace
from typing import Any

from gorka.model.scenario import Fault, Scenario
from gorka.model.texts import replace_texts
from gorka.model.track.station import Station

_PLACES = ("track", "tracks", "from_track", "to_track", "spare_track", "front", "line", "lines", "to_line")
_LISTS = (
    *("engines", "formation", "trains", "departures", "standing", "record"),
    *("stores", "lorries", "sections", "orders"),
)


def with_names_resolved(scenario: Scenario, station: Station) -> Scenario:
    """Only references change. A destination of the user's stays plain text, even if a line is so named."""
    named: tuple[Any, ...] = (*station.tracks, *station.fronts, *station.lines)
    places = _by_text([*(edge.track for edge in station.graph.edges), *(each.name for each in named)])
    engines = _by_text(engine.name for engine in scenario.engines)
    known = dict.fromkeys(_PLACES, places) | {"engine": engines, "executor": _by_text(scenario.crews)}
    subjects = {Fault.CLOSED_TRACK: places, Fault.FAILED_ENGINE: engines}
    changes: dict[str, Any] = {name: _resolved(getattr(scenario, name), known) for name in _LISTS}
    return replace(
        scenario,
        processes={name: _resolved(process, known) for name, process in scenario.processes.items()},
        disturbances=tuple(
            replace(each, subject=subjects.get(each.fault, {}).get(each.subject, each.subject))
            for each in scenario.disturbances
        ),
        **changes,
    )


def _by_text(names: Iterable[str]) -> dict[str, str]:
    return {name: name for name in names}


def _resolved(items: Iterable[Any], known: Mapping[str, dict[str, str]]) -> tuple[Any, ...]:
    """`known` has the names that each field may refer to."""

    def field_of(item: Any, name: str) -> Any:
        return replace_texts(getattr(item, name), lambda text: known[name].get(text, text))

    return tuple(
        replace(item, **{each.name: field_of(item, each.name) for each in fields(item) if each.name in known})
        for item in items
    )
