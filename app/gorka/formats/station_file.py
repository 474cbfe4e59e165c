"""Station files: a full description of the track, or a short one that it is generated from."""

import re
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from gorka.formats.bundled import find_file, names_in
from gorka.formats.files.output import whole_file
from gorka.formats.files.text import read_text, refuse_cut_off
from gorka.formats.yaml.documents import InlineMapping, YamlFile, dump, read_yaml
from gorka.formats.yaml.original import Original
from gorka.language import localize
from gorka.model.bundled_texts import marked
from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.texts import replace_texts
from gorka.model.track.compile.station import compile_station
from gorka.model.track.spec import SpecError, StationSpec, StructureKeys
from gorka.model.track.station import Station
from gorka.model.track.structure import check_structure
from gorka.resources import STATION_MODELS
from gorka.stations.generate.scheme import SchemeSpec
from gorka.stations.generate.template import Sizes, resized
from gorka.stations.generate.yard_spec import YardSpec

_WHAT = Message("a station")
_MOST_BYTES = 64 * 2**20  # a large station takes 0.3 MB
_FIRST_LINE = "# A Gorka station, for you to edit. Keep the last line: it shows that the file is whole."
_HEADER = f"""{_FIRST_LINE}
# x points east, y north and z up. A gradient is positive where it falls. Keys left out have their defaults.
"""
_LAST_LINE = "# End of the station."
_ONE_TO_A_LINE = {"lines", "tracks", "fronts", "retarders", "nodes", "edges", "bowl_tracks", "profile"}
_OTHER_KINDS = (
    (
        r'\s*<.*<osm|\s*\{.*"(elements|features)"\s*:',
        Message("a map"),
        Message("Turn it into a station with 'gorka import'"),
    ),
    (
        r"\s*\(:|[^\n]*number[^\n]*destination",
        Message("a consist"),
        Message("Give the station first, and then the consist"),
    ),
)


def bundled_stations() -> list[str]:
    return names_in(STATION_MODELS)


def load_station(name_or_path: str | Path) -> Station:
    """Return the station in a file, or the bundled one of that name."""
    path = find_file(name_or_path, STATION_MODELS)
    file = read_yaml(path, _WHAT, _MOST_BYTES, check=lambda text: _check_whole_station(text, path))
    spec = file.model(_WHAT, StationSpec, SchemeSpec, YardSpec)
    with file.blamed():
        if isinstance(spec, StationSpec) and _LAST_LINE not in file.text:
            _check_edges_complete(spec)
        station = compile_station(marked(_in_full(spec), path))
        check_structure(station, station.spec)
    return replace(station, warnings=tuple(file.warnings()))


def is_in_full(path: Path) -> bool:
    with suppress(InputError):
        return bool(re.search(r"(?m)^format: *['\"]?gorka-station", read_text(path, _WHAT, _MOST_BYTES)))
    return False


def from_template(template: str, name: str, sizes: Sizes) -> Station:
    """Return a bundled scheme with other numbers and lengths of tracks, named in the user's language."""
    path = STATION_MODELS / f"{template}.yaml"
    scheme = read_yaml(path, _WHAT, _MOST_BYTES).model(_WHAT, SchemeSpec)
    try:
        spec = replace_texts(marked(_in_full(resized(scheme, sizes)), path), localize)
        return compile_station(spec.model_copy(update={"name": name}))
    except SpecError as error:
        raise InputError(
            Message("no station of these sizes can be drawn: {}", error.problem), Message("Try others")
        ) from None


def _in_full(spec: StructureKeys) -> StationSpec:
    built = {key: getattr(spec, key) for key in StructureKeys.model_fields}
    if isinstance(spec, YardSpec):
        from gorka.stations.generate.yard import generate_yard  # only a yard needs SciPy

        return generate_yard(spec).model_copy(update=built)
    if isinstance(spec, SchemeSpec):
        from gorka.stations.generate.build import generate_station

        return generate_station(spec).model_copy(update=built)
    assert isinstance(spec, StationSpec)
    return spec


def save_station(spec: StationSpec, path: Path) -> None:
    with whole_file(path) as draft:
        draft.write_text(station_text(spec), encoding="utf-8", newline="\n")


def station_text(spec: StationSpec, original: Original | None = None) -> str:
    """Return its file. That of an original keeps its comments, even if it was a short description."""

    data, original = _data(spec), original or Original()

    def read(text: str) -> dict[str, Any]:
        file = YamlFile(text, original.path)
        found = file.model(_WHAT, StationSpec, SchemeSpec, YardSpec)
        return _data(found) if isinstance(found, StationSpec) else file.data

    return original.edited(data, read, lambda: f"{_HEADER}{dump(data)}{_LAST_LINE}\n")


def _data(spec: StationSpec) -> dict[str, Any]:
    """What a person edits most comes first."""
    data: dict[str, Any] = {"format": spec.format, "version": spec.version, "name": spec.name}
    data |= spec.model_dump(mode="json", exclude_defaults=True)
    for owner in (data, *data.get("humps", ())):
        for key in owner.keys() & _ONE_TO_A_LINE:
            owner[key] = [InlineMapping(entry) for entry in owner[key]]
    # Gradients and speed are edited; the long lists of edges seldom are.
    order = ("name", "speed_ms", "profile", "vertical_radius_m", "bowl_end")
    for index, hump in enumerate(data.get("humps", ())):
        data["humps"][index] = {key: hump[key] for key in order if key in hump} | hump
    return data


def _check_whole_station(text: str, path: Path) -> None:
    """Name the faults that would otherwise show as a puzzling error of syntax, or not at all."""
    refuse_cut_off(text, path, _FIRST_LINE, _LAST_LINE)
    if re.search(r"""\bformat["']?\s*:""", text) and "gorka-" in text:
        return
    for pattern, kind, remedy in _OTHER_KINDS:
        if re.match(pattern, text[:2000], re.DOTALL | re.IGNORECASE):
            raise InputError(Message("this is {}, not {}", kind, _WHAT), remedy, path)
    if not re.search(r"^(format|version|nodes|bowl|roads)\s*:", text, re.MULTILINE):
        remedy = Message("Give a file with the line 'format: gorka-station', 'gorka-scheme' or 'gorka-yard'")
        raise InputError(Message("this is not {}: it names no format", _WHAT), remedy, path)


def _check_edges_complete(spec: StationSpec) -> None:
    """A file of another's making has no last line to miss, but its nodes miss the edges that were lost."""
    ends = {node for edge in spec.edges for node in (edge.start, edge.end)}
    if ends <= {node.id for node in spec.nodes}:  # a misspelt end has a message of its own
        for index, node in enumerate(spec.nodes):
            if node.id not in ends:
                remedy = Message("If the file is cut off, copy it again; otherwise remove the node")
                raise SpecError(("nodes", index), Message("no edge meets node '{}'", node.id), remedy)
