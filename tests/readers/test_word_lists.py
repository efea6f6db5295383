"""Words to spell, lines and prose, from the files that teachers and authors have."""

from pathlib import Path

import openpyxl
import pytest

import mazeprint
from mazeprint import InputError
from mazeprint.readers.options.compound_values import lines
from mazeprint.readers.options.request import read_request
from mazeprint.readers.options.values import Origin
from tests.support.documents import docx_bytes
from tests.support.ink import page_texts
from tests.support.making import DATA

WORDS = "ship|because|friend"


def as_bytes(content):
    return content.encode() if isinstance(content, str) else content


def words(content, **options):
    held = {"list.txt": as_bytes(content)}
    request = read_request("book", None, {"spell": "list.txt"} | options, held)
    return "|".join(request.settings.spell)


def short(value):
    return value[:30] if isinstance(value, str) else "file"


@pytest.mark.parametrize(
    ("file", "right"),
    [
        ("words-numbered.txt", WORDS),
        ("words-title.txt", "ship|because"),
        ("words.xlsx", "ship|because"),
        ("words.csv", "ship|cat"),
        ("hindi-word.txt", "किताब"),
    ],
)
def test_sample_lists(file, right):
    assert words((DATA / "word-lists" / file).read_bytes()) == right


@pytest.mark.parametrize(
    "content",
    [
        "ship, because; friend",
        "ship\tbecause\tfriend",
        "ship,because\nfriend",
        '"ship"\n"because"\n"friend"',
        "ship, because, friend.",
        "ship     because     friend",
        "1、ship 2、because 3、friend",
        "1. ship   A ship sails.\n2. because   Just because I can.\n3. friend   Be a friend.",
        "Long I\nship\nbecause\nChallenge words\nfriend",
        "ship\nbecause\nfriend\nParent signature: ____",
        "1) ship\n2) because\n3) friend",
        "1 ship\n2 because\n3 friend",
        "1.\tship\n2.\tbecause\n3.\tfriend",
        "1. ship 2. because 3. friend",
        "1. ship, 2. because, 3. friend",
        "a. ship\nb. because\nc. friend",
        "Tricky ones\n• ship\n• because\n• friend",
        "-ship\n-because\n-friend",
        "Spelling List\n-------\nship\nbecause\nfriend",
        "Words\nship\nbecause\nfriend",
        "Mrs Quill\n\nship\nbecause\nfriend",
        "Autumn Sounds\nship\nbecause\nfriend",
        "Week 3: ship, because\nWeek 4: friend",
        "Name: ______\nDate: 1/9/2025\nLearn these for Friday.\nship\nbecause\nfriend",
        "Week 3\nship\nbecause\n\nChallenge words\nfriend",
        "Spelling words, week 3\nship\nbecause\nfriend",
        "ship - a boat\nbecause - for the reason that\nfriend - a pal, a mate",
        "1. ship: a boat\n2. because: as\n3. friend: a pal",
        "ship (noun)\nbecause (conjunction)\nfriend (noun)",
        "No;Word;Sentence\n1;ship;The ship sails.\n2;because;\n3;friend;My friend",
        "Week 3,\nMeaning,Spelling word\nboat,ship\nas,because\npal,friend",
        "1,ship\n2,because\n3,friend",
        "ship,core\nbecause,core\nfriend,core",
        "ship,The ship sails.\nbecause,I ran because of it.\nfriend,My friend is here.",
        "ship, a big boat\nbecause, for the reason that\nfriend, a good pal",
        "{\\rtf1\\ansi Week 3\\par ship\\par because\\par friend}",
        docx_bytes(("Autumn", "Heading 1"), *((w, "List Number") for w in WORDS.split("|"))),
        docx_bytes("Week 3", [["Word", "Look", "Write"], *([w, "", ""] for w in WORDS.split("|"))]),
    ],
    ids=short,
)
def test_lists_as_they_are_typed(content):
    assert words(content) == WORDS


@pytest.mark.parametrize(
    "right",
    [
        "word|work|world",
        "week|list|name|date",
        "ice cream|cat|New York|New Year|dog",
        "thank you|good morning|see you soon",
        "don't|-ing|e.g.|R2D2|3.14|100",
        "Monday|Tuesday|I",
        "ice cream|Sam|Jo",
    ],
)
@pytest.mark.parametrize("between", ["\n", ",", ", "])
def test_no_word_is_lost(right, between):
    assert words(right.replace("|", between)) == right


def test_what_is_left_out_is_said():
    notes = mazeprint.maze(spell=DATA / "word-lists" / "words-title.txt").notes
    assert "left out 'Week 3 spelling words:'" in notes[0]


def test_several_lists_need_a_column_or_a_sheet():
    table = "Week 1,Week 2\nship,cat\nfriend,dog"
    with pytest.raises(InputError, match=r"'Week 1'.*--word-column"):
        words(table)
    assert words(table, word_column="week 2") == words(table, word_column=2) == "cat|dog"
    book = openpyxl.Workbook()
    book.active.append(["ship"])
    book.create_sheet("Two").append(["cat"])
    book.save("two.xlsx")
    with pytest.raises(InputError, match="--word-sheet"):
        words(Path("two.xlsx").read_bytes())
    assert words(Path("two.xlsx").read_bytes(), word_sheet="two") == "cat"


