"""Reading a safety data sheet into a product.

The steps, in order: ``pdf`` or ``rows`` gives rows of placed characters; ``pages`` drops headers and
footers; ``sections`` finds the sections. ``composition`` reads the ingredients with ``reshape``, ``table``
(which uses ``marks``, ``columns``, ``amounts`` and ``names``) and ``blocks``. ``properties`` reads the stated
flash point, ``title`` the product's name, and ``origin`` the supplier and the date. ``classification`` reads
section 2, for ``form`` (the physical state) and ``empty`` (a sheet that lists nothing); ``aqueous`` finds
whether the product is water-based. The words of each language are in resources/sheet_words.toml.
"""

from flashpoint_gui.files.data_sheets.reader import looks_like_data_sheet, read_data_sheet, read_sheet_text

__all__ = ["looks_like_data_sheet", "read_data_sheet", "read_sheet_text"]
