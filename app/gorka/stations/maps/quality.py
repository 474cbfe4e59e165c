"""Measure an imported station, and tell the user where it is rough."""

from collections.abc import Iterator

import numpy as np

from gorka.arrays import Bools, Floats
from gorka.model.messages import Message
from gorka.model.track.graph import reach
from gorka.model.track.station import Station
from gorka.stations.hump.profile import APPROACH_DESIGNED_M
from gorka.stations.maps.heights import CLEARANCE_M, Flyovers
from gorka.stations.maps.projection import Projection
from gorka.stations.maps.railway_map import Notes

_SHARP_M = 60.0
_STEEP = 0.035
_TRAIN_M = 850.0
_HIGH_M = 6.5


def per_metre(station: Station, values: Floats) -> Floats:
    """Return how fast something changes from each sample to the next, and 0 at the end of an edge."""
    geometry = station.geometry
    counts = np.diff(geometry.first)
    rate = np.append(np.diff(values), 0) / np.repeat(geometry.length_m / (counts - 1), counts)
    rate[geometry.first[1:] - 1] = 0
    return rate


def away_from_humps(station: Station) -> Bools:
    """Return the samples whose heights are no part of a hump's design."""
    graph = station.graph
    away = np.ones(len(graph.edges), dtype=bool)
    for hump in station.humps:
        darts = [dart for crest in hump.crests for dart in graph.nodes[crest].darts]
        near = reach(graph, darts, APPROACH_DESIGNED_M).distance_m
        away[[*hump.edges, *(dart >> 1 for dart in near)]] = False
    return np.repeat(away, np.diff(station.geometry.first))


def review(station: Station, flyovers: Flyovers, frame: Projection, notes: Notes) -> None:
    xyz = station.geometry.xyz_m

    def where(values: Floats) -> str:
        return frame.describe(complex(*xyz[np.argmax(values), :2]))

    curvature = np.abs(per_metre(station, station.geometry.heading_rad))
    if curvature.max() > 1 / _SHARP_M:
        text = Message(
            "The map leaves no room for a true curve at {}: the radius there is {:.0f} m.",
            where(curvature),
            1 / curvature.max(),
        )
        notes.warnings.append(text)
    gradient = np.abs(per_metre(station, xyz[:, 2])) * away_from_humps(station)
    text = Message("The map has no heights: all track is level.")
    if station.humps or len(flyovers.edges):
        text = Message(
            "The map has no heights: track lies on level ground, but for ramps to humps and flyovers. The"
            " steepest ramp is {:.1f} ‰, at {}.",
            1000 * gradient.max(),
            where(gradient),
        )
    notes.assumptions.append(text)
    if gradient.max() > _STEEP:
        text = Message("A ramp at {} has to be {:.0f} ‰ steep.", where(gradient), 1000 * gradient.max())
        notes.warnings.append(text)
    if len(flyovers.edges):
        _review_flyovers(station, flyovers, frame, notes)
    notes.warnings += _of_humps(station)


def _of_humps(station: Station) -> Iterator[str]:
    for hump in station.humps:
        if (length_m := station.graph.length_of(hump.approach)) < _TRAIN_M:
            yield Message("The approach to hump {} is only {:.0f} m long.", hump.name, length_m)
        if (summit_m := station.node_xyz_m[hump.crests[0], 2]) > _HIGH_M:
            yield Message(
                "Hump {} has to be {:.1f} m high, as its crest is far from its tracks. Check where the crest"
                " is.",
                hump.name,
                summit_m,
            )


def _review_flyovers(station: Station, flyovers: Flyovers, frame: Projection, notes: Notes) -> None:
    xyz, _ = station.geometry.locate(flyovers.edges, flyovers.offsets_m)
    clear_m = xyz[:, 0, 2] - xyz[:, 1, 2]
    text = Message(
        "At {:crossing|crossings} one track passes {:g} m or more above the other. Other bridges and tunnels"
        " do not change the level of their track.",
        len(clear_m),
        CLEARANCE_M,
    )
    notes.assumptions.append(text)
    if clear_m.min() < CLEARANCE_M - 0.5:
        place = frame.describe(complex(*xyz[np.argmin(clear_m), 0, :2]))
        text = Message("The flyover at {} is only {:.1f} m above the track beneath.", place, clear_m.min())
        notes.warnings.append(text)
