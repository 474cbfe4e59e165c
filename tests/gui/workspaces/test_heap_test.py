"""The heap test in the window."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from support.heap_fits import fits
from support.window_driver import until


def test_a_cargo_is_poured_played_and_measured(newcomer):
    newcomer.menu("heap")
    (form,) = newcomer.dialogs()
    form.cargo.setCurrentText("Sand")
    assert form.repose.value() == 34
    form.repose.setValue(31)
    form.source.setCurrentText("A wagon's hatches")
    newcomer.click(form.go)
    assert form.work.busy

    film, section = form.film, form.film.section
    until(lambda: section.frame > 5)
    facts = dict(form.facts.facts)
    assert (form.heading.text(), facts["Wanted angle"]) == ("Sand", "31.0°")
    angles = [float(facts["Measured angle"].rstrip("°")), *fits(section.heap.grains_m, "hatch")]
    assert angles == pytest.approx([31] * 4, abs=3.5)

    def shows_cargo_in_the_heap():
        picture = section.grab().toImage()
        colours = [picture.pixelColor(section.pixel_of(2.5 + n / 50, 0.2).toPoint()) for n in range(9)]
        return any(colour.red() > colour.blue() + 40 for colour in colours)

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
