"""Heaps, machines and passengers, as they are drawn."""

import numpy as np
import pytest
from scipy.interpolate import griddata

from gorka.model.stock.cargo import Cargo, CargoState
from gorka.model.stock.stowage import Room
from gorka.recording.handling import Holder, HolderKind
from gorka.recording.state.lading import Lading
from gorka.scene.cargo.heaps import ground_heap, walled_fill, walled_heap


def sampled(points, cell_m=0.04):
    """Return the heights of a surface on a grid, and the volume under them."""
    x, y = (np.arange(low + cell_m / 2, high, cell_m) for low, high in np.sort(points, 0)[[0, -1]].T[:2])
    heights_m = griddata(points[:, :2], points[:, 2], tuple(np.meshgrid(x, y)), fill_value=0)
    return heights_m, heights_m.sum() * cell_m**2


@pytest.mark.parametrize(("repose_deg", "mass_kg"), [(25, 4e3), (38, 70e3), (42, 200e3)])
def test_a_heap_on_the_ground_has_the_volume_of_its_mass_and_the_slope_of_its_cargo(repose_deg, mass_kg):
    cargo = Cargo("slag", CargoState.BULK, "#808080", 1400, repose_deg)
    points = ground_heap(Room(16, 9, 5), cargo, mass_kg).points
    assert sampled(points)[1] == pytest.approx(mass_kg / 1400, rel=0.03)
    slope_deg = np.degrees(np.arctan2(points[:, 2].max(), np.ptp(points[:, 1]) / 2))
    assert slope_deg == pytest.approx(repose_deg, abs=3)


@pytest.mark.parametrize("mass_kg", [2e3, 30e3, 68e3])
def test_so_has_a_heap_in_a_wagon(mass_kg):
    cargo = Cargo("slag", CargoState.BULK, "#808080", 1400, 38)
    level_m, scale = walled_fill(12, 2.8, cargo, mass_kg)
    top_m3 = sampled(walled_heap(12, 2.8, 38, (1.0, 1.0, 1.0, 0.0), True).points * scale)[1]
    assert level_m * 12 * 2.8 + top_m3 == pytest.approx(mass_kg / 1400, rel=0.03)


def test_what_leaves_a_wagon_is_seen_to_leave_and_a_seek_shows_what_playing_does(studio_of, shift_recording):
    studio, handling = studio_of(shift_recording), shift_recording.handling
    hatches = HolderKind.WAGON, HolderKind.BAY
    effects = [flow for flow in handling.flows if (flow.source.kind, flow.target.kind) == hatches]
    pour = max(effects, key=lambda flow: flow.mass_kg)
    wagon, cargo = pour.source.which, handling.cargoes[pour.cargo]
    moments_s = np.linspace(pour.start_s, pour.end_s, 9)

    def top_m(time_s):
        """Return the heights of what is seen from above, along the middle of the wagon."""
        state, heights_m = studio.state_at(time_s), []
        studio.look(state.pivots_m[wagon].mean(axis=0), 60, from_above=True)
        depths = studio.depths(state)
        for along in np.linspace(*state.pivots_m[wagon], 15):
            x, y = studio.pixel(along + np.array([0, 0, 2.5])).astype(int)
            studio.renderer.SetDisplayPoint(x, y, depths[-1 - y, x])
            studio.renderer.DisplayToWorld()
            heights_m.append(studio.renderer.GetWorldPoint()[2] - along[2])
        return np.array(heights_m)

    held_kg = [
        Lading(shift_recording).held(Holder(HolderKind.WAGON, wagon), t).mass_kg for t in moments_s[[1, 4]]
    ]
    sunk_m = (held_kg[0] - held_kg[1]) / cargo.density_kg_m3 / (12.72 * 2.9)
    assert sunk_m > 0.3
    assert np.median(top_m(moments_s[1]) - top_m(moments_s[4])) == pytest.approx(sunk_m, rel=0.1)

    studio.look(studio.state_at(pour.start_s).pivots_m[wagon].mean(axis=0), 45)
    played = [studio.draw(studio.state_at(time_s)) for time_s in moments_s[:6]]
    assert (np.abs(played[-1] - played[0]).max(axis=2) > 20).mean() > 0.005
    studio.draw(studio.state_at(shift_recording.duration_s))
    assert np.array_equal(studio.draw(studio.state_at(moments_s[5])), played[-1])


def test_passengers_are_on_the_platform_while_their_train_stands(studio_of, shift_recording):
    studio = studio_of(shift_recording)
    stop = studio.scene._prepared.stops[0]
    state = studio.state_at(time_s := np.mean(stop.open_s))
    studio.look(stop.doors_m[len(stop.doors_m) // 2, :3], 40, from_above=True)
    with_them = studio.draw(state)
    stop.times_s[:] += 2 * (stop.times_s.max() - stop.times_s.min())  # they come after the train has left
    assert (np.abs(studio.draw(studio.state_at(time_s + 0.01)) - with_them).max(axis=2) > 30).sum() > 50
