import pytest
import yaml

from gorka.model.errors import InputError
from gorka.model.stock.catalogue import locomotive, wagon, wagon_models
from gorka.model.stock.inference import infer_kind
from gorka.model.stock.numbers import check_digit, kind_of_number
from gorka.model.stock.vehicle import Kind
from gorka.resources import ASSETS

WAGON_KINDS = [kind for kind in Kind if kind not in (Kind.SHUNTER, Kind.MAINLINE)]


def test_the_gondola_and_the_shunters_have_their_published_figures():
    gondola, chme3, tem2 = wagon(Kind.GONDOLA, "1"), locomotive("ChME3", "2"), locomotive("tem2", "3")
    assert (gondola.tare_kg, gondola.length_m, gondola.pivots_m) == (24_000, 13.92, 8.65)
    assert (chme3.mass_kg, chme3.length_m, chme3.axles, chme3.kind) == (123_000, 17.22, 6, Kind.SHUNTER)
    assert tem2.traction.rated_n == pytest.approx(21.5 * 9810, rel=1e-3)
    assert tem2.traction.rated_speed_ms == pytest.approx(11 / 3.6)


def test_an_unknown_locomotive_gets_the_list_of_known_ones():
    with pytest.raises(InputError, match=r"'TEM3'.*ChME3, TEM2"):
        locomotive("TEM3", "1")


@pytest.mark.parametrize("kind", WAGON_KINDS)
def test_axles_stay_under_the_wagon_at_any_length(kind):
    for length_m in range(6, 46):
        for axles in (2, 4):
            made = wagon(kind, "1", length_m=length_m, axles=axles)
            offsets = made.axle_offsets_m
            assert (len(offsets), list(offsets)) == (axles, sorted(offsets))
            assert length_m / 4 <= offsets[-1] < length_m / 2
    assert len(made.drag_first_m2) == len(made.drag_following_m2) == 7


def test_overrides_win_and_containers_catch_the_wind():
    assert wagon(Kind.BOX, "1", length_m=20.0, pivots_m=11.0).pivots_m == 11.0
    assert wagon(Kind.FLAT, "1", containers=2).drag_first_m2[0] > wagon(Kind.FLAT, "1").drag_first_m2[0]


@pytest.mark.parametrize("name", ["wagons", "locomotives"])
def test_every_figure_is_marked_sourced_or_unverified(name):
    for model in yaml.safe_load((ASSETS / "catalogues" / f"{name}.yaml").read_text("utf-8"))["models"]:
        assert set(model) - {"electric", "alternating"} <= {
            "model",
            "type",
            "drag",
            "source",
            "sourced",
            "unverified",
        }
        assert ("source" in model) == ("sourced" in model)
        assert not set(model.get("sourced", {})) & set(model["unverified"])


def test_the_check_digit_is_luhns():
    assert check_digit("7992739871") == "3"  # the usual worked example of the algorithm
    assert check_digit("6000001") == "5"  # 6 × 2 gives 1 + 2, and 1 × 2 gives 2: five short of ten


def test_numbers_tell_the_type_unless_private_or_other():
    told = {"60000015": "gondola", "70000005": "tank", "50000009": None, "338078000006": "tank", "A1": None}
    assert {number: kind_of_number(number) for number in told} == told


def test_each_freight_model_is_known_by_its_own_length_and_tare_and_a_coach_is_never_guessed():
    for model in wagon_models():
        kind, _ = infer_kind("50000009", model.length_m, model.tare_kg, "", 0)
        assert kind is not Kind.COACH
        assert model.kind in (kind, Kind.COACH)


@pytest.mark.parametrize(
    ("length_m", "tare_kg", "cargo", "containers", "kind"),
    [
        (14.0, 23_500, "", 0, Kind.GONDOLA),
        (14.0, 23_500, "00300", 1, Kind.GONDOLA),
        (14.7, 23_500, "00300", 2, Kind.FLAT),
        (14.7, 23_500, "01100", 0, Kind.HOPPER),
        (14.7, 23_500, "Сахар", 0, Kind.BOX),
        (12.0, 26_000, "", 0, Kind.TANK),
        (12.0, 19_000, "", 0, Kind.HOPPER),
        (None, None, "diesel fuel", 0, Kind.TANK),
        (None, None, "steel, lot 21", 0, Kind.GONDOLA),
    ],
)
def test_the_type_follows_from_length_tare_and_cargo(length_m, tare_kg, cargo, containers, kind):
    found, note = infer_kind("50000009", length_m, tare_kg, cargo, containers)
    assert (found, "inferred" in note) == (kind, True)
