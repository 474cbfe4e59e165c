"""Piece loads in tables of wagons."""

import math
from dataclasses import replace

import pytest

from gorka.formats.consists.file import read_consists
from gorka.formats.scenario.file import load_scenario
from gorka.formats.scenario.writer import save_traffic
from gorka.model.errors import InputError
from gorka.model.stock.cargo import cargo_of
from gorka.model.stock.stowage import beyond_gauge_m


def wagons_in(folder, text):
    (path := folder / "train.csv").write_text(text, encoding="utf-8")
    return read_consists(path)[0].wagons


def test_one_column_is_enough_and_the_lashings_then_hold_one_g(tmp_path):
    coil, other, pipes = wagons_in(tmp_path, "number,to,load\n1,A,Coil\n60000015,A,\n3,A,трубы\n")
    assert (coil.kind, coil.cargo_kg, coil.load.shape, pipes.load.shape) == ("flat", 25e3, "coil", "pipes")
    assert other.load is None
    each_n = 50e3 * (math.sqrt(3) / 2 + 0.4 / 2)
    assert (coil.load.lashings - 1) * each_n < 25e3 * 9.81 * (1 - 0.4) <= coil.load.lashings * each_n


@pytest.mark.parametrize(
    ("headings", "cells", "shape"),
    [
        ("Load", "18", None),
        ("Load (kg)", "18000", None),
        ("cargo,load", "coal,18 t", None),
        ("cargo_t,load", "18,loaded", None),
        ("load,net", "crate,18", "crate"),
        ("cargo,load", "18,crate", "crate"),
        ("Load (t),load", "18,crate", "crate"),
    ],
)
def test_a_column_headed_load_may_hold_the_mass_or_the_shape(tmp_path, headings, cells, shape):
    (wagon,) = wagons_in(tmp_path, f"number,to,{headings}\n60000015,A,{cells}\n")
    assert (wagon.cargo_kg, wagon.load and wagon.load.shape) == (18e3, shape)


@pytest.mark.parametrize(
    ("headings", "cells", "words"),
    [
        ("type", "flat,crat", "'crat' is not a known load. Write one of crate, coil, pipes"),
        ("type", "tank,coil", "no floor"),
        ("cargo_t", "0,coil", "weighs nothing"),
        ("friction", "45,coil", "friction is '45'"),
        ("lashings", "2.5,coil", "whole number"),
        ("cargo_along_m", "2,pipes", "load_length_m is 11, and wagon 1 has room for 9.32 m"),
    ],
)
def test_a_load_that_cannot_be_is_refused_at_its_line(tmp_path, headings, cells, words):
    with pytest.raises(InputError, match=f"train.csv, line 2: .*{words}"):
        wagons_in(tmp_path, f"number,to,{headings},load\n1,A,{cells}\n")


def test_a_written_scenario_keeps_its_loads(tmp_path):
    headings = "number,to,load,Piece height (mm),friction,lashings,lashing_kn,safe_shift_m,draft_gear_s"
    (crate,) = wagons_in(tmp_path, f"{headings}\n1,A,crate,2900,0.35,0,80,0.5,0.25\n")
    assert (crate.load.size_m[2], crate.load.lashings, crate.load.lashing_n) == (2.9, 0, 80e3)
    scenario = load_scenario("day-shift")[1]
    train = next(train for train in scenario.trains if train.category == "break_up")
    wagons = (replace(crate, destination=train.wagons[0].destination), *train.wagons[1:3])
    scenario = replace(scenario, trains=(replace(train, wagons=wagons),), standing=())
    save_traffic(scenario, "district", tmp_path / "shift.yaml")
    read = load_scenario(tmp_path / "shift.yaml")[1].trains[0].wagons
    assert [wagon.load for wagon in read] == [crate.load, None, None]


def test_the_size_of_a_load_counts_for_the_loading_gauge(tmp_path):
    wagons = wagons_in(tmp_path, "number,to,load,load_width_m\n1,A,crate,3.2\n2,A,crate,3.45\n")
    beyond_m = [beyond_gauge_m(wagon, cargo_of(wagon), 2, 1.52) for wagon in wagons]
    assert beyond_m == pytest.approx([0, 3.45 / 2 - 1.625])
