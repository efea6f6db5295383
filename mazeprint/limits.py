"""Sizes above which input is refused, before anything large is allocated."""

CELLS_IN_MAZE = 4_000_000
CELLS_IN_JOB = 200_000_000
CELLS_IN_DOCUMENT = 40_000_000  # a book's drawings are held in memory until it is written
CELLS_IN_ORGANIC_MAZE = 100_000
CELLS_IN_LESSON = 2_500
CELLS_IN_STEPS = 10_000
WILSON_SIDE = 4_000  # a random walk along a thin strip takes the square of its length
MAZES_IN_BOOK = 5_000
MAZES_IN_BATCH = 100_000
PUPILS = 5_000
ROSTER_ROWS = 20_000  # an export may have a row for each contact or course
SURPLUS_ROSTER_CELLS = 100_000  # in the rows after the first PUPILS, which are slow to sift
LIST_ROWS = 100_000
LIST_ITEMS = 5_000
TOPIC_OUTLINES = 100  # each is drawn and measured before a book is planned
PATCHES = 50
SEED = 2**128
TEXT_FILE_BYTES = 20_000_000
BOOK_FILE_BYTES = 1_000_000  # or a topic file: TOML is slow to parse
BINARY_FILE_BYTES = 200_000_000
UNPACKED_BYTES = 50_000_000
SAVED_FILES = 2_000  # in a .mazeprint file, or in a folder of pictures
WORKBOOK_CELLS = 2_000_000
PICTURE_PIXELS = 50_000_000
PNG_PIXELS = 150_000_000
MARKUP_TAGS = 1_000_000
NESTING = 64
LINE_CHARACTERS = 300
PROSE_CHARACTERS = 100_000
PDF_SIDE_POINTS = 14_400

# For the garbage collector: mazes are many small lists, and searching them for cycles is waste.
RARE_COLLECTIONS = (500_000, 50, 100)
