"""Bodies on a station's track. Kernels move them; this handles what happens: contact, parting and stops."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from gorka.model.stock.vehicle import Vehicle
from gorka.model.track.geometry import Path
from gorka.model.track.station import Station
from gorka.physics.bodies import Bodies
from gorka.physics.chain import Chain, drag_m2, line_up
from gorka.physics.kernel import direct
from gorka.physics.laws_kernel import SKATE_FRICTION, axle_blocks_n
from gorka.physics.resistance import Weather, class_resistance
from gorka.physics.step_kernel import advance, shift
from gorka.physics.tables import COUPLING_M, build_yard, vehicle_table
from gorka.physics.tables_kernel import LEFT_PATH, NONE, PARTED, PASSED, QUANTUM_S, STARTED, STOPPED, TOUCHED
from gorka.units import GRAVITY_MS2

_advance, _shift = direct(advance), direct(shift)


@dataclass(frozen=True)
class Coupled:
    """`rear` and `front` are the two vehicles that met, in the order of the new body's path."""

    rear: int
    front: int
    closing_ms: float


@dataclass(frozen=True)
class Parted:
    vehicle: int  # the last of the cut


@dataclass(frozen=True)
class Stopped:
    vehicle: int  # the foremost, along the path


@dataclass(frozen=True)
class Started:
    vehicle: int
    forward: bool


@dataclass(frozen=True)
class Struck:
    """A body ran into a stop block, the end of the track, or a switch that it cannot pass."""

    vehicle: int
    speed_ms: float
    node: int | None  # None for a stop block


@dataclass(frozen=True)
class Passed:
    vehicle: int  # the locomotive that has reached the mark set for it


PhysicsEvent = Coupled | Parted | Stopped | Started | Struck | Passed
Position = tuple[list[int], Sequence[int], float, float, float]
"""A body's vehicles and darts, where those begin, where its rear is, and its length."""


