"""Every output gives the same answer, for random mixtures with ranges, pressures and measurements."""

import csv
import io
from pathlib import Path

import numpy as np
import pytest
from support import SOLVENTS

from flashpoint_gui import api
from flashpoint_gui.assessment.assess import assess
from flashpoint_gui.cli.inputs import scenario_from
from flashpoint_gui.cli.parser import parse
from flashpoint_gui.drawing.report.document import Report
from flashpoint_gui.drawing.report.of_scenario import scenario_report
from flashpoint_gui.files.letterhead import Letterhead
from flashpoint_gui.files.result_json import notices_json
from flashpoint_gui.files.scenario_file import write_scenario
from flashpoint_gui.notices.verdict_phrases import STATE_NAMES
from flashpoint_gui.rules.region import region_named
from flashpoint_gui.studies.report_data import report_data

NAMES = [*SOLVENTS, "water", "water", "pentane", "diethyl ether", "dodecane", "1-octanol", "white spirit"]
HEAVY_NAMES = [
    "water",
    "water",
    "1-butanol",
    "decane",
    "dodecane",
    "1-octanol",
    "glycerol",
    "2-butoxyethanol",
]


def random_mixture(random, has_ranges, names=NAMES):
    """Names with whole per cent that add up to 100, or with ranges around those."""
    names = list(dict.fromkeys(random.choice(names, random.integers(3, 6)).tolist()))
    amounts = 5 + random.multinomial(100 - 5 * len(names), random.dirichlet(np.ones(len(names))))
    if not has_ranges:
        return dict(zip(names, amounts.tolist(), strict=True))
    lows = np.maximum(0, amounts - random.integers(1, 20, len(names))).tolist()
    highs = np.minimum(100, amounts + random.integers(1, 20, len(names))).tolist()
    return dict(zip(names, zip(lows, highs, strict=True), strict=True))


def as_text(amount):
    return f"{amount[0]}-{amount[1]}" if isinstance(amount, tuple) else str(amount)


def write_table(name, header, row):
    with Path(name).open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([header, row])


def random_options(random, mixture):
    """Conditions as a command's flags, and as the API's arguments."""
    pressure, region = (
        float(random.choice([101.325, 101.325, 80, 115])),
        str(random.choice(["eu", "us", "un"])),
    )
    flags, arguments = (
        ["--pressure", str(pressure), "--region", region],
        {"pressure_kPa": pressure, "region": region},
    )
    if random.random() < 0.4:
        # Of the mixture itself if that is exact, so that the measurement is also its test.
        is_exact = not any(isinstance(amount, tuple) for amount in mixture.values())
        blend = mixture if is_exact else dict.fromkeys(mixture, 100 / len(mixture))
        reading = (api.calculate(blend).flash_point_C or 90) + random.uniform(-15, 15)
        header = [f"{name} (mass %)" for name in mixture]
        write_table("m.csv", [*header, "flash point (°C)"], [*blend.values(), round(reading, 1)])
        flags, arguments["measured"] = [*flags, "--measured", "m.csv"], "m.csv"
    return flags, arguments


def assert_the_window_and_the_report_show(answer, scenario, start):
    verdict, notices = answer["verdict"], answer["notices"]
    state = str(STATE_NAMES[verdict["state"]]())
    category = f"liquid, category {verdict['ghs']}" if verdict["ghs"] else ""
    write_scenario(Path("s.flashpoint"), scenario)
    app = start(Path("s.flashpoint"))
    app.workspace.choose_region(region_named(scenario.region))
    panel = app.window.answer
    assert (app.state, panel.card.statement.text()) == (state, verdict["text"])
    assert category in panel.category.text() and ("category " in panel.category.text()) == bool(category)
    assert notices_json(app.workspace.result.notices) == notices
    for shown, notice in zip(app.warnings, notices, strict=False):
        assert notice["level"] == "warning" and notice["text"] in shown

    report = " ".join(Report(scenario_report(report_data(scenario)), Letterhead()).text.split())
    assert state in report and verdict["text"] in report and category in report
    assert [notice["code"] for notice in notices if notice["text"] not in report] == []
    if verdict["flash_point_C"] is not None:
        number = f"{verdict['flash_point_C']:.1f} °C"
        assert number in report and number in f"{app.headline} {panel.interval.text()}"


def assert_the_row_shows(answer, row):
    verdict = answer["verdict"]
    numbers = [row[name] for name in ("verdict_ghs", "verdict_flash_point_C", "chance_of_other_class")]
    assert (row["verdict"], *(float(cell) if cell else None for cell in numbers)) == (
        verdict["state"],
        verdict["ghs"],
        verdict["flash_point_C"],
        verdict["chance_of_other_class"],
    )
    assert row["test_required"] == ("yes" if answer["classification"]["test_required"] else "no")
    assert (float(row["predicted_C"]) if row["predicted_C"] else None) == answer["flash_point_C"]
    # A batch also says how it read the names, because its rows do not show the compounds.
    texts = [text for text in row["notices"].split(" | ") if not text.startswith("The names were read")]
    assert sorted(texts) == sorted(notice["text"] for notice in answer["notices"])


