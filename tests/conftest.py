import json
import os
import shlex
import tempfile
from pathlib import Path

import pytest

from flashpoint_gui.base.threads import use_one_blas_thread

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
# For the doctests, which the fixtures of this folder do not reach.
_HOME = tempfile.TemporaryDirectory()
os.environ["FLASHPOINT_HOME"] = _HOME.name
use_one_blas_thread()


@pytest.fixture(autouse=True)
def user_folder(tmp_path, monkeypatch):
    """No test touches the real user's data."""
    folder = tmp_path / "home"
    monkeypatch.setenv("FLASHPOINT_HOME", str(folder))
    return folder


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    """Runs a command in an empty folder. Gives its JSON or text, or the message of a refusal."""
    from flashpoint_gui.cli.main import main  # late: NumPy must not load before the threads are set

    monkeypatch.chdir(tmp_path)

    def run(*words, status=0):
        found = main(
            [part for word in words for part in (shlex.split(word) if isinstance(word, str) else word)]
        )
        out, err = capsys.readouterr()
        assert found == status, err
        return err if status == 2 else json.loads(out) if "--json" in str(words) else out

    return run


@pytest.fixture(scope="session")
def measured_data():
    """The folder of measured sets, which may not be redistributed with the project."""
    folder = Path(__file__).resolve().parents[2] / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the measured data sets are not present")
    return folder


@pytest.fixture(scope="session", autouse=True)
def raised_notices():
    """The declarations that any test has raised so far."""
    from flashpoint_gui.base.notices import Declaration  # late, as in ``run``

    raised, raise_it = set(), Declaration.__call__

    def recording(declaration, **values):
        raised.add(declaration)
        return raise_it(declaration, **values)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Declaration, "__call__", recording)
        yield raised


@pytest.fixture(scope="session", autouse=True)
def faults_of_messages():
    """Each way in which any message so far was given words where it should get data."""
    from message_checks import faults_in

    from flashpoint_gui.base.messages import Phrase  # late, as in ``run``

    faults, word_it = set(), Phrase.__call__

    def checking(phrase, **values):
        faults.update(faults_in(phrase, values))
        return word_it(phrase, **values)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Phrase, "__call__", checking)
        yield faults


def pytest_collection_modifyitems(config, items):
    """A test that is marked ``after_all`` judges the whole run, so it needs all the others before it."""
    is_whole_run = config.args_source != pytest.Config.ArgsSource.ARGS and not config.getoption("keyword")
    items.sort(key=lambda item: bool(item.get_closest_marker("after_all")))
    for item in items:
        marker = item.get_closest_marker("after_all")
        needs_all = marker and not marker.kwargs.get("even_of_a_part")
        if needs_all and (not is_whole_run or hasattr(config, "workerinput")):
            item.add_marker(pytest.mark.skip("only a part of the tests runs in this process"))
