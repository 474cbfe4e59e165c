"""The slow part of building a scene. It needs no VTK and can be pickled, so another process can do it."""

import numpy as np

from gorka.arrays import Floats
from gorka.model.track.fouling import Fouling
from gorka.model.track.geometry import Path
from gorka.model.track.signals import place_signals
from gorka.model.track.spec import Structure
from gorka.model.track.station import Station
from gorka.recording.recording import Recording
from gorka.scene.cargo.plots import levels, on_trestle
from gorka.scene.cargo.walks import stops
from gorka.scene.cargo.work import CargoWork
from gorka.scene.terrain.clearance import Clearance
from gorka.scene.terrain.extent import find_site
from gorka.scene.terrain.floodlight import Floodlight
from gorka.scene.terrain.placement import SceneryLayout
from gorka.scene.terrain.terrain import Terrain
from gorka.scene.track.beyond import with_lines_beyond
from gorka.scene.track.lines import Lines, leftward
from gorka.scene.track.signal_sites import SignalSites, signal_sites
from gorka.scene.track.structures import structures
from gorka.scene.vehicles.vehicle_models import VehicleModels


class Groundwork:
    def __init__(self, recording: Recording) -> None:
        station = recording.station
        self.site, self.lines = find_site(station, recording.hump), Lines(with_lines_beyond(station))
        bridges = [i for i, edge in enumerate(station.graph.edges) if edge.structure is Structure.BRIDGE]
        on_bridge = np.isin(np.arange(len(self.lines.geometry.length_m)), bridges)
        self.terrain, self.survey = (
            Terrain(self.lines, on_bridge, levels(station.fronts)),
            Clearance(self.lines),
        )
        self.on_trestle = on_trestle(self.lines, station.fronts)
        self.structures = structures(
            self.lines, self.terrain, self.survey, on_bridge, self.on_trestle, station.gauge_m
        )
        self.layout = SceneryLayout(station, self.lines, self.terrain, self.survey, self.site)
        self.floodlight = Floodlight(
            np.r_[self.layout.masts, self.layout.lamps], np.r_[self.lines.xyz, levels(station.fronts)[:, :3]]
        )
        if recording.shift:  # its clock may go into the night, and a seek there must not wait
            self.floodlight.levels()
        work = CargoWork(recording)
        self.vehicles, self.stops = VehicleModels(work), stops(work, self.layout.platforms)
        # Slow to find, and too small to wait for. Whoever sets `posts_to_come` fills them in later;
        # otherwise the scene finds them as it needs them. Only a shift has recorded where its signals are.
        self.signals: SignalSites | None = None
        if recording.shift or not station.lines:
            self.signals = signal_sites(
                station, recording.shift.signals if recording.shift else (), self.survey
            )
        self.posts: Floats | None = None
        self.posts_to_come = False


def standing_signals(station: Station, survey: Clearance) -> SignalSites:
    return signal_sites(station, place_signals(station) if station.lines else (), survey)


def fouling_posts(station: Station, survey: Clearance) -> Floats:
    """Return a place at each fouling point of each bowl track, halfway to the track that fouls it."""
    fouling, found = Fouling(station), []
    half_m = station.spec.fouling_clearance_m / 2
    for track in (track for hump in station.humps for track in hump.bowl_tracks):
        path = Path(station.geometry, track.darts)
        for at_m in fouling.clear_stretch_m(track.darts) or ():
            if 0 < at_m < path.end_m:
                xyz, heading = path.locate(at_m)
                left = half_m * leftward(heading)
                found.append(xyz - left if survey.free((xyz + 2 * left)[None], 0.5)[0] else xyz + left)
    spots = np.array(found).reshape(-1, 3)
    # Two tracks that foul one another share a post.
    twin = np.tril(np.linalg.norm(spots[:, None] - spots, axis=2) < 3, -1).any(axis=1)
    return spots[~twin]