@pytest.mark.parametrize("seed", range(24))
def test_every_output_gives_one_verdict_and_the_same_notices_for_a_recipe(start, run, seed):
    random = np.random.default_rng(seed)
    mixture = random_mixture(random, has_ranges=seed % 3 == 0, names=NAMES if seed % 2 else HEAVY_NAMES)
    flags, arguments = random_options(random, mixture)
    words = ["calc", *(f"{name}={as_text(amount)}" for name, amount in mixture.items()), *flags]
    answer = run([*words, "--json"])
    assert api.calculate(mixture, **arguments).to_dict() == answer

    write_table("t.csv", [f"{name} (mass %)" for name in mixture], map(as_text, mixture.values()))
    (row,) = csv.DictReader(io.StringIO(run(["batch", "t.csv", *flags])))
    assert_the_row_shows(answer, row)
    assert_the_window_and_the_report_show(answer, scenario_from(parse(words))[0], start)
    assert run(["calc", "s.flashpoint", "--region", arguments["region"], "--json"]) == answer


SHEETS = {
    "not-a-liquid": ("Ethanol  CAS 64-17-5  30 - 50 %", "Physical state: Aerosol", ""),
    "listed": ("Toluene  CAS 108-88-3  100 %", "Flash point: 4 °C", ""),
    "tested": ("Ethanol  CAS 64-17-5  10 - 20 %", "Flash point: 20 °C", "30"),
    "unknown": ("Ethanol  CAS 64-17-5  10 - 20 %", "Flash point: 40 °C", ""),
    "supplier": ("1-Butanol  CAS 71-36-3  80 - 90 %", "Flash point: 10 °C", ""),
    "settled": ("1-Butanol  CAS 71-36-3  80 - 90 %", "Flash point: 70 °C", ""),
    "test": ("Ethanol  CAS 64-17-5  4 - 6 %\nWater  CAS 7732-18-5  94 - 96 %", "", ""),
}


@pytest.mark.parametrize("state", SHEETS)
def test_every_output_gives_one_verdict_and_the_same_notices_for_a_data_sheet(start, run, state):
    lines, properties, tested = SHEETS[state]
    Path("sheets").mkdir()
    Path("sheets/s.txt").write_text(
        f"SAFETY DATA SHEET\nSECTION 1: Identification\nSECTION 3: Composition\n{lines}\n"
        f"SECTION 4: First aid\nSECTION 9: Physical and chemical properties\n{properties}\n"
        "SECTION 10: Stability\n",
        encoding="utf-8",
    )
    words = [
        "sheet",
        "sheets/s.txt",
        "--region",
        "eu",
        *(["--tested", tested, "--test-method", "Abel"] if tested else []),
    ]
    answer = run([*words, "--json"])
    assert answer["verdict"]["state"] == state and str(STATE_NAMES[state]()) in run(words).partition("\n")[0]
    test = {"tested_C": tested, "test_method": "Abel"} if tested else {}
    assert api.read_sheet("sheets/s.txt", region="eu", **test).to_dict() == answer
    if not tested:
        assert_the_row_shows(answer, next(csv.DictReader(io.StringIO(run("batch sheets --region eu")))))
    assert_the_window_and_the_report_show(answer, scenario_from(parse(["calc", *words[1:]]))[0], start)


@pytest.mark.parametrize("seed", range(30))
def test_no_blend_inside_the_ranges_is_severer_than_the_worst_case(seed):
    random = np.random.default_rng(100 + seed)
    mixture = random_mixture(random, has_ranges=True)
    lows, highs = np.array(list(mixture.values())).T
    draws = lows + (highs - lows) * random.beta(0.3, 0.3, (4000, len(mixture)))  # many near the ends
    draws[:, -1] = 100 - draws[:, :-1].sum(axis=1)
    inside = draws[(lows[-1] <= draws[:, -1]) & (draws[:, -1] <= highs[-1])]
    worst = assess(scenario_from(parse(["calc", *(f"{n}={as_text(a)}" for n, a in mixture.items())]))[0])

    values = api.flash_points(list(mixture), inside)
    assert np.nanmin(values) >= worst.flash_point - 273.15 - 0.05
    for amounts in [inside[np.nanargmin(values)], *inside[:12]]:
        ghs = api.calculate(dict(zip(mixture, amounts, strict=True))).ghs
        assert (ghs or 5) >= worst.classification.ghs
