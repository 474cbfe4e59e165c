"""`gorka roll` against the energy balance, and against an independent integration."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import solve_ivp

import gorka

AXLES_M = np.array([-5.25, -3.4, 3.4, 5.25])  # pivots 8.65 m apart, axles 1.85 m
HUMP = [(30, 45), (40, 12), (80, 7), (150, 1.5), (600, 0.6), (100, -2)]


def reduced_gravity(mass_t):
    return 9.81 / (1 + 0.42 * 4 / mass_t)


def mean_drop_m(profile, s_m):
    ends = np.r_[0, np.cumsum([length for length, _ in profile])]
    drops = np.r_[0, np.cumsum([length * gradient / 1000 for length, gradient in profile])]
    ends, drops = (
        np.r_[-1e5, ends, 1e5],
        np.r_[-100 * profile[0][1], drops, drops[-1] + profile[-1][1] * (1e5 - ends[-1]) / 1000],
    )
    return np.interp(s_m + AXLES_M, ends, drops).mean() - np.interp(AXLES_M, ends, drops).mean()


@pytest.fixture(scope="module")
def roll(tmp_path_factory):
    path = tmp_path_factory.mktemp("roll") / "profile.csv"

    def rolled(profile, mass_t, resistance, speed_ms, at_m, **more):
        path.write_text("length_m,gradient_permille\n" + "".join(f"{a},{b}\n" for a, b in profile))
        return gorka.roll(
            path, mass_t=mass_t, resistance_n_per_kn=resistance, speed_ms=speed_ms, at_m=at_m, **more
        )

    return rolled


@given(
    st.lists(st.tuples(st.integers(3, 200), st.integers(5, 50)), min_size=1, max_size=6),
    st.integers(20, 100),
    st.floats(0, 4.5),
    st.floats(0.3, 3),
)
def test_speed_follows_the_energy_balance(roll, profile, mass_t, resistance, speed_ms):
    points = roll(profile, mass_t, resistance, speed_ms, [1, 17, 130, 900])["points"]
    assert len(points) == 4
    for point in points:
        height_m = mean_drop_m(profile, point["s_m"]) - resistance * point["s_m"] / 1000
        expected = math.sqrt(speed_ms**2 + 2 * reduced_gravity(mass_t) * height_m)
        assert point["speed_ms"] == pytest.approx(expected, rel=1e-3)


def test_a_wagon_on_the_level_stops_where_its_energy_is_spent(roll):
    result = roll([(100, 0)], 22, 4.5, 4, [50, 500])
    slowing = reduced_gravity(22) * 0.0045
    assert result["stop_m"] == pytest.approx(16 / (2 * slowing), rel=1e-4)
    [point] = result["points"]
    assert point["time_s"] == pytest.approx((4 - math.sqrt(16 - 100 * slowing)) / slowing, rel=1e-4)


@pytest.mark.parametrize(("gradient", "stop_m"), [(1, 0), (3, None)])
def test_a_wagon_at_rest_starts_only_if_the_gradient_beats_its_resistance(roll, gradient, stop_m):
    assert roll([(100, gradient)], 60, 2, 0, [50])["stop_m"] == stop_m


@pytest.mark.parametrize(("temperature_c", "wind_ms"), [(15, 0), (-25, 5), (30, -5), (0, -12)])
def test_air_and_wind_agree_with_an_independent_integration(roll, temperature_c, wind_ms):
    mass_t, resistance, drag_m2 = 25, 2.0, 11.56

    def motion(_, state):
        s_m, speed = state
        gradient = (mean_drop_m(HUMP, s_m + 0.01) - mean_drop_m(HUMP, s_m - 0.01)) / 0.02 * 1000
        air = 17.8 * drag_m2 * (speed + wind_ms) * abs(speed + wind_ms) / ((273 + temperature_c) * mass_t)
        return speed, reduced_gravity(mass_t) * (gradient - resistance - air) / 1000

    marks = [20, 100, 250]
    events = [lambda _, state, at=at: state[0] - at for at in marks]
    solved = solve_ivp(motion, (0, 90), (0, 1.4), events=events, max_step=0.1)
    options = {"drag_m2": drag_m2, "temperature_c": temperature_c, "wind_ms": wind_ms}
    points = roll(HUMP, mass_t, resistance, 1.4, marks, **options)["points"]
    assert [p["speed_ms"] for p in points] == pytest.approx([y[0][1] for y in solved.y_events], rel=1e-3)
    assert [p["time_s"] for p in points] == pytest.approx([t[0] for t in solved.t_events], rel=1e-3)
