"""What must hold for any table, any track and any run of requests for routes."""

import csv
import io
import math

import numpy as np
import simpy
from hypothesis import given
from hypothesis import strategies as st
from scipy.sparse import lil_array
from scipy.sparse.csgraph import dijkstra

import gorka
from gorka.model.track.compile.station import compile_station
from gorka.model.track.graph import reach
from gorka.sim.movement.interlocking import Interlocking
from gorka.sim.queues import Queue
from support.track_plans import ladder_hump

HEADINGS = ("number", "destination", "cargo_t"), ("№ ВАГОНА", "Станция назначения", "Масса груза, т")


@given(
    st.lists(
        st.tuples(st.sampled_from(["Омск", "Новый Порт, 2", "01230"]), st.integers(0, 700)),
        min_size=1,
        max_size=6,
    ),
    st.sampled_from(HEADINGS),
    st.permutations(range(4)),
    st.sampled_from(",;\t"),
    st.sampled_from(".,"),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1251", "cp866"]),
    st.booleans(),
)
def test_a_table_means_the_same_however_it_is_saved(
    tmp_path_factory, wagons, heads, order, mark, point, encoding, titled
):
    rows = [
        (f"{60000000 + n}.0", to, f"{mass / 10}".replace(".", point), "x")
        for n, (to, mass) in enumerate(wagons)
    ]
    lines = [[row[at] for at in order] for row in ((*heads, "note"), *rows)]
    csv.writer(text := io.StringIO(), delimiter=mark).writerows(
        [["Ведомость"], []] * titled + lines + [["Итого"]] * titled
    )
    (path := tmp_path_factory.getbasetemp() / "any.csv").write_bytes(text.getvalue().encode(encoding))
    read = [(each["number"], each["destination"], each["cargo_t"]) for each in gorka.consist(path)["wagons"]]
    assert read == [(str(60000000 + n), to, mass / 10) for n, (to, mass) in enumerate(wagons)]


@given(st.integers(2, 9), st.sampled_from([6, 9, 11]), st.sampled_from([None, 7.0]), st.booleans(), st.data())
def test_every_way_can_be_run_back_and_the_search_finds_the_shortest(count, frog, piece_m, backward, data):
    graph = compile_station(ladder_hump(count, frog=frog, piece_m=piece_m, backward=backward)).graph
    steps = lil_array((len(graph.onward),) * 2)
    for dart, following in enumerate(graph.onward):
        for then in following:
            assert graph.target(dart) == graph.source[then]
            assert dart ^ 1 in graph.onward[then ^ 1]
            steps[dart, then] = graph.length_m[dart >> 1]
    start = data.draw(st.integers(0, len(graph.onward) - 1))
    found = reach(graph, [start]).distance_m
    assert np.allclose(
        [found.get(dart, math.inf) for dart in range(len(graph.onward))],
        dijkstra(steps.tocsr(), indices=start),
    )


@given(
    st.lists(
        st.tuples(st.sampled_from("ABCD"), st.booleans(), st.sets(st.integers(0, 7), min_size=1)), max_size=40
    )
)
def test_a_route_is_locked_whole_and_only_if_no_other_holds_any_of_it(requests):
    interlocking, held = (
        Interlocking(None, (), Queue(simpy.Environment(), None)),
        {name: set() for name in "ABCD"},
    )
    for name, locks, sections in requests:
        if locks:
            is_free = all(own.isdisjoint(sections) for other, own in held.items() if other != name)
            assert (interlocking.lock(name, set(sections), 0.0, False) is None) == is_free
            held[name] = sections if is_free else held[name]
        else:
            interlocking.release(name, sections)
            held[name] = held[name] - sections
        holders = {section: name for name, own in held.items() for section in own}
        assert [interlocking.holder_of(section) for section in range(8)] == list(map(holders.get, range(8)))
