"""Push one design runner over a hump and let it roll, again and again, with the kernel that moves a run."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from gorka.model.errors import InputError
from gorka.model.messages import Message
from gorka.model.stock.catalogue import locomotive, wagon
from gorka.model.stock.vehicle import Kind
from gorka.model.track.station import Hump, Station
from gorka.physics.bodies import Bodies
from gorka.physics.chain import line_up
from gorka.physics.resistance import Weather
from gorka.physics.tables_kernel import QUANTUM_S
from gorka.physics.world import Parted, Stopped, Struck, World
from gorka.sim.desk import switches_on
from gorka.sim.hump.approach import ENGINE
from gorka.sim.hump.setup import bowl_wind_ms
from gorka.sim.movement.hump_routes import HumpRoutes
from gorka.stations.hump.intervals import Passage

RetarderRow = list[tuple[float, float, int]]
"""Retarders in a row: the entry, the exit and the index of each."""

_RUNNER, _ENGINE = 0, 1
_START_M = 8.0  # before the crest, so that the driver has settled to the speed by then
_PUSHED_M = 80.0  # a runner that is still pushed here will never leave
_POSITION_GAP_M = 8.0
_STRIDE_S, _WATCHED_S = 4.0, 0.1
_LONGEST_S = 3600.0
_BETWEEN = np.arange(4) / 4  # samples lie up to a second apart


def positions_on(routes: HumpRoutes, track: int) -> list[RetarderRow]:
    positions: list[RetarderRow] = []
    for retarder in routes[track].retarders:
        if not positions or retarder[0] - positions[-1][-1][1] > _POSITION_GAP_M:
            positions.append([])
        positions[-1].append(retarder)
    return positions


class RunnerTrial:
    """A four-axle gondola, an engine and an empty hump, in one weather."""

    def __init__(
        self,
        station: Station,
        hump: Hump,
        routes: HumpRoutes,
        runner: tuple[float, float],
        weather: tuple[float, float],
    ) -> None:
        """`runner` is its mass in kg and its resistance in N/N; `weather` is °C and the head wind in m/s."""
        gondola = replace(wagon(Kind.GONDOLA, "runner"), tare_kg=runner[0], cargo_kg=0.0)
        stock = [gondola, locomotive(ENGINE, "engine")]
        self._world = World(station, stock, Weather(weather[0], bowl_wind_ms(routes.all, weather[1])))
        self._world.yard.vehicles["resistance"][_RUNNER] = runner[1]
        self._hump, self._routes, self.length_m = hump, routes, gondola.length_m
        self._crest_m, self._track = station.graph.length_of(hump.approach), -1
        if self._crest_m < (needed_m := _START_M + sum(vehicle.length_m for vehicle in stock)):
            problem = Message("the approach to hump '{}' is {:.0f} m long", hump.name, self._crest_m)
            remedy = Message("Make it at least {:.0f} m, for an engine and a wagon", needed_m)
            raise InputError(problem, remedy)

    def roll(
        self, track: int, speed_ms: float, to_m: float, shares: Sequence[float] = (), least_ms: float = 0.0
    ) -> Passage:
        """Roll until the runner stops or its head is past a place. It passes the crest at 0 s.

        `shares` says how much of its force each braking position uses. All but the last let go at `least_ms`.
        """
        world, positions = self._world, positions_on(self._routes, track)
        self._begin(track, speed_ms)
        for position, share in zip(positions, shares, strict=False):
            self._close(position, share)
        watched, ended = positions[:-1] if least_ms else [], False
        while not ended and self._head_m < to_m and world.time_s < _LONGEST_S:
            stride_s, now_ms = _STRIDE_S, world.speed_ms(_RUNNER)
            watched = [position for position in watched if self._head_m < position[-1][1] + self.length_m]
            if watched and (ahead_m := watched[0][0][0] - self._head_m) > 0:
                stride_s = min(max(ahead_m / (now_ms + 2), _WATCHED_S), _STRIDE_S)
            elif watched:
                stride_s = _WATCHED_S
                self._close(watched[0], shares[positions.index(watched[0])] * (now_ms > least_ms))
            ended = any(isinstance(each, Stopped | Struck) for each in world.run(world.time_s + stride_s))
        return self._passage()

    @property
    def _head_m(self) -> float:
        return self._world.travelled_m.item(_RUNNER) - _START_M

    def _begin(self, track: int, speed_ms: float) -> None:
        """Clear the hump, and push the runner until it leaves the engine."""
        world, yard = self._world, self._world.yard
        darts = (*self._hump.approach, *self._hump.bowl_tracks[track].route)
        if track != self._track:
            self._track = track
            for node, way, _ in switches_on(world.station.graph, darts):
                world.connect(node, way)
        for body in list(world.bodies.alive):
            world.bodies.remove(body)
        world.bodies = Bodies(yard, world.stock)
        yard.clock["samples"] = yard.clock["quanta"] = yard.vehicles["travelled_m"] = 0
        yard.retarders["stage"] = yard.retarders["pressure"] = 0
        world.bodies.add(line_up([_RUNNER, _ENGINE], world.stock, darts, self._crest_m - _START_M, speed_ms))
        world.drive(_ENGINE, speed_ms)
        world.uncouple(_RUNNER)
        if not any(isinstance(each, Parted) for each in world.run(_PUSHED_M / speed_ms)):
            problem = Message("the runner does not roll away from the crest of hump '{}'", self._hump.name)
            remedy = Message("Give it less resistance or less head wind, or check the profile")
            raise InputError(problem, remedy)
        world.take_away(_ENGINE)

    def _close(self, position: RetarderRow, share: float) -> None:
        yard = self._world.yard
        for _, _, index in position:
            row = yard.retarders[index]
            row["stage"], row["pressure"], yard.grip[_RUNNER, index] = row["stages"], 1.0, share

    def _passage(self) -> Passage:
        bodies, parts = self._world.bodies, []
        for leg, samples in zip(bodies.legs, bodies.samples_by_leg(), strict=True):
            if _RUNNER in leg.vehicles:
                head_m = samples["place_m"] + leg.length_m - self._crest_m
                parts.append(np.array([samples["quanta"] * QUANTUM_S, head_m, samples["speed_ms"]]))
        joined = np.concatenate(parts, axis=1)
        sampled_s, head_m, speed_ms = joined[:, np.unique(joined[0], return_index=True)[1]]
        span_s, gain_ms = np.diff(sampled_s)[:, None], np.diff(speed_ms)[:, None]
        within_m = np.diff(head_m)[:, None] * _BETWEEN - gain_ms * span_s * _BETWEEN * (1 - _BETWEEN) / 2
        passage = Passage(
            np.append(sampled_s[:-1, None] + span_s * _BETWEEN, sampled_s[-1]),
            np.append(head_m[:-1, None] + within_m, head_m[-1]),
            np.append(speed_ms[:-1, None] + gain_ms * _BETWEEN, speed_ms[-1]),
            self.length_m,
        )
        return passage.later(-(passage.time_at(0.0) or 0.0))
