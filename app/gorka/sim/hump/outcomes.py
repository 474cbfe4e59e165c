"""Watches what really becomes of each cut, and sums up the humping. The control never reads this."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from gorka.model.messages import Message
from gorka.model.track.station import Station
from gorka.physics.world import Coupled, Parted, PhysicsEvent, Started, Stopped, Struck
from gorka.recording.recording import Cut, CutStatus, EventKind
from gorka.sim.hump.control.impact_limit import impact_limit_ms
from gorka.sim.hump.cut_list import PlannedCut
from gorka.sim.hump.setup import HumpYard
from gorka.units import KMH_PER_MS

_SHORT_OF_SKATES_M = 50.0  # on an empty track, a cut that stops nearer than this has gone far enough


def stop_in_retarder(
    station: Station,
    retarders: Iterable[tuple[float, float, int]],
    number: int,
    tail_m: float,
    front_m: float,
) -> str:
    """Return what to say of a cut that has stopped, if any of it is in one of the retarders on its way."""
    for entry_m, exit_m, unit in retarders:
        if front_m > entry_m and tail_m < exit_m:
            return Message(
                "Cut {} stopped inside retarder {}, and blocks the way.", number, station.retarders[unit].name
            )
    return ""


class Outcomes:
    def __init__(self, setting: HumpYard) -> None:
        self._setting, self._journal = setting, setting.journal
        self._number = setting.cut_number
        self._history = [[(0.0, CutStatus.WAITING)] for _ in setting.cuts]
        self._parted_s: dict[int, float] = {}
        self._impact_ms: dict[int, float] = {}
        self._impacts_ms: list[float] = []
        self._reached: set[int] = set()  # cuts that rolled up to the wagons ahead without a stop
        self._next_gate = [0] * len(setting.cuts)

    @property
    def parted(self) -> int:
        return len(self._parted_s)

    def notice(self, happening: PhysicsEvent) -> None:
        setting = self._setting
        match happening:
            case Parted(vehicle):
                cut = setting.cut_of[vehicle]
                self._parted_s[cut] = setting.world.time_s
                lane = setting.lanes[setting.cuts[cut].track]
                self._tell(
                    cut,
                    CutStatus.ROLLING,
                    EventKind.PARTED,
                    Message("leaves the crest for track {}", lane.name),
                )
            case Coupled():
                self._couple(happening)
            case Stopped(vehicle) if self._status(vehicle) is CutStatus.ROLLING:
                self._stop(setting.cut_of[vehicle])
            case Started(vehicle, False) if self._status(vehicle) not in (None, CutStatus.WAITING):
                self._tell(
                    setting.cut_of[vehicle], CutStatus.ROLLING, EventKind.ROLLED_BACK, Message("rolls back")
                )
            case Started(vehicle, True) if self._status(vehicle) in (
                CutStatus.STOPPED,
                CutStatus.STOPPED_SHORT,
            ):
                self._history[setting.cut_of[vehicle]].append((setting.world.time_s, CutStatus.ROLLING))
            case Struck(vehicle, speed_ms, node):
                graph = setting.world.station.graph
                what = (
                    Message("the stop block")
                    if node is None
                    else f"{graph.nodes[node].kind} {graph.nodes[node].name}"
                )
                text = Message(
                    "{} ran into {} at {:.1f} km/h.",
                    setting.world.stock[vehicle].number,
                    what,
                    speed_ms * KMH_PER_MS,
                )
                kind = EventKind.STRUCK_STOP if node is None else EventKind.ACCIDENT
                self._journal.add(kind, text, setting.cut_of.get(vehicle), vehicle, speed_ms)

    def check_entry(self, cut: int) -> None:
        """Note the speed of a cut that has just entered a retarder."""
        setting, lead = self._setting, self._setting.cuts[cut].vehicles[0]
        retarders = setting.lanes[setting.cuts[cut].bound_for].retarders
        while self._next_gate[cut] < len(retarders) and retarders[self._next_gate[cut]][0] <= setting.front_m(
            lead
        ):
            retarder = setting.world.station.retarders[retarders[self._next_gate[cut]][2]]
            self._next_gate[cut] += 1
            if (speed_ms := setting.world.speed_ms(lead)) > retarder.entry_limit_ms:
                limit = Message("its limit of {:g}", retarder.entry_limit_ms)
                text = Message("enters retarder {} at {:.2f} m/s, over {}", retarder.name, speed_ms, limit)
                self._tell(cut, None, EventKind.ENTERED_TOO_FAST, text, speed_ms)

    def _status(self, vehicle: int) -> CutStatus | None:
        cut = self._setting.cut_of.get(vehicle)
        return None if cut is None else self._history[cut][-1][1]

    def _tell(
        self, cut: int, status: CutStatus | None, kind: EventKind, text: str, value: float | None = None
    ) -> None:
        if status:
            self._history[cut].append((self._setting.world.time_s, status))
        self._journal.add(
            kind,
            Message("Cut {} {}.", self._number(cut), text),
            cut,
            self._setting.cuts[cut].vehicles[0],
            value,
        )

    def _couple(self, met: Coupled) -> None:
        setting = self._setting
        if self._status(met.rear) in (None, CutStatus.WAITING):
            if (cut := setting.cut_of.get(met.front)) is not None:
                # A long cut creeps off the train and back again before it has truly left the crest.
                self._journal.withdraw(EventKind.PARTED, cut)
                self._parted_s.pop(cut, None)
                del self._history[cut][1:]
            return
        cut = setting.cut_of[met.rear]
        lane, closing = (
            setting.lanes[setting.cuts[cut].bound_for],
            Message("{:.1f} km/h", met.closing_ms * KMH_PER_MS),
        )
        if setting.front_m(met.rear) < lane.head_m:
            ahead = self._number(setting.cut_of.get(met.front, -1))
            text = Message("caught up with cut {} on the descent, at {}", ahead, closing)
            self._tell(cut, CutStatus.COUPLED, EventKind.NOT_SEPARATED, text, met.closing_ms)
            return
        self._impacts_ms.append(met.closing_ms)
        self._impact_ms[cut] = met.closing_ms
        if all(status is not CutStatus.STOPPED_SHORT for _, status in self._history[cut]):
            self._reached.add(cut)
        limit_kmh = impact_limit_ms(setting.world, setting.world.coupled(met.rear)) * KMH_PER_MS
        if met.closing_ms * KMH_PER_MS > limit_kmh:
            closing = Message(
                "{:.2f} km/h", max(met.closing_ms * KMH_PER_MS, limit_kmh + 0.01)
            )  # not rounded down to it
            text = Message(
                "struck the wagons on track {} at {}, over the limit of {:.0f}", lane.name, closing, limit_kmh
            )
            self._tell(cut, CutStatus.HARD_IMPACT, EventKind.HARD_IMPACT, text, met.closing_ms)
        else:
            self._tell(
                cut,
                CutStatus.COUPLED,
                EventKind.COUPLED,
                Message("coupled on track {} at {}", lane.name, closing),
                met.closing_ms,
            )

    def _ahead_of(self, cut: int) -> int | None:
        """Return the last vehicle that went before a cut to its track."""
        cuts = self._setting.cuts
        earlier = [other.vehicles for other in cuts[:cut] if other.bound_for == cuts[cut].bound_for]
        ahead = earlier[-1] if earlier else self._setting.standing[cuts[cut].bound_for]
        return ahead[-1] if ahead else None

    def _stop(self, cut: int) -> None:
        setting, ahead = self._setting, self._ahead_of(cut)
        lane, wagons = setting.lanes[setting.cuts[cut].bound_for], setting.cuts[cut].vehicles
        tail_m, front_m = setting.tail_m(wagons[-1]), setting.front_m(wagons[0])
        gap_m = (lane.skate_m if ahead is None else setting.tail_m(ahead)) - front_m
        if ahead is None and gap_m < _SHORT_OF_SKATES_M:
            self._tell(
                cut,
                CutStatus.STOPPED,
                EventKind.STOPPED,
                Message("stopped at the end of track {}", lane.name),
            )
        elif text := stop_in_retarder(
            setting.world.station, lane.retarders, self._number(cut), tail_m, front_m
        ):
            self._history[cut].append((setting.world.time_s, CutStatus.STOPPED_SHORT))
            self._journal.add(EventKind.STOPPED_SHORT, text, cut, wagons[0], gap_m)
        else:
            what = "skates" if ahead is None else "wagons"
            text = f"stopped {gap_m:.1f} m short of the {what} on track {lane.name}"
            self._tell(cut, CutStatus.STOPPED_SHORT, EventKind.STOPPED_SHORT, text, gap_m)

    def finish(
        self, estimates: dict[int, float], ended: bool = True
    ) -> tuple[tuple[Cut, ...], dict[str, Any]]:
        """Return the cuts as they ended, and the summary of the run."""
        setting = self._setting
        cuts = tuple(
            Cut(
                index + setting.first_cut,
                setting.trains[cut.train].name,
                tuple(cut.vehicles),
                cut.destination,
                cut.track,
                cut.bound_for,
                float(setting.start_m[cut.vehicles[0]]),
                tuple(self._history[index]),
                float(setting.world.yard.vehicles["resistance"][cut.vehicles[0]]),
                estimates.get(index),
                self._impact_ms.get(index),
                grips=self._grips(cut),
                temperature_c=setting.world.weather.temperature_c,
                wind_ms=setting.world.weather.wind_ms,
            )
            for index, cut in enumerate(setting.cuts)
        )
        astray = [index for index in self._parted_s if ended and not self._is_on_its_way(index)]
        for index in astray:
            names = setting.lanes[cuts[index].reached].name, setting.lanes[cuts[index].track].name
            self._tell(index, None, EventKind.MISROUTED, "ended on track {} and not on {}".format(*names))
        humped = sum(len(cuts[index].vehicles) for index in self._parted_s)
        times_s = self._parted_s.values()
        return cuts, {
            "wagons": len(setting.cut_of),
            "cuts": len(cuts),
            "misrouted": sum(len(cuts[index].vehicles) for index in astray),
            "impacts_kmh": [round(speed_ms * KMH_PER_MS, 2) for speed_ms in self._impacts_ms],
            "hardest_impact_kmh": round(setting.world.hardest_impact_ms * KMH_PER_MS, 2),
            "gap_m_per_wagon": round(self._gaps_m() / max(humped, 1), 2),
            "humping_s": round(max(times_s, default=0) - min(times_s, default=0), 2),
            "wagons_humped": humped,
            "cuts_to_occupied_tracks": sum(self._ahead_of(index) is not None for index in self._parted_s),
            "cuts_reached": len(self._reached),
        }

    def _grips(self, cut: PlannedCut) -> tuple[tuple[int, float], ...]:
        yard = self._setting.world.yard
        row = yard.grip[yard.vehicles["grip"][cut.vehicles[0]]]
        return tuple((index, row.item(index)) for _, _, index in self._setting.lanes[cut.bound_for].retarders)

    def _is_on_its_way(self, cut: int) -> bool:
        """Judge by the rails under the cut, and not by what the control believes."""
        world, planned = self._setting.world, self._setting.cuts[cut]
        darts = world.bodies.chain(world.body_of(planned.vehicles[0])).darts
        return darts[-1] in self._setting.lanes[planned.track].path.darts

    def _gaps_m(self) -> float:
        setting, total_m = self._setting, 0.0
        for track, standing in enumerate(setting.standing):
            groups = [
                standing,
                *(setting.cuts[i].vehicles for i in self._parted_s if setting.cuts[i].bound_for == track),
            ]
            for ahead, behind in pairwise(filter(None, groups)):
                if setting.world.body_of(ahead[-1]) != setting.world.body_of(behind[0]):
                    total_m += setting.tail_m(ahead[-1]) - setting.front_m(behind[0])
        return total_m
