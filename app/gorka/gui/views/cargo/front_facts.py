"""What is said of a loading front at the playhead. A station by itself has only the ratings."""

from functools import cached_property

from gorka.analysis.cargo.fronts import FrontWork, fronts_of
from gorka.analysis.cargo.loads import lading_of
from gorka.analysis.cargo.lots import mean_cycles_s
from gorka.analysis.cargo.store import lack_text, lacks_bays, stored
from gorka.analysis.shift.under_way import Agency
from gorka.gui.model.player import Player
from gorka.gui.model.status import Status, WorkStatus
from gorka.gui.model.subjects import vehicles_on
from gorka.gui.views.cargo.wagon_facts import amount_text, held_text, tonnes_text, wagon_line
from gorka.gui.widgets.basic import Facts
from gorka.gui.widgets.text import duration_text
from gorka.language import localize, tr
from gorka.model.messages import capital
from gorka.model.scenario import clock_time
from gorka.model.track.front import Front
from gorka.model.track.spec import FrontKind
from gorka.recording.handling import Holder, HolderKind
from gorka.recording.shift import Activity
from gorka.recording.state.machinery import Machinery
from gorka.units import DAY_S, KMH_PER_MS

Section = tuple[str, Facts]
_QUEUE_SHOWN = 6


def kind_names(front: Front) -> tuple[str, str]:
    """Return what a front is, and what its machines are."""
    return {
        FrontKind.RAISED_TRACK: (tr("raised track"), tr("wheel loader")),
        FrontKind.GRAB_CRANE: (tr("grab crane with a stockpile"), tr("grab crane")),
        FrontKind.CONVEYOR: (tr("conveyor and chute"), tr("travelling chute")),
        FrontKind.GANTRY_CRANE: (tr("gantry crane with a yard"), tr("gantry crane")),
        FrontKind.SHED: (tr("shed with forklifts"), tr("forklift")),
    }[front.kind]


def front_facts(player: Player, index: int) -> Section:
    """Return the inspector's summary of an equipped front."""
    work = fronts_of(player.recording)[player.recording.station.fronts[index].track]
    facts = FrontFacts(player)
    total = [(heading, lines[0][1]) for heading, lines in facts.store(work)]
    return tr("Front {}", work.name), [
        (tr("Now"), facts.status(work).text),
        *facts.ratings(work)[1],
        *total,
    ]


