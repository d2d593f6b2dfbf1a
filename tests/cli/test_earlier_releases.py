"""Scripts that were written against an earlier release keep working.

Each samples/interface-*.json was recorded from its release: its flags, its notice codes, its Python names,
and the JSON keys with their types or the CSV header that each command printed.
"""

import inspect
import json
import shutil
from pathlib import Path

import pytest

from flashpoint_gui import api
from flashpoint_gui.notices.catalogue import declarations_in, subjects

SAMPLES = Path(__file__).parents[1] / "samples"
RELEASES = {path.stem: json.loads(path.read_bytes()) for path in sorted(SAMPLES.glob("interface-*.json"))}


def each(key):
    return [(release, entry) for release, recorded in RELEASES.items() for entry in recorded.get(key, ())]


def typed_keys(value, path=""):
    if isinstance(value, dict):
        return {key for name, part in value.items() for key in typed_keys(part, f"{path}.{name}".lstrip("."))}
    if isinstance(value, list):
        return {key for part in value for key in typed_keys(part, f"{path}[]")}
    kind = "number" if type(value) in (int, float) else type(value).__name__
    return {f"{path}: {kind}"}


@pytest.mark.parametrize(("release", "line"), each("runs"))
def test_every_key_and_column_is_still_there(run, release, line):
    for name, text in RELEASES[release]["files"].items():
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(text, encoding="utf-8")
    for scenario in SAMPLES.glob("scenario-v*"):
        shutil.copy(scenario, ".")
    printed, then = run(line), RELEASES[release]["runs"][line]
    if "--json" in line:
        assert set(then) - typed_keys(printed) == set()
    else:
        assert printed.startswith(then)  # new columns come last


@pytest.mark.parametrize(("release", "command"), each("flags"))
def test_every_flag_and_choice_is_still_offered(run, capsys, release, command):
    with pytest.raises(SystemExit):
        run(f"{command} --help")
    help_text = "".join(capsys.readouterr().out.split())
    flags = RELEASES[release]["flags"][command]
    words = [word for flag, choices in flags.items() for word in (flag, *choices)]
    assert [word for word in words if word not in help_text] == []


@pytest.mark.parametrize("model", ["margules", "van-laar", "wilson", "nrtl", "uniquac"])
def test_every_model_is_still_fitted(run, model):
    Path("m.csv").write_text(RELEASES["interface-1.0"]["files"]["measured.csv"], encoding="utf-8")
    assert run(f"fit m.csv --model {model} --json")["points"] == 5


def test_every_notice_code_is_still_declared():
    declared = {found.code for subject in subjects() for found in declarations_in(subject).values()}
    assert {code for _, code in each("notice_codes")} - declared == set()


@pytest.mark.parametrize("release", [name for name, recorded in RELEASES.items() if "python" in recorded])
def test_every_python_name_and_argument_is_still_there(release):
    then = RELEASES[release]["python"]
    assert set(then["names"]) <= set(api.__all__)
    assert set(then["result"]) <= set(dir(api.calculate({"ethanol": 50, "water": 50})))
    for name, arguments in then["functions"].items():
        now = [
            [
                found.name,
                found.kind.name.lower(),
                None if found.default is found.empty else repr(found.default),
            ]
            for found in inspect.signature(getattr(api, name)).parameters.values()
        ]
        assert now[: len(arguments)] == arguments
        assert all(default is not None for _, _, default in now[len(arguments) :])