class World:
    hardest_impact_ms = 0.0  # between vehicles, or against the end of a way

    def __init__(
        self, station: Station, stock: Sequence[Vehicle], weather: Weather, coupling_m: float = COUPLING_M
    ) -> None:
        self.station, self.stock, self.weather = station, list(stock), weather
        self.yard = build_yard(station, stock, weather, coupling_m)
        self.bodies = Bodies(self.yard, self.stock)
        self._edge_m = station.geometry.length_m
        self._quanta = self.yard.clock["quanta"]
        self._events, self._in_use = self.yard.bodies["events"], self.yard.clock["bodies"].item
        self._body_of = self.yard.vehicles["body"]
        self._speed_ms, self._facing = self.yard.bodies["speed_ms"], self.yard.vehicles["facing"]
        self.travelled_m = self.yard.vehicles["travelled_m"]  # [vehicle] forward
        for node in range(len(station.graph.nodes)):
            self.connect(node, 0)

    @property
    def quanta(self) -> int:
        return self._quanta.item()

    @property
    def time_s(self) -> float:
        return self._quanta.item() * QUANTUM_S

    @property
    def at_rest(self) -> bool:
        return not self.yard.bodies["awake"][: self.yard.clock["bodies"][0]].any()

    def body_of(self, vehicle: int) -> int:
        return self._body_of.item(vehicle)

    def position(self, vehicle: int) -> Position:
        row = self.yard.bodies[body := self.body_of(vehicle)]
        vehicles, darts = self.bodies.legs[row["leg"]].vehicles, self.yard.paths[body, : row["darts"]]
        places_m = float(row["origin_m"]), float(row["place_m"]), float(row["length_m"])
        return vehicles.tolist(), darts.tolist(), *places_m

    def coupled(self, vehicle: int) -> list[int]:
        """Return the vehicles of its body, along their path."""
        return self.bodies.chain(self.body_of(vehicle)).vehicles.tolist()

    def length_m(self, vehicle: int) -> float:
        """Return that of its body."""
        return float(self.yard.bodies["length_m"][self.body_of(vehicle)])

    def odometer(self, vehicle: int) -> Callable[[], float]:
        return partial(self.travelled_m.item, vehicle)

    def falling(self, wagons: Sequence[int]) -> float:
        """Return the gradient under some adjacent wagons, falling the way that the first of them faces."""
        chain, rows = self.bodies.chain(self.body_of(wagons[0])), self.yard.vehicles[list(wagons)]
        ends_m = chain.place_m + rows["offset_m"].min() - 5, chain.place_m + rows["offset_m"].max() + 5
        heights_m = Path(self.station.geometry, chain.darts, chain.origin_m).locate(ends_m)[0][:, 2]
        return float((heights_m[0] - heights_m[1]) / (ends_m[1] - ends_m[0]) * rows["facing"][0])

    def put(
        self, vehicles: Sequence[int], darts: Sequence[int], head_m: float, speed_ms: float = 0.0
    ) -> None:
        """Bring vehicles in, coupled, with the first of them at a place on a path."""
        self.bodies.add(line_up(vehicles, self.stock, darts, head_m, speed_ms))

    def speed_ms(self, vehicle: int) -> float:
        """Return a vehicle's speed forward."""
        return self._speed_ms.item(self._body_of.item(vehicle)) * self._facing.item(vehicle)

    def connect(self, node: int, way: int | None) -> None:
        """Let vehicles run through a node: a switch by one pass only, or by none while it is being thrown."""
        described = self.station.graph.nodes[node]
        for dart in described.darts:
            self.yard.onward[dart ^ 1] = NONE
        for index, (one, other) in enumerate(described.passes):
            if index == way or not described.kind.is_switch:
                self.yard.onward[one ^ 1], self.yard.onward[other ^ 1] = other, one

    def drive(self, locomotive: int, speed_ms: float) -> None:
        row = self.yard.bodies[self.body_of(locomotive)]
        row["ordered_ms"], row["awake"] = speed_ms * self.yard.vehicles["facing"][locomotive], True

    def aim(self, locomotive: int, goal_m: float, goal_ms: float = 0.0, slowing_ms2: float = 0.0) -> None:
        """Tell a driver to have slowed to a speed when he has travelled so far. Infinity is no goal."""
        row = self.yard.vehicles[locomotive]
        row["goal_m"], row["goal_ms"], row["slowing_ms2"] = goal_m, goal_ms, slowing_ms2

    def orient(self, vehicle: int, along_path: bool) -> None:
        """Make forward the same way for all vehicles of a body, and lay its path that way. Nothing moves."""
        body, rows = self.body_of(vehicle), self.yard.vehicles
        chain = self.bodies.chain(body)
        turned = chain.vehicles[rows["facing"][chain.vehicles] != (1 if along_path else -1)]
        self.bodies.sense[turned] *= -1
        rows["facing"][turned] *= -1
        rows["secured_n"][turned] = rows["secured_n"][turned, ::-1]
        self.bodies.anchor(turned, chain.place_m)
        if not along_path:
            self.bodies.remove(body)
            self.bodies.add(chain.flipped(self._edge_m))

    def connect_brakes(self, wagons: Sequence[int], connected: bool) -> None:
        rows, numbers = self.yard.vehicles, np.array(wagons, np.int64)
        axle_n = axle_blocks_n(rows["mass_kg"][numbers] / rows["axles"][numbers])
        rows["blocks_n"][numbers] = axle_n * rows["axles"][numbers] * connected
        self.yard.bodies["awake"][self._body_of[numbers]] = True

    def reload(self, wagon: int, laden: Vehicle) -> None:
        """Give a standing wagon another load, and with it another mass, resistance and braking."""
        self.stock[wagon], row = laden, self.yard.vehicles[wagon]
        new, body = vehicle_table([laden], self.weather)[0], self.yard.bodies[self.body_of(wagon)]
        body["inertia_kg"] += new["inertia_kg"] - row["inertia_kg"]
        row["secured_n"] *= new["mass_kg"] / row["mass_kg"]
        # A wagon that ran better or worse than its class still does.
        was, now = (class_resistance(4 * each["mass_kg"] / each["axles"])[0] for each in (row, new))
        row["resistance"] *= now / was
        for field in ("mass_kg", "inertia_kg", "starting", "frost"):
            row[field] = new[field]
        if row["blocks_n"]:
            self.connect_brakes([wagon], True)

    def split(self, one: int, other: int) -> None:
        """Uncouple two neighbours at rest."""
        body = self.body_of(one)
        numbers = self.bodies.chain(body).vehicles.tolist()
        self.yard.bodies["loose"][body] = max(one, other, key=numbers.index)
        self._part(body)

    def take_away(self, vehicle: int) -> None:
        """Remove the body of a vehicle, once it has run out over the boundary."""
        body = self.body_of(vehicle)
        self._body_of[self.bodies.chain(body).vehicles] = NONE
        self.bodies.remove(body)

    def secure(self, vehicle: int, forward: int, back: int) -> None:
        """Lay so many skates at a vehicle, against motion each way, in place of any before."""
        row = self.yard.vehicles[vehicle]
        row["secured_n"] = (
            SKATE_FRICTION * GRAVITY_MS2 * row["mass_kg"] / row["axles"] * np.array([forward, back])
        )
        self.yard.bodies["awake"][self.body_of(vehicle)] = True

    def uncouple(self, vehicle: int, kick: bool = False) -> None:
        """Open the coupler behind a vehicle. Those ahead leave when their own weight outruns the rest."""
        body = self.body_of(vehicle)
        numbers = self.bodies.chain(body).vehicles.tolist()
        if vehicle == numbers[0]:
            raise ValueError("nothing is coupled behind this vehicle")
        row = self.yard.bodies[body]
        row["loose"], row["kicked"], row["awake"] = vehicle, kick, True
        row["drag_m2"][2] = drag_m2(
            [self.stock[number] for number in numbers[numbers.index(vehicle) :][::-1]]
        )

    def run(self, until_s: float) -> list[PhysicsEvent]:
        """Advance to a time, or to the first quantum in which something happens."""
        until = round(until_s / QUANTUM_S)
        events: list[PhysicsEvent] = []
        while self.quanta < until and not events:
            self.advance(until)
            events = self.settle()
        return events

    def advance(self, until: int) -> None:
        """Step until something happens, or the clock shows so many quanta. Call `settle` afterwards."""
        _advance(self.yard, until)

    def settle(self) -> list[PhysicsEvent]:
        """Handle what happened in the last quantum. Call it whenever a kernel returns."""
        self.bodies.catch_up()
        events: list[PhysicsEvent] = []
        if not np.count_nonzero(self._events[: self._in_use()]):
            return events
        rows = self.yard.bodies[: self._in_use()]
        # Contacts come first, while the paths still are as they were when the gaps were measured.
        for body in (rows["events"] & TOUCHED).nonzero()[0].tolist():
            if rows["events"][body] & TOUCHED:
                events.append(self._strike(body) if rows["ahead"][body] == NONE else self._couple(body))
        for body in rows["events"].nonzero()[0].tolist():
            row = rows[body]
            flags, row["events"] = int(row["events"]), 0
            foremost = int(self.bodies.legs[row["leg"]].vehicles[-1])
            if flags & LEFT_PATH:
                self.bodies.extend(body)
            if flags & PASSED:
                self.yard.vehicles["watch_m"][row["engine"]] = np.inf
                events.append(Passed(int(row["engine"])))
            if flags & STARTED:
                events.append(Started(foremost, self.speed_ms(foremost) > 0))
            if flags & STOPPED:
                self.bodies.new_leg(body)
                events.append(Stopped(foremost))
            if flags & PARTED:
                events.append(self._part(body))
        return events

    def _strike(self, body: int) -> Struck:
        row = self.yard.bodies[body]
        forward = row["moved_m"] > 0
        _shift(self.yard, body, row["gap_m"] if forward else -row["gap_m"])
        self.bodies.extend(body)
        dart, along_m = int(row["end_dart"][int(forward)]), row["end_along_m"][int(forward)]
        at_node = self.yard.onward[dart] == NONE and along_m > self._edge_m[dart >> 1] - 1e-6
        speed_ms, row["speed_ms"], row["events"] = abs(float(row["speed_ms"])), 0.0, STOPPED
        vehicle = int(self.bodies.chain(body).vehicles[-1 if forward else 0])
        self.hardest_impact_ms = max(self.hardest_impact_ms, speed_ms)
        return Struck(vehicle, speed_ms, self.station.graph.target(dart) if at_node else None)

    def _couple(self, body: int) -> Coupled:
        """Join a body to the one that it has met. They go on with their common momentum."""
        rows = self.yard.bodies
        other, forward = int(rows["ahead"][body]), bool(rows["moved_m"][body] > 0)
        alike = forward != bool(rows["ahead_end"][body])
        gap_m, pair = float(rows["gap_m"][body]), rows[[body, other]]
        share = pair["inertia_kg"] / pair["inertia_kg"].sum()
        signs = np.array([1, 1 if alike else -1])
        # An overlap means that they met within the quantum. Undoing it about their centre of mass puts them
        # where they would be had they run on together from that instant.
        backs = min(gap_m, 0) * (1 if forward else -1) * share[::-1] * [1, -1] * signs
        chains = []
        for index, back_m, before_m in zip(
            (body, other), backs, pair["place_m"] - pair["moved_m"], strict=True
        ):
            if not rows["awake"][index]:  # or the recording would spread this nudge over all its rest
                self.bodies.sample(index, quanta_ago=1)
            _shift(self.yard, int(index), back_m)
            chains.append(self.bodies.chain(index).trimmed(self._edge_m, before_m))
            self.bodies.extend(index)
            self.bodies.remove(index)
        if not alike:
            chains[1] = chains[1].flipped(self._edge_m)
        speed_ms = float(share @ (pair["speed_ms"] * signs))
        rear, front = chains if forward else chains[::-1]
        joined = self.bodies.add(self._joined(rear, front, max(gap_m, 0), speed_ms))
        driven = int(np.argmax(np.abs(pair["ordered_ms"]) + np.abs(pair["effort_n"])))
        rows["ordered_ms"][joined] = pair["ordered_ms"][driven] * signs[driven]
        rows["effort_n"][joined] = pair["effort_n"][driven]
        # A third body that touched one of these in the same quantum is still within reach in the next.
        rows["events"][(rows["ahead"] == body) | (rows["ahead"] == other)] &= ~TOUCHED
        closing_ms = abs(rear.speed_ms - front.speed_ms)
        self.hardest_impact_ms = max(self.hardest_impact_ms, closing_ms)
        return Coupled(int(rear.vehicles[-1]), int(front.vehicles[0]), closing_ms)

    def _joined(self, rear: Chain, front: Chain, gap_m: float, speed_ms: float) -> Chain:
        darts = list(rear.darts)
        while front.darts[0] not in darts[-2:] and self.yard.onward[darts[-1]] != NONE:
            darts.append(int(self.yard.onward[darts[-1]]))
        while darts and darts[-1] != front.darts[0]:
            darts.pop()
        behind_m = rear.length_m + gap_m
        return Chain(
            np.concatenate([rear.vehicles, front.vehicles]),
            np.concatenate([rear.offsets_m, front.offsets_m + behind_m]),
            np.concatenate([rear.facing, front.facing]),
            behind_m + front.length_m,
            darts + front.darts[1:],
            rear.origin_m,
            rear.place_m,
            speed_ms,
        )

    def _part(self, body: int) -> Parted:
        rows, chain = self.yard.bodies, self.bodies.chain(body)
        before = rows[body].copy()
        at = chain.vehicles.tolist().index(before["loose"])
        self.bodies.remove(body)
        rear = self.bodies.add(chain.part(0, at, self.stock))
        front = self.bodies.add(chain.part(at, len(chain.vehicles), self.stock))
        rows["parted"][[rear, front]] = front, rear
        rows["ordered_ms"][rear], rows["effort_n"][rear] = before["ordered_ms"], before["effort_n"]
        return Parted(int(before["loose"]))
