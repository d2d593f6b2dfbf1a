"""Messages are data: they are stored as keys and values, and are worded when they are shown."""

import json
import re
from pathlib import Path
from typing import get_args

import numpy as np
import pytest
from message_checks import faults_in
from support import blend, catalogue, typed

from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.base.messages import (
    PHRASES,
    Degrees,
    DegreesApart,
    Message,
    Phrase,
    all_of,
    clauses,
    one_of,
    sentences,
    series,
)
from flashpoint_gui.base.notices import Notice
from flashpoint_gui.compounds.custom import from_data_sheet
from flashpoint_gui.compounds.cuts import MaterialKind
from flashpoint_gui.compounds.families import FAMILIES, UNKNOWN
from flashpoint_gui.compounds.structures.cautions import DECLARATIONS, Caution
from flashpoint_gui.compounds.structures.record import Record, as_compound
from flashpoint_gui.files.scenario_file import read_scenario, scenario_bytes, write_scenario
from flashpoint_gui.notices import about_names, about_studies, about_tables, about_trade
from flashpoint_gui.notices.catalogue import declarations_in, storable_phrases, subjects
from flashpoint_gui.notices.priorities import ranked
from flashpoint_gui.scenario.edits import changed
from flashpoint_gui.studies.measurements import readings_of
from flashpoint_gui.studies.resolver import Resolver
from flashpoint_gui.studies.rows import MixtureRow, MixtureTable

SAMPLES = Path(__file__).parents[1] / "samples"
RECORDS = {path.name: json.loads(path.read_bytes()) for path in sorted(SAMPLES.glob("messages-*.json"))}


@pytest.mark.after_all(even_of_a_part=True)
def test_no_message_was_given_words_in_place_of_data(faults_of_messages):
    assert not faults_of_messages, "\n".join(sorted(faults_of_messages))


@pytest.mark.parametrize(
    ("values", "fault"),
    [
        ({"names": "23.0 °C"}, "formatted temperature"),
        ({"names": all_of(["3.2 K", "water"])}, "formatted temperature"),
        ({"names": "ethanol and water"}, "joined list"),
        ({}, "missing"),
    ],
)
def test_words_in_place_of_data_are_found(values, fault):
    phrase = about_studies.UNKNOWN_LEFT_OUT.phrase
    (found,) = faults_in(phrase, values)
    assert fault in found
    assert not list(faults_in(phrase, {"names": all_of(["hydrocarbons, C9", Degrees(300.0)])}))


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        ("<b>{thinner}</b>", "<b>{thinner}</b>"),
        (np.int64(3), "3"),
        (np.float64(2.0), "2.0"),
        (Degrees(373.15, "°F"), "212.0 °F"),
        (DegreesApart(5.0), "5.0 K"),
        (DegreesApart(5.0, "°F"), "9.0 °F"),
        (all_of(["a", "b", "a", np.float64(1.5)]), "a, b and 1.5"),
        (one_of([Degrees(273.15), Degrees(300.0, "K")]), "0.0 °C or 300.0 K"),
        (series("ab"), "a, b"),
        (clauses([all_of("ab"), "c"]), "a and b; c"),
        (sentences([about_studies.AND_MORE(count=2), "Or not."]), "And 2 more. Or not."),
        (about_tables.COLUMN_WITH_TITLE(letter="C", title="acetone"), "column C (acetone)"),
    ],
)
def test_each_kind_of_value_survives_saving_and_opening(value, shown, tmp_path):
    notice = about_studies.ROWS_ADJUSTED(details=value)
    write_scenario(tmp_path / "saved", changed(blend({"ethanol": 1}), remarks=(notice,)))
    (opened,) = read_scenario(tmp_path / "saved").remarks
    assert opened == notice
    assert opened.text == shown


def test_a_file_of_release_1_1_keeps_its_text(tmp_path):
    remark = {"code": "name-read-as", "text": "'EtOH' was taken for ethanol. Check it.", "level": "warning"}
    old = json.loads((SAMPLES / "scenario-v2.flashpoint").read_bytes())
    old["scenario"]["remarks"] = [remark]
    old["scenario"]["components"][0]["original"]["cautions"] = ["It was worded in 1.1."]
    path = tmp_path / "old.flashpoint"
    path.write_text(json.dumps(old))
    for _ in range(2):
        scenario = read_scenario(path)
        shown = [(notice.code, notice.text) for notice in assess(scenario).notices]
        assert (remark["code"], remark["text"]) in shown
        assert any(code == "compound-caution" and "It was worded in 1.1." in text for code, text in shown)
        write_scenario(path, scenario)


def test_an_old_text_and_a_new_message_of_one_code_are_both_shown():
    new = about_names.READ_AS(written="IPA", name="2-propanol")
    (merged,) = ranked([Notice(new.code, stored_text="As it was."), new])
    assert merged.text == "As it was. 'IPA' was read as 2-propanol."


