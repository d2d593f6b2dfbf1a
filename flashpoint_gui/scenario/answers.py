"""The user's answers to the verdict's questions, and the tests that they enter. Each gives a new scenario."""

from msgspec.structs import replace

from flashpoint_gui.base.errors import InputError
from flashpoint_gui.notices import about_sheets, about_tables
from flashpoint_gui.scenario.evidence import own_statement, recipe_of
from flashpoint_gui.scenario.lab_test import LabTest
from flashpoint_gui.scenario.product import Form
from flashpoint_gui.scenario.scenario import Scenario

# A reader leaves one of these warnings with a product if it may have lost an ingredient.
_MAY_HAVE_LOST_A_LINE = frozenset(
    declaration.code
    for declaration in (
        about_sheets.CUT_SHORT,
        about_sheets.NOT_TAKEN,
        about_sheets.LAYOUT_UNSURE,
        about_sheets.NO_HEADING,
        about_sheets.SEVERAL_PRODUCTS,
        about_tables.COMPOUND_MENTIONED,
    )
)


def with_test(scenario: Scenario, test: LabTest, instead_of: LabTest | None = None) -> Scenario:
    """Add a test, or put it in the place of another."""
    return replace(
        scenario, tests=(*(each for each in scenario.tests if each not in (test, instead_of)), test)
    )


def without_test(scenario: Scenario, test: LabTest) -> Scenario:
    return replace(scenario, tests=tuple(each for each in scenario.tests if each != test))


def with_test_accepted(scenario: Scenario, test: LabTest) -> Scenario:
    """Record the user's word that the value is right, and that a cup which is not named was closed.

    ``test`` may stand for one of the scenario's measurements, which then becomes a test as well.
    """
    accepted = replace(test, accepted=True, cup=test.cup or "closed", recipe=recipe_of(scenario))
    return with_test(scenario, accepted, instead_of=test)


def with_supplier_accepted(scenario: Scenario, accepted: bool = True) -> Scenario:
    """Record that the user relies on the flash point that the data sheet states, or no longer does."""
    stated = own_statement(scenario)
    if accepted and not stated.gives_flash_point:
        raise InputError("No supplier has stated a flash point for this mixture, so none can be accepted.")
    if accepted and (stated.cup == "open" or stated.bound == "<"):
        raise InputError(
            "The stated flash point cannot be accepted: it is from an open cup, or is only an upper limit, "
            "so a closed cup may read lower."
        )
    return replace(
        scenario, stated=replace(scenario.stated, accepted_for=recipe_of(scenario) if accepted else None)
    )


def with_form(scenario: Scenario, form: Form) -> Scenario:
    """Record the product's physical state."""
    return replace(
        scenario,
        stated=replace(own_statement(scenario), form=form, form_is_users=True, recipe=recipe_of(scenario)),
    )


def may_lack_a_line(scenario: Scenario) -> bool:
    """Whether the reader was not sure that it found every ingredient, and the user has not checked that."""
    return any(
        remark.level == "warning" and remark.code in _MAY_HAVE_LOST_A_LINE for remark in scenario.remarks
    )


def with_lines_checked(scenario: Scenario) -> Scenario:
    """Record that the user has compared the lines with their source. The reader's doubts become notes."""
    remarks = (each.as_note() if each.code in _MAY_HAVE_LOST_A_LINE else each for each in scenario.remarks)
    return replace(scenario, remarks=tuple(remarks))
