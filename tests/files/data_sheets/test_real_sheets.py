"""The accuracy on suppliers' own PDFs. The test is skipped where they are absent."""

import pytest
from data_sheets import outcome, readable_products, reference, state_errors


def test_real_sheets_are_read_well_enough(measured_data):
    if not (measured_data / "sheets").is_dir():
        pytest.skip("the suppliers' data sheets are not present")
    outcomes = [
        outcome(measured_data / "sheets" / f"{product}.pdf", rows)
        for product, rows in reference(measured_data).items()
    ]
    wrong = [each for each in outcomes if not each.is_right]
    assert sum(len(each.missed) for each in outcomes) <= 0.03 * sum(each.listed for each in outcomes)
    assert not any(each.invented for each in outcomes)
    assert sum(each.flash_point_is_right for each in outcomes) >= 0.95 * len(outcomes)
    assert len(wrong) <= 0.1 * len(outcomes)
    assert sum(bool(each.doubts) for each in wrong) >= 0.8 * len(wrong)


def test_no_real_liquid_is_taken_for_something_else(measured_data):
    if not (measured_data / "wild").is_dir():
        pytest.skip("the suppliers' data sheets are not present")
    products = readable_products(measured_data)
    false, missed = state_errors(products)
    assert false == []
    assert len(missed) <= 2
    # These two list nothing hazardous. The third says so too, but is classed as a flammable liquid.
    assert products["W032"].lines == products["W033"].lines == ()
    assert "W074" not in products
