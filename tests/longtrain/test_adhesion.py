"""Each kind of locomotive has its own law of adhesion, on the line and in the yard."""

import numpy as np
import pytest

from gorka.longtrain.dynamics.long_train import SPEEDS_MS
from gorka.model.stock.catalogue import locomotive
from gorka.physics.laws_kernel import most_traction_n
from gorka.physics.resistance import Weather
from gorka.physics.tables import vehicle_table
from support.long_trains import LOCO, case_of


def pull_kn(folder, vehicle, kmh):
    effort_n = case_of(folder, [(vehicle, 1)]).train.cars[0].effort_n[-1]
    return np.interp(kmh / 3.6, SPEEDS_MS, effort_n) / 1e3


@pytest.mark.parametrize(
    ("model", "kmh", "kn"), [("VL80S", 0, 339), ("VL80S", 43.5, 251), ("VL11", 0, 307), ("VL11", 46.7, 225.6)]
)
def test_an_electric_locomotive_gives_its_catalogues_effort(tmp_path, model, kmh, kn):
    in_yard = vehicle_table([locomotive(model, "1")], Weather())[0]
    assert most_traction_n(in_yard, kmh / 3.6) / 1e3 == pytest.approx(kn, rel=0.002)
    assert pull_kn(tmp_path, {"model": model}, kmh) == pytest.approx(kn, rel=0.005)  # by a table


@pytest.mark.parametrize(("power", "share"), [("diesel", 0.22789), ("dc", 0.27472), ("ac", 0.29452)])
def test_a_locomotive_of_ones_own_names_its_law(tmp_path, power, share):
    """The shares are the three formulas at 18 km/h."""
    assert pull_kn(tmp_path, LOCO | {"power": power}, 18) == pytest.approx(share * 134 * 9.81, rel=1e-4)