@pytest.mark.parametrize("key", ["of-a-later-release", "pressure"])
def test_a_message_that_cannot_be_worded_still_shows_its_values(key):
    assert str(Message(key, (("kpa", "high"),))) == f"{key}, kpa high"


def reword_all(monkeypatch):
    """Put every sentence in brackets, so that any logic which reads one fails."""
    for key, phrase in list(PHRASES.items()):
        other = object.__new__(Phrase)  # a key cannot be declared twice
        other.__dict__.update(key=key, sentence=f"«{phrase.sentence}»", advice=phrase.advice.upper())
        monkeypatch.setitem(PHRASES, key, other)


@pytest.mark.parametrize(
    "words",
    [
        "ethanol=2 water=98 --temperature 70",
        "Ethylacetat=40 'acrylic resin=10' 'sodium chloride=5' water=45",
        "'acetic acid=50' pyridine=50 --pressure 90 --model nrtl",
    ],
)
def test_another_wording_changes_the_shown_text_and_nothing_else(words, monkeypatch):
    def facts(result):
        stored = scenario_bytes(result.scenario, result.saved_answer)
        return result.notices, result.flash_point, result.classification.ghs, result.test_required, stored

    before = assess(typed(words))
    facts_before, texts = facts(before), [notice.text for notice in before.notices]
    reword_all(monkeypatch)
    after = assess(typed(words))
    assert facts(after) == facts_before
    assert texts
    for text, notice in zip(texts, after.notices, strict=True):
        assert notice.text.startswith("«")
        assert re.sub("[«»]", "", notice.text) == text


def test_the_warnings_of_single_rows_are_gathered_in_any_wording(monkeypatch):
    reword_all(monkeypatch)
    rows = [
        MixtureRow(
            row,
            "",
            (("ethanol", ""),),
            (1.0,),
            "mass",
            286.0,
            notices=(about_tables.SCALED(row=row, total=99),),
        )
        for row in range(2, 9)
    ]
    (notice,) = readings_of(MixtureTable((), rows), Resolver(catalogue()), "mass").notices
    assert notice.code == "rows-adjusted"
    assert notice.text.count("were scaled") == 3 and "And 4 more." in notice.text


def test_a_notice_holds_its_temperatures_as_numbers():
    notices = assess(typed("dodecane=100 --temperature 60 --flash-point dodecane=80")).notices
    (values,) = (dict(each.messages[0].values) for each in notices if each.code == "process-margin")
    assert (values["process"], values["margin"]) == (Degrees(333.15), DegreesApart(20.0))


def test_a_caution_states_a_fact_and_brings_its_advice_to_the_result():
    doubtful = from_data_sheet("Thinner", 373.15, 447, None, "aliphatic")
    notices = assess(blend({doubtful: 1})).notices
    (caution,) = (notice for notice in notices if notice.code == "compound-caution")
    assert caution.text.endswith("The flash point may be too high.")
    assert caution.advice == "Check it against the other figures."


@pytest.mark.parametrize("caution", [each for each in get_args(Caution) if each])
def test_each_caution_of_a_structure_names_its_compound(caution):
    (message,) = as_compound(Record(50000, "Qx", "", "non-volatile", "", None, caution)).cautions
    assert message.key == DECLARATIONS[caution].phrase.key == f"compound-caution/{caution}"
    assert " Qx" in str(message)


def test_every_kind_and_family_has_its_words():
    assert about_names.KINDS.keys() == set(get_args(MaterialKind))
    assert about_trade.FAMILIES.keys() == FAMILIES.keys() - {UNKNOWN}


def test_no_sentence_gives_an_order():
    """A report prints the sentences to readers who cannot act on them."""
    verbs = "add|ask|check|choose|correct|do not|enter|expect|go by|keep|look|measure|pick|say|test|treat|use"
    order = re.compile(rf"(?:^|[.:;] )(?:{verbs}) (?!of |is |was )", re.IGNORECASE)
    phrases = [each.phrase for subject in subjects() for each in declarations_in(subject).values()]
    assert [phrase.key for phrase in phrases if order.search(phrase.sentence)] == []


@pytest.mark.parametrize("record", RECORDS)
def test_the_messages_that_a_release_stored_can_still_be_worded(record):
    now = {key: sorted(PHRASES[key].fields) for key in RECORDS[record] if key in PHRASES}
    assert now == RECORDS[record]


def test_every_message_that_can_be_stored_is_recorded():
    recorded = {key for record in RECORDS.values() for key in record}
    missing = {phrase.key for phrase in storable_phrases()} - recorded
    assert not missing, "run packaging/record_messages.py for the coming release"
