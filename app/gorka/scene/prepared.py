"""The slow part of building a scene. It needs no VTK and can be pickled, so another process can do it."""

import numpy as np

from gorka.model.track.geometry import Geometry
from gorka.model.track.spec import Structure
from gorka.model.track.station import Station
from gorka.recording.recording import Recording
from gorka.scene.cargo.walks import stops
from gorka.scene.cargo.work import CargoWork
from gorka.scene.drawing.floodlight import Floodlight
from gorka.scene.drawing.lines import Lines, along_darts, forward, leftward
from gorka.scene.terrain.clearance import Clearance
from gorka.scene.terrain.extent import find_extent
from gorka.scene.terrain.front_plots import levels, on_trestle
from gorka.scene.terrain.placement import SceneryLayout
from gorka.scene.terrain.terrain import Terrain
from gorka.scene.track.sites import LinesideSites, signal_sites
from gorka.scene.track.structures import structures
from gorka.scene.vehicles.vehicle_models import VehicleModels

_BEYOND_M = 1500  # well into the haze
_CLEAR_M = 3.0  # from the middle of another track
_SHORTEST_M = 30


class PreparedScene:
    def __init__(self, recording: Recording) -> None:
        station = recording.station
        self.extent, self.lines = find_extent(station, recording.hump), Lines(with_lines_beyond(station))
        bridges = [i for i, edge in enumerate(station.graph.edges) if edge.structure is Structure.BRIDGE]
        on_bridge = np.isin(np.arange(len(self.lines.geometry.length_m)), bridges)
        self.terrain = Terrain(self.lines, on_bridge, paved := levels(station.fronts))
        self.clearance = Clearance(self.lines)
        self.on_trestle = on_trestle(self.lines, station.fronts)
        self.structures = structures(
            self.lines, self.terrain, self.clearance, on_bridge, self.on_trestle, station.gauge_m
        )
        self.layout = SceneryLayout(station, self.lines, self.terrain, self.clearance, self.extent)
        lamps = np.r_[self.layout.masts, self.layout.lamps]
        self.floodlight = Floodlight(lamps, np.r_[self.lines.xyz, paved[:, :3]])
        if recording.shift:  # its clock may go into the night, and a seek there must not wait
            _ = self.floodlight.levels
        work = CargoWork(recording)
        self.vehicles, self.stops = VehicleModels(work), stops(work, self.layout.platforms)
        self.sites = LinesideSites()
        if recording.shift or not station.lines:  # only a shift has recorded where its signals are
            signals = recording.shift.signals if recording.shift else ()
            self.sites.signals = signal_sites(station, signals, self.clearance)


def with_lines_beyond(station: Station) -> Geometry:
    """Return the station's edges, and after them one more, straight and level, for each end of a line.

    They are only drawn, so that a line does not end in a field.
    """
    geometry = station.geometry
    for node in sorted({node for line in station.lines for node in (*line.entries, *line.exits)}):
        darts = np.array(station.graph.nodes[node].darts[:1])
        start, inward = (part[0, 0] for part in along_darts(geometry, darts, np.zeros((1, 1))))
        way, offsets = -forward(inward), geometry.xyz_m - start
        along_m = offsets @ way
        in_the_way = (along_m > _CLEAR_M) & (np.abs(offsets @ leftward(inward)) < _CLEAR_M)
        length_m = int(along_m[in_the_way].min(initial=_BEYOND_M))
        if length_m >= _SHORTEST_M:
            geometry = Geometry(
                np.append(geometry.length_m, length_m),
                np.append(geometry.first, geometry.first[-1] + length_m + 1),
                np.r_[geometry.xyz_m, start + np.outer(np.arange(length_m + 1), way)],
                np.r_[geometry.heading_rad, np.full(length_m + 1, inward + np.pi)],
            )
    return geometry
