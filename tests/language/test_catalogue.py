"""The catalogues are whole and compiled, and the tool that keeps them finds what it should."""

import re

import pytest
from PySide6.QtCore import QTranslator

from gorka.language import localize
from gorka.plurals import Phrase
from gorka.language import INTERFACE, LANGUAGES, SENTENCES, TRANSLATIONS
from tools.translations.__main__ import take
from tools.translations.catalogue import Message, fault_of, read, updated, write
from tools.translations.texts import all_texts, texts_in

each_language = pytest.mark.parametrize("code", [code for code in LANGUAGES if code != "en"])


@each_language
def test_every_text_has_a_translation_with_its_placeholders(code):
    kept = read(TRANSLATIONS / f"gorka_{code}.ts")
    wanted = updated(kept, all_texts())
    remedy = "run `python -m tools.translations missing`"
    assert [each.source for each in wanted if not each.translation] == [], remedy
    assert {(each.context, each.source) for each in wanted} == {(e.context, e.source) for e in kept}, remedy
    assert [(each.source, fault) for each in kept if (fault := fault_of(each))] == []


@each_language
def test_the_compiled_catalogue_is_not_stale(code):
    compiled = QTranslator()
    assert compiled.load(str(TRANSLATIONS / f"gorka_{code}.qm"))
    messages = read(TRANSLATIONS / f"gorka_{code}.ts")
    assert len(messages) > 1000
    assert [e.source for e in messages if compiled.translate(e.context, e.source) != e.translation] == []


def test_texts_are_found_in_each_way_that_they_are_written():
    code = '''
def tell(train, late: "Optional thing"):
    """A docstring."""
    verb = "was" if late else "is"
    label(tr("Speed, {:.1f}"), tr("Open", "a valve"))
    if not train:
        raise RuntimeError("for a programmer")
    yield f"Train {train.number} {verb} due at {train.speed:.1f} km/h"
    yield "It brings " + counted(train.size, "wagon") + (", too few" if train.short else "")
'''
    found = {
        (text.context, text.source) for text in texts_in(code, "app/gorka/operations/x.py") if text.needed
    }
    assert found == {
        (INTERFACE, "Speed, {:.1f}"),
        (INTERFACE, "Open [a valve]"),
        (SENTENCES, "Train {} was due at {:n} km/h"),
        (SENTENCES, "Train {} is due at {:n} km/h"),
        (SENTENCES, "It brings {:n} wagon(s), too few"),
        (SENTENCES, "It brings {:n} wagon(s)"),
    }


@pytest.mark.parametrize(
    ("source", "sound", "faulty"),
    [
        ("{} of {}", "{1}: {0}", "{} из"),
        ("{} of {}", "{} из {}", "{0} из {}"),
        ("{:.1f} t", "{:.1f} т", "{} т"),
        ("Hold {train}", "Задержать {train}", "Задержать {поезд}"),
        ("{} cuts", "{:отцеп|отцепа|отцепов}", "{:отцеп|отцепов}"),
        ("Open", "Открыть", "Открыть {"),
    ],
)
def test_placeholders_that_differ_are_found(source, sound, faulty):
    assert not fault_of(Message(INTERFACE, source, "", sound))
    assert fault_of(Message(INTERFACE, source, "", faulty))


def test_translations_are_taken_in_bulk_and_a_faulty_one_is_refused(tmp_path, capsys):
    path = tmp_path / "gorka_ru.ts"
    write([Message(INTERFACE, source, "a.py") for source in ("Open", "Cut {}", "PDF", "Hump")], path, "ru")
    assert take(path, "ru", "0 Открыть\n1 Отцеп\n2 =\nHump => Горка\n") == 1
    assert "Cut {}" in capsys.readouterr().err
    assert [each.translation for each in read(path)][:4] == ["Открыть", "", "PDF", "Горка"]
    compiled = QTranslator()
    assert compiled.load(str(path.with_suffix(".qm")))
    assert compiled.translate(INTERFACE, "Open") == "Открыть"


@pytest.mark.usefixtures("russian")
def test_each_sentence_of_the_catalogue_is_found_from_its_finished_text():
    missed = []
    for each in read(TRANSLATIONS / "gorka_ru.ts"):
        if each.context == SENTENCES:
            text = re.sub(r"\{:n\}", "{}", each.source).replace("(s)", "s").format(*["7"] * 12)
            wanted = Phrase(each.translation).format(*["7"] * 12)
            if len(re.findall("[A-Za-z]", localize(text))) > len(re.findall("[A-Za-z]", wanted)):
                missed.append((text, localize(text)))
    assert not missed, "\n".join(map(str, missed))
