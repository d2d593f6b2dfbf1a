"""The licences folder of an installer."""

import os
import re
import shutil
import sys
from collections.abc import Mapping
from importlib.metadata import Distribution, distributions
from pathlib import Path

from common import PINS, ROOT, WORK, apt, emptied, run
from rust_crates import crate_notices

_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice|authors", re.IGNORECASE)
_CODE = (".py", ".pyc", ".pyi")
# Their wheels hold only a note on Qt's commercial licence, which is not the one used.
_UNDER_LGPL = ("pyside6-essentials", "shiboken6")
# Nor do they hold the notices of the code inside Qt. A Debian package of each part of Qt has them.
_QT_NOTICES = {"Qt-base-third-party.txt": "qt6-qpa-plugins", "Qt-SVG-third-party.txt": "libqt6svg6"}


def write_licences(folder: Path, packages: Path, others: Mapping[str, Path]) -> None:
    """Ours, those of each pinned package as installed in ``packages``, and ``others`` by name."""
    shutil.copytree(ROOT / "resources" / "licences", folder)
    shutil.copy(ROOT / "LICENSE", folder / "Flashpoint.txt")
    for name, path in others.items():
        shutil.copy(path, folder / f"{name}.txt")
    _write_qt_notices(folder)
    installed = {_plain(found.name): found for found in distributions(path=[str(packages)])}
    versions = []
    for name in pinned():
        versions.append(f"{name} {installed[name].version}\n")
        if name in _UNDER_LGPL:
            continue
        texts = licence_texts(installed[name])
        if not texts:
            sys.exit(f"{name} comes without a licence text.")
        (folder / f"{name}.txt").write_bytes(b"\n\n".join(texts))
        if crates := crate_notices(installed[name]):
            (folder / f"{name}-crates.txt").write_text(crates, encoding="utf-8")
    (folder / "VERSIONS.txt").write_text("".join(versions))


def _write_qt_notices(folder: Path) -> None:
    if os.geteuid() == 0:
        apt("update")
    for name, package in _QT_NOTICES.items():
        unpacked = emptied(WORK / "qt-notices")
        run("apt-get", "download", package, cwd=unpacked)
        run("dpkg-deb", "--extract", next(unpacked.glob("*.deb")), unpacked)
        shutil.copy(unpacked / "usr/share/doc" / package / "copyright", folder / name)


def licence_texts(package: Distribution) -> list[bytes]:
    """Each licence file of a package under its name, with those of the libraries that are built into it."""
    texts = []
    for file in package.files or ():
        if _LICENCE_FILE.search(file.as_posix()) and file.suffix not in _CODE:
            texts.append(f"==== {file.as_posix()} ====\n\n".encode() + file.read_binary())
    return texts


def pinned() -> list[str]:
    return [_plain(name) for name in re.findall(r"^([\w.-]+)==", PINS.read_text(), re.MULTILINE)]


def expected_licences() -> list[str]:
    """The files that both installers must hold."""
    fixed = ["Flashpoint.txt", "Python.txt", "LGPL-3.0.txt", "GPL-3.0.txt", "SOFTWARE.md", "DATA-SOURCES.md"]
    return [
        *fixed,
        *_QT_NOTICES,
        "python-calamine-crates.txt",
        *(f"{name}.txt" for name in pinned() if name not in _UNDER_LGPL),
    ]


def debian_copyright(package: str) -> Path:
    return Path("/usr/share/doc") / package / "copyright"


def _plain(name: str) -> str:
    return re.sub(r"[_.]", "-", name.lower())
