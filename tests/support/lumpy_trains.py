"""Seeded trains that are hard on the hump control: long cuts, empty and loaded, and few destinations."""

import numpy as np

from gorka.model.stock.catalogue import wagon
from gorka.model.stock.vehicle import Consist, Kind
from gorka.sim.hump.run import run_hump
from gorka.sim.hump.setup import Conditions

KINDS = (Kind.GONDOLA, Kind.TANK, Kind.BOX, Kind.HOPPER, Kind.FLAT)
LONGEST_CUT = 25


def lumpy_train(random, wagons):
    """Half of the cuts have 1 to 3 wagons, and the rest up to 25. They go to two to six tracks."""
    destinations, train, last = int(random.integers(2, 7)), [], -1
    while len(train) < wagons:
        last = random.choice([each for each in range(destinations) if each != last])
        size = random.integers(1, 4 if random.random() < 0.5 else LONGEST_CUT + 1)
        kind, loaded_share = KINDS[random.integers(len(KINDS))], random.choice([0, 0, 1, 1, 0.5])
        for _ in range(min(size, wagons - len(train))):
            cargo_kg = 1e3 * random.integers(45, 67) * (random.random() < loaded_share)
            train.append(wagon(kind, f"{len(train) + 1}", cargo_kg=cargo_kg, destination=f"D{last}"))
    return Consist("lumpy", tuple(train))


def hump_lumpy_train(station, seed, hump=0, wagons=50):
    """It is from -25 to 30 °C, with a head or tail wind of up to 5 m/s: a full 5 in one run of three."""
    random = np.random.default_rng(seed)
    train = lumpy_train(random, wagons)
    wind_ms = float(np.clip(random.uniform(-7.5, 7.5), -5, 5))
    conditions = Conditions(
        float(random.choice([0, 0.3, 0.6])), float(random.uniform(-25, 30)), wind_ms, seed
    )
    return run_hump(station, hump, [train], conditions)