@pytest.mark.parametrize(
    "content",
    [
        'Run, Sam, run!\n\n"Hello," said Jo.\n3 pigs wait.',
        'The farm\n1. Run, Sam, run!\n2. "Hello," said Jo.\n3. 3 pigs wait.',
        '"Run, Sam, run!"\n"""Hello,"" said Jo."\n3 pigs wait.',
        'Maze,Story\n1,"Run, Sam, run!"\n2,"""Hello,"" said Jo."\n3,3 pigs wait.',
        '1;Run, Sam, run!;cat\n2;"""Hello,"" said Jo.";dog\n3;3 pigs wait.;pig',
        '{\\rtf1 Run, Sam, run!\\par "Hello," said Jo.\\par 3 pigs wait.}',
        docx_bytes(("The farm", "Title"), "Run, Sam, run!", '"Hello," said Jo.', "3 pigs wait."),
    ],
    ids=short,
)
def test_lines_keep_their_commas_and_lose_their_numbers(content):
    origin = Origin(held={"story.txt": as_bytes(content)})
    assert lines("story.txt", origin) == ("Run, Sam, run!", '"Hello," said Jo.', "3 pigs wait.")


def test_lines_may_be_given_in_place():
    assert lines(["Run, Sam!", "One\nTwo"], Origin()) == ("Run, Sam!", "One", "Two")


def test_prose_from_a_word_document_keeps_its_paragraphs():
    long = "Thank you to everyone who tried these mazes and told us where they got lost."
    data = docx_bytes(("Thanks", "Heading 1"), long, "Ada", ("Milo", "List Bullet"))
    Path("thanks.docx").write_bytes(data)
    options = {"back_matter": "thanks.docx"}
    assert read_request("book", None, options).settings.back_matter == (
        f"# Thanks\n{long}\n\nAda\n• Milo"
    )
    mazeprint.book(count=1, size=4, output="out.pdf", **options)
    assert "Thanks Thank you to everyone" in " ".join(page_texts("out.pdf"))


@pytest.mark.parametrize(
    "option", ["spell", "back_matter", "blurb", "copyright", "title", "instructions"]
)
@pytest.mark.parametrize(
    "name", ["thanks.docx", "My week 3.XLSX", "words.xslx", "a.pdf", "./a.dat"]
)
def test_the_name_of_a_missing_file_is_never_printed(option, name):
    with pytest.raises(InputError, match="there is no file"):
        read_request("worksheet" if option == "instructions" else "book", None, {option: name})


@pytest.mark.parametrize(
    "text", ["Visit example.com", "More at example.com/mazes.pdf", "The answers are in key.pdf"]
)
def test_text_that_only_mentions_a_file_or_an_address_stays_text(text):
    assert read_request("book", None, {"back_matter": text}).settings.back_matter == text


def test_words_and_files_may_be_mixed():
    Path("a, b.txt").write_text("ship")
    Path("c.txt").write_text("friend")
    request = read_request("book", None, {"spell": ["a, b.txt", "because, c.txt"]})
    assert "|".join(request.settings.spell) == WORDS


def test_a_line_of_words_may_end_with_and():
    assert words("casa, mesa, silla y cama.") == "casa|mesa|silla|cama"
    assert words("cat, dog, cup of tea") == "cat|dog|cup of tea"


def test_capitals_over_columns_of_small_words_are_headings():
    table = "English,Spanish\napple,manzana\npear,pera"
    with pytest.raises(InputError, match="--word-column"):
        words(table)
    assert words(table, word_column="2") == "manzana|pera"


@pytest.mark.parametrize(
    ("content", "right"),
    [
        ("Word,Count\ncat,3\ndog,4\nTotal,7", "cat|dog"),
        ("cat,3\ndog,4\ntotal,7", "cat|dog"),
        ("No,Word,Score\n1,cat,3\n2,dog,4\n,Total,7\n,,", "cat|dog"),
        ("Word\ncat\ndog\nTotal: 2", "cat|dog"),
        ("Word,Count\ncat,3\ndog,4\ntotal,2", "cat|dog|total"),
        ("1,Cat\n2,Dog\n3,Total", "Cat|Dog|Total"),
        ("Add\nSum\nTotal", "Add|Sum|Total"),
    ],
)
def test_a_total_is_told_from_the_word_by_its_figure(content, right):
    assert words(content) == right


def test_an_older_book_file_keeps_its_total_with_a_note():
    held = {"b.toml": b'version = 2\nspell = "w.csv"', "w.csv": b"cat,3\ndog,4\nTotal,7"}
    request = read_request("book", "b.toml", {}, held)
    assert request.settings.spell == ("cat", "dog", "Total")
    assert "version 3 would read it differently" in request.notes[0]
