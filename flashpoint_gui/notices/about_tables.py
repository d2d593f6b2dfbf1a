"""Notices about what was dropped, guessed or converted in reading a table.

``{where}`` is a place such as "row 4, column C (acetone)", and ``{column}`` one such as "column C (acetone)".
"""

from flashpoint_gui.base.messages import Phrase
from flashpoint_gui.base.notices import info, warning

# Places
WHOLE_TABLE = Phrase("place/table", "the table")
SHEET = Phrase("place/sheet", "sheet '{sheet}'")
ROW = Phrase("place/row", "row {row}")
ROWS = Phrase("place/rows", "rows {first} to {last}")
ROW_WITH_TEXT = Phrase("place/row-with-text", "row {row} ('{text}')")
COLUMN = Phrase("place/column", "column {letter}")
COLUMN_WITH_TITLE = Phrase("place/column-with-title", "column {letter} ({title})")
PLACE = Phrase("place/parts", "{parts}")  # from the widest to the narrowest

# What a guess rests on
TEXT_OF_TABLE = Phrase("source/text", "the table's text")
OPEN_MIXTURE = Phrase("source/open-mixture", "the open mixture")
HEADER = Phrase("source/header", "the header")
SIZE_OF_NUMBERS = Phrase("source/size", "the size of its numbers")
ELSEWHERE = Phrase("source/elsewhere", "elsewhere in the table")
SOURCE_SAYS = Phrase("source/says", "{source} says")
COLUMN_IS_EMPTY = Phrase("source/empty-column", "its column is empty")

# Why a reading cannot be used
UNIT_UNKNOWN = Phrase("cause/unit", "its unit is not °C, °F or K")
NOT_A_TEMPERATURE = Phrase("cause/not-a-temperature", "'{text}' is not a temperature")
NOT_A_FLASH_POINT = Phrase("cause/not-a-flash-point", "{number:g} {unit} is not a possible flash point")
NOT_A_PRESSURE = Phrase("cause/not-a-pressure", "'{text}' is not a barometric pressure")

# The file
CODE_PAGE = info(
    "table-note/code-page",
    "The file is not sound UTF-8 and was read as {code_page}.",
    "Check accented names.",
)
HIDDEN_SHEETS = info("table-note/hidden-sheets", "Hidden sheets were not read: {sheets}.")
TABLES_NOT_READ = info(
    "table-note/tables-not-read", "These parts of the file were not read as tables: {tables}."
)
ROWS_SKIPPED = info("table-note/rows-skipped", "Text that is not data was skipped: {rows}.")
COMPOUND_MENTIONED = warning(
    "table-text-skipped",
    "{where:capital} was not used, but it mentions {names}: '{text}'.",
    "If that is an ingredient, give it an amount.",
)
MERGED_CELL = info(
    "table-note/merged-cell", "The merged cell {cell} was taken to hold for each mixture that it covers."
)
STALE_RESULT = warning(
    "table-formula-stale",
    "The workbook asks to be recalculated, so the stored results of its formulas may be out of date.",
    "Open it in a spreadsheet and save it.",
)

# Columns
COLUMN_NOT_RECOGNISED = warning(
    "table-column-skipped",
    "The numbers in {column} were not used, as its heading is not understood.",
    "If they are amounts of an ingredient, correct the heading.",
)
COLUMN_NOT_USED = info("table-note/column-not-used", "The table's {column} was not used.")
COLUMN_NOT_NEEDED = info(
    "table-note/column-not-needed", "The table's {column} was not used, as the amounts add up without it."
)
COLUMN_IS_INGREDIENT = info(
    "table-note/column-is-ingredient",
    "The table's {column} was taken as an ingredient, although the name is not known.",
)
COLUMN_NAMED = info("table-note/column-named", "The table's {column} was taken to be {name}, from {source}.")
COLUMNS_ARE_PRODUCTS = info(
    "table-note/columns-are-products", "Each column of amounts was read as a product of its own."
)
GROUPED_BY = info("table-note/grouped-by", "The rows were grouped into mixtures by {column}.")

