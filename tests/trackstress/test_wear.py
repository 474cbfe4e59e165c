"""What lasts: tonnage, settlement, its feedback, the forecast and the warnings."""

from dataclasses import replace

import numpy as np
import pytest

from gorka.recording.state.motion import Motion
from gorka.recording.state.playback import still
from gorka.trackstress.assessment import Assessment
from gorka.trackstress.findings import Verdict
from gorka.trackstress.forecast import MONTH_DAYS, Projection
from gorka.trackstress.loading import Loading
from gorka.trackstress.measures import READING_UNITS
from gorka.trackstress.mechanics.bed_kernel import WHEEL
from gorka.trackstress.mechanics.passage_kernel import CREEP, CYCLES, MASS
from gorka.trackstress.results import assess_track
from gorka.trackstress.wear import Wear
from support.loaded_track import G, closed_form, ore, running, straight

TRAIN = [ore(str(number)) for number in range(3)]
SOFT = {"tracks": ["e1"], "sleeper": "timber", "subgrade": "soft_clay", "ballast_depth_m": 0.3}


def at(assessment, name, wear=None):
    values = assessment.laws.values(wear or assessment.end)
    return {key: value[assessment.bed.points.names.index(name)] for key, value in values.items()}


def test_a_point_counts_the_axles_that_pass_it_either_way():
    assessment = Assessment(running(straight(), TRAIN, 45, 20.0, 40, -1.0))  # out to 245 m, and back
    assert (at(assessment, "e1+38")["cycles"], at(assessment, "e1+38")["tonnage_t"]) == pytest.approx(
        (24, 552)
    )
    assert at(assessment, "e2+38")["cycles"] == 4  # only the first bogie gets there
    assert at(assessment, "e2+62")["cycles"] == 0
    assert at(assessment, "e1+38", assessment.wear_at(4.0))["cycles"] == 0


def test_the_peak_is_the_closed_forms_also_between_two_axles():
    assessment = Assessment(running(straight({"modulus_mpa": 8}), TRAIN, 45, 5.0, 40))
    wheels_m = np.add.outer(13.92 * np.arange(3), [-5.25, -3.4, 3.4, 5.25]).ravel()
    loads_n = np.full(12, 92e3 * G / 8 * 1.12)
    deflection_m, moment_nm = closed_form(wheels_m, loads_n, np.r_[wheels_m, np.arange(-9, 40, 0.01)], 8e6)
    moment_nm += 8e6 * deflection_m * 0.55**2 / 24  # in the middle of a span
    found = at(assessment, "e1+38")
    assert found["deflection_mm"] == pytest.approx(1e3 * deflection_m.max(), 0.01)
    assert found["moment_knm"] == pytest.approx(moment_nm.max() / 1e3, 0.001)


def test_settlement_follows_varandas_and_li_and_selig():
    """At the load that it was bedded in with, track goes on along the published curves."""
    assessment = Assessment(still(straight()))
    wear = Wear(assessment.end.peak, assessment.end.total + np.array([0, 0, 8e5, 8e5, 0, 0]))
    summed = np.cumsum(np.arange(1, 1e6 + 1) ** -0.82)
    ballast_mm = 10 * (60 / 50) ** 1.6 * (1 - summed[199_999] / summed[-1])
    subgrade_mm = 1e3 * 1.1 / 100 * (65 / 250) ** 2 * (1e6**0.16 - 2e5**0.16)
    assert 1e3 * assessment.laws.settled_m(wear)[0] == pytest.approx([ballast_mm, subgrade_mm], 1e-4)


def test_heavier_axles_settle_the_ballast_by_the_power_of_their_load():
    def settled_m(cargo_t):
        assessment = Assessment(running(straight(), [ore(cargo_t=cargo_t)], 45, 5.0, 40))
        return assessment.laws.settled_m(Wear(assessment.end.peak, 1e22 * assessment.end.total))[5, 0]

    assert settled_m(76) / settled_m(26) == pytest.approx(2**1.6, 0.01)


def test_braking_drags_the_rails_forward_whichever_way_the_edge_runs():
    for darts, sense in (((0, 2, 4), 1), ((5, 3, 1), -1)):
        assessment = Assessment(running(straight(), TRAIN, 45, 15.0, 20, -0.4, darts))
        assert assessment.end.total[5, CREEP] == pytest.approx(sense * 276e3 * 0.4 * 1e-12, 1e-4)


def test_worn_track_is_loaded_harder_and_a_saved_state_restores_it():
    recording = running(straight(SOFT), TRAIN, 45, 10.0, 20)
    fresh = Assessment(recording)
    aged = Wear(fresh.end.peak, 30_000 * fresh.end.total)
    worn = Assessment(recording, fresh.laws.saved(aged))
    assert worn.start.total == pytest.approx(aged.total)
    score = at(worn, "e1+38", worn.start)["condition"]
    assert 0 < score < 60
    delta = 0.1 + 0.2 * (100 - score) / 60
    assert at(worn, "e1+38")["wheel_kn"] == pytest.approx(92 * G / 8 * (1 + 2 * delta * 0.6), 1e-4)
    assert at(worn, "e1+38")["cycles"] == 30_001 * 12


