"""The moves of a recording as rows of compressed arrays."""

import zlib
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from gorka.recording.recording import Move

PER_ROW = 64  # most moves are too short to compress quickly, or well, by themselves
_ARRAYS = {
    "vehicles": "<i8",
    "offsets_m": "<f8",
    "facing": "<i8",
    "darts": "<i8",
    "time_s": "<f8",
    "place_m": "<f8",
    "speed_ms": "<f8",
}


def row_of(moves: Sequence[Move]) -> list[bytes]:
    """Return the origins, each of the arrays end to end, and the lengths that part them again."""
    columns = [[getattr(move, name) for move in moves] for name in _ARRAYS]
    return [
        _pack([move.origin_m for move in moves], "<f8"),
        *map(_pack, map(np.concatenate, columns), _ARRAYS.values()),
        _pack([len(values) for column in columns for values in column], "<i8"),
    ]


def moves_in(row: Sequence[Any], inflate: Callable[[bytes], bytes]) -> Iterator[Move]:
    columns = [_unpack(inflate(blob), kind) for blob, kind in zip(row[1:], _ARRAYS.values(), strict=False)]
    if isinstance(row[0], float):  # format 1 has a row for each move
        origins_m, parts = [row[0]], [[column] for column in columns]
    else:
        origins_m = _unpack(inflate(row[0]), "<f8").tolist()
        lengths = _unpack(inflate(row[-1]), "<i8").reshape(len(_ARRAYS), -1)
        if lengths.shape[1] > PER_ROW or lengths.min() < 0 or lengths.sum(1).tolist() != [*map(len, columns)]:
            raise ValueError("the lengths of moves do not add up")
        parts = [
            [column[start:end] for start, end in pairwise([0, *ends])]
            for column, ends in zip(columns, lengths.cumsum(1).tolist(), strict=True)
        ]
    for origin_m, vehicles, offsets_m, facing, darts, *samples in zip(origins_m, *parts, strict=True):
        yield Move(vehicles, offsets_m, facing, darts, origin_m, *samples)


def _pack(values: Any, kind: str) -> bytes:
    # Neighbouring values share their high bytes, which compress well once they lie together.
    return zlib.compress(np.ascontiguousarray(values, kind).view(np.uint8).reshape(-1, 8).T.tobytes(), 1)


def _unpack(data: bytes, kind: str) -> Any:
    return np.frombuffer(data, np.uint8).reshape(8, -1).T.copy().view(kind).ravel()
