"""The catalogues are whole and compiled, and the tool that keeps them finds what it should."""

import gettext

import pytest

from gorka.language import LANGUAGES, TRANSLATIONS
from tools.translations.catalogue import fault_of, faults, read, updated, write
from tools.translations.texts import Text, all_texts, texts_in

each_language = pytest.mark.parametrize("code", [code for code in LANGUAGES if code != "en"])
REMEDY = "run `python -m tools.translations`"


def entries(catalogue):
    return {(each.id, each.context): each.string for each in catalogue if each.id}


@each_language
def test_every_text_has_a_translation_with_its_holes(code):
    kept = read(TRANSLATIONS / f"{code}.po")
    wanted = updated(kept, all_texts(), code)
    assert faults(wanted) == [], REMEDY
    assert entries(kept).keys() == entries(wanted).keys(), REMEDY


@each_language
def test_the_compiled_catalogue_is_not_stale(code):
    with (TRANSLATIONS / f"{code}.mo").open("rb") as file:
        compiled = gettext.GNUTranslations(file)
    written = entries(read(TRANSLATIONS / f"{code}.po"))
    found = {
        (id, sense): compiled.pgettext(sense, id) if sense else compiled.gettext(id) for id, sense in written
    }
    assert len(written) > 1000
    assert found == written, REMEDY


def test_texts_are_found_in_each_way_that_they_are_written():
    code = """
class Cause(Term):
    HUMP = "hump busy"

def tell(train, late):
    label(tr("Speed, {:.1f}", train.speed), tr("Open", sense="a valve"), "a key")
    yield Message("Train {} was due" if late else "Train {} is due", train.number)
    yield Message("{}: {}", train.number, Message("{:wagon|wagons}", train.size))
"""
    assert {(text.id, text.sense) for text in texts_in(code, "x.py")} == {
        ("hump busy", ""),
        ("Speed, {:.1f}", ""),
        ("Open", "a valve"),
        ("Train {} was due", ""),
        ("Train {} is due", ""),
        ("{:wagon|wagons}", ""),
    }


@pytest.mark.parametrize(
    ("english", "sound", "faulty"),
    [
        ("{} of {}", "{1}: {0}", "{} из"),
        ("{} of {}", "{} из {}", "{0} из {}"),
        ("{:.1f} t", "{:.1f} т", "{} т"),
        ("Hold {train}", "Задержать {train}", "Задержать {поезд}"),
        ("{:cut|cuts}", "{:отцеп|отцепа|отцепов}", "{:отцеп|отцепов}"),
        ("Open", "Открыть", "Открыть {"),
        ("Open", "Открыть", ""),
    ],
)
def test_holes_that_differ_are_found(english, sound, faulty):
    assert not fault_of(english, sound, 3)
    assert fault_of(english, faulty, 3)


def test_an_update_keeps_translations_drops_what_is_gone_and_lists_what_is_new(tmp_path):
    path = tmp_path / "ru.po"
    first = updated(read(path), [Text("Open", "", "a.py"), Text("Hump", "", "a.py")], "ru")
    first["Open"].string, first["Hump"].string = "Открыть", "Горка"
    write(first, path)
    second = updated(read(path), [Text("Open", "", "b.py"), Text("Open", "a valve", "b.py")], "ru")
    assert entries(second) == {("Open", None): "Открыть", ("Open", "a valve"): ""}
    assert faults(second) == ["b.py: 'Open' [a valve]: no translation"]
