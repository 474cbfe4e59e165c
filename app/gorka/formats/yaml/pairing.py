"""Tell which item of an edited list is which of the list before, so that its comments can follow it."""

from collections import Counter, defaultdict, deque
from collections.abc import Sequence
from itertools import groupby, takewhile
from operator import eq
from typing import Any

_NAMES = ("id", "name", "number", "train", "title", "caption")  # the surest first


def paired(old: Sequence[Any], new: Sequence[Any]) -> list[int | None]:
    """Return the old index of each new item, or None for one that was added."""
    before, after = list(map(_text, old)), list(map(_text, new))
    found: list[int | None] = [None] * len(new)
    # Equal items are told apart by their places, so those at either end are paired first.
    head = _common(before, after)
    tail = _common(before[head:][::-1], after[head:][::-1])
    found[:head], found[len(new) - tail :] = range(head), range(len(old) - tail, len(old))
    same = defaultdict[str, deque[int]](deque)
    for index in range(head, len(old) - tail):
        same[before[index]].append(index)
    for at in range(head, len(new) - tail):
        found[at] = own.popleft() if (own := same.get(after[at])) else None
    _pair_by_fields(old, new, found)
    _pair_by_place(old, new, found)
    return found


def _common(one: list[str], other: list[str]) -> int:
    return sum(1 for _ in takewhile(bool, map(eq, one, other)))


def _text(item: Any) -> str:
    return repr(sorted(_fields(item))) if isinstance(item, dict) else repr(item)


def _fields(item: Any) -> list[tuple[str, str]]:
    return [(key, repr(value)) for key, value in item.items()] if isinstance(item, dict) else []


def _pair_by_fields(old: Sequence[Any], new: Sequence[Any], found: list[int | None]) -> None:
    """A value that only one item has, both before and after, points to that item."""
    if not (waiting := [at for at, index in enumerate(found) if index is None]):
        return
    before, after = (Counter(field for item in items for field in _fields(item)) for items in (old, new))
    free = set(range(len(old))) - set(found)
    owners = {field: index for index in free for field in _fields(old[index]) if before[field] == 1}
    claims = []
    for at in waiting:
        shared = Counter(owners[f] for f in _fields(new[at]) if f in owners and after[f] == 1)
        for index, count in shared.items():
            is_namesake = _is_namesake(old[index], new[at])
            if is_namesake is not False or _share_alike(old[index], new[at]) >= 0.5:
                claims.append((not is_namesake, -count, at, index))
    for *_, at, index in sorted(claims):
        if found[at] is None and index in free:
            found[at] = index
            free.remove(index)


def _pair_by_place(old: Sequence[Any], new: Sequence[Any], found: list[int | None]) -> None:
    """An item that stands where another stood is that one, unless both its name and more have changed."""
    free = set(range(len(old))) - set(found)
    for is_waiting, run in groupby(range(len(new)), lambda at: found[at] is None):
        if is_waiting:
            places = list(run)
            before = found[places[0] - 1] if places[0] else -1
            for index, at in enumerate(places, (before or 0) + 1):
                if index in free and (
                    _is_namesake(old[index], new[at]) is not False or _share_alike(old[index], new[at]) == 1
                ):
                    found[at] = index
                    free.remove(index)


def _name_key(old: Any, new: Any) -> str | None:
    are_mappings = isinstance(old, dict) and isinstance(new, dict)
    return next((key for key in _NAMES if key in old and key in new), None) if are_mappings else None


def _is_namesake(old: Any, new: Any) -> bool | None:
    """Return None if they have no names."""
    return old[key] == new[key] if (key := _name_key(old, new)) else None


def _share_alike(old: dict[str, Any], new: dict[str, Any]) -> float:
    """Return the share of the other old values that are still the same."""
    keys = old.keys() - {_name_key(old, new)}
    return sum(old[key] == new.get(key) for key in keys) / len(keys) if keys else 1.0


def renamed(old: dict[str, Any], new: dict[str, Any]) -> dict[str, str]:
    """Return the new name of each key that has gone and left its value to another."""
    added = [key for key in new if key not in old]
    found = {}
    for key in (key for key in old if key not in new):
        if (heir := next((other for other in added if new[other] == old[key]), None)) is not None:
            added.remove(heir)
            found[key] = heir
    return found
