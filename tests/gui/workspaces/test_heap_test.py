"""The heap test, from the menu and for a given cargo."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from gorka.gui.workspaces.heap.workspace import open_heap_test
from gorka.model.stock.cargo import Cargo, CargoState
from support.heap_fits import fits
from support.window_driver import until


def test_a_cargo_is_poured_played_and_measured(newcomer):
    newcomer.menu("heap")
    (form,) = newcomer.dialogs()
    form.cargo.setCurrentText("Sand")
    assert form.repose.value() == 34
    newcomer.click(form.go)
    assert form.work.busy

    # A given cargo takes the place of the pour in hand.
    assert open_heap_test(newcomer.view, Cargo("slag", CargoState.BULK, "#a00000", 1e3, 31), "hatch") is form
    film, section = form.film, form.film.section
    until(lambda: section.frame > 5)
    facts = dict(form.facts.facts)
    assert (form.heading.text(), facts["Wanted angle"]) == ("Slag", "31.0°")
    angles = [float(facts["Measured angle"].rstrip("°")), *fits(section.heap.grains_m, "hatch")]
    assert angles == pytest.approx([31] * 4, abs=3.5)

    def shows_cargo_in_the_heap():
        picture = section.grab().toImage()
        colours = [picture.pixelColor(section.pixel_of(2.5 + n / 50, 0.2).toPoint()) for n in range(9)]
        return any(colour.red() > colour.blue() + 80 for colour in colours)

    QTest.keyClick(film.slider, Qt.Key.Key_Home)
    assert not film.playing
    assert not shows_cargo_in_the_heap()
    QTest.keyClick(film.slider, Qt.Key.Key_End)
    assert shows_cargo_in_the_heap()
    newcomer.click(film.play)
    assert film.playing
    assert section.frame < 100
    form.reject()
    assert not film.playing
