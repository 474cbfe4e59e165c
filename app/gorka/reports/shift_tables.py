"""The tables of a shift, and the events of any recording. docs/recordings.md lists them."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import fields
from typing import Any

from gorka.analysis.cargo.fronts import fronts_of
from gorka.analysis.cargo.loads import formed_s, gross_kg, loaded_at
from gorka.analysis.cargo.lots import lots_of
from gorka.analysis.shift.history import trains_of
from gorka.analysis.shift.indicators import indicators, waits_by_train_s
from gorka.analysis.shift.under_way import classes
from gorka.analysis.shift_index import clock_text, index_of, is_half_run, shift_of, track_name
from gorka.formats.files.output_kinds import EVENTS, OutputKind
from gorka.recording.recording import Event, Recording
from gorka.recording.shift import Nature, TrainLog
from gorka.recording.state.motion import Motion
from gorka.reports.model import Cell, ReportTable
from gorka.units import J_PER_KWH

_Row = dict[str, Cell]
_ROUNDING_S = 1e-9


def shift_tables(recording: Recording) -> list[ReportTable]:
    """Times are seconds from the start, and `clock` is the time of day."""
    rows = _Rows(recording)
    return [_table(name, columns.split(), getattr(rows, name)()) for name, columns in _COLUMNS.items()]


def events_table(recording: Recording, from_s: float, to_s: float) -> ReportTable:
    rows = (
        _event(recording, event) | {"cut": None if event.cut is None else recording.cuts[event.cut].number}
        for event in recording.events
        if from_s - _ROUNDING_S <= event.time_s <= to_s + _ROUNDING_S
    )
    return _table("events", EVENTS.tables["events"].split("|"), rows)


_COLUMNS = {
    "trains": "train category from_line to_line formation track wagons mass_t length_m clock due_s entered_s "
    "arrived_s break_up_from_s break_up_to_s method break_up_kwh made_up_s departed_s left_s waited_s "
    "departed_mass_t",
    "wagons": "wagon type mass_t length_m destination inbound_train arrived_s times_humped outbound_train "
    "departed_s dwell_s final_track cargo cargo_t final_cargo final_cargo_t final_mass_t",
    "operations": "operation name action train executor track wagons clock start_s end_s waited_s delayed_s "
    "distance_m energy_kwh classes",
    "half_runs": "operation operation_name step name train engine vehicles engine_is switches clock "
    "start_s end_s distance_m energy_kwh classes",
    "waits": "operation operation_name train nature cause name holder clock start_s end_s duration_s action",
    "routes": "route operation holder kind from_track to_track switches signals clock locked_s released_s",
    "cargo": "operation front track train holder number cargo state work other_end mass_t pieces "
    "machines cycles clock start_s end_s",
    "indicators": "group indicator value unit",
    "deviations": "train what recorded modelled reason",
    "events": "clock t_s kind severity train vehicle text",
}
SHIFT_TABLES = OutputKind("shift-tables", {name: "|".join(each.split()) for name, each in _COLUMNS.items()})


def _table(key: str, columns: list[str], rows: Iterator[_Row]) -> ReportTable:
    return ReportTable(key, columns, [tuple(_rounded(row[column]) for column in columns) for row in rows])


def _event(recording: Recording, event: Event) -> _Row:
    vehicle = None if event.vehicle is None else recording.vehicles[event.vehicle].number
    return _fields(event) | {"t_s": event.time_s, "vehicle": vehicle}


def _fields(entry: Any) -> _Row:
    return {field.name: getattr(entry, field.name) for field in fields(entry)}


def _rounded(cell: Cell) -> Cell:
    if isinstance(cell, str):
        return str(cell) or None
    return round(float(cell), 3) if isinstance(cell, float) else cell


class _Rows:
    """Each public method yields the rows of the table of its name."""

    def __init__(self, recording: Recording) -> None:
        self.recording = recording
        self._shift, self._index = shift_of(self.recording), index_of(self.recording)
        operations = (number for number, each in enumerate(self._shift.activities) if each.parent is None)
        self._numbers = {activity: number for number, activity in enumerate(operations, 1)}

    def trains(self) -> Iterator[_Row]:
        waited_s = waits_by_train_s(self._shift)
        for train in self._shift.trains:
            wagons = [self.recording.vehicles[wagon] for wagon in train.wagons]
            from_s, to_s = train.break_up_s or (None, None)
            yield _fields(train) | {
                "train": train.number,
                "from_line": train.line,
                "track": track_name(self.recording, train.track),
                "wagons": len(wagons),
                "mass_t": self._mass_t(train, formed_s(train)),
                "departed_mass_t": self._mass_t(train, train.departed_s),
                "length_m": sum(wagon.length_m for wagon in wagons),
                "clock": self._clock(train.made_up_s if train.arrived_s is None else train.arrived_s),
                "break_up_from_s": from_s,
                "break_up_to_s": to_s,
                "break_up_kwh": train.break_up_j / J_PER_KWH if train.break_up_s else None,
                "waited_s": waited_s[train.number],
            }

    def wagons(self) -> Iterator[_Row]:
        recording = self.recording
        end = Motion(recording).poses(recording.duration_s)
        humped = Counter(wagon for cut in recording.cuts for wagon in cut.vehicles)
        track_of = {dart >> 1: track.name for track in recording.station.tracks for dart in track.darts}
        for index, wagon in enumerate(recording.vehicles):
            if wagon.traction:
                continue
            inbound, outbound = trains_of(recording, index)
            came_s, went_s = inbound.arrived_s if inbound else None, outbound.departed_s if outbound else None
            last = track_of.get(end.edge[index], recording.station.graph.edges[end.edge[index]].track)
            (final,) = loaded_at(recording, [index], recording.duration_s)
            yield {
                "wagon": wagon.number,
                "type": wagon.kind,
                "mass_t": wagon.mass_kg / 1000,
                "length_m": wagon.length_m,
                "destination": wagon.destination,
                "inbound_train": inbound.number if inbound else None,
                "arrived_s": came_s,
                "times_humped": humped[index],
                "outbound_train": outbound.number if outbound else None,
                "departed_s": went_s,
                "dwell_s": None if came_s is None or went_s is None else went_s - came_s,
                "final_track": last if end.present[index] else None,
                "cargo": wagon.cargo,
                "cargo_t": wagon.cargo_kg / 1000,
                "final_cargo": final.cargo,
                "final_cargo_t": final.cargo_kg / 1000,
                "final_mass_t": final.mass_kg / 1000,
            }

    def operations(self) -> Iterator[_Row]:
        for number in self._numbers:
            waited_s, delayed_s = self._index.paused_s(number)
            yield self._activity(number) | {"waited_s": waited_s, "delayed_s": delayed_s}

    def half_runs(self) -> Iterator[_Row]:
        for number, run in enumerate(self._shift.activities):
            if is_half_run(run) and run.parent is not None:
                driven = run.vehicles[0]
                yield self._activity(number) | {
                    "step": self._shift.activities[run.parent].name,
                    "engine": self._index.engine_of.get(driven, self.recording.vehicles[driven].number),
                    "vehicles": len(run.vehicles),
                    "engine_is": "pushing (−)" if run.pushing else "leading (+)",
                    "switches": ", ".join(run.switches),
                }

    def waits(self) -> Iterator[_Row]:
        for number, pause in enumerate(self._shift.activities):
            if pause.nature is not Nature.WORK and not pause.echo:
                yield self._activity(number) | {
                    "duration_s": pause.end_s - pause.start_s,
                    "action": self._index.operation(number).action,
                }

    def routes(self) -> Iterator[_Row]:
        graph = self.recording.station.graph
        for number, route in enumerate(self._shift.routes, 1):
            nodes = [graph.nodes[graph.source[dart]] for dart in route.darts[1:]]
            tracks = [graph.edges[dart >> 1].track for dart in route.darts] or [""]
            yield {
                "route": number,
                "operation": self._numbers[self._index.operation_of[route.activity]],
                "holder": route.holder,
                "kind": "shunting" if route.shunting else "train",
                "from_track": tracks[0],
                "to_track": tracks[-1],
                "switches": ", ".join(node.name for node in nodes if node.kind.is_switch),
                "signals": ", ".join(self._shift.signals[span[0]].name for span in route.signals),
                "clock": self._clock(route.locked_s),
                "locked_s": route.locked_s,
                "released_s": min(max(route.released_s, default=route.locked_s), self.recording.duration_s),
            }

    def cargo(self) -> Iterator[_Row]:
        recording, movers = self.recording, self.recording.handling.movers
        fronts = {track_name(recording, track): work.name for track, work in fronts_of(recording).items()}
        for lot in lots_of(recording):
            row, which = self._activity(lot.operation), lot.holder.which
            yield row | {
                "front": fronts.get(str(row["track"])),
                "holder": "wagon" if lot.is_of_wagon else "lorry",
                "number": recording.vehicles[which].number if lot.is_of_wagon else movers[which].name,
                "cargo": lot.cargo.name,
                "state": lot.cargo.state,
                "work": "loaded" if lot.inward else "unloaded",
                "other_end": lot.other_end,
                "mass_t": lot.mass_kg / 1000,
                "pieces": lot.pieces or None,
                "machines": ", ".join(movers[machine].name for machine in sorted(lot.cycles)),
                "cycles": lot.cycles.total() or None,
                "clock": self._clock(lot.start_s),
                "start_s": lot.start_s,
                "end_s": lot.end_s,
            }

    def indicators(self) -> Iterator[_Row]:
        return (_fields(each) | {"indicator": each.name} for each in indicators(self.recording))

    def deviations(self) -> Iterator[_Row]:
        return map(_fields, self._shift.deviations)

    def events(self) -> Iterator[_Row]:
        for event in self.recording.events:
            yield _event(self.recording, event) | {"clock": self._clock(event.time_s)}

    def _activity(self, number: int) -> _Row:
        activity = self._shift.activities[number]
        return _fields(activity) | {
            "operation": self._numbers[self._index.operation_of[number]],
            "operation_name": self._index.operation(number).name,
            "track": track_name(self.recording, activity.track),
            "wagons": sum(not self.recording.vehicles[each].traction for each in activity.vehicles),
            "clock": self._clock(activity.start_s),
            "energy_kwh": activity.energy_j / J_PER_KWH,
            "classes": ", ".join(classes(activity)),
        }

    def _mass_t(self, train: TrainLog, time_s: float | None) -> float | None:
        wagons = train.wagons_out if time_s == train.departed_s else train.wagons
        return None if time_s is None else gross_kg(self.recording, wagons, time_s) / 1000

    def _clock(self, time_s: float | None) -> str | None:
        return None if time_s is None else clock_text(self.recording, time_s, seconds=True)
