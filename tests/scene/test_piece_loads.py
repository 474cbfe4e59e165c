"""Piece loads, judged by where the depth buffer has them."""

import numpy as np

from gorka.recording.recording import Event, EventKind, Severity
from support.struck_loads import carrier, recorded
from support.worlds import line, play, put, world_on


def test_a_crate_is_drawn_where_it_falls_is_marked_and_stands_again_after_a_seek(studio_of):
    world = world_on(line(), [carrier(load_length_m=1.0, load_height_m=3.0, friction=0.9)])
    put(world, [0], 2990, 2.5)
    struck = world.run(9)[0]
    event = Event(world.time_s, EventKind.STRUCK_STOP, Severity.INFO, "", None, 0, struck.speed_ms)
    play(world, 40)
    studio = studio_of(recording := recorded(world, [event]))
    before, after = studio.state_at(event.time_s), studio.state_at(40)
    floor = after.pivots_m[0].mean(axis=0) + np.array([0, 0, 1.34])
    studio.look(floor, 25, from_above=True)

    def seen(state, along_m):
        """Return how high the thing is that a point of the floor's middle line shows."""
        x, y = studio.pixel(floor + np.array([along_m, 0.5, 0])).astype(int)
        studio.renderer.SetDisplayPoint(x, y, studio.depths(state)[-1 - y, x])
        studio.renderer.DisplayToWorld()
        return round(studio.renderer.GetWorldPoint()[2] - floor[2], 0)

    def marked(state):
        return (np.abs(studio.draw(state) - (213, 94, 0)).max(axis=2) < 25).sum() > 30

    fallen_m = recording.slips[0].along_m[-1]
    first = studio.draw(before)
    assert [seen(before, 0), seen(before, fallen_m + 1), marked(before)] == [3, 0, False]
    assert [seen(after, -0.3), seen(after, fallen_m + 1), marked(after)] == [0, 1, True]
    assert np.array_equal(studio.draw(before), first)
