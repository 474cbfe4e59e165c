"""RV-mode in the scene. Pixels and depths are held against the closed form of a rail on an elastic bed."""

import subprocess
import sys
from contextlib import closing
from dataclasses import replace

import numpy as np
import pytest

from gorka.cli.rv_options import cut_at, rv_look
from gorka.model.errors import InputError
from gorka.recording.state.playback import Playback
from gorka.scene.film.offscreen import offscreen, picture
from gorka.scene.rv.history import PointHistory, passing
from gorka.scene.rv.look import MAPS, RvLook, TrackPoint
from gorka.scene.rv.scales import BAND_COLOURS, BANDS_KPA, PAST, ramp
from gorka.scene.scene import Scene
from gorka.trackstress.results import assess_track
from support.loaded_track import RAILS_M, G, closed_form, ore, running, straight

MODULUS_PA, SPACING_M, SIZE = 14e6, 0.55, (600, 270)


class Bench:
    """One wagon stands across a joint of edges, and a second runs over a soft stretch further on."""

    def __init__(self, renderer):
        station = straight({"modulus_mpa": MODULUS_PA / 1e6}, track_limits={"deflection_mm": 5})
        wagons = [ore("1"), ore("2", 90)]
        stands = running(station, wagons, 0, for_s=10, groups=[([0], 104)])
        runs = running(station, wagons, 0, 5.0, 10, groups=[([1], 200)])
        self.recording = replace(stands, moves=stands.moves + runs.moves)
        self.renderer, self.scene = renderer, Scene(renderer, self.recording, "fast")
        self.survey, self.state_at = assess_track(self.recording), Playback(self.recording).state_at
        self.level = station.geometry.xyz_m[0] * [0, 1, 1]  # places are given from the track's axis
        self.pivots_m = np.sort(self.state_at(0).pivots_m[0, :, 0])
        self.wheels_m = (self.pivots_m[:, None] + [-0.925, 0.925]).ravel()

    def deflection_m(self, x_m):
        return closed_form(self.wheels_m, np.full(4, 92e3 * G / 8), np.atleast_1d(x_m), MODULUS_PA)[0]

    def sleeper_near(self, x_m):
        bed = self.survey.assessment.bed
        places_m = bed.station.geometry.locate(bed.sleeper_edge, bed.tables.sleepers["offset_m"])[0][:, 0]
        return places_m[np.abs(places_m - x_m).argmin()]

    def draw(self, look, x_m, range_m=12.0, dip_deg=89.0, turn_deg=90.0, time_s=0.0, y_m=0.0, z_m=0.0):
        self.scene.set_rv(look and self.survey, look)
        self.scene.show(self.state_at(time_s))
        aim = self.scene.camera.present_aim(free=True)
        turn, dip = np.radians([turn_deg, dip_deg])
        self.scene.camera.aim(
            aim._replace(
                target=tuple(self.level + np.array([x_m, y_m, z_m])), range_m=range_m, turn=turn, dip=dip
            )
        )
        self.image = picture(self.renderer).astype(int)
        return self.image

    def pixel(self, *xyz):
        self.renderer.SetWorldPoint(*(self.level + xyz), 1)
        self.renderer.WorldToDisplay()
        return [int(part) for part in self.renderer.GetDisplayPoint()[:2]]

    def colour(self, *xyz):
        x, y = self.pixel(*xyz)
        return self.image[-1 - y, x]

    def seen(self, *xyz):
        """Return the point that the depth buffer holds toward another."""
        x, y = self.pixel(*xyz)
        self.renderer.SetDisplayPoint(x + 0.5, y + 0.5, self.renderer.GetZ(x, y))
        self.renderer.DisplayToWorld()
        return self.renderer.GetWorldPoint()[:3] - self.level


@pytest.fixture(scope="module")
def bench():
    with offscreen(SIZE) as renderer, closing((made := Bench(renderer)).scene):
        yield made


def rgb(colour):
    return 255 * np.asarray(colour)[:3]


def test_sleepers_have_the_colour_of_the_closed_form_and_v_mode_returns_unchanged(bench):
    x_m = bench.sleeper_near(bench.pivots_m[1])
    plain = bench.draw(None, x_m)
    bench.draw(RvLook("deflection_mm"), x_m, dip_deg=40)
    for at_m in (x_m, bench.sleeper_near(x_m + 1.7), bench.sleeper_near(x_m - 2.2)):
        expected = rgb(ramp(bench.deflection_m(at_m)[0] / 5e-3))
        assert bench.colour(at_m, -1.25, -0.17) == pytest.approx(expected, abs=6)
    assert np.array_equal(bench.draw(None, x_m), plain)


def test_a_place_past_its_limit_has_a_colour_of_its_own(bench):
    x_m = bench.sleeper_near(bench.state_at(5).pivots_m[1, 0, 0])
    bench.draw(RvLook("deflection_mm"), x_m, dip_deg=40, time_s=5)
    assert bench.colour(x_m, -1.25, -0.17) == pytest.approx(rgb(PAST), abs=3)


