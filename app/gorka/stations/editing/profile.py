"""A hump's profile, and the design runners' speeds down it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from gorka.arrays import Floats
from gorka.model.track.profile import drop_m
from gorka.model.track.spec import GradeSpec
from gorka.model.track.station import Station
from gorka.stations.editing.places import draft, rebuilt
from gorka.stations.hump import runners
from gorka.stations.hump.runners import RATED_MASS_T, STEP_M, VERY_BAD, VERY_GOOD, DesignRunner

_INTO_BOWL_M = 300.0  # that is shown
_COUPLING_MS = 1.4


@dataclass(frozen=True)
class RunnerCurves:
    """Each runner is on the track that suits the design least."""

    places_m: Floats
    drop_m: Floats
    bad_ms: Floats
    free_ms: Floats  # the very good runner, with the retarders open
    braked_ms: Floats  # and with all that they can give
    bad_track: str
    bad_stop_m: float | None
    leaving_ms: float  # of the braked one, from its last retarder
    retarders_m: list[tuple[float, float]]


class ProfileRunners:
    def __init__(self, station: Station, hump: int) -> None:
        self._tracks = station.humps[hump].bowl_tracks
        self._radius_m = station.spec.humps[hump].vertical_radius_m
        routes = [station.route_path(track) for track in self._tracks]
        pairs = zip(routes, self._tracks, strict=True)
        shown_m = max(min(r.bounds_m[-len(t.darts) - 1] + _INTO_BOWL_M, r.end_m) for r, t in pairs)
        steps = int(shown_m / STEP_M)
        self._places_m = np.linspace(0.0, STEP_M * steps, steps + 1)
        self._bends = np.column_stack([runners.bend_losses(station.graph, route, steps) for route in routes])
        self._retarders = [station.retarders_on(route) for route in routes]
        self._braking_m = np.zeros_like(self._bends)
        for track, own in enumerate(self._retarders):
            for start_m, end_m, index in own:
                height_m = station.retarders[index].energy_height_m * RATED_MASS_T / VERY_GOOD.mass_t
                taken_m = np.interp(self._places_m, (start_m, end_m), (0, height_m))
                self._braking_m[:, track] += np.diff(taken_m)

    def curves(self, profile: Sequence[GradeSpec], speed_ms: float) -> RunnerCurves:
        drops_m = drop_m(profile, self._radius_m, self._places_m)

        def speeds_ms(runner: DesignRunner, braking_m: Floats | None = None) -> Floats:
            pushed = replace(runner, crest_ms=speed_ms)
            heights_m = runners.roll(pushed, np.diff(drops_m), self._bends, braking_m, _COUPLING_MS)
            return np.sqrt(2 * runner.gravity * heights_m * (np.minimum.accumulate(heights_m) > 0))

        bad, free, braked = speeds_ms(VERY_BAD), speeds_ms(VERY_GOOD), speeds_ms(VERY_GOOD, self._braking_m)
        hard = int(np.lexsort((bad[-1], (bad > 0).sum(axis=0)))[0])
        exits = [
            min(int(own[-1][1] / STEP_M) + 1, len(drops_m) - 1) if own else -1 for own in self._retarders
        ]
        easy = int((leaving_ms := braked[exits, np.arange(len(exits))]).argmax())
        return RunnerCurves(
            self._places_m,
            drops_m,
            bad[:, hard],
            free[:, easy],
            braked[:, easy],
            self._tracks[hard].name,
            None if bad[-1, hard] else float(self._places_m[bad[:, hard].argmin()]),
            float(leaving_ms[easy]),
            [(start_m, end_m) for start_m, end_m, _ in self._retarders[easy]],
        )


def with_profile(station: Station, hump: int, profile: Sequence[GradeSpec], speed_ms: float) -> Station:
    """The far end of the bowl keeps its level, so it is the crest that rises or sinks."""
    spec = draft(station)
    described, compiled = spec.humps[hump], station.humps[hump]
    end_m = np.mean([station.graph.length_of(track.route) for track in compiled.bowl_tracks], keepdims=True)
    new_m, old_m = (
        drop_m(each, described.vertical_radius_m, end_m)[0] for each in (profile, described.profile)
    )
    for node in compiled.crests:
        spec.nodes[node].z_m = round(spec.nodes[node].z_m + float(new_m - old_m), 3)
    described.profile, described.speed_ms = list(profile), speed_ms
    return rebuilt(spec)
