"""Which train of one run is which of another.

The station numbers the trains that it makes up in the order in which they gather. So one train more or
less shifts all later numbers, and such a train is known only by its formation and its wagons.
"""

from collections import Counter, defaultdict
from dataclasses import dataclass

from gorka.analysis.shift_index import shift_of
from gorka.recording.recording import Recording
from gorka.recording.shift import TrainLog


@dataclass(frozen=True)
class TrainPair:
    """A train that only one of the runs has is None in the other."""

    first: TrainLog | None
    second: TrainLog | None
    shared_wagons: int | None = None

    @property
    def either(self) -> TrainLog:
        log = self.first or self.second
        assert log is not None
        return log


def is_numbered_here(log: TrainLog) -> bool:
    """Tell a train that the station numbered from one that the timetable or a firm path names."""
    return bool(log.formation) and log.key != log.number


def same_trains(first: Recording, second: Recording) -> list[TrainPair]:
    """Return the first run's trains in their order, and then those that only the second has.

    A number of the timetable names the same train in both. Any other train is the one of its formation with
    which it has most wagons in common, if those are at least half of each.
    """
    ones, twos = shift_of(first).trains, shift_of(second).trains
    wagons = _wagon_numbers(first), _wagon_numbers(second)
    named = {(log.number, log.formation): two for two, log in enumerate(twos) if not is_numbered_here(log)}
    partner = {
        one: named[log.number, log.formation]
        for one, log in enumerate(ones)
        if not is_numbered_here(log) and (log.number, log.formation) in named
    }
    carriers = defaultdict(list)
    for two, log in enumerate(twos):
        for wagon in wagons[1][two] if log.formation else ():
            carriers[log.formation, wagon].append(two)
    shares = [
        (shared / max(len(wagons[0][one]), len(wagons[1][two])), one, two)
        for one, log in enumerate(ones)
        for two, shared in Counter(two for w in wagons[0][one] for two in carriers[log.formation, w]).items()
    ]
    taken = set(partner.values())
    for share, one, two in sorted(shares, key=lambda each: (-each[0], each[1:])):
        if share >= 0.5 and one not in partner and two not in taken:
            partner[one] = two
            taken.add(two)
    pairs = [
        TrainPair(log, twos[partner[one]], len(wagons[0][one] & wagons[1][partner[one]]))
        if one in partner
        else TrainPair(log, None)
        for one, log in enumerate(ones)
    ]
    return pairs + [TrainPair(None, log) for two, log in enumerate(twos) if two not in taken]


def _wagon_numbers(recording: Recording) -> list[set[str]]:
    """Return each train's. One that was never made up has the wagons that had gathered for it."""
    shift = shift_of(recording)
    gathered = {each.train: each.vehicles for each in reversed(shift.activities) if each.parent is None}
    return [
        {recording.vehicles[wagon].number for wagon in log.wagons or gathered.get(log.number, ())}
        for log in shift.trains
    ]
