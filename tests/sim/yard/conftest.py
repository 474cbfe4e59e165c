from dataclasses import replace

import pytest

import gorka
from gorka.formats.scenario.file import read_scenario
from gorka.sim.simulation import run_shift


@pytest.fixture(scope="session")
def random_shift(tmp_path_factory):
    def run(station, trains, hours, seed=0):
        path = tmp_path_factory.mktemp("traffic") / "shift.yaml"
        gorka.traffic(station, path, trains=trains, hours=hours, seed=seed)
        read = read_scenario(path)
        return run_shift(read.station, read.scenario)

    return run


@pytest.fixture(scope="session")
def morning(random_shift):
    """Trains 2001 to 2003 come to `district` within an hour, to be humped."""
    return random_shift("district", 3, 1)


@pytest.fixture(scope="session")
def again(morning):
    def run(*orders, **changes):
        return run_shift(morning.station, replace(morning.shift.scenario, orders=orders, **changes))

    return run
