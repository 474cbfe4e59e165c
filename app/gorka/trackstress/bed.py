"""A station's track, compiled for the stress kernels."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from gorka.arrays import Floats, Ints, Records
from gorka.model.catalogues import catalogue, figures_of
from gorka.model.track.chainage import Chainage
from gorka.model.track.spec import StructureKeys
from gorka.model.track.station import Station
from gorka.model.track.structure import Build, lay
from gorka.physics.tables_kernel import NONE
from gorka.trackstress.mechanics import bed_kernel as tables
from gorka.trackstress.mechanics.beam_kernel import bend
from gorka.trackstress.mechanics.half_space import under_seat
from gorka.trackstress.mechanics.hertz import STEEL_PA, wheel_on_rail
from gorka.trackstress.mechanics.wheel_kernel import DIP_HALF_M
from gorka.trackstress.points import PointLocation, control_points, locations_of

WHEEL_RADII_M = (0.475, 0.525)  # a wagon's and a locomotive's
_RAIL_HEAD_M = 0.075
_DIPS_RAD = {"joint": 0.004, "frog": 0.006}  # in very good track
_CURVE_CELLS = 3  # to either side: a bogie averages out a map's small kinks
_AROUND_WHEEL = np.linspace(-np.pi, np.pi, 315)  # distances times k; the largest hogging is at π/2


class TrackBed:
    def __init__(self, station: Station, overrides: Sequence[StructureKeys] = ()) -> None:
        self.station, self.chainage = station, Chainage(station)
        self.laid = lay(station, self.chainage, overrides)
        self.builds, self.rails_m = self.laid.builds, station.gauge_m + _RAIL_HEAD_M
        self.wear = figures_of(catalogue("track")["wear"])
        locations = locations_of(station, self.laid)
        self.points = control_points(station, self.chainage, self.laid, locations)
        self.sleeper_edge, sleepers = self._sleepers()
        builds = np.array([self._build_row(build) for build in self.builds], tables.BUILD)
        onward = np.array([following[0] if following else NONE for following in station.graph.onward])
        self.tables = tables.Bed(
            self._edges(),
            onward,
            self._cells(locations),
            builds,
            self.points.offset_m,
            sleepers,
            self._laws(builds),
        )

    def build_at(self, edge: int, offset_m: float) -> Build:
        return self.builds[int(self.laid.build[self.station.geometry.cell(edge, offset_m)[0]])]

    def _edges(self) -> Records:
        geometry = self.station.geometry
        edges = np.zeros(len(geometry.length_m), tables.BED_EDGE)
        edges["length_m"], edges["first"] = geometry.length_m, geometry.first[:-1]
        edges["cells"] = np.diff(geometry.first) - 1
        for name, owners in (("point", self.points.edge), ("sleeper", self.sleeper_edge)):
            edges[f"{name}s"] = counts = np.bincount(owners, minlength=len(edges))
            edges[f"first_{name}"] = counts.cumsum() - counts
        return edges

    def _cells(self, locations: list[PointLocation]) -> Records:
        geometry = self.station.geometry
        cells = np.zeros(len(geometry.xyz_m), tables.CELL)
        cells["z_m"], cells["build"], cells["dip_at_m"] = geometry.xyz_m[:, 2], self.laid.build, -1e9
        first_points = np.searchsorted(self.points.edge, np.arange(len(geometry.length_m) + 1))
        for edge in range(len(geometry.length_m)):
            own, offsets_m = cells[geometry.rows(edge)], geometry.offsets_m(edge)
            heading, index = geometry.heading_rad[geometry.rows(edge)], np.arange(len(own))
            before = np.maximum(index - _CURVE_CELLS, 0)
            after = np.minimum(index + _CURVE_CELLS + 1, index[-1])
            own["curvature"] = (heading[after] - heading[before]) / (offsets_m[after] - offsets_m[before])
            points = np.arange(first_points[edge], first_points[edge + 1])
            apart_m = np.abs(offsets_m[:, None] + offsets_m[1] / 2 - self.points.offset_m[points])
            # A cell shares the wear of the nearest point of its own build.
            is_other = own["build"][:, None] != self.points.build[points]
            own["point"] = points[(apart_m + 1e6 * is_other).argmin(1)]
        for retarder in self.station.retarders:
            first, last = geometry.cell(retarder.edge, [retarder.start_m, retarder.end_m])[0]
            cells["retarder"][first : last + 1] = 1
        dips = [place for place in reversed(locations) if place.kind in _DIPS_RAD]  # a frog replaces a joint
        ends_m = np.array([place.offset_m for place in dips])[:, None] + [-DIP_HALF_M, DIP_HALF_M]
        spans = geometry.cell(np.array([place.edge for place in dips])[:, None], ends_m)[0]
        for place, (first, last) in zip(dips, spans.tolist(), strict=True):
            cells["dip_at_m"][first : last + 1] = place.offset_m
            cells["dip_rad"][first : last + 1] = [_DIPS_RAD[place.kind] * side for side in place.sides]
        return cells

    def _sleepers(self) -> tuple[Ints, Records]:
        """Space each edge's sleepers as its builds ask, stretched a little so that they fill it."""
        geometry, per_m = self.station.geometry, np.array([1 / build.spacing_m for build in self.builds])
        bounds_m = []
        for edge in range(len(geometry.length_m)):
            offsets_m = geometry.offsets_m(edge)
            counted = np.r_[0, np.cumsum(per_m[self.laid.build[geometry.rows(edge)][:-1]] * offsets_m[1])]
            evenly = np.linspace(0, counted[-1], max(round(counted[-1]), 1) + 1)
            bounds_m.append(np.interp(evenly, counted, offsets_m))
        edges = np.repeat(np.arange(len(bounds_m)), [len(each) - 1 for each in bounds_m])
        sleepers = np.zeros(len(edges), tables.SLEEPER_ROW)
        sleepers["span_m"] = np.concatenate([np.diff(each) for each in bounds_m])
        sleepers["offset_m"] = np.concatenate([each[:-1] for each in bounds_m]) + sleepers["span_m"] / 2
        sleepers["build"] = self.laid.build[geometry.cell(edges, sleepers["offset_m"])[0]]
        return edges, sleepers

    def _build_row(self, build: Build) -> tuple[object, ...]:
        k = stiffness_ratio(build.modulus_pa, STEEL_PA * build.inertia_m4)
        own = [getattr(build, name) for name in tuple(tables.BUILD.names or ())[1:9]]
        contact = [_contact(radius_m, build.crown_m) for radius_m in WHEEL_RADII_M]
        return k, *own, contact, self._under(build, k), build.soil[2] / build.soil[1]

    def _under(self, build: Build, k: float) -> Floats:
        """Return the stress on the subgrade below a seat for 1 N on either rail, through all sleepers."""
        wheels_m = tables.UNDER_STEP_M * np.arange(tables.UNDER_STEPS)
        sleepers_m = build.spacing_m * np.arange(-25, 26)
        bent = np.zeros((len(wheels_m) * len(sleepers_m), 2))
        bend(k, build.modulus_pa, np.zeros(1), np.ones(1), (wheels_m[:, None] - sleepers_m).ravel(), bent)
        seats_n = bent[:, 0].reshape(len(wheels_m), -1) * build.modulus_pa * build.spacing_m
        across_m = np.array([[0], [self.rails_m]])
        return under_seat(sleepers_m, across_m, build.depth_m, build.width_m, build.bearing_m2) @ seats_n.T

    def _laws(self, builds: Records) -> Records:
        wear, laws = self.wear, np.zeros(1, tables.LAW)
        laws["rails_m"], laws["reach_m"] = self.rails_m, tables.REACH / builds["k"].min()
        laws["bedded_n"], laws["bedded_pa"] = 1e3 * wear["bedded_kn"], 1e3 * wear["bedded_kpa"]
        laws["ballast_power"] = (1 + wear["alpha"]) / (1 - wear["beta"])
        laws["shift_m"], laws["creep_m_per_n"] = wear["shift_mm"] / 1e3, wear["creep_mm_per_kn"] / 1e6
        return laws


def stiffness_ratio(modulus_pa: float, bending_nm2: float) -> float:
    """Return k, in 1/m."""
    return float((modulus_pa / (4 * bending_nm2)) ** 0.25)


def largest_bending(wheels_m: Floats, loads_n: Floats, modulus_pa: float, bending_nm2: float) -> list[float]:
    """Return the largest deflection and bending moment of one rail under wheels at rest.

    The greatest deflection is seldom right under a wheel, so the rail between is searched too.
    """
    k = stiffness_ratio(modulus_pa, bending_nm2)
    places_m = (wheels_m[:, None] + _AROUND_WHEEL / k).ravel()
    bent = np.zeros((len(places_m), 2))
    bend(k, modulus_pa, wheels_m, loads_n, places_m, bent)
    return np.abs(bent).max(axis=0).tolist()


@cache
def _contact(wheel_m: float, crown_m: float) -> float:
    return wheel_on_rail(1.0, wheel_m, crown_m).peak_pa
