"""Find a wagon or a train, and tell what happened to it."""

from dataclasses import dataclass, replace

from gorka.analysis.cargo.lots import lots_of
from gorka.analysis.shift_index import index_of, is_half_run, is_inbound, overlap_s, shift_of, span_text
from gorka.model.messages import Message
from gorka.model.scenario import Category
from gorka.model.stock.cargo import PASSENGERS
from gorka.recording.handling import Holder, HolderKind
from gorka.recording.recording import Recording
from gorka.recording.shift import Nature, Stay, TrainLog

_MOST_HITS = 50


@dataclass(frozen=True)
class SearchHit:
    subject: int | str  # the index of a vehicle, or the number of a train
    text: str


@dataclass(frozen=True)
class HistoryLine:
    """A line of a history. A moment has the same start and end."""

    start_s: float
    end_s: float
    text: str
    track: str = ""
    train: str = ""
    activity: int | None = None


def search(recording: Recording, text: str) -> list[SearchHit]:
    """Return the trains and vehicles whose number holds a text: exact ones, those that begin so, the rest."""
    wanted = _bare(text)
    if not wanted:
        return []
    engines = index_of(recording).engine_of if recording.shift else {}
    matches: list[tuple[str, SearchHit]] = []
    for train in recording.shift.trains if recording.shift else ():
        if wanted in (number := _bare(train.number)):
            kind = Message("break-up") if train.category is Category.BREAK_UP else train.category
            what = Message("Train {}, {}, {:wagon|wagons}", train.number, kind, len(train.wagons))
            matches.append((number, SearchHit(train.number, what)))
    for index, vehicle in enumerate(recording.vehicles):
        names = (_bare(vehicle.number), _bare(engines.get(index, "")))
        if number := next((name for name in names if wanted in name), ""):
            what = Message("Wagon {}, {}", vehicle.number, vehicle.kind)
            if vehicle.traction:
                what = Message("Locomotive {}, {}", vehicle.number, vehicle.model)
            if vehicle.destination:
                what += Message(", to {}", vehicle.destination)
            matches.append((number, SearchHit(index, what)))
    matches.sort(key=lambda match: (match[0] != wanted, not match[0].startswith(wanted)))
    return [found for _, found in matches[:_MOST_HITS]]


def history(recording: Recording, subject: int | str) -> list[HistoryLine]:
    """Return the operations, stays and events of a vehicle (by index) or a train (by number), in order."""
    if isinstance(subject, str):
        events = [event for event in recording.events if event.train == subject]
    else:
        cuts = {number for number, cut in enumerate(recording.cuts) if subject in cut.vehicles}
        events = [event for event in recording.events if event.vehicle == subject or event.cut in cuts]
    entries = [HistoryLine(event.time_s, event.time_s, event.text, train=event.train) for event in events]
    if recording.shift:
        entries += _operations(recording, subject)
        if not isinstance(subject, str):
            entries += _travels(recording, subject) + _loads(recording, subject)
    return sorted(entries, key=lambda entry: (entry.start_s, entry.end_s))


def trains_of(recording: Recording, wagon: int) -> tuple[TrainLog | None, TrainLog | None]:
    """Return the train that brought a wagon, and the one that takes it away. They may be the same."""
    trains = index_of(recording).trains_of[wagon]
    coming = (train for train in trains if is_inbound(train) and wagon in train.wagons)
    staying = Category.BREAK_UP, Category.LOCAL
    leaving = (t for t in reversed(trains) if t.category not in staying and wagon in t.wagons_out)
    return next(coming, None), next(leaving, None)


def _bare(text: str) -> str:
    return "".join(filter(str.isalnum, text)).casefold()


def _operations(recording: Recording, subject: int | str) -> list[HistoryLine]:
    """An operation on other wagons counts only for the part of it in which the vehicle moves."""
    index, tracks = index_of(recording), recording.station.tracks
    spans_s: dict[int, tuple[float, float]] = {}
    for number, each in enumerate(index.activities):
        if isinstance(subject, str):
            counts = each.train == subject
        else:
            counts = subject in each.vehicles and (each.parent is None or is_half_run(each))
        if counts:
            start_s, end_s = spans_s.get(operation := index.operation_of[number], (each.start_s, each.end_s))
            spans_s[operation] = min(start_s, each.start_s), max(end_s, each.end_s)
    entries = []
    for number, (start_s, end_s) in spans_s.items():
        done = index.activities[number]
        track = "" if done.track is None else tracks[done.track].name
        waits = (pause for pause in index.pauses(number) if pause.nature is Nature.WAIT)
        waited_s = sum(overlap_s(wait.start_s, wait.end_s, start_s, end_s) for wait in waits)
        text = Message("{} (waited {})", done.name, span_text(waited_s)) if waited_s >= 1 else done.name
        entries.append(HistoryLine(start_s, end_s, text, track, done.train, number))
    return entries


def _loads(recording: Recording, wagon: int) -> list[HistoryLine]:
    entries = []
    for lot in (lot for lot in lots_of(recording) if lot.holder == Holder(HolderKind.WAGON, wagon)):
        if lot.cargo == PASSENGERS:
            text = Message("Passengers boarded: {}" if lot.inward else "Passengers alighted: {}", lot.pieces)
        else:
            figures = lot.cargo.name, lot.mass_kg / 1e3
            text = Message("Loaded: {}, {:.1f} t" if lot.inward else "Unloaded: {}, {:.1f} t", *figures)
        train = index_of(recording).activities[lot.operation].train
        entries.append(HistoryLine(lot.start_s, lot.end_s, text, train=train))
    return entries


def _travels(recording: Recording, vehicle: int) -> list[HistoryLine]:
    index, entries = index_of(recording), []
    for train in index.trains_of[vehicle]:
        came = Message("Came in with train {}", train.number)
        left = Message("Left with train {}", train.number)
        ends = (train.entered_s, came, train.wagons), (train.left_s, left, train.wagons_out)
        for time_s, text, wagons in ends:
            if time_s is not None and vehicle in wagons:
                entries.append(HistoryLine(time_s, time_s, text, train=train.number))
    stays: list[Stay] = []
    own = (stay for stay in shift_of(recording).stays if vehicle in stay.vehicles)
    for stay in sorted(own, key=lambda stay: stay.start_s):
        # A new stay begins whenever another wagon comes or goes.
        if stays and stays[-1].track == stay.track and stays[-1].end_s >= stay.start_s:
            stays[-1].end_s = stay.end_s
        else:
            stays.append(replace(stay))
    for stay in stays:
        track = recording.station.tracks[stay.track].name
        text = Message("Stood on track {} for {}", track, span_text(stay.end_s - stay.start_s))
        entries.append(HistoryLine(stay.start_s, stay.end_s, text, track))
    return entries
