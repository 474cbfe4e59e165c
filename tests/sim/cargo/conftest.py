import pytest
import yaml

from gorka.formats.scenario.file import read_scenario
from gorka.resources import STATION_MODELS
from gorka.sim.simulation import run_shift


@pytest.fixture
def written(tmp_path):
    """Write a short shift on `district`, with wagons that stand at one front, and return its path."""

    def write(front, wagons, changes=None, plan=None, **keys):
        station = yaml.safe_load((STATION_MODELS / "district.yaml").read_text())
        described = next((each for each in station["fronts"] if each["name"] == front), {"track": front})
        described |= changes or {}
        (tmp_path / "station.yaml").write_text(yaml.safe_dump(station))
        local = {"name": "Local", "wagons": 5, "front": front, "onward": "Onward"} | (plan or {})
        scenario = {
            "format": "gorka-scenario",
            "version": 1,
            "station": "station.yaml",
            "hours": 1,
            "engines": [{"name": "Shunter", "track": "E2"}],
            "formation": [{"name": "Onward", "wagons": 50, "line": "East"}, local],
            "wagons": [
                {"track": described["track"], "number": f"W{index}", "destination": "Local"} | wagon
                for index, wagon in enumerate(wagons)
            ],
        }
        (path := tmp_path / "shift.yaml").write_text(yaml.safe_dump(scenario | keys, default_flow_style=None))
        return path

    return write


@pytest.fixture
def worked(written):
    def work(*arguments, **keys):
        read = read_scenario(written(*arguments, **keys))
        return run_shift(read.station, read.scenario)

    return work
