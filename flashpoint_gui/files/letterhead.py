"""Who issues a report, and on what paper. It is remembered for the window and the command line alike."""

from typing import Literal, get_args

from msgspec import Struct

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.base.user_store import UserStore

Paper = Literal["A4", "Letter"]
PAPERS: tuple[Paper, ...] = get_args(Paper)
LONGEST_ENTRY = 80  # characters


class Letterhead(Struct, frozen=True, omit_defaults=True):
    company: str = ""
    author: str = ""
    number: str = ""  # of the report; in the store, the last that was issued
    logo: bytes = b""  # a PNG picture
    paper: Paper = "A4"

    def __post_init__(self) -> None:
        for what, text in (("company", self.company), ("author", self.author), ("number", self.number)):
            if len(text) > LONGEST_ENTRY:
                raise InputError(f"The report's {what} can have at most {LONGEST_ENTRY} characters.")


# Format 1 gave every report the same number. It is read as the last one issued.
STORE: UserStore[Letterhead] = UserStore("letterhead", 2, Letterhead, Letterhead())
