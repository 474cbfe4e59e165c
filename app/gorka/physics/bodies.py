"""Keeps the kernels' table of bodies in step with their chains, and logs where each has been."""

import heapq
from collections.abc import Sequence

import numpy as np

from gorka.arrays import Ints, Records
from gorka.model.errors import RunError
from gorka.model.messages import Message
from gorka.model.stock.vehicle import Vehicle
from gorka.physics.chain import Chain, drag_m2
from gorka.physics.contact_kernel import locate_ends
from gorka.physics.kernel import direct
from gorka.physics.tables_kernel import BUFFER_ROWS, MOST_DARTS, NONE, SAMPLE, Yard

_locate_ends = direct(locate_ends)


class Bodies:
    """A body's life is cut into *legs*, in each of which it runs one way, so that one path describes it."""

    def __init__(self, yard: Yard, stock: Sequence[Vehicle]) -> None:
        self._yard, self._stock, self._clock = yard, stock, yard.clock[0]
        self._entries, self._sampled = yard.clock["entries"].item, yard.clock["samples"].item
        self._edge_m = np.ascontiguousarray(yard.edges["length_m"])
        self._free = list(range(len(yard.bodies)))
        self._samples: list[Records] = []
        self.legs: list[Chain] = []
        self.alive: set[int] = set()
        self.sense = np.ones(len(stock), np.int64)  # [vehicle] -1 where its forward is toward pivot 2

    def chain(self, body: int) -> Chain:
        """Return a body as it is now, on the whole path of its present leg."""
        row = self._yard.bodies[body]
        return self.legs[row["leg"]].at(float(row["place_m"]), float(row["speed_ms"]))

    def add(self, chain: Chain) -> int:
        body = heapq.heappop(self._free)
        self.alive.add(body)
        yard, numbers = self._yard, chain.vehicles
        yard.clock["bodies"] = max(self.alive) + 1
        yard.bodies[body] = 0
        yard.vehicles["body"][numbers], yard.vehicles["ahead"][numbers] = body, np.append(numbers[1:], NONE)
        yard.vehicles["offset_m"][numbers] = chain.offsets_m
        yard.vehicles["facing"][numbers] = chain.facing * self.sense[numbers]
        row = yard.bodies[body]
        row["alive"] = row["awake"] = True
        row["loose"] = row["parted"] = row["ahead"] = NONE
        engines = numbers[yard.vehicles["starting_n"][numbers] > 0]
        row["engine"] = engines.min() if len(engines) else NONE
        row["rear"], row["length_m"] = numbers[0], chain.length_m
        row["place_m"], row["speed_ms"] = chain.place_m, chain.speed_ms
        row["inertia_kg"] = yard.vehicles["inertia_kg"][numbers].sum()
        self.anchor(numbers, chain.place_m)
        vehicles = [self._stock[number] for number in numbers]
        row["drag_m2"][:2] = drag_m2(vehicles[::-1]), drag_m2(vehicles)
        self._begin_leg(body, chain)
        return body

    def anchor(self, numbers: Ints, place_m: float) -> None:
        """Have some vehicles count their way on from their body's present place."""
        rows = self._yard.vehicles
        rows["at_zero_m"][numbers] = rows["travelled_m"][numbers] - place_m * rows["facing"][numbers]

    def remove(self, body: int) -> None:
        self.sample(body)
        row = self._yard.bodies[body]
        row["alive"] = row["awake"] = False
        row["events"] = row["moved_m"] = row["speed_ms"] = 0
        row["end_dart"] = NONE
        self.alive.remove(body)
        heapq.heappush(self._free, body)

    def new_leg(self, body: int) -> None:
        self.sample(body)
        self._begin_leg(body, self.chain(body))

    def extend(self, body: int) -> None:
        """Lengthen a body's path to wherever its ends have run."""
        row, onward, edge_m = self._yard.bodies[body], self._yard.onward.item, self._edge_m.item
        leg, place_m = self.legs[row["leg"]], float(row["place_m"])
        end_m = leg.origin_m + sum(edge_m(dart >> 1) for dart in leg.darts)
        while place_m + leg.length_m > end_m and onward(leg.darts[-1]) != NONE:
            leg.darts.append(onward(leg.darts[-1]))
            end_m += edge_m(leg.darts[-1] >> 1)
        while place_m < leg.origin_m and onward(leg.darts[0] ^ 1) != NONE:
            leg.darts.insert(0, onward(leg.darts[0] ^ 1) ^ 1)
            leg.origin_m -= edge_m(leg.darts[0] >> 1)
        first, last, row["origin_m"], row["end_m"] = leg.covered(self._edge_m, place_m)
        if last - first > MOST_DARTS:
            raise RunError(
                Message(
                    "A train covers more than {} edges. Join the shortest edges of the station.", MOST_DARTS
                )
            )
        self._yard.paths[body, : last - first], row["darts"] = leg.darts[first:last], last - first
        _locate_ends(self._yard, body)

    def catch_up(self) -> None:
        """Take over what a kernel has logged."""
        self.empty_buffer()
        if count := self._entries():
            for leg, dart in self._yard.entries[:count].tolist():
                self.legs[leg].darts.append(dart)
            self._clock["entries"] = 0

    def sample(self, body: int, quanta_ago: int = 0) -> None:
        self.empty_buffer()
        row, clock = self._yard.bodies[body], self._clock
        quanta = clock["quanta"] - quanta_ago
        self._yard.samples[clock["samples"]] = (row["leg"], quanta, row["place_m"], row["speed_ms"])
        clock["samples"] += 1

    def empty_buffer(self, always: bool = False) -> None:
        count = self._sampled()
        if always or count > BUFFER_ROWS // 2:
            self._samples.append(self._yard.samples[:count].copy())
            self._clock["samples"] = 0

    def samples_by_leg(self) -> list[Records]:
        """Return the samples of each leg up to now. Of two at one time, the later one stands."""
        for body in sorted(self.alive):
            self.sample(body)
        self.empty_buffer(always=True)
        if not self.legs:
            return []
        samples = np.concatenate([part.view(np.uint8) for part in self._samples]).view(SAMPLE)
        order = np.argsort(samples["leg"].astype(np.min_scalar_type(len(self.legs))), kind="stable")
        legs, quanta = samples["leg"][order], samples["quanta"][order]
        samples = samples.take(order[np.r_[(np.diff(legs) != 0) | (np.diff(quanta) != 0), True]])
        return np.split(samples, np.flatnonzero(np.diff(samples["leg"])) + 1)

    def _begin_leg(self, body: int, chain: Chain) -> None:
        self._yard.bodies["leg"][body] = len(self.legs)
        self.legs.append(chain.trimmed(self._edge_m))
        self.extend(body)
        self.sample(body)
