"""The hump check against a SciPy integration of the hump formulas, which shares no code with the kernel."""

import json
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from pypdf import PdfReader
from scipy.integrate import solve_ivp

from gorka import InputError
from gorka.api.yard import check
from gorka.formats.kinds import station_in
from gorka.model.track.compile.station import compile_station
from gorka.reports.hump_check import check_report, verdicts
from gorka.reports.pdf import write_pdf
from gorka.stations.hump.check import check_hump
from gorka.stations.hump.check_result import CheckConditions
from gorka.stations.hump.intervals import Element

LENGTH_M = 13.92
AXLES_M = LENGTH_M / 2 + np.array([-5.25, -3.4, 3.4, 5.25])  # behind the head of a gondola
CALM = CheckConditions(head_wind_ms=0, tail_wind_ms=0, bad_resistance_n_per_kn=7)


@pytest.fixture(scope="module")
def station():
    return station_in("district")


@pytest.fixture(scope="module")
def checked(station):
    return check_hump(station, 0, CALM)


def integrated(station, track, tonnes, resistance, celsius, speed, frost=0.0, shares=None):
    """Return the time and the speed of a gondola as functions of its head's place, and where it ends."""
    hump = station.humps[0]
    path = station.route_path(hump.bowl_tracks[track])
    places = np.arange(-20, 620, 0.25)
    xyz, heading = path.locate(places)
    approach = type(path)(station.geometry, hump.approach, -station.graph.length_of(hump.approach))
    fall = -np.gradient(np.where(places < 0, approach.locate(places)[0][:, 2], xyz[:, 2]), places)
    bends = 0.23e-3 * np.degrees(np.abs(np.gradient(np.unwrap(heading), places)))
    nodes = zip(path.bounds_m, station.graph.source[path.darts], strict=False)
    switches = [at for at, node in nodes if station.graph.nodes[node].kind.is_switch]
    bends += sum(0.56e-3 / 10 * (abs(places - at) < 5) for at in switches)
    slope = fall - (resistance + frost * (places > switches[0])) / 1000
    for start, end, index in station.retarders_on(path):
        retarder = station.retarders[index]
        taken_m = (shares or {}).get(retarder.name, 0) * retarder.energy_height_m * 90 / tonnes
        slope -= (
            taken_m / (end - start) * np.clip(np.minimum(places - start, end - places) / 0.25 + 0.5, 0, 1)
        )
    slope, bends = (
        np.mean([np.interp(places - back, places, y) for back in AXLES_M], 0) for y in (slope, bends)
    )
    gravity, air = 9.81 / (1 + 1.68 / tonnes), 17.8 * 1.36 * 8.5 / ((273 + celsius) * tonnes) / 1000
    parts_m = places[np.argmax(slope > (bends + air) * speed**2)]

    def change(at, state):
        net = np.interp(at, places, slope) - (np.interp(at, places, bends) + air) * state[0]
        return 2 * gravity * net, max(state[0], 1e-4) ** -0.5

    def stops(at, state):
        return state[0] - 1e-3

    stops.terminal = True
    run = solve_ivp(change, (parts_m, 600), (speed**2, parts_m / speed), "RK23", events=stops, max_step=0.5)
    return (
        lambda at: np.interp(at, run.t, run.y[1]),
        lambda at: np.interp(at, run.t, run.y[0]) ** 0.5,
        run.t[-1],
    )


def independent_intervals(station, succession):
    shares = {name: share for names, share in succession.braking for name in names}
    bad = integrated(station, succession.track, 22, 7, -25, succession.speed_ms, frost=0.4)[0]
    good = integrated(
        station, succession.beside, 100, 0.5, -25, succession.speed_ms, frost=0.05, shares=shares
    )[0]
    headway_s = LENGTH_M / succession.speed_ms
    return [
        [
            headway_s + follower(point.from_m) - leader(point.to_m + LENGTH_M)
            for leader, follower in ((bad, good), (good, bad))
        ]
        for point in (pair[0].point for pair in succession.intervals)
    ]


def test_the_bad_runner_gets_as_far_as_the_formulas_say(station, checked):
    reach = checked.reaches[checked.hard]
    _, speed, stop_m = integrated(station, checked.hard, 22, 7, -25, 1.4, frost=0.4)
    last_exit_m = station.retarders_on(station.route_path(station.humps[0].bowl_tracks[checked.hard]))[-1][1]
    assert reach.design_point_m == pytest.approx(last_exit_m + 50)
    assert reach.stop_m == pytest.approx(stop_m, abs=1)
    assert reach.speed_ms == pytest.approx(speed(reach.design_point_m), abs=0.03)
    assert reach.speed_ms == min(each.speed_ms for each in checked.reaches) > 0


