"""Number the tracks and switches of a generated station."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import count, islice

from gorka.model.messages import Message
from gorka.model.track.spec import NodeSpec, SpecError
from gorka.stations.generate.hump import DESCENT_PREFIX
from gorka.stations.generate.scheme import Numbered, PartSpec

_FIRST_HUMP_SWITCH = 201


class TrackNumbering:
    def __init__(self, taken: Iterable[str]) -> None:
        self._taken = set(taken)
        self._numbers: dict[str, Iterator[int]] = {}

    def take(self, part: Numbered, tracks: int) -> list[str]:
        if part.first is not None:
            self._numbers[part.prefix] = count(part.first)
        names = (f"{part.prefix}{number}" for number in self._numbers.setdefault(part.prefix, count(1)))
        found = list(islice((name for name in names if name not in self._taken), tracks))
        self._taken.update(found)
        return found


def check_switch_numbers(parts: Sequence[PartSpec]) -> None:
    taken = set()
    for index, part in enumerate(parts):
        for key in ("west_switches", "east_switches"):
            for number in getattr(part.yard, key, ()):
                if number in taken:
                    problem = Message("a second switch has the number {}", number)
                    raise SpecError(("parts", index, "yard", key), problem, Message("Give it another"))
                taken.add(number)


def numbered(nodes: Sequence[NodeSpec], given: Mapping[str, int]) -> list[NodeSpec]:
    """Give switches even numbers from the west and odd ones from the east, and the hump's their own."""
    numbers = dict(given)
    switches = sorted((n for n in nodes if n.kind.is_switch), key=lambda node: (node.x_m, -node.y_m))
    descent = [node for node in switches if node.id.startswith(DESCENT_PREFIX)]
    middle_m = (switches[0].x_m + switches[-1].x_m) / 2
    for group, series in (
        (descent, count(_FIRST_HUMP_SWITCH)),
        ([node for node in switches if node.x_m < middle_m], count(2, 2)),
        (switches[::-1], count(1, 2)),
    ):
        for node in group:
            if node.id not in numbers:
                numbers[node.id] = next(number for number in series if number not in numbers.values())
    return [n.model_copy(update={"name": str(numbers[n.id])}) if n.id in numbers else n for n in nodes]
