"""Colour with a meaning, and its legend."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from vtkmodules.vtkRenderingCore import vtkRenderer

from gorka.scene.drawing import palette
from gorka.scene.drawing.labels import Label
from gorka.scene.look import Look
from gorka.scene.overlays.legend import Legend
from gorka.scene.vehicles.colouring import Colouring

# Machado, Oliveira and Fernandes (2009), on linear RGB.
DICHROMATS = {
    "protan": [
        (0.152286, 1.052583, -0.204868),
        (0.114503, 0.786281, 0.099216),
        (-0.003882, -0.048116, 1.051998),
    ],
    "deutan": [
        (0.367322, 0.860646, -0.227968),
        (0.280085, 0.672501, 0.047413),
        (-0.011820, 0.042940, 0.968881),
    ],
}


def entry_of(colouring, vehicle, time_s=0.0):
    """Read a wagon's class off the legend, as a user would."""
    paint, banded, band = (column[vehicle] for column in colouring.at(time_s))
    code = tuple(paint), tuple(band) if banded else None
    (text,) = (e.text for e in colouring.entries if (e.colour[:3], e.band and e.band[:3]) == code)
    return text


def with_wagons(recording, *changes):
    wagon = next(vehicle for vehicle in recording.vehicles if not vehicle.traction)
    return replace(recording, vehicles=tuple(replace(wagon, **change) for change in changes))


def test_the_legend_gives_every_wagon_its_own_destination(shift_recording):
    colouring = Colouring(shift_recording, "destination")
    bound = {i: v.destination for i, v in enumerate(shift_recording.vehicles) if v.destination}
    assert len(set(bound.values())) > len(palette.HUES)
    assert {index: entry_of(colouring, index) for index in bound} == bound


def test_the_rarest_of_very_many_destinations_are_other(demo_recording):
    names = [f"Town {n}" for n in range(30) for _ in range(1 if n < 2 else 2)]
    colouring = Colouring(with_wagons(demo_recording, *({"destination": n} for n in names)), "destination")
    assert [entry_of(colouring, index) for index in range(len(names))] == ["Other", "Other", *names[2:]]


def test_load_is_classed_by_the_share_of_capacity(demo_recording):
    wagons = ({"cargo_kg": t * 1e3, "capacity_kg": 70e3} for t in (0, 34, 36, 62, 64))
    colouring = Colouring(with_wagons(demo_recording, *wagons), "load")
    texts = [entry_of(colouring, index) for index in range(5)]
    assert texts == ["Empty", "Under 50 %", "50–90 %", "50–90 %", "Over 90 %"]


def test_dwell_counts_from_the_entry_of_the_train(shift_recording):
    train = next(train for train in shift_recording.shift.trains if train.number == "2003")
    colouring = Colouring(shift_recording, "dwell")
    texts = [entry_of(colouring, train.wagons[3], train.entered_s + h * 3600) for h in (0.99, 1.01, 5, 0.1)]
    assert texts == ["Under 1 h", "1–2 h", "4–8 h", "Under 1 h"]


@pytest.mark.parametrize("eyes", DICHROMATS)
@pytest.mark.parametrize("colours", [palette.HUES, palette.RAMP])
def test_the_classes_stay_apart_for_the_colour_blind(colours, eyes):
    seen = np.clip(np.array(colours)[:, :3] ** 2.2 @ np.transpose(DICHROMATS[eyes]), 0, 1) ** (1 / 2.2)
    assert min(np.linalg.norm(one - other) for one, other in combinations(255 * seen, 2)) > 35


@pytest.mark.parametrize("light", ["day", "night"])
def test_a_wagon_is_drawn_in_the_colour_that_the_legend_shows(studio, demo_recording, light):
    wagon, state = demo_recording.cuts[-1].vehicles[0], studio.state_at(0)
    studio.look(roof := state.pivots_m[wagon].mean(axis=0) + np.array([0, 0, 3]), 40, from_above=True)
    studio.scene.set_look(Look(light=light))
    natural = studio.draw(state)
    studio.scene.set_look(Look("type", light))
    image = studio.draw(state)

    colouring = Colouring(demo_recording, "type")
    hues = np.round(255 * np.array([entry.colour[:3] for entry in colouring.entries]))
    likest = (hues @ studio.colour_at(image, roof) / np.linalg.norm(hues, axis=1)).argmax()
    assert demo_recording.vehicles[wagon].kind in colouring.entries[likest].text.lower()
    ((left, bottom, right, top),) = studio.scene.legend.boxes
    card = image[360 - top : 360 - bottom, left:right]
    assert all((card == hue).all(axis=2).sum() > 100 for hue in hues)
    studio.scene.set_look(Look(light=light))
    assert (studio.draw(state) == natural).all()


def test_the_legend_has_cyrillic_letters_and_no_label_on_it(studio, demo_recording):
    cards = []
    for name in ("Бологое", "Бoлoгoe", "Вологое"):  # the second has Latin vowels, which look the same
        vehicles = tuple(replace(vehicle, destination=name) for vehicle in demo_recording.vehicles)
        studio.scene.set_look(Look("destination"))
        studio.scene.revise(replace(demo_recording, vehicles=vehicles))
        cards.append(studio.draw(studio.state_at(200)))
    assert np.abs(cards[0] - cards[1]).sum() < np.abs(cards[0] - cards[2]).sum() / 2

    ((left, bottom, right, _),) = studio.scene.legend.boxes
    studio.scene.overlays.append(
        lambda view: [_label_at(view, (left + right) / 2, bottom + 5), _label_at(view, 320, 20)]
    )
    studio.draw(studio.state_at(200))
    assert [text for text, _ in studio.scene.labels.placed if text.startswith("at ")] == ["at 20"]


@pytest.mark.parametrize("size", [(1200, 130), (640, 360), (900, 1600)])
def test_the_legend_fits_a_picture_of_any_shape(shift_recording, size):
    legend = Legend(vtkRenderer())
    legend.update(Colouring(shift_recording, "destination"), size)
    ((left, bottom, right, top),) = legend.boxes
    assert 0 <= left < right <= size[0]
    assert 0 <= bottom < top <= size[1]


def _label_at(view, x, y):
    return Label(f"at {y}", (view.eye + 50 * view.ray((x, y)))[None])
