"""railtoolkit's running paths and rolling stock, in both versions of their schemas."""

import json

import numpy as np
import pytest
import yaml

import gorka
from gorka.formats.kinds import kind_of
from gorka.formats.longtrain.case_file import read_case
from gorka.longtrain.dynamics.long_train import SPEEDS_MS
from support.long_trains import LOCO, rows, write_case

SECTIONS = [
    {"position": 0, "speed": 80},
    {"position": 2000, "resistance": 3},
    {"position": 3000, "speed": 40},
    {"position": 5000, "speed": 80, "resistance": 0},
]
ROWS = [[0, 80, 0], [2000, 80, 3], [3000, 40, 3], [5000, 80, 0]]
WRITERS = {
    "a.yaml": yaml.safe_dump,
    "a.json": lambda data: json.dumps(data, separators=(",", ":")).replace("/", "\\/"),
    "tabs.json": lambda data: "\ufeff" + json.dumps(data, indent="\t").replace("\n", "\r\n"),
}
TERMS = {"rotation_mass": 1.1, "base_resistance": 2, "rolling_resistance": 1, "air_resistance": 8}
ENGINE = {"id": "e", "length": 20, "mass": 80, "speed_limit": 100}
WAGON = {"id": "w", "vehicle_type": "freight", "length": 15, "mass": 20, "load_limit": 60}


def write(path, schema, **keys):
    data = {"schema": f"https://railtoolkit.org/schema/{schema}.json", **keys}
    path.write_text(WRITERS.get(path.name, yaml.safe_dump)(data), encoding="utf-8", newline="")
    return path


def path_of(file, sections, count=1):
    return write(file, "running-path", paths=[{"id": "p", "characteristic_sections": sections}] * count)


def train_of(folder, engine, wagon=WAGON, **keys):
    train = {"id": "t", "formation": ["e", "w", "w"]} | keys
    stock = write(folder / "a.json", "rolling-stock", trains=[train], vehicles=[ENGINE | engine, wagon])
    assert kind_of(stock) == "rolling stock"
    return read_case(stock, path_of(folder / "a.yaml", SECTIONS))


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.parametrize("sections", [SECTIONS, ROWS])
def test_a_section_keeps_what_it_leaves_out(tmp_path, name, sections):
    path = path_of(tmp_path / name, sections)
    case = read_case(write_case(tmp_path, [(LOCO, 1)]), path)
    assert (kind_of(path), case.start_m, case.end_m, case.warnings) == ("running path", 0, 5000, ())
    assert case.line.height_m(np.array([2000, 3000, 5000])) == pytest.approx([0, 3, 9])
    assert 3.6 * case.limit_ms(np.array([1000, 2500, 4000])) == pytest.approx([80, 80, 40])


@pytest.mark.parametrize(
    ("section", "told"),
    [
        (
            {"position": 6000, "speed_kmh": 20, "resistance": 1},
            r"line \d+: .*'speed_kmh'.*Did you mean 'speed'",
        ),
        ({"position": 4000, "speed": 20}, "begins at 4000 m, after one at 5000 m"),
        ({"position": 6000, "gradient_pct": 1}, "'gradient_pct'.*Did you mean 'resistance'"),
        ({"speed": 20}, "'position' is missing"),
        ({"position": 6000, "speed": 0}, "'0' does not suit 'speed'"),
        ([6000, 20], "Give three numbers"),
    ],
)
def test_a_wrong_section_is_named(tmp_path, section, told):
    with pytest.raises(gorka.InputError, match=told):
        read_case(write_case(tmp_path, [(LOCO, 1)]), path_of(tmp_path / "a.yaml", [*SECTIONS, section]))


def test_a_gradient_is_read_and_other_keys_are_named(tmp_path):
    sections = [{"position": 0, "speed": 80, "gradient": 6, "radius": 600, "name": "A"}, {"position": 2000}]
    case = read_case(write_case(tmp_path, [(LOCO, 1)]), path_of(tmp_path / "a.yaml", sections))
    assert case.line.height_m(np.array([2000])) == pytest.approx([12])
    assert case.warnings == ("a.yaml: Keys not read: 'radius'.",)


def test_unknown_keys_of_stock_are_named(tmp_path):
    engine = {"vehicle_type": "traction_unit", "UUID": "1", "traction": {"power": 2000}}
    case = train_of(tmp_path, engine, WAGON | {"max_speed": 60}, load=0.5)
    assert case.warnings == ("a.json: Keys not read: 'load', 'power', 'max_speed'.",)


def test_further_paths_are_not_left_out_without_a_word(tmp_path):
    found = gorka.train(write_case(tmp_path, [(LOCO, 1)]), line=path_of(tmp_path / "a.yaml", SECTIONS[:2], 2))
    assert found["warnings"] == ["a.yaml has 2 paths, and the first is run."]


def test_both_versions_of_rolling_stock_give_one_train(tmp_path):
    old = {"vehicle_type": "traction unit", "tractive_effort": [[0, 200e3], [72, 50e3]], "a_braking": -0.3}
    new = {
        "vehicle_type": "traction_unit",
        "resistance": TERMS,
        "traction": {"tractive_effort": rows("speed force", (0, 200), (72, 50))},
        "brakes": {"deceleration": -0.3},
    }
    before = train_of(tmp_path, old | TERMS, WAGON | TERMS).train
    after = train_of(tmp_path, new, WAGON | {"resistance": TERMS}).train
    assert np.interp(10, SPEEDS_MS, after.efforts_n[0, -1]) == pytest.approx(125e3)
    assert (after.braking_ms2, after.cars[1].coasting[0]) == pytest.approx((0.3, 80 * 9.81 * 2))
    assert [(car.inertia_kg, car.pulling, car.blocks_n) for car in after.cars] == [
        (car.inertia_kg, car.pulling, car.blocks_n) for car in before.cars
    ]


def test_calculated_traction_and_loading_factors(tmp_path):
    traction = {"model_fidelity": "calculated", "rated_power": 2000, "initial_tractive_force": 250}
    engine = {"vehicle_type": "traction_unit", "traction": traction, "brakes": {"friction_brake": {}}}
    case = train_of(tmp_path, engine, loading_factor=[1, 0.5, 0])
    assert np.interp([2, 20], SPEEDS_MS, case.train.efforts_n[0, -1]) == pytest.approx([250e3, 100e3])
    assert case.train.mass_kg.tolist() == [80e3, 50e3, 20e3]
    assert case.warnings == ("The brake forces in a.json are not used: the train brakes at 0.225 m/s².",)


@pytest.mark.parametrize(
    ("engine", "keys", "told"),
    [
        ({}, {"formation": []}, "simplified characteristics tell no forces"),
        ({}, {"loading_factor": [1, 1]}, "2 loading factors for 3 vehicles"),
        ({"resistance": {"model_fidelity": "table"}}, {}, "its unit is not clear"),
    ],
)
def test_stock_that_cannot_be_run_says_why(tmp_path, engine, keys, told):
    with pytest.raises(gorka.InputError, match=told):
        train_of(tmp_path, engine | {"vehicle_type": "traction_unit"}, **keys)