class FrontFacts:
    """Made for one recording."""

    def __init__(self, player: Player) -> None:
        self._player, self._recording = player, player.recording

    def status(self, work: FrontWork) -> Status:
        """Say in a few words what a front does. That its wagons wait counts before all else."""
        if not self._player.is_shift:
            return Status(WorkStatus.OVER, "")
        if waits := self._going_on(work.wagon_waits):
            return Status(WorkStatus.WAITING, localize(lack_text(self._recording, work, waits[0])))
        if self._going_on(work.handlings):
            return Status(WorkStatus.WORKING, tr("Handles wagons"))
        if self._in_lane(work):
            return Status(WorkStatus.WORKING, tr("Serves a lorry"))
        if work.front and self._shut_for_s(work.front):
            return Status(WorkStatus.OVER, tr("Shut"))
        return Status(WorkStatus.IDLE, tr("Idle", sense="a front"))

    def waits(self, work: FrontWork) -> str:
        """Say what its wagons wait for."""
        lines = []
        for wait in self._going_on(work.wagon_waits):
            lines.append(self._wait_text(wait))
            if work.front and lacks_bays(self._recording, work, wait):
                drops = work.front.kind is FrontKind.RAISED_TRACK
                lines.append(
                    tr("The bays under the wagon are full, or hold another cargo.")
                    if drops
                    else tr("Every bay is full, or holds another cargo.")
                )
        return "\n".join(dict.fromkeys(lines))

    def ratings(self, work: FrontWork) -> Section:
        station, front = self._recording.station, work.front
        track = station.tracks[work.track]
        if front is None:
            unequipped = tr("no equipment: the customers' own lorries do the work, in a set time")
            return tr("Front"), [
                (tr("Kind", sense="of a front"), unequipped),
                (tr("Track"), track.name),
                (tr("Full length"), tr("{:.0f} m", station.graph.length_of(track.darts))),
            ]
        hours = "; ".join(filter(None, (_hours_text(front), self._open_text(front))))
        return tr("Front"), [
            (tr("Kind", sense="of a front"), kind_names(front)[0]),
            (tr("Length"), tr("{:.0f} m, on track {}", front.length_m, track.name)),
            (tr("Rate", sense="of a front"), tr("up to {:.0f} t/h", front.rate_kg_s * KMH_PER_MS)),
            (tr("Hours", sense="of a front"), hours),
        ]

    def store(self, work: FrontWork) -> list[Section]:
        if not (front := work.front):
            return []
        if not self._player.is_shift:
            limits = [
                (tr("Limit"), tr("{:.0f} t", front.store_kg / 1e3)),
                (tr("Floor bears"), tr("{:.0f} kPa", front.floor_pa / 1e3)),
            ]
            return [(tr("Store"), limits)]
        now = stored(self._recording, work, self._now_s)
        facts = [
            (tr("In all"), tr("{:.1f} of {:.0f} t", now.mass_kg / 1e3, front.store_kg / 1e3)),
            *((capital(each.cargo.name), amount_text(each)) for each in now.contents if each.cargo),
            (tr("Bays in use"), tr("{} of {}", now.bays, len(work.bays))),
            (tr("Floor pressure"), tr("{:.1f} of {:.0f} kPa", now.pressure_pa / 1e3, front.floor_pa / 1e3)),
        ]
        return [(tr("Store"), facts)]

    def machines(self, work: FrontWork) -> list[Section]:
        if not (front := work.front):
            return []
        machine = front.machine
        rated = [
            (tr("Type", sense="of a machine"), kind_names(front)[1]),
            (tr("Lifts"), tonnes_text(machine.capacity_kg) if machine.capacity_kg else ""),
            (tr("Speeds"), tr("{:g} along, {:g} across, {:g} up, m/s", *machine.speeds_ms)),
        ]
        if not work.machines:
            return [(tr("Machines"), [(tr("Number", sense="how many"), str(machine.count)), *rated])]
        movers = self._recording.handling.movers
        return [(localize(movers[n].name), [*self._machine_now(front, n), *rated]) for n in work.machines]

    def wagons(self, work: FrontWork) -> list[Section]:
        if not self._player.has_run:
            return []
        vehicles = self._recording.vehicles
        lines = [(vehicles[index].number, wagon_line(self._player, index)) for index in self._wagons(work)]
        return [(tr("Wagons"), lines or [(tr("On the track"), tr("none"))])]

    def lorries(self, work: FrontWork) -> list[Section]:
        if not (work.front and self._player.is_shift):
            return []
        movers = self._recording.handling.movers
        lane = [tr("{}: {}", movers[number].name, self._load_text(number)) for number in self._in_lane(work)]
        lane += map(self._wait_text, self._going_on(work.lane_waits))
        waits = sorted(self._going_on(work.gate_waits), key=lambda wait: wait.parent or 0)
        gate = list(map(self._wait_text, waits[:_QUEUE_SHOWN]))
        gate += [tr("{} more", len(waits) - _QUEUE_SHOWN)] * (len(waits) > _QUEUE_SHOWN)
        facts = [(tr("In the lane"), lane), (tr("At the gate"), gate)]
        return [(tr("Lorries"), [(name, "\n".join(lines) or tr("none")) for name, lines in facts])]

    @cached_property
    def _machinery(self) -> Machinery:
        return Machinery(self._recording.handling)

    @cached_property
    def _cycles_s(self) -> dict[int, tuple[float, int]]:
        return mean_cycles_s(self._recording)

    @property
    def _now_s(self) -> float:
        return self._player.clock.time_s

    def _wagons(self, work: FrontWork) -> list[int]:
        return [n for n in vehicles_on(self._player, work.track) if not self._recording.vehicles[n].traction]

    def _in_lane(self, work: FrontWork) -> list[int]:
        movers = self._recording.handling.movers
        return [n for n in work.lorries if movers[n].during_s[0] <= self._now_s < movers[n].during_s[1]]

    def _going_on(self, activities: list[int]) -> list[Activity]:
        if not activities:
            return []
        index = self._player.index
        now = set(index.during(self._now_s, self._recording.duration_s))
        return [index.activities[number] for number in activities if number in now]

    def _wait_text(self, wait: Activity) -> str:
        what = tr("{}, held by {}", wait.name, wait.holder) if wait.holder else wait.name
        operation = self._player.index.operation(wait.parent or 0)
        return tr("{}. {} ({})", operation.name, what, duration_text(self._now_s - wait.start_s))

    def _load_text(self, mover: int) -> str:
        return held_text(lading_of(self._recording).held(Holder(HolderKind.MOVER, mover), self._now_s))

    def _shut_for_s(self, front: Front) -> float:
        return front.shut_for_s(self._player.shift.scenario.clock_s + self._now_s)

    def _open_text(self, front: Front) -> str:
        if not self._player.is_shift:
            return ""
        if shut_s := self._shut_for_s(front):
            return tr("shut until {}", self._player.times.text(self._now_s + shut_s, False))
        return tr("open now")

    def _machine_now(self, front: Front, number: int) -> Facts:
        mover, shift = self._recording.handling.movers[number], self._player.shift
        steps = (
            shift.activities[each.activity]
            for each in shift.bookings
            if each.start_s <= self._now_s < each.end_s and each.executor == mover.name
        )
        step = next(steps, None)
        role = (Agency.ACTIVE, step.name) if step else (Agency.PASSIVE, tr("it stands by"))
        xyz = front.locate(*self._machinery.point_m(number, self._now_s))[0]
        cycle = self._cycles_s.get(number)
        return [
            (tr("Role"), tr("{}: {}", *role)),
            (tr("Load", sense="on a machine"), self._load_text(number) if mover.capacity_kg else ""),
            (tr("Control point"), tr("x {:.1f}, y {:.1f}, z {:.1f} m", *xyz)),
            (tr("Mean cycle"), tr("{:.0f} s, of {} in the run", *cycle) if cycle else ""),
        ]


def _hours_text(front: Front) -> str:
    if not front.hours_s or (0.0, DAY_S) in front.hours_s:
        return tr("round the clock")
    ends = (
        (clock_time(start_s, 0), "24:00" if end_s == DAY_S else clock_time(end_s, 0))
        for start_s, end_s in front.hours_s
    )
    return ", ".join(map("–".join, ends))
