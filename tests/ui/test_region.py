"""The region, and the regimes that go with it."""

import shutil
from pathlib import Path

import pytest
from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QApplication
from support import blend

from flashpoint_gui.files.scenario_file import write_scenario
from flashpoint_gui.rules.region import EU, UN, US
from flashpoint_gui.ui import regions

SAMPLES = Path(__file__).parents[1] / "samples"


def octanol(**settings):
    """It flashes above 80 °C: category 4 of GHS, which CLP has not adopted."""
    return blend({"1-octanol": 90, "dodecane": 10}, **settings)


def heading(app):
    app.settle()
    panel = app.window.answer
    return " | ".join(part.text() for part in (panel.category, panel.hazard, panel.region))


@pytest.mark.parametrize(
    ("region", "names"),
    [
        (EU, "de_DE pl_PL en_IE nb_NO is_IS en_GB de_CH fr_RE C xx_YY"),
        (US, "en_US es_US es_PR en_GU"),
        (UN, "en_CA ja_JP pt_BR tr_TR en_AU"),
    ],
)
def test_the_locale_gives_the_region(region, names):
    assert {regions.region_of(QLocale(name)) for name in names.split()} == {region}


@pytest.mark.parametrize(
    ("sample", "system", "region", "regimes"),
    [
        ("settings-v1.json", US, US, US.regimes),
        ("settings-v1-with-rules.json", US, EU, ("clp", "rcra")),
        ("settings-v1-with-rules.json", UN, EU, ("clp", "rcra")),
        ("settings-v1-with-region.json", EU, US, ("osha", "us-dot")),
    ],
)
def test_stored_choices_come_before_the_locale(
    start, user_folder, monkeypatch, sample, system, region, regimes
):
    monkeypatch.setattr(regions, "system_region", lambda: system)
    user_folder.mkdir()
    shutil.copy(SAMPLES / sample, user_folder / "settings.json")
    workspace = start().workspace
    assert (workspace.result.region, workspace.regimes) == (region, regimes)


def test_a_region_holds_for_every_scenario_and_is_no_edit(start, tmp_path):
    write_scenario(path := tmp_path / "s.flashpoint", octanol(region="un"))
    app = start(path)
    document = app.workspace.document
    assert heading(app).startswith("Not a flammable liquid") and "EU CLP" in heading(app)
    app.open(octanol())
    document.set(title="Second")
    app.menu("United States")
    assert "H227" in heading(app) and "NFPA IIIA" in heading(app) and "US OSHA" in heading(app)
    assert {variant.result.region for variant in app.tab("compare").result.variants} == {US}
    app.menu("Undo")
    app.window.files.open(path)
    assert [(page.scenario.region, page.modified, len(page.undo)) for page in document.pages] == [
        ("us", False, 0)
    ] * 2
    assert start().workspace.region is US


def test_the_region_is_chosen_at_the_class_and_a_batch_follows(app):
    tab = app.tab("batch")
    tab._try_example()
    app.settle()
    app.window.answer.region.menu().actions()[1].trigger()
    app.settle()
    assert tab.batch.settings.region == "us" and "US OSHA" in tab.summary.text()
    assert app.tab("rules").chooser.chosen == US.regimes


def test_a_regime_of_no_region_stays_ticked():
    assert regions.regimes_for(UN, ("clp", "japan")) == ("un-transport", "japan")


@pytest.mark.parametrize("others", [(), ("clp",)])
def test_unticked_us_regimes_show_nowhere(app, others):
    app.open(octanol())
    app.menu("United States")
    rules = app.tab("rules")
    rules.chooser.ticks["nfpa-30"].trigger()
    assert "NFPA" not in heading(app) and "H227" in heading(app)
    for regime in (*others, "osha", "us-dot", "nfpa-704", "rcra"):
        rules.chooser.ticks[regime].trigger()
    app.click(rules.copy)
    shown = [heading(app), QApplication.clipboard().text(), app.tab("details").text.toPlainText()]
    assert [word for word in ("H227", "NFPA", "OSHA", "category 4") if word in " ".join(shown)] == []


def test_clps_checklist_is_shown_only_to_those_who_follow_clp(app):
    app.open(blend({"acetone": 20, "p-xylene": 80}))
    details = app.tab("details")
    assert "Does CLP accept" in details.text.toPlainText()
    app.menu("United States")
    assert "Does CLP accept" not in details.text.toPlainText()
    app.workspace.choose_regimes(("clp", *US.regimes))
    assert "Does CLP accept" in details.text.toPlainText() and app.workspace.region is US
