"""The slow part of building a scene. It needs no VTK and can be pickled, so another process can do it."""

import numpy as np

from gorka.model.track.spec import Structure
from gorka.recording.recording import Recording
from gorka.scene.cargo.walks import stops
from gorka.scene.cargo.work import CargoWork
from gorka.scene.drawing.floodlight import Floodlight
from gorka.scene.drawing.lines import Lines
from gorka.scene.terrain.clearance import Clearance
from gorka.scene.terrain.extent import find_extent
from gorka.scene.terrain.front_plots import levels, on_trestle
from gorka.scene.terrain.placement import SceneryLayout
from gorka.scene.terrain.terrain import Terrain
from gorka.scene.track.lines_beyond import with_lines_beyond
from gorka.scene.track.sites import LinesideSites, signal_sites
from gorka.scene.track.structures import structures
from gorka.scene.vehicles.vehicle_models import VehicleModels


class PreparedScene:
    def __init__(self, recording: Recording) -> None:
        station = recording.station
        self.extent, self.lines = find_extent(station, recording.hump), Lines(with_lines_beyond(station))
        bridges = [i for i, edge in enumerate(station.graph.edges) if edge.structure is Structure.BRIDGE]
        on_bridge = np.isin(np.arange(len(self.lines.geometry.length_m)), bridges)
        self.terrain = Terrain(self.lines, on_bridge, levels(station.fronts))
        self.clearance = Clearance(self.lines)
        self.site = self.extent
        self.on_trestle = on_trestle(self.lines, station.fronts)
        self.structures = structures(
            self.lines, self.terrain, self.clearance, on_bridge, self.on_trestle, station.gauge_m
        )
        self.layout = SceneryLayout(station, self.lines, self.terrain, self.clearance, self.extent)
        self.floodlight = Floodlight(
            np.r_[self.layout.masts, self.layout.lamps], np.r_[self.lines.xyz, levels(station.fronts)[:, :3]]
        )
        if recording.shift:  # its clock may go into the night, and a seek there must not wait
            _ = self.floodlight.levels
        work = CargoWork(recording)
        self.vehicles, self.stops = VehicleModels(work), stops(work, self.layout.platforms)
        self.sites = LinesideSites()
        if recording.shift or not station.lines:  # only a shift has recorded where its signals are
            signals = recording.shift.signals if recording.shift else ()
            self.sites.signals = signal_sites(station, signals, self.clearance)
