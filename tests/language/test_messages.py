"""A message is an id with arguments: English to a script, and the user's language to a view."""

import copy
import json
import pickle
from datetime import date

import pytest

from gorka.language import figure, install, language, localize, tr
from gorka.model.errors import InputError
from gorka.model.messages import Message, capital, joined, lowered

NO_BREAK = "\N{NO-BREAK SPACE}"


def test_to_a_script_a_message_is_its_english():
    message = Message("Cut {} of {:wagon|wagons} at {:.1f} km/h", 7, 1, 3.44)
    assert json.dumps(message) == '"Cut 7 of 1 wagon at 3.4 km/h"'
    assert (message.id, message.args) == ("Cut {} of {:wagon|wagons} at {:.1f} km/h", (7, 1, 3.44))


def test_braces_in_an_argument_or_in_a_text_with_none_are_only_text():
    assert Message("Track {}", "{0} {x") == "Track {0} {x"
    assert Message("Train {train}") == "Train {train}"


@pytest.mark.usefixtures("russian")
class TestInRussian:
    def test_the_language_can_be_changed_and_changed_back(self):
        assert (language(), tr("Cuts"), localize(Message("Cuts"))) == ("ru", "Отцепы", "Отцепы")
        assert tr("Open") != tr("Open", sense="a retarder") != "Open"
        with pytest.raises(InputError, match="en, ru"):
            install("xx")
        assert language() == "ru"
        install("en")
        assert (language(), tr("Cuts"), localize(Message("Cuts"))) == ("en", "Cuts", "Cuts")

    @pytest.mark.parametrize(
        ("counts", "noun"),
        [((1, 21, 101), "вагон"), ((2, 4, 23, 104), "вагона"), ((0, 5, 11, 12, 14, 20, 111, 112), "вагонов")],
    )
    def test_a_noun_agrees_with_its_number(self, counts, noun):
        assert [tr("{:wagon|wagons}", count) for count in counts] == [f"{count} {noun}" for count in counts]

    def test_numbers_and_dates_follow_the_language_but_names_and_codes_do_not(self):
        assert figure(3533.54, ",.1f") == f"3{NO_BREAK}533,5"
        assert tr("{:+.0f}", 12368.2) == f"+12{NO_BREAK}368"
        assert tr("{:.1f} km/h", 3.44) == "3,4 км/ч"
        assert tr("{}", date(2026, 3, 9)) == "09.03.2026"
        assert tr("{} {}", 26473826, "1.5a") == "26473826 1.5a"

    @pytest.mark.parametrize("text", ["Depot", "Cuts", "Open", "{0} {x", ""])
    def test_what_a_user_wrote_stays_as_it_is(self, text):
        assert localize(text) == text
        assert localize(Message("{}", text)) == text

    def test_a_message_that_is_made_of_others_is_translated_throughout(self):
        cuts, wagons = Message("Cuts"), Message("{:wagon|wagons}", 2)
        assert localize(joined(", ", [cuts, "Cuts", wagons])) == "Отцепы, Cuts, 2 вагона"
        assert localize("(" + lowered(cuts) + ")") == "(отцепы)"
        assert localize(capital(lowered(cuts))) == "Отцепы"

    @pytest.mark.parametrize("carry", [copy.deepcopy, lambda each: pickle.loads(pickle.dumps(each)), str])
    def test_a_message_is_still_one_in_another_process(self, carry):
        message = joined(" ", [Message("Open", sense="a retarder"), Message("{:wagon|wagons}", 5)])
        assert localize(carry(message)) == f"{tr('Open', sense='a retarder')} 5 вагонов"

    def test_an_error_is_translated_around_the_name_of_its_file(self):
        error = InputError(Message("There is no language {!r}", "xx"), "", "wagons: Depot.csv", 4)
        assert str(error) == "wagons: Depot.csv, line 4: There is no language 'xx'."
        assert localize(str(error)) == "wagons: Depot.csv, строка 4: Нет языка xx."
