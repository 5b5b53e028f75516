"""The bounds on input, set well above real use."""

MB = 1_000_000

TEXT_BYTES = 1 * MB  # YAML, CSS, a template, a USGS reply
TABLE_BYTES = 50 * MB
IMAGE_BYTES = 20 * MB
TOTAL_BYTES = 100 * MB
FILES = 100

NESTING = 20
VALUES = 100_000  # in one YAML file, with its aliases written out
TEXT_LENGTH = 20_000
STOREYS = 300
ITEMS = 1_000  # in any other list
AREAS = 100  # of one level
LOADS = 20_000  # take-off lines in all, with repeats written out
PROBLEMS = 200

TABLE_ROWS = 50_000
SHORT_TABLE_ROWS = 2_000  # of storeys or soil layers
TABLE_CELLS = 500_000
UNPACKED_BYTES = 60 * MB  # of the parts of a workbook that are read
XML_ELEMENTS = 1_500_000  # in those parts
SVG_ELEMENTS = 100_000
PIXELS = 50_000_000
