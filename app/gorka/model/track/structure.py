"""Resolve descriptions of track structure, through the catalogue, into a build for every metre."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from gorka.arrays import Floats, Ints
from gorka.model.catalogues import catalogue, figures_of, reading_figures
from gorka.model.messages import Message
from gorka.model.track.chainage import Chainage
from gorka.model.track.compile.graph import NameIndex
from gorka.model.track.spec import SpecError, StructureKeys, StructureSpec, TrackLimitsSpec
from gorka.model.track.station import Station

_PARTS = {"rail": "rails", "sleeper": "sleepers", "ballast": "ballasts", "subgrade": "subgrades"}
_PART_NAMES = Message("rail"), Message("sleeper"), Message("ballast"), Message("subgrade")
_PLACE_KEYS = {"tracks", "yards", "from_m", "to_m"}
_BROAD_GAUGE_M = (1.515, 1.53)
_TABLED_SPACING_M = 0.55
_STEEL_KG_M3 = 7850.0
_LOOK_ALIKES = str.maketrans("РPЕ", "RRE")  # R65 is also written in Cyrillic, and with a Latin P for that


@dataclass(frozen=True)
class Limit:
    value: float  # in the unit of its key
    source: str  # empty for a default that no source confirms


@dataclass(frozen=True, eq=False)
class Build:
    """One kind of track, in one condition."""

    rail: str
    sleeper: str
    ballast: str
    subgrade: str
    jointed: bool
    condition: float  # 100 is very good, 70 good and 40 poor
    spacing_m: float
    depth_m: float  # of the ballast, under the sleeper
    cant_m: float
    modulus_pa: float  # of one rail: force for each metre of length and of deflection
    inertia_m4: float
    foot_m3: float
    side_m3: float
    area_m2: float
    crown_m: float
    pad_m2: float
    bearing_m2: float  # of half a sleeper
    width_m: float  # of a sleeper
    settling: float
    soil: tuple[float, float, float, float]  # Li and Selig's a, b and m, and the strength in Pa
    limits: dict[str, Limit]  # by the keys of `TrackLimitsSpec`


@dataclass(frozen=True, eq=False)
class LaidTrack:
    builds: tuple[Build, ...]
    build: Ints  # [row of the geometry] from that sample to the next


def check_structure(station: Station, built: StructureKeys) -> None:
    """Raise `SpecError` for a name or a place that there is not."""
    if built.track_structure:
        chainage = Chainage(station)
        for index, entry in enumerate(built.track_structure):
            _changes(entry, index)
            list(_edges(station, chainage, entry, index))


def lay(station: Station, chainage: Chainage, overrides: Sequence[StructureKeys] = ()) -> LaidTrack:
    geometry, described = station.geometry, (station.spec, *overrides)
    usual = dict(catalogue("track")["usual"])
    standard_rail = usual.pop("standard_rail")
    if not _BROAD_GAUGE_M[0] < station.gauge_m < _BROAD_GAUGE_M[1]:
        usual["rail"] = standard_rail
    kinds, kind = {tuple(sorted(usual.items())): 0}, np.zeros(len(geometry.xyz_m), np.int64)
    for index, entry in (each for built in described for each in enumerate(built.track_structure)):
        spans = [_rows(station, chainage, entry, edge) for edge in _edges(station, chainage, entry, index)]
        rows, changes, known = np.concatenate(spans), _changes(entry, index), list(kinds)
        olds, which = np.unique(kind[rows], return_inverse=True)
        news = [tuple(sorted((dict(known[old]) | changes).items())) for old in olds]
        kind[rows] = np.array([kinds.setdefault(new, len(kinds)) for new in news], np.int64)[which]
    given = {k: v for built in described for k, v in built.track_limits.model_dump(exclude_none=True).items()}
    (used, build), known = np.unique(kind, return_inverse=True), list(kinds)
    with reading_figures("track", Message("a model has a missing or wrong figure ({})")):
        return LaidTrack(tuple(_build(dict(known[index]), given) for index in used), build)


def _changes(entry: StructureSpec, index: int) -> dict[str, Any]:
    changes = entry.model_dump(exclude_none=True, exclude=_PLACE_KEYS)
    for key in (name for name in _PART_NAMES if name in changes):
        known = {_folded(name): name for name in catalogue("track")[_PARTS[key]]}
        if _folded(changes[key]) not in known:
            problem = Message("the catalogue has no {} '{}'", key, changes[key][:60])
            remedy = Message("Choose from: {}", ", ".join(known.values()))
            raise SpecError(("track_structure", index, key), problem, remedy)
        changes[key] = known[_folded(changes[key])]
    return changes


def _folded(name: str) -> str:
    return "".join(filter(str.isalnum, name.upper())).translate(_LOOK_ALIKES)


def _edges(station: Station, chainage: Chainage, entry: StructureSpec, index: int) -> Iterator[int]:
    where, names = ("track_structure", index), list(entry.tracks)
    tracks = NameIndex(Message("track"), list(chainage.darts) if names else [], where, "tracks")
    for at, name in enumerate(entry.tracks):
        tracks.find(name, (*where, "tracks", at))
    for at, yard in enumerate(entry.yards):
        if not (found := [track.name for track in station.tracks if yard in (track.yard, *track.roles)]):
            remedy = Message(
                "Choose from: {}", ", ".join(dict.fromkeys(track.yard for track in station.tracks))
            )
            raise SpecError((*where, "yards", at), Message("the station has no yard '{}'", yard[:60]), remedy)
        names += found
    if not names and (entry.from_m is not None or entry.to_m is not None):
        raise SpecError(where, Message("it gives metres but no track"), Message("Add 'tracks'"))
    if entry.to_m is not None and entry.to_m < (entry.from_m or 0) + 1:
        problem = Message(
            "the stretch from {:g} to {:g} m is under a metre long", entry.from_m or 0, entry.to_m
        )
        raise SpecError((*where, "to_m"), problem, Message("Give a greater 'to_m'"))
    for name in names or chainage.darts:
        if (entry.from_m or 0) > (length_m := chainage.length_m(name)):
            problem = Message("{:g} m is beyond the end of track {}", entry.from_m, name)
            raise SpecError((*where, "from_m"), problem, Message("Give at most {}", int(length_m)))
        yield from (dart >> 1 for dart in chainage.darts[name])


def _rows(station: Station, chainage: Chainage, entry: StructureSpec, edge: int) -> Ints:
    offsets_m = station.geometry.offsets_m(edge)
    middles_m: Floats = chainage.metres(edge, offsets_m + offsets_m[1] / 2)
    within = (middles_m >= (entry.from_m or -np.inf)) & (middles_m <= (entry.to_m or np.inf))
    return station.geometry.first[edge] + np.flatnonzero(within)


def _build(chosen: dict[str, Any], given_limits: dict[str, float]) -> Build:
    entries = [catalogue("track")[section][chosen[key]] for key, section in _PARTS.items()]
    rail, sleeper, ballast, soil = map(figures_of, entries)
    # Each sleeper is a spring, so the modulus goes with their number.
    usual_mpa = sleeper["modulus_mpa"] * ballast["stiffness"] * soil["stiffness"]
    usual_mpa *= _TABLED_SPACING_M / chosen["spacing_m"]
    limits = {
        key: Limit(float(value), entry["source"] if key in entry.get("sourced", ()) else "")
        for entry in (catalogue("track")["limits"], *entries)
        for key, value in figures_of(entry).items()
        if key in TrackLimitsSpec.model_fields
    }
    return Build(
        **{key: chosen[key] for key in (*_PARTS, "jointed", "condition", "spacing_m")},
        depth_m=float(chosen["ballast_depth_m"]),
        cant_m=chosen["cant_mm"] / 1e3,
        modulus_pa=1e6 * chosen.get("modulus_mpa", usual_mpa),
        inertia_m4=rail["inertia_cm4"] / 1e8,
        foot_m3=rail["foot_cm3"] / 1e6,
        side_m3=rail["side_cm3"] / 1e6,
        area_m2=rail["kg_per_m"] / _STEEL_KG_M3,
        crown_m=rail["crown_mm"] / 1e3,
        pad_m2=sleeper["pad_cm2"] / 1e4,
        bearing_m2=sleeper["bearing_cm2"] / 1e4,
        width_m=sleeper["width_cm"] / 1e2,
        settling=float(ballast["settling"]),
        soil=(float(soil["a"]), float(soil["b"]), float(soil["m"]), 1e3 * soil["strength_kpa"]),
        limits=limits | {key: Limit(value, "track_limits") for key, value in given_limits.items()},
    )
