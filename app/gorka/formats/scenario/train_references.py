"""Which train a row of wagons or of the record is about, also where trains share a number."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from gorka.formats.scenario.namesakes import Namesake, Namesakes
from gorka.formats.tables.row import TableRow
from gorka.formats.tables.time_columns import RECORDED
from gorka.formats.times.clock_times import Start
from gorka.formats.times.written_times import BadTime, elapsed_s, read_time
from gorka.model.messages import Message
from gorka.model.scenario import Fact
from gorka.model.stock.vehicle import Vehicle
from gorka.units import DAY_S

Listed = list[tuple[Vehicle, TableRow | None]]


def wagons_by_train(
    wagons: Sequence[tuple[Vehicle, TableRow]],
    trains: Mapping[str, TableRow],
    namesakes: Namesakes,
    start: Start,
) -> dict[str, Listed]:
    """`trains` has the row of each by its name."""
    runs = list(_runs(wagons))
    numbers = Counter(run[0][1].name("train") for run in runs)
    found: dict[str, Listed] = {}
    for run in runs:
        number = (row := run[0][1]).name("train")
        if not (names := [each.name for each in namesakes.called(number) if each.name in trains]):
            listed_too = f" ({', '.join(trains)[:200]})" if trains else ""
            remedy = Message("Add it there, or give the wagon the track that it stands on")
            raise row.error(Message("train {} is not among the 'trains'{}", number, listed_too), remedy)
        if len(names) > 1:
            by_calendar = len({_midnight_s(trains[name], start, False) for name in names}) < len(names)
            wanting = [
                name
                for name in names
                if not trains[name].name("consist") and (name == number or name not in numbers)
                if _may_come_in(row, trains[name], start, by_calendar)
            ]
            # As many separate runs of rows as trains are in the order of the trains.
            in_turn = [name for name in wanting if name not in found][:1]
            names = in_turn if len(wanting) == numbers[number] > 1 else wanting
        if len(names) != 1:
            wagon = run[0][0].number
            problem = Message(
                "train {} comes more than once, and it is not clear which has wagon {}", number, wagon
            )
            remedy = Message(
                "Write one of {}, or add a column 'due' with the train's time", namesakes.choices(number)
            )
            raise row.error(problem, remedy)
        found.setdefault(names[0], []).extend(run)
    return found


def _may_come_in(wagon: TableRow, train: TableRow, start: Start, by_calendar: bool) -> bool:
    """Tell whether the time or the day in a wagon's row is that of a train."""
    start = start.for_trials()
    if "due" in wagon.times:
        due_s = train.required_s("due", start)
        return abs((wagon.time_s("due", start, near_s=due_s) or 0.0) - due_s) < 60
    if "date" not in wagon.times:
        return True
    try:
        noon_s = start.since_s(f"{wagon.times['date']} 12:00")
    except BadTime as error:
        raise wagon.error(error.problem, error.remedy) from None
    return abs(noon_s - DAY_S / 2 - _midnight_s(train, start, by_calendar)) < DAY_S / 2


def _midnight_s(train: TableRow, start: Start, by_calendar: bool) -> float:
    """Return when a train's day begins. One at 25:10 belongs to the day before, unless `by_calendar`."""
    due_s, due = train.required_s("due", start.for_trials()), train.times["due"]
    clock_s = read_time(due).clock_s if elapsed_s(due) is None else (start.clock_s + due_s) % DAY_S
    return due_s - (clock_s % DAY_S if by_calendar else clock_s)


def _runs(wagons: Sequence[tuple[Vehicle, TableRow]]) -> Iterator[list[tuple[Vehicle, TableRow]]]:
    """Yield the adjacent rows of one number and one time. The time may stand in the first alone."""
    for _, adjacent in groupby(wagons, lambda pair: pair[1].name("train")):
        run: list[tuple[Vehicle, TableRow]] = []
        for wagon, row in adjacent:
            if run and row.times and row.times != run[0][1].times:
                yield run
                run = []
            run.append((wagon, row))
        yield run


def facts_of(rows: Sequence[TableRow], start: Start, namesakes: Namesakes) -> Iterator[Fact]:
    """A row is about the train that was planned nearest to its time, of those that no row above is about."""
    recorded: set[str] = set()
    for row in rows:
        number = row.name("train", True)
        trains = namesakes.called(number) or [Namesake(number, 0.0, 0.0)]
        first = next((column for column in RECORDED if column in row.times), "")
        if len(trains) > 1 and not first:
            problem = Message("train {} comes more than once, and it is not said which", number)
            raise row.error(problem, Message("Write one of {}", namesakes.choices(number)))
        readings = [
            (train, row.time_s(first, start, near_s=train.to_s if first == "departed" else train.from_s))
            for train in [train for train in trains if train.name not in recorded] or trains
        ]
        train, last_s = min(readings, key=lambda pair: pair[0].away_s(pair[1] or 0.0))
        times_s = {first: last_s}
        for column in (column for column in RECORDED if column in row.times and column != first):
            times_s[column] = last_s = row.time_s(column, start, after_s=last_s)
        recorded.add(train.name)
        arrived_s, humped_s, departed_s = map(times_s.get, RECORDED)
        yield Fact(train.name, arrived_s, row.name("track"), humped_s, departed_s)