def test_wear_tells_on_the_loads_later_in_the_same_run():
    first = running(straight(SOFT | {"ballast_depth_m": 0.1}), [ore(cargo_t=110)], 45, 10.0, 20)
    again = replace(first.moves[0], time_s=first.moves[0].time_s + 4000)
    assessment = Assessment(replace(first, moves=(*first.moves, again), duration_s=4020))
    early, late = assessment.passages[assessment.rows_of(5)]["peak"][:, WHEEL]
    assert late > 1.01 * early


def test_the_forecast_is_the_run_repeated():
    """Each step here stands for 125 runs on the track as the steps before have left it."""
    recording = running(straight(SOFT), TRAIN, 45, 10.0, 20)
    first = Assessment(recording)
    forecast, wear, settled_mm = Projection(first).over(10 / MONTH_DAYS, 2500.0), first.end, []
    for _ in range(200):
        done = first.done(first.laws.values(wear)["condition"])
        wear = Wear(done.peak, wear.total + 125 * done.total)
        settled_mm.append(at(first, "e1+38", wear)["settlement_mm"])
    assert settled_mm[0] < 25 < settled_mm[-1]
    assert forecast.days["settlement_mm"][5] == pytest.approx(
        np.interp(25, settled_mm, np.arange(1, 201) / 20), 0.04
    )
    assert at(first, "e1+38", forecast.end)["settlement_mm"] == pytest.approx(settled_mm[-1], 0.03)
    assert {first.bed.points.tracks[point] for point in forecast.ranked()} == {"e1"}


def test_an_exceedance_names_its_moment_and_wagon():
    train = [ore(), ore("bad", cargo_along_m=2.0, cargo_across_m=0.4), ore("3")]
    recording = running(
        straight({"tracks": ["e1"], "rail": "R50", "modulus_mpa": 20}, track_limits={"rail_mpa": 150}),
        train,
        45,
        10.0,
        20,
    )
    found = assess_track(recording)
    (finding,) = (
        each for each in found.findings if each.verdict is Verdict.EXCEEDED and each.key == "rail_mpa"
    )
    assert (finding.vehicle, finding.limit, finding.others) == (1, 150, 3)
    assert "under bad, past its limit of 150 MPa" in finding.text(recording, found.assessment)
    axles = Loading(found.assessment, Motion(recording)).axles(finding.time_s)
    offset_m = found.assessment.bed.points.offset_m[finding.point]
    (over,) = np.flatnonzero((axles.rows["dart"] == 2) & (abs(axles.rows["on_edge_m"] - offset_m) < 0.01))
    assert axles.rows["vehicle"][over] == 1
    assert axles.readings[over, :, 1].max() / READING_UNITS["rail_mpa"] == pytest.approx(finding.value, 1e-4)


def test_a_warning_comes_before_the_limit_is_reached():
    limits = {"deflection_mm": 50, "subgrade_kpa": 500, "ballast_kpa": 900, "sleeper_mpa": 9, "condition": 1}
    found = assess_track(running(straight(SOFT, track_limits=limits), TRAIN, 45, 10.0, 20)).projected(1, 2000)
    (warning,) = found.findings
    assert (warning.verdict, warning.key) == (Verdict.SOON, "settlement_mm")
    assert warning.value < 1 < warning.days < 90
    assert not found.projected(12, 1).findings


def test_a_shift_leaves_on_its_lines_the_tonnage_of_its_trains(shift_recording):
    found, shift = assess_track(shift_recording), shift_recording.shift
    points = found.assessment.bed.points
    entries = [
        shift_recording.station.node_xyz_m[node]
        for each in shift_recording.station.lines
        for node in each.entries
    ]
    first = [np.linalg.norm(points.xyz_m - xyz_m, axis=1).argmin() for xyz_m in entries]
    motion = Motion(shift_recording)
    present = np.array(
        [motion.poses(time_s).present for time_s in np.arange(0, shift_recording.duration_s + 60, 60)]
    )
    entered = (np.diff(present.astype(int), axis=0) > 0).sum(axis=0)
    total = found.assessment.end.total[first].sum(axis=0)
    assert total[MASS] == pytest.approx(entered @ [vehicle.mass_kg for vehicle in shift_recording.vehicles])
    assert total[CYCLES] == entered @ [vehicle.axles for vehicle in shift_recording.vehicles]
    assert not [each for each in found.findings if each.verdict is Verdict.EXCEEDED]
    wagons = {how: sum(len(t.wagons) for t in shift.trains if t.method == how) for how in ("hump", "kick")}
    assert {how: each["wagons"] for how, each in found.break_ups.items()} == pytest.approx(wagons, abs=1)
    hump, kick = (found.break_ups[how]["per_100_wagons"] for how in ("hump", "kick"))
    assert kick["tonne_km"] > hump["tonne_km"]  # the engine runs to and fro for each cut


def test_a_station_with_no_run_has_nothing_to_tell():
    found = assess_track(still(straight()))
    assert (found.findings, found.break_ups, len(found.forecast.ranked())) == ((), {}, 0)