# Amounts
BASIS_FROM_TEXT = info(
    "table-note/basis", "The amounts were taken to be by {basis}, as a title or note says."
)
READ_AS_PERCENT = info("table-note/percent", "The amounts have no unit, and were read as per cent.")
READ_AS_FRACTIONS = warning(
    "table-scale-assumed/table",
    "The amounts have no unit and none exceeds 1, so they were read as fractions, not as per cent.",
)
ROW_READ_AS_FRACTIONS = warning(
    "table-scale-assumed/row",
    "Row {row}: the amounts add to 1, and were read as fractions, unlike the others.",
)
SCALED = warning(
    "amounts-scaled/row", "Row {row}: the amounts add to {total:.4g} % and were scaled to 100 %."
)
READ_AS_PARTS = warning(
    "amounts-scaled/row-of-parts",
    "Row {row}: the amounts add to {total:.6g}, so they were read as parts and scaled to 100 %.",
)
REST_NAMED = info("table-note/rest-named", "The rest of each mixture was taken to be {name}, as {reason}.")
COLUMN_IS_REST = info(
    "table-note/column-is-rest", "The table's {column} has no amounts, so it was taken as the rest."
)
EMPTY_IS_REST = warning("table-rest-assumed", "Row {row}: {name} is empty and was taken as the rest.")
AMOUNTS_ADDED = info("lines-merged/row", "Row {row}: the amounts given for {name} were added up.")
BASIS_CONVERTED = info(
    "table-units-converted/basis",
    "The amounts are not all on one basis. Those of {names} were converted to {basis}, with the densities "
    "and molar masses of the pure compounds.",
)
AMERICAN_UNITS = info(
    "table-units-converted/us-units", "Gallons, quarts, pints, fluid ounces and tons are the US ones."
)

# Which rows make a mixture
ACROSS_EMPTY_ROWS = warning(
    "table-rows-grouped/across-gaps",
    "Rows {first} to {last} were read as one mixture, across empty rows or titles.",
)
BLOCK = info("table-rows-grouped/block", "Rows {first} to {last} were read as a product of their own.")
TAKEN_AS_TITLE = warning(
    "table-rows-grouped/title",
    "'{text}' has no amount, and was taken as the product's name, not as an ingredient.",
)
ONLY_ROW = warning(
    "table-rows-grouped/only-row",
    "Row {row} is the only row of its mixture, which was read as a pure compound.",
)
PREMIX_OPENED = info(
    "premix/opened", "'{name}' is a product of this table, and was replaced by its ingredients."
)
NAMESAKE_NOT_USED = warning(
    "premix/namesake",
    "'{name}' was taken as the compound, not as the mixture of that name in row {row}.",
)

# Measurements
TAKEN_AS_MEASURED = info("table-note/measured", "The table's {column} was taken as the measured flash point.")
CELSIUS_TAKEN = info("table-note/celsius", "The table's {column} has no unit, so °C was taken.")
UNIT_TAKEN = info("table-note/unit", "The table's {column} has no unit, so {unit} was taken from {source}.")
FLASH_POINT_OF_MIXTURE = info(
    "table-note/flash-point-of-mixture",
    "The table's {column} was taken to be of the whole mixture, not of an ingredient.",
)
FLASH_POINTS_OF_INGREDIENTS = info(
    "table-note/flash-points-of-ingredients",
    "The table's {column} differs between the ingredients of a mixture, so it was not used.",
)
OPEN_CUP = warning(
    "open-cup",
    "Open-cup readings were left out. They run higher than closed-cup ones, and the classes go by the "
    "closed cup.",
)
READING_LEFT_OUT = warning(
    "table-reading-skipped/unreadable", "{where:capital}: {cause}, so it was left out."
)
READINGS_DIFFER = warning(
    "table-reading-skipped/differ",
    "Row {row}: the mixture's rows give different readings, so none was used.",
)
