"""Choosing things in the real window, and what the views then say of them."""

from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF

from gorka.gui.views.cut_list import STATUS, TRACK
from gorka.model.track.geometry import Path
from gorka.recording.recording import CommandKind, CutStatus
from gorka.scene.picking import Pick
from support.window_driver import RIGHT, texts


def facts(user):
    return dict(user.panel.inspector.table.facts)


def click_on(user, xyz):
    user.view.scene.camera.look_at(xyz)
    user.drag(user.view, [QPoint(300, 100), QPoint(300, 400)], RIGHT)  # from above, nothing is in the way
    user.wheel(user.view.rect().center(), 4)
    user.click(user.view, user.pixel_of(xyz))


def measured_kmh(user, vehicle):
    """Find a speed from two places, and not from the speed that is recorded."""
    places = [
        user.player.playback.state_at(user.clock.time_s + dt).pivots_m[vehicle, 0] for dt in (-0.05, 0.05)
    ]
    return np.linalg.norm(places[1] - places[0]) * 10 * 3.6


def test_a_clicked_wagon_is_inspected_live_and_chosen_in_every_view(user):
    recording, window = user.player.recording, user.window
    cut = recording.cuts[2]
    wagon, parted_s = cut.vehicles[-1], cut.history[1][0]
    user.clock.seek(parted_s + 4)
    click_on(user, user.player.state.pivots_m[wagon].mean(axis=0) + np.array([0, 0, 1.2]))
    assert recording.vehicles[wagon].number in user.panel.inspector.heading.text()
    assert [row.text(0) for row in user.panel.cuts.selectedItems()] == ["3"]
    assert window.bench.board.curve.isVisible()
    assert window.bench.board.curve.heading.text().startswith("Cut 3 ")
    for keys in ("Right", "Shift+Right"):
        user.press(keys)
        assert float(facts(user)["Now"].split()[0]) == pytest.approx(measured_kmh(user, wagon), abs=0.15)
    user.press("End")
    track = recording.station.humps[0].bowl_tracks[cut.reached]
    assert facts(user)["Now"] == f"0.0 km/h on track {track.name}"
    user.press("Esc")
    assert (
        facts(user),
        user.panel.cuts.selectedItems(),
        window.bench.board.curve.isVisible(),
    ) == ({}, [], False)


def test_a_wagon_on_unnamed_track_is_placed_by_its_part_of_the_hump(user):
    recording = user.player.recording
    graph = recording.station.graph
    unnamed = replace(graph, edges=tuple(replace(edge, track=edge.id) for edge in graph.edges))
    user.model.runs.open(replace(recording, station=replace(recording.station, graph=unnamed)), "unnamed")
    user.clock.pause()
    user.click_row(user.panel.cuts, 0)
    for time_s, place in ((0, "the approach"), (recording.cuts[0].history[1][0] + 10, "the descent")):
        user.clock.seek(time_s)
        assert facts(user)["Now"].endswith(f" on {place}")


def test_a_clicked_retarder_shows_its_stage(user):
    station = user.player.recording.station
    order = next(c for c in user.player.recording.commands if c.order is CommandKind.STAGE and c.value > 0)
    retarder = station.retarders[order.subject]
    click_on(user, station.geometry.locate([retarder.edge], [(retarder.start_m + retarder.end_m) / 2])[0][0])
    assert user.selection.pick == Pick("retarder", order.subject)
    assert facts(user)["Now"] == "released"
    user.clock.seek(order.time_s)
    assert facts(user)["Now"] == f"stage {order.value:.0f} of {retarder.stages}"


