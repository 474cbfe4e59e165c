"""Watches what really becomes of each cut, and sums up the humping. The control never reads this."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from gorka.model.messages import Message
from gorka.model.track.station import Station
from gorka.physics.world import Coupled, Parted, PhysicsEvent, Started, Stopped, Struck
from gorka.recording.recording import Cut, CutStatus, EventKind
from gorka.sim.hump.state import HumpState, PlannedCut
from gorka.units import KMH_PER_MS

_SHORT_OF_SKATES_M = 50.0  # on an empty track, a cut that stops nearer than this has gone far enough
_AT_REST = (CutStatus.STOPPED, CutStatus.STOPPED_SHORT)


def stop_in_retarder(
    station: Station,
    retarders: Iterable[tuple[float, float, int]],
    number: int,
    tail_m: float,
    front_m: float,
) -> Message | None:
    """Return what to say of a cut that has stopped, if any of it is in one of the retarders on its way."""
    for entry_m, exit_m, unit in retarders:
        if front_m > entry_m and tail_m < exit_m:
            name = station.retarders[unit].name
            return Message("Cut {} stopped inside retarder {}, and blocks the way.", number, name)
    return None


class Outcomes:
    def __init__(self, state: HumpState) -> None:
        self._state, self._journal = state, state.journal
        self._number = state.cut_number
        self._history = [[(0.0, CutStatus.WAITING)] for _ in state.cuts]
        self._parted_s: dict[int, float] = {}
        self._impact_ms: dict[int, float] = {}
        self._impacts_ms: list[float] = []
        self._reached: set[int] = set()  # cuts that rolled up to the wagons ahead without a stop
        self._next_retarder = [0] * len(state.cuts)

    @property
    def parted(self) -> int:
        return len(self._parted_s)

    def notice(self, event: PhysicsEvent) -> None:
        state = self._state
        match event:
            case Parted(vehicle):
                cut = state.cut_of[vehicle]
                self._parted_s[cut], track = state.world.time_s, state.routes[state.cuts[cut].track].name
                text = Message("Cut {} leaves the crest for track {}.", self._number(cut), track)
                self._report(cut, CutStatus.ROLLING, EventKind.PARTED, text)
            case Coupled():
                self._couple(event)
            case Stopped(vehicle) if self._status(vehicle) is CutStatus.ROLLING:
                self._stop(state.cut_of[vehicle])
            case Started(vehicle, False) if self._status(vehicle) not in (None, CutStatus.WAITING):
                text = Message("Cut {} rolls back.", self._number(cut := state.cut_of[vehicle]))
                self._report(cut, CutStatus.ROLLING, EventKind.ROLLED_BACK, text)
            case Started(vehicle, True) if self._status(vehicle) in _AT_REST:
                self._history[state.cut_of[vehicle]].append((state.world.time_s, CutStatus.ROLLING))
            case Struck(vehicle, speed_ms, node):
                kind, what = EventKind.STRUCK_STOP, Message("the stop block")
                if node is not None:
                    struck = state.world.station.graph.nodes[node]
                    kind, what = EventKind.ACCIDENT, Message("{} {}", struck.kind, struck.name)
                number, speed_kmh = state.world.stock[vehicle].number, speed_ms * KMH_PER_MS
                text = Message("{} ran into {} at {:.1f} km/h.", number, what, speed_kmh)
                self._journal.add(kind, text, state.cut_of.get(vehicle), vehicle, speed_ms)

    def check_entry(self, cut: int) -> None:
        """Note the speed of a cut that has just entered a retarder."""
        state, lead = self._state, self._state.cuts[cut].vehicles[0]
        for entry_m, _, unit in state.route_of(cut).retarders[self._next_retarder[cut] :]:
            if entry_m > state.front_m(lead):
                break
            retarder = state.world.station.retarders[unit]
            self._next_retarder[cut] += 1
            if (speed_ms := state.world.speed_ms(lead)) > retarder.entry_limit_ms:
                facts = self._number(cut), retarder.name, speed_ms, retarder.entry_limit_ms
                text = Message("Cut {} enters retarder {} at {:.2f} m/s, over its limit of {:g}.", *facts)
                self._report(cut, None, EventKind.ENTERED_TOO_FAST, text, speed_ms)

    def _status(self, vehicle: int) -> CutStatus | None:
        cut = self._state.cut_of.get(vehicle)
        return None if cut is None else self._history[cut][-1][1]

    def _report(
        self, cut: int, status: CutStatus | None, kind: EventKind, text: Message, value: float | None = None
    ) -> None:
        if status:
            self._history[cut].append((self._state.world.time_s, status))
        self._journal.add(kind, text, cut, self._state.cuts[cut].vehicles[0], value)

    def _couple(self, met: Coupled) -> None:
        state = self._state
        if self._status(met.rear) in (None, CutStatus.WAITING):
            if (cut := state.cut_of.get(met.front)) is not None:
                # A long cut creeps off the train and back again before it has truly left the crest.
                self._journal.withdraw(EventKind.PARTED, cut)
                self._parted_s.pop(cut, None)
                del self._history[cut][1:]
            return
        cut = state.cut_of[met.rear]
        number, route, speed_kmh = self._number(cut), state.route_of(cut), met.closing_ms * KMH_PER_MS
        if state.front_m(met.rear) < route.head_m:
            ahead = self._number(state.cut_of.get(met.front, -1))
            text = Message(
                "Cut {} caught up with cut {} on the descent, at {:.1f} km/h.", number, ahead, speed_kmh
            )
            self._report(cut, CutStatus.COUPLED, EventKind.NOT_SEPARATED, text, met.closing_ms)
            return
        self._impacts_ms.append(met.closing_ms)
        self._impact_ms[cut] = met.closing_ms
        if all(status is not CutStatus.STOPPED_SHORT for _, status in self._history[cut]):
            self._reached.add(cut)
        limit_kmh = state.impact_limit_ms(state.world.coupled(met.rear)) * KMH_PER_MS
        if speed_kmh > limit_kmh:
            # The speed is never rounded down to the limit.
            facts = number, route.name, max(speed_kmh, limit_kmh + 0.01), limit_kmh
            text = Message(
                "Cut {} struck the wagons on track {} at {:.2f} km/h, over the limit of {:.0f}.", *facts
            )
            self._report(cut, CutStatus.HARD_IMPACT, EventKind.HARD_IMPACT, text, met.closing_ms)
        else:
            text = Message("Cut {} coupled on track {} at {:.1f} km/h.", number, route.name, speed_kmh)
            self._report(cut, CutStatus.COUPLED, EventKind.COUPLED, text, met.closing_ms)

    def _ahead_of(self, cut: int) -> int | None:
        """Return the last vehicle that went before a cut to its track."""
        ahead = self._state.wagons_for(self._state.cuts[cut].bound_for, cut)
        return ahead[-1] if ahead else None

    def _stop(self, cut: int) -> None:
        state, number, ahead = self._state, self._number(cut), self._ahead_of(cut)
        route, wagons = state.route_of(cut), state.cuts[cut].vehicles
        tail_m, front_m = state.tail_m(wagons[-1]), state.front_m(wagons[0])
        gap_m = (route.skate_m if ahead is None else state.tail_m(ahead)) - front_m
        if ahead is None and gap_m < _SHORT_OF_SKATES_M:
            text = Message("Cut {} stopped at the end of track {}.", number, route.name)
            self._report(cut, CutStatus.STOPPED, EventKind.STOPPED, text)
            return
        text = Message("Cut {} stopped {:.1f} m short of the wagons on track {}.", number, gap_m, route.name)
        if ahead is None:
            text = Message("Cut {} stopped {:.1f} m short of the skates on track {}.", *text.args)
        text = stop_in_retarder(state.world.station, route.retarders, number, tail_m, front_m) or text
        self._report(cut, CutStatus.STOPPED_SHORT, EventKind.STOPPED_SHORT, text, gap_m)

    def finish(
        self, estimates: dict[int, float], ended: bool = True
    ) -> tuple[tuple[Cut, ...], dict[str, Any]]:
        """Return the cuts as they ended, and the summary of the run."""
        state = self._state
        cuts = tuple(
            Cut(
                index + state.first_cut,
                state.trains[cut.train].name,
                tuple(cut.vehicles),
                cut.destination,
                cut.track,
                cut.bound_for,
                float(state.start_m[cut.vehicles[0]]),
                tuple(self._history[index]),
                float(state.world.yard.vehicles["resistance"][cut.vehicles[0]]),
                estimates.get(index),
                self._impact_ms.get(index),
                grips=self._grips(cut),
                temperature_c=state.world.weather.temperature_c,
                wind_ms=state.world.weather.wind_ms,
            )
            for index, cut in enumerate(state.cuts)
        )
        astray = [index for index in self._parted_s if ended and not self._is_on_its_way(index)]
        for index in astray:
            names = state.routes[cuts[index].reached].name, state.routes[cuts[index].track].name
            text = Message("Cut {} ended on track {} and not on {}.", self._number(index), *names)
            self._report(index, None, EventKind.MISROUTED, text)
        humped = sum(len(cuts[index].vehicles) for index in self._parted_s)
        times_s = self._parted_s.values()
        return cuts, {
            "wagons": len(state.cut_of),
            "cuts": len(cuts),
            "misrouted": sum(len(cuts[index].vehicles) for index in astray),
            "impacts_kmh": [round(speed_ms * KMH_PER_MS, 2) for speed_ms in self._impacts_ms],
            "hardest_impact_kmh": round(state.world.hardest_impact_ms * KMH_PER_MS, 2),
            "gap_m_per_wagon": round(self._gaps_m() / max(humped, 1), 2),
            "humping_s": round(max(times_s, default=0) - min(times_s, default=0), 2),
            "wagons_humped": humped,
            "cuts_to_occupied_tracks": sum(self._ahead_of(index) is not None for index in self._parted_s),
            "cuts_reached": len(self._reached),
        }

    def _grips(self, cut: PlannedCut) -> tuple[tuple[int, float], ...]:
        yard = self._state.world.yard
        row = yard.grip[yard.vehicles["grip"][cut.vehicles[0]]]
        return tuple((index, row.item(index)) for _, _, index in self._state.routes[cut.bound_for].retarders)

    def _is_on_its_way(self, cut: int) -> bool:
        """Judge by the rails under the cut, and not by what the control believes."""
        world, planned = self._state.world, self._state.cuts[cut]
        darts = world.bodies.chain(world.body_of(planned.vehicles[0])).darts
        return darts[-1] in self._state.routes[planned.track].path.darts

    def _gaps_m(self) -> float:
        state, total_m = self._state, 0.0
        for track, standing in enumerate(state.standing):
            cuts = (state.cuts[i].vehicles for i in self._parted_s if state.cuts[i].bound_for == track)
            for ahead, behind in pairwise(filter(None, [standing, *cuts])):
                if state.world.body_of(ahead[-1]) != state.world.body_of(behind[0]):
                    total_m += state.tail_m(ahead[-1]) - state.front_m(behind[0])
        return total_m
