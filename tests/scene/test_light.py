"""Sun, lamps, snow and shadows."""

import math
from dataclasses import replace

import numpy as np
import pytest

from gorka.recording.state.playback import still
from gorka.scene.drawing.light import Daylight, toward_sun
from gorka.scene.look import Look
from gorka.scene.prepared import PreparedScene

LUMA = np.array([0.2126, 0.7152, 0.0722])


def at_hour(recording, hour):
    return hour * 3600 - recording.shift.scenario.clock_s


def test_at_the_equinox_the_sun_rises_due_east_and_stands_at_the_colatitude():
    assert toward_sun(-6, 0) == pytest.approx((1, 0, 0), abs=1e-12)
    east, north, up = toward_sun(0, 0)
    assert (east, math.degrees(math.atan2(up, -north))) == pytest.approx((0, 90 - 52))


@pytest.mark.parametrize(("temperature_c", "lit_hours"), [(15, [23, 28]), (-10, [18, 23, 28, 31])])
def test_lamps_burn_longer_in_winter(shift_recording, temperature_c, lit_hours):
    daylight = Daylight(replace(shift_recording, inputs={"temperature_c": temperature_c}), 0.0)
    lamps = {h: daylight.at(at_hour(shift_recording, h), "clock").lamps for h in (10, 13, 18, 23, 28, 31)}
    assert [hour for hour, on in lamps.items() if on > 0.5] == lit_hours


def test_the_picture_follows_the_clock_unless_the_user_chooses(studio_of, shift_recording):
    shift = shift_recording.shift
    late = replace(shift, scenario=replace(shift.scenario, clock_s=16 * 3600.0))
    studio = studio_of(recording := replace(shift_recording, shift=late))
    studio.camera.use("hump")

    def sky(hour, light):
        studio.scene.set_look(Look(light=light))
        return studio.draw(studio.state_at(at_hour(recording, hour)))[:30].mean(axis=(0, 1)) @ LUMA

    assert min(sky(16.5, "clock"), sky(24, "day")) > 150
    assert max(sky(24, "clock"), sky(16.5, "night")) < 60


def test_at_night_the_masts_shine_and_light_the_yard_but_not_the_fields(studio, demo_recording):
    mast, state = PreparedScene(demo_recording).layout.masts[0], studio.state_at(0)
    studio.scene.set_look(Look(light="night"))
    studio.look(lamps := mast + np.array([0, 0, 22.5]), 60)
    assert studio.colour_at(studio.draw(state), lamps).min() > 180

    def ground(xyz):
        studio.look(xyz, 150, from_above=True)
        return np.median(studio.draw(state)[150:210, 290:350] @ LUMA)

    station = demo_recording.station
    bowl = [station.route_path(track) for track in station.humps[0].bowl_tracks[::10]]
    assert min(ground(path.locate(0.6 * path.end_m)[0]) for path in bowl) > 75
    assert ground(mast + np.array([0, 900, 0])) < 55


def test_frost_brings_snow_also_to_a_revised_run(studio, demo_recording):
    state = studio.state_at(100)
    summer = np.median(studio.draw(state)[250:], axis=(0, 1))
    studio.scene.revise(replace(demo_recording, inputs={"temperature_c": -5.0}))
    winter = np.median(studio.draw(state)[250:], axis=(0, 1))
    assert summer[1] > summer[2] + 20
    assert winter.min() > 200


def test_best_casts_the_shadow_of_a_tower_where_the_sun_sends_it(studio_of, demo_recording):
    recording = still(demo_recording.station)
    prepared, studio = PreparedScene(recording), studio_of(recording, "best")
    tower, sun = prepared.layout.buildings[0], studio.scene.layers.light.sun
    roof = tower.xyz + np.array([3 * math.cos(tower.heading), 3 * math.sin(tower.heading), 14.0])
    shaded = roof - sun * (roof[2] - tower.xyz[2]) / sun[2]
    sunny = shaded - 14 * sun * [1, 1, 0] / math.hypot(*sun[:2])
    for spot in (shaded, sunny):
        spot[2] = prepared.terrain.height_m(spot)
    studio.look(shaded, 90, from_above=True)
    image = studio.draw(studio.state_at(0))
    assert studio.colour_at(image, shaded) @ LUMA < 0.8 * studio.colour_at(image, sunny) @ LUMA