def test_every_interval_is_that_of_the_formulas(station, checked):
    succession = checked.succession
    found = [[each.interval_s for each in pair] for pair in succession.intervals]
    assert np.array(found) == pytest.approx(np.array(independent_intervals(station, succession)), abs=0.15)
    elements = [pair[0].point.element for pair in succession.intervals]
    path = station.route_path(station.humps[0].bowl_tracks[succession.track])
    switches = sum(station.graph.nodes[node].kind.is_switch for node in station.graph.source[path.darts])
    assert elements.count(Element.SWITCH) == elements.count(Element.FOULING_POINT) == switches
    assert elements.count(Element.RETARDER) == 4  # two positions; the bowl's own is not shared


def test_the_highest_speed_just_keeps_the_intervals(station, checked):
    spaced = checked.spaced
    assert spaced.speed_ms == checked.safe_ms
    needed = [[each.needed_s for each in pair] for pair in spaced.intervals]
    assert (np.array(independent_intervals(station, spaced)) - needed).min() == pytest.approx(0, abs=0.2)


def test_the_braking_that_is_needed_is_the_least_that_leaves_5_kmh(station, checked):
    hold = checked.holds[checked.easy]
    path = station.route_path(station.humps[0].bowl_tracks[checked.easy])
    left_m = station.retarders_on(path)[-1][1] + LENGTH_M
    enough, less = (
        integrated(
            station, checked.easy, 100, 0.5, 30, 1.4, shares={r.name: share for r in station.retarders}
        )
        for share in (hold.share + 0.002, hold.share - 0.012)
    )
    assert enough[1](left_m) <= 5 / 3.6 < less[1](left_m)


def test_a_hump_that_is_too_low_or_too_weak_fails(station):
    weak = [r.model_copy(update={"energy_height_m": r.energy_height_m / 4}) for r in station.spec.retarders]
    changed = compile_station(station.spec.model_copy(update={"retarders": weak}))
    found = check_hump(changed, 0, CheckConditions(head_wind_ms=15))
    assert [verdict.passed for verdict in verdicts(found)] == [False] * 4
    assert found.reaches[found.hard].stop_m < found.reaches[found.hard].design_point_m
    assert found.holds[found.easy].exit_ms > 5 / 3.6
    assert found.safe_ms is None


def test_a_slow_switch_on_an_easy_track_sets_the_speed(station, checked):
    def switches(track):
        path = station.route_path(station.humps[0].bowl_tracks[track])
        nodes = (station.graph.nodes[node] for node in station.graph.source[path.darts])
        return [node.name for node in nodes if node.kind.is_switch]

    slow = next(switches(t)[-1] for t in range(12) if switches(t)[-1] not in switches(checked.hard))
    nodes = [n.model_copy(update={"throw_s": 6.0}) if n.name == slow else n for n in station.spec.nodes]
    found = check_hump(compile_station(station.spec.model_copy(update={"nodes": nodes})), 0, CALM)
    assert found.hard == checked.hard != found.succession.track
    assert found.spaced.tightest.point.name == slow
    assert found.safe_ms < checked.safe_ms - 0.2


def test_a_hump_without_retarders_has_no_safe_speed(station):
    bare = compile_station(station.spec.model_copy(update={"retarders": []}))
    found = check_hump(bare, 0, CALM)
    assert "No retarder lies on the way" in verdicts(found)[1].paragraphs[0]
    assert found.safe_ms is None
    assert not found.passed


def test_the_report_has_its_cyrillic_letters(checked, tmp_path):
    write_pdf(check_report(replace(checked, station="Ёлкино-Южное")), tmp_path / "check.pdf")
    first = PdfReader(tmp_path / "check.pdf").pages[0].extract_text()
    assert "Check of hump 1, Ёлкино-Южное" in first
    assert "grey bands are retarders" in first  # the curves are on the page of the verdicts


def test_the_command_fails_the_hump_just_above_its_highest_speed(checked):
    options = (
        f"--speed {checked.safe_ms + 0.03} --wind 0 --tail-wind 0 --bad-resistance 7 --language ru --json"
    )
    command = [sys.executable, "-m", "gorka", "check", "district", *options.split()]
    result = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    assert [result[key] for key in ("reaches", "holds", "separates", "passed")] == [True, True, False, False]
    assert result["safe_speed_ms"] == pytest.approx(checked.safe_ms, abs=0.011)
    assert len(result["tracks"]) == 12
    assert "бегун" in result["verdicts"][0]["heading"]


@pytest.mark.parametrize(
    ("conditions", "options", "words"),
    [
        (CheckConditions(speed_ms=0), {}, "the humping speed is 0 m/s"),
        (CheckConditions(bad_mass_t=float("nan")), {}, "the mass is nan t"),
        (CheckConditions(head_wind_ms=40, bad_resistance_n_per_kn=20), {}, "does not roll away"),
        (CheckConditions(), {"hump": "west"}, "no hump 'west'. Choose from: 1"),
        (CheckConditions(), {"pdf": "check.png"}, "End its name with .pdf"),
    ],
)
def test_bad_input_is_refused(conditions, options, words):
    with pytest.raises(InputError, match=words):
        check("district", conditions, **options)