def test_exaggerated_rails_sink_by_the_closed_form_with_the_wheels_on_them(bench):
    wheel_m, look = bench.wheels_m[3], RvLook("deflection_mm", 70)
    sunk_m = 70 * bench.deflection_m(wheel_m)[0]
    assert sunk_m > 0.25  # below the top of the ballast
    tops_m = []
    for each in (RvLook("deflection_mm"), look):
        bench.draw(each, wheel_m, 6)
        tops_m.append(bench.seen(wheel_m, -RAILS_M / 2, 0.95 - sunk_m * (each is look))[2])
    assert tops_m[0] - tops_m[1] == pytest.approx(sunk_m, abs=0.02)
    # From beside, the ordinary rail and the ballast would hide a rail that has sunk so far.
    at_m = wheel_m + 0.9
    rail_m = bench.deflection_m(at_m)[0]
    bench.draw(look, at_m, 6, dip_deg=60, turn_deg=180, y_m=-RAILS_M / 2)
    assert bench.colour(at_m, -RAILS_M / 2, -70 * rail_m) == pytest.approx(rgb(ramp(rail_m / 5e-3)), abs=12)


def stress_kpa(bench, x_m, y_m, depth_m):
    """Sum Boussinesq's point loads over the bearing area of every half-sleeper."""
    build = bench.survey.assessment.bed.builds[0]
    sleepers_m = bench.sleeper_near(x_m) + SPACING_M * np.arange(-30, 31)
    seats_n = bench.deflection_m(sleepers_m) * MODULUS_PA * SPACING_M
    strip_m = np.linspace(-0.45, 0.45, 10) * build.bearing_m2 / build.width_m
    across_m = np.r_[strip_m - RAILS_M / 2, strip_m + RAILS_M / 2]
    range_m = np.sqrt((sleepers_m[:, None] - x_m) ** 2 + (across_m - y_m) ** 2 + depth_m**2)
    return (3 * seats_n[:, None] / 10 * depth_m**3 / (2 * np.pi * range_m**5)).sum() / 1e3


@pytest.mark.parametrize("side", [-1, 1])
def test_the_cutaway_opens_toward_the_eye_and_its_face_has_boussinesqs_bands(bench, side):
    x_m, y_m = bench.pivots_m[0], side * RAILS_M / 2
    # With both cuts, the face along the track lies beyond the place, as seen from the eye.
    place = TrackPoint(0, x_m + 3.0)
    bench.draw(RvLook(cutaway=place), x_m, 11, 14, 180 + side * 70, z_m=-1.5)
    bands = set()
    for depth_m in (0.75, 1.5, 2.7):
        kpa = stress_kpa(bench, x_m, y_m, depth_m)
        bands.add(band := np.searchsorted(BANDS_KPA, kpa) - 1)
        assert bench.colour(x_m, y_m, -0.37 - depth_m) == pytest.approx(rgb(BAND_COLOURS[band]), abs=10), kpa
    assert len(bands) == 3
    bench.draw(RvLook(), x_m, 11, 14, 180 + side * 70, z_m=-1.5)
    assert np.ptp(bench.colour(x_m, y_m, -0.37 - 1.5)) < 40  # grey ground again


def test_the_map_shows_tonnage_as_of_the_playhead_and_a_click_finds_the_point(bench):
    points = bench.survey.assessment.bed.points
    point = int(np.abs(points.xyz_m[:, 0] - 215).argmin())
    x_m, look = points.xyz_m[point, 0], RvLook(map="tonnage_t")
    passed = rgb(ramp(np.log10(114 / 1.2) / 2))  # the wagon's tonnes, on a scale from 1.2 to 120
    for time_s, shown in ((10, True), (0, False)):
        bench.draw(look, x_m, 60, time_s=time_s)
        assert (np.abs(bench.colour(x_m + 3, 0, -0.15) - passed).max() < 4) == shown
    assert bench.scene.pick_point(*bench.pixel(x_m + 3, 0, 0)) == point
    assert bench.scene.pick_point(*bench.pixel(x_m, 12, 0)) is None
    bench.draw(RvLook(point=point), x_m, 60)
    assert points.names[point] in [text for text, _ in bench.scene.labels.placed]


def test_every_map_is_the_calculations_own_whichever_way_time_goes(bench):
    assessment = bench.survey.assessment
    laws, (points, first_s) = assessment.laws, passing(bench.survey)
    for key in MAPS[:-1]:
        history = PointHistory(bench.survey, key)
        for time_s in (4.0, 10.0, 7.0, 0.0):
            assert history.at(time_s) == pytest.approx(laws.values(assessment.wear_at(time_s))[key])
    assert len(points)
    for time_s in (0.0, 7.0, 10.0):
        over = laws.values(assessment.wear_at(time_s))["deflection_mm"] > 5
        assert set(points[first_s <= time_s]) == set(np.flatnonzero(over))


def test_bad_options_are_refused_with_a_remedy(bench):
    for make, words in (
        (lambda: rv_look(False, None, measure="rail_mpa"), "--mode rv"),
        (lambda: rv_look(True, None, cut="along"), "--cutaway"),
        (lambda: rv_look(True, None, map="wear"), "settlement_mm"),
        (lambda: rv_look(True, None, exaggeration=float("nan")), "1 to 200"),
        (lambda: cut_at(RvLook(), "e0+14", bench.recording, bench.survey), "The nearest are"),
    ):
        with pytest.raises(InputError, match=words):
            make()


def test_v_mode_loads_nothing_of_the_calculation():
    code = "import sys, gorka.scene.film.render; print([m for m in sys.modules if '.trackstress' in m])"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "[]\n"
