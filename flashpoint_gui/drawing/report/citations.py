"""The source of a figure, as a report cites it."""

import re

from flashpoint_gui.files.compound_facts import Fact, describe_origin

# The library names each source briefly. The editions are those that chemicals 1.5.2 tabulates.
_IN_FULL = {
    "CRC Handbook": "CRC Handbook of Chemistry and Physics, 95th edition (2014)",
    "IEC 60079-20-1": "IEC 60079-20-1:2010",
    "McGarry": "McGarry (1983), doi:10.1021/i200021a023",
    "NFPA 497": "NFPA 497 (2008)",
    "NIST WebBook": "NIST Chemistry WebBook",
    "Perry's Handbook": "Perry's Chemical Engineers' Handbook, 8th edition (2007)",
    "Poling et al.": "Poling et al., The Properties of Gases and Liquids, 5th edition (2000)",
    "VDI Heat Atlas": "VDI Heat Atlas, 2nd edition (2010)",
    "Yaws' handbook": "Yaws, Thermophysical Properties of Chemicals and Hydrocarbons, 2nd edition (2014)",
    "formula": "the molecular formula",
}
# Where a copy was read is for those who check the data, and the window shows it. A report names the work.
# A stored value holds both in one text.
_WEB_ADDRESS = re.compile(r",? (as quoted at )?https?://.*")


def citation(fact: Fact) -> str:
    """Return the kind of a figure, and its source in full.

    >>> citation(Fact("lfl", "Lower flammability limit", "1.1 vol %", "published", "NFPA 497"))
    'Published: NFPA 497 (2008)'
    """
    text = describe_origin(fact.kind, _IN_FULL.get(fact.source) or _WEB_ADDRESS.sub("", fact.source))
    return text[:1].upper() + text[1:]
