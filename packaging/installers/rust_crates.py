"""The notices of the Rust crates that are compiled into a package.

A wheel lists its crates in a software bill of materials (CycloneDX), but holds none of their licence texts.
"""

import json
import re
import sys
from importlib.metadata import Distribution
from pathlib import Path
from typing import Any

NOTICES = Path(__file__).with_name("rust_notices.txt")
APACHE = Path("/usr/share/common-licenses/Apache-2.0")
# Apache asks for one copy of its text, and the Unlicense for nothing. Any other needs the crate's own notice.
_WITHOUT_OWN_NOTICE = ("Apache-2.0", "Unlicense")
_INTRODUCTION = """\
These Rust crates are compiled into {package}, unmodified. Where a crate offers several licences,
the one that is used is named. Rust's standard library, by The Rust Project Developers, is compiled in too,
and is used under Apache-2.0. The notices and licence texts follow the list.
"""

Crate = dict[str, Any]


def crate_notices(package: Distribution) -> str:
    """Return the list of a package's crates with their licence texts, or "" if it has no crates."""
    crates = _crates(package)
    if not crates:
        return ""
    notices = NOTICES.read_text(encoding="utf-8")
    parts = [
        _INTRODUCTION.format(package=f"{package.name} {package.version}"),
        "".join(_entry(crate, notices) for crate in crates),
        notices,
        "==== Apache-2.0 ====\n" + APACHE.read_text(encoding="utf-8"),
    ]
    return "\n".join(parts)


def licences_used(crate: str, expression: str, notices: str) -> list[str]:
    """Choose one licence of each "OR" in an SPDX expression. Stop the build if a notice is missing."""
    headings = re.findall(r"^==== (\S+): (.+) ====$", notices, re.MULTILINE)
    covered = [*_WITHOUT_OWN_NOTICE, *(licence for licence, crates in headings if crate in crates.split())]
    used = []
    for term in expression.split(" AND "):
        offered = [licence.strip("() ") for licence in term.split(" OR ")]
        chosen = next((licence for licence in covered if licence in offered), None)
        if chosen is None:
            sys.exit(f"The crate {crate} is under '{expression}'. Add its notice to {NOTICES.name}.")
        used.append(chosen)
    return used


def _crates(package: Distribution) -> list[Crate]:
    """Return the crates in the package's bills of materials, without those that only serve its build."""
    bills = [file for file in package.files or () if file.parent.name == "sboms" and file.suffix == ".json"]
    components = [each for bill in bills for each in json.loads(bill.read_binary()).get("components", ())]
    return [
        each
        for each in components
        if each.get("purl", "").startswith("pkg:cargo/") and each.get("scope") != "excluded"
    ]


def _entry(crate: Crate, notices: str) -> str:
    expression = " AND ".join(licence.get("expression", "") for licence in crate.get("licenses", ()))
    licences = " and ".join(licences_used(crate["name"], expression, notices))
    sources = [each["url"] for each in crate.get("externalReferences", ()) if each["type"] == "vcs"]
    details = "".join(f"    {text}\n" for text in (crate.get("author"), *sources) if text)
    return f"{crate['name']} {crate['version']}: {licences}\n{details}"