def test_a_clicked_switch_shows_its_throw_and_where_it_leads(user):
    station = user.player.recording.station
    tracks = station.humps[0].bowl_tracks
    parting = next(i for i, dart in enumerate(tracks[0].route) if any(t.route[i] != dart for t in tracks))
    node = int(station.graph.source[tracks[0].route[parting]])
    click_on(user, station.node_xyz_m[node])
    assert user.selection.pick == Pick("switch", node)

    cuts = user.player.recording.cuts
    throws = [c for c in user.player.recording.commands if c.order is CommandKind.THROW and c.subject == node]
    for throw in throws[:2]:
        user.clock.seek(throw.time_s + station.graph.nodes[node].throw_s / 2)
        assert facts(user)["Now"] == "being thrown, 50%"
        lie = station.graph.nodes[node].passes[int(throw.value)]
        route = next(tracks[cut.track].route for cut in cuts if tracks[cut.track].route[parting] in lie)
        points, headings = Path(station.geometry, route[parting:]).locate([0, 120])
        ahead = points[1] - points[0]
        leftward_m = np.cos(headings[0]) * ahead[1] - np.sin(headings[0]) * ahead[0]
        assert facts(user)["Set for"] == ("the left leg" if leftward_m > 0 else "the right leg")
    assert len(throws) >= 2


def test_the_cut_list_follows_the_playhead_either_way(user):
    cuts, table = user.player.recording.cuts, user.panel.cuts
    for share in (1, 0.3, 0.6, 0):
        user.clock.seek(share * user.clock.duration_s)
        for row, cut in enumerate(cuts):
            status = [status for since_s, status in cut.history if since_s <= user.clock.time_s][-1]
            shown = table.topLevelItem(row).text(STATUS)
            assert shown.rstrip("0123456789./kmh").strip().rstrip("0123456789. ") == status.value
            if status is CutStatus.ROLLING:
                assert float(shown.split()[1]) == pytest.approx(measured_kmh(user, cut.vehicles[0]), abs=0.15)


def test_a_misrouted_cut_shows_both_tracks_once_it_has_left(user):
    recording = user.player.recording
    names = [track.name for track in recording.station.humps[0].bowl_tracks]
    cuts = (*recording.cuts[:-1], replace(recording.cuts[-1], track=0, reached=1))
    user.model.runs.open(replace(recording, cuts=cuts), user.player.source)
    row = user.panel.cuts.topLevelItem(len(cuts) - 1)
    assert row.text(TRACK) == names[0]
    user.press("End")
    assert row.text(TRACK) == f"{names[1]}, not {names[0]}"


def test_the_curve_marks_the_retarders_and_the_place_and_a_click_on_it_seeks(user):
    recording = user.player.recording
    cut, station = recording.cuts[1], recording.station
    user.click_row(user.panel.cuts, 1)
    plot, route = user.bench.board.curve.plot, station.humps[0].bowl_tracks[cut.reached].route
    assert len(plot.retarders) == sum(r.edge in {dart >> 1 for dart in route} for r in station.retarders) > 0

    user.picture()
    user.click(plot.viewport(), plot.rect().center())
    user.click(plot.viewport(), plot.mapFromScene(plot.getPlotItem().vb.mapViewToScene(QPointF(150, 3))))
    assert plot.place.value() == pytest.approx(150, abs=2)
    leader = cut.vehicles[0]
    centre_m = plot.place.value() - recording.vehicles[leader].length_m / 2
    expected = Path(station.geometry, route).locate([centre_m])[0][0]
    assert user.player.state.pivots_m[leader].mean(axis=0) == pytest.approx(expected, abs=0.3)


def test_the_summary_and_the_assumptions_are_there_to_read(user):
    panel, recording = user.panel, user.player.recording
    user.click_tab(panel.summary)
    shown = texts(panel.summary)
    assert shown[shown.index("Wagons") + 1] == str(sum(len(cut.vehicles) for cut in recording.cuts))
    assert {"Seed", "Temperature", "Head wind", "Standing wagons", "Gap per wagon"} <= set(shown)
    user.click_tab(panel.station)
    assert recording.station.spec.assumptions
    assert set(recording.station.spec.assumptions) <= set(texts(panel.station))
