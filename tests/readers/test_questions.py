"""Tables of questions, as teachers keep them and as quiz programs export them."""

import csv
import datetime
import io
import random
from pathlib import Path

import openpyxl
import pytest

from mazeprint import InputError, limits
from mazeprint.mazes.lessons.questions import Question
from mazeprint.readers.files.source import Source
from mazeprint.readers.questions.rows import QuestionChoices
from mazeprint.readers.questions.table import read_questions
from tests.support.documents import docx_bytes
from tests.support.making import DATA

CITIES = {
    "France": "Paris", "Peru": "Lima", "Japan": "Tokyo", "Kenya": "Nairobi", "Norway": "Oslo",
    "Egypt": "Cairo", "Cuba": "Havana", "Colombia": "Bogotá",
}  # fmt: skip
PAIRS = [(f"Capital of {country}?", city) for country, city in CITIES.items()]
WRONG = ["Agra", "Bonn", "Cork", "Graz", "Lyon", "Nice", "Pisa", "Troy", "Waco", "York"]
FULL = [(*pair, *WRONG[at : at + 3]) for at, pair in enumerate(PAIRS)]
WORDS = [
    ("chat", "cat"), ("chien", "dog"), ("arc-en-ciel", "rainbow"), ("œuf", "egg"),
    ("été", "summer"), ("anglais", "English"), ("question", "question"),
    ("ça va ?", "how are you?"),
]  # fmt: skip
SUMS = [(f"{n} x 7", str(n * 7)) for n in range(1, 9)]


def read(content, notes=None, **options):
    data = content.encode() if isinstance(content, str) else content
    notes = [] if notes is None else notes
    return read_questions(Source(Path("quiz"), data), QuestionChoices(**options), notes)


def expected(rows):
    return tuple(
        sorted(Question(text, right, tuple(sorted(wrong))) for text, right, *wrong in rows)
    )


def as_csv(rows, delimiter=","):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter).writerows(rows)
    return file.getvalue()


def as_tsv(rows):
    return as_csv(rows, "\t")


def as_xlsx(rows, **other_sheets):
    """A pair is a value and its format."""
    book, file = openpyxl.Workbook(), io.BytesIO()
    for r, row in enumerate(rows, 1):
        for c, cell in enumerate(row, 1):
            value, form = cell if isinstance(cell, tuple) else (cell, "General")
            book.active.cell(r, c, value).number_format = form
    for name, others in other_sheets.items():
        sheet = book.create_sheet(name)
        for row in others:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


def as_docx(rows):
    return docx_bytes(("Our quiz", "Title"), [list(row) for row in rows])


def lines(form, rows):
    return "".join(form.format(*row, n=n) + "\n" for n, row in enumerate(rows, 1))


def with_options(rows=FULL):
    """Each row's number, question, options, and the place of the right one."""
    for at, (text, right, *wrong) in enumerate(rows):
        yield at + 1, text, [*wrong[: at % 4], right, *wrong[at % 4 :]], at % 4


@pytest.mark.parametrize("save", [as_csv, as_tsv, lambda r: as_csv(r, ";"), as_xlsx, as_docx])
@pytest.mark.parametrize("header", [[], [("Question", "Answer", "Wrong 1", "Wrong 2", "Wrong 3")]])
def test_any_format_and_order_give_the_same(save, header):
    assert read(save(header + random.Random(1).sample(FULL, 8))) == expected(FULL)


@pytest.mark.parametrize(
    "header",
    ["Frage,Antwort", "Вопрос,Ответ", "问题,答案", "السؤال,الإجابة", "Q,A", "Term,Definition",
     "Country,Capital", "French,English", "Word,English", "Riddle,Answer", "Question,City"],
)  # fmt: skip
def test_headings(header):
    assert read(f"Our quiz\n\n{header}\n{as_csv(PAIRS)}") == expected(PAIRS)


def test_columns_in_any_order_among_others():
    header = ["Topic", "Wrong", "No.", "Correct answer", "Points", "Question", "Explanation"]
    rows = [["Cities", r[2], n, r[1], 5, r[0], "It is."] for n, r in enumerate(FULL, 1)]
    notes = []
    found = read(as_csv([["Class:", "4B"], header, *rows[:4], ["Asia"], header, *rows[4:]]), notes)
    read(as_csv([header, *rows]), notes)
    assert found == expected(row[:3] for row in FULL)
    assert "1 ('Topic'), 5 ('Points') and 7 ('Explanation')" in notes[-1]


@pytest.mark.parametrize("first", range(8))
def test_no_word_of_a_vocabulary_list_is_a_heading(first):
    assert read(as_tsv(WORDS[first:] + WORDS[:first])) == expected(WORDS)


def test_a_column_of_numbers_is_numbering_unless_it_is_the_question():
    assert read(lines("{n}.,{},{}", PAIRS)) == expected(PAIRS)
    ordinals = [(f"{n}.", word) for n, (word, _) in enumerate(WORDS, 1)]
    assert read(as_csv(ordinals)) == expected(ordinals)


@pytest.mark.parametrize("header", [[], [["Question", "A", "B", "C", "D", "Correct"]]])
@pytest.mark.parametrize("key", ["{letter}", "{number}", "{text}"])
def test_options_with_a_column_that_says_which(header, key):
    rows = [
        [text, *options, key.format(letter="ABCD"[at], number=at + 1, text=options[at])]
        for _, text, options, at in with_options()
    ]
    assert read(as_csv(header + rows)) == expected(FULL)


SMALL = [
    (f"{n} + {m} - {n}", str(m), *sorted({*"1234"} - {str(m)}))
    for n in (5, 6)
    for m in (2, 1, 4, 3)
]


@pytest.mark.parametrize("full", [FULL, SMALL])
def test_kahoot(full):
    header = ["", "Question - max 120 characters"]
    header += [f"Answer {n} - max 75 characters" for n in "1234"]
    header += ["Time limit (sec) – 5, 10, 20", "Correct answer(s) - choose at least one"]
    rows = [[n, text, *options, 20, at + 1] for n, text, options, at in with_options(full)]
    above = [[], ["", "Quiz template"], ["", "Fill in a row for each question."], []]
    assert read(as_xlsx([*above, header, *rows, [9], [10]])) == expected(full)


def test_blooket_with_two_right_answers():
    header = ["Question #", "Question Text", "Answer 1", "Answer 2", "Answer 3\n(Optional)"]
    header += [
        "Answer 4\n(Optional)",
        "Time Limit (sec)",
        "Correct Answer(s)\n(Only include Answer #)",
    ]
    rows = [[n, text, *options, 20, at + 1] for n, text, options, at in with_options()]
    rows += [[9, "Even?", 1, 4, 6, "", 20, "2,3"], [10, "", "", "", "", "", 20, ""]]
    found = read(as_csv([["Blooket\nImport Template", *[""] * 7], header, *rows]))
    assert found == expected([*FULL, ("Even?", "4", "1"), ("Even?", "6", "1")])


def test_quizizz_with_its_other_types():
    header = ["Question Text", "Question Type", *(f"Option {n}" for n in "12345"), "Correct Answer"]
    help_row = ["Text of the question\n\n(required)\n", "Question Type", *["Text"] * 5, "Which."]
    rows = [[q, "Multiple Choice", *options, "", at + 1] for _, q, options, at in with_options()]
    rows += [["Fun?", "Poll", "Yes", "No"], ["H2O is ___", "Fill-in-the-Blank", "water", "ice"]]
    notes = []
    assert read(as_xlsx([header, help_row, *rows]), notes) == expected(
        [*FULL, ("H2O is ___", "water")]
    )
    assert "left out row 11" in notes[-1]


def test_gimkit():
    header = ["Question", "Correct Answer", "Incorrect Answer 1"]
    header += [f"Incorrect Answer {n} (Optional)" for n in "23"]
    title = ["Gimkit Spreadsheet Import Template", "", "", "", ""]
    assert read(as_csv([title, header, *FULL])) == expected(FULL)


def test_quizlet_does_not_quote():
    rows = [*PAIRS, ('"Big Apple", the', "New York"), ("inch", '1"')]
    assert read(lines("{}\t{}", rows)) == expected(rows)


def test_anki():
    top = "#separator:tab\n#html:true\n#notetype column:1\n#deck column:2\n#tags column:5\n"
    cards = lines("Basic\tWorld\t<b>{}</b>\t{}&nbsp;[sound:a.mp3]\tgeo", PAIRS)
    cards += "Cloze\tWorld\t10<sup>2</sup> &lt; {{c1::101}}\t\t\n"
    notes = []
    assert read(top + cards, notes) == expected([*PAIRS, ("10² < ___", "101")])
    assert not any("headings" in note for note in notes)


@pytest.mark.parametrize("sign", ["; ", "|", ", ", ",", "\n", " / ", "、"])
@pytest.mark.parametrize("header", [[], [("Question", "Answer", "Wrong answers")]])
def test_several_wrong_answers_in_a_cell(sign, header):
    rows = [(text, right, sign.join(wrong)) for text, right, *wrong in FULL]
    assert read(as_csv(header + rows)) == expected(FULL)


def test_commas_within_answers_part_nothing():
    rows = [*SUMS, ("a", "100", "1,000"), ("b", "2,5", "0,25"), ("c", "(1, 2)", "(2, 1)")]
    assert read(as_csv([("Question", "Answer", "Wrong answers"), *rows])) == expected(rows)


@pytest.mark.parametrize(
    ("form", "rows"),
    [
        ("{} = {}", SUMS), ("{}={}", SUMS), ("{n}. {} = {}", SUMS), ("{n})\t{} = {}", SUMS),
        ("{} - {}", WORDS), ("• {} – {}", WORDS), ("{}: {}", WORDS), ("{} -> {}", WORDS),
        ("{} {}", PAIRS), ("{n}. {} Answer: {}", PAIRS), ("{}, {}", PAIRS), ("| {} | {} |", PAIRS),
        ("Q: {}\nA: {}\n", PAIRS), ("{n}. {}\n{}", PAIRS), ("{}    {}", WORDS),
        ("{n}. {0}\na) {2}\nb) {1}\nc) {3}\nd) {4}\nAnswer: B\n", FULL),
        ("{n}. {0}\nA) {2}  B) {1}  C) {3}  D) {4}\nAnswer: B", FULL),
        ("{n}. {0}\n  • {2}\n  • {1}\n  • {3}\n  • {4}\nAnswer: {1}", FULL),
        ("{} = {}", [(f"{n} - 9", str(n - 9)) for n in range(1, 9)]),
        ("{} = {}", [(f"{n},000 + 1", f"{n},001") for n in range(1, 9)]),
        ("{} = {}", [(f"|-{n}|", str(n)) for n in range(1, 9)]),
        ("{},{}", [(f"{n} - 1", str(n - 1)) for n in range(1, 9)]),
        ("{},{}", [(f"{n} + 1 = ?", str(n + 1)) for n in range(1, 9)]),
        ("{} - {}", [(word, f"{meaning}, or so") for word, meaning in WORDS]),
    ],
)  # fmt: skip
@pytest.mark.parametrize("title", ["", "Week 3: revision\n"])
def test_typed_lines(form, rows, title):
    assert read(title + lines(form, rows)) == expected(rows)


@pytest.mark.parametrize("title", ["French - Animals\n", "French: animals", "Ready?\n", "Pets:"])
def test_titles_that_look_like_questions(title):
    notes = []
    typed = f"{title}\n{lines('{} - {}', WORDS[:4])}Others:\n{lines('{} - {}', WORDS[4:])}"
    assert read(typed, notes) == expected(WORDS)
    assert f"took '{title.strip()}' as a title" in notes[0]


def test_pairs_that_look_like_titles_or_headings():
    rows = [("Round shape", "circle"), *WORDS, ("question", "answer")]
    assert read(lines("{} - {}", rows)) == read(as_csv(rows)) == expected(rows)


@pytest.mark.parametrize(
    ("header", "form"),
    [
        ("Question,Options,Answer", "{0},A) {2} B) {1} C) {3} D) {4},B"),
        ("Question,A,B,C,D,Gold", "{0},{2},{1},{3},{4},B"),
        ("question,answers,correct", "{0},{2};{1};{3};{4},2"),
        ("question,answers,solution", "{0},{2}|{1}|{3}|{4},{1}"),
        ("Question,A,B,C,D,Answer", "{0},{2},{1},{3},{4},2.0"),
        ("Question,Choices,Answer", "{0},{2}|{1}|{3}|{4},{1}"),
        ("Question,Red,Blue,Green,Gold,Correct", "{0},{2},{1},{3},{4},b"),
        ("Вопрос,А,Б,В,Г,Ответ", "{0},{2},{1},{3},{4},Б"),
        ("题目,选项A,选项B,选项C,选项D,答案", "{0},{2},{1},{3},{4},B"),
        ("Question,Answer,Option 1,Option 2,Option 3", "{0},{1},{2},{3},{4}"),
        ("Capitals, spring term\n", "{0},{1},{2},{3},{4}"),
    ],
)
def test_other_layouts_of_options(header, form):
    assert read(f"{header}\n{lines(form, FULL)}") == expected(FULL)


def test_typed_lines_of_every_kind_together_in_a_document_or_a_column():
    typed = [f"{a} = {b}" for a, b in SUMS[:3]] + [f"{a} - {b}" for a, b in WORDS[:3]]
    typed += [" ".join(pair) for pair in PAIRS[:3]]
    right = expected(SUMS[:3] + WORDS[:3] + PAIRS[:3])
    assert read(docx_bytes(("Mixed", "Title"), *((line, "List Number") for line in typed))) == right
    assert read(as_xlsx([line] for line in typed)) == right


@pytest.mark.parametrize("save", [as_csv, as_tsv, as_xlsx, as_docx])
def test_text_stays_text(save):
    texts = ["=1+1", "007", "1,000", "1/2", "<b>", "-3", "3+4", "1.", "1944-06-06", "> 5", "1.50"]
    rows = list(zip(texts, texts[1:] + texts[:1], strict=True))
    assert read(save(rows)) == expected(rows)


def test_numbers_of_a_workbook_are_as_it_shows_them():
    shown = {
        "42": 42.0, "0.3": 0.1 + 0.2, "0.00001": 1e-5, "50%": (0.5, "0%"),
        "12.50%": (0.125, "0.00%"),
        "1/3": (1 / 3, "# ?/?"), "-1 1/2": (-1.5, "# ?/?"), "2/8": (0.25, "?/8"), "007": (7, "000"),
        "1,000": (1000, "#,##0"), "£2.50": (2.5, "[$£-809]#,##0.00"), "3 cm": (3, '0" cm"'),
        "3:30": (datetime.time(3, 30), "h:mm"), "TRUE": True,
    }  # fmt: skip
    found = read(as_xlsx([f"Show {text}", value] for text, value in shown.items()))
    assert found == expected((f"Show {text}", text) for text in shown)


@pytest.mark.parametrize("ending", ["ods", "xlsx"])
def test_workbooks_saved_by_libreoffice(ending):
    book = (DATA / "questions" / f"shown.{ending}").read_bytes()
    shown = ["50%", "1/3", "1,000", "007", "42", "42", "TRUE", "3:30"]
    assert [question.right for question in read(book)] == shown
    with pytest.raises(InputError, match=r"row 2: .* date"):
        read(book, question_columns=("Question", "Added"))


def test_a_fraction_that_became_a_date_is_never_printed_silently():
    date = (datetime.date(2026, 1, 2), "d-mmm")
    with pytest.raises(InputError, match=r"row 9: .* date .* as text"):
        read(as_xlsx([*SUMS, ("Half", date)]))
    unread = [("Question", "Answer", "Added"), *((*row, date) for row in SUMS)]
    assert read(as_xlsx(unread)) == expected(SUMS)
    notes = []
    read(as_csv([*SUMS, ("Half", "2-Jan")]), notes)
    assert "'2-Jan'" in notes[-1]


def test_repeats_and_wrong_answers_that_are_right():
    rows = [*PAIRS, PAIRS[0], ("Even?", "2", "2", "3"), ("Even?", "4", "2", "5")]
    notes = []
    found = read(as_csv([("Question", "Answer", "Wrong", "Wrong"), *rows]), notes)
    assert found == expected([*PAIRS, ("Even?", "2", "3"), ("Even?", "4", "5")])
    assert notes == [
        "quiz: left out a wrong answer that is also right, in rows 11-12.",
        "quiz: left out row 10, as asked before.",
    ]


@pytest.mark.parametrize(
    ("content", "columns", "rows"),
    [
        (lines("Cities,{},{}", PAIRS), "2 3", PAIRS),
        (lines("{},{},10", PAIRS), "A B", PAIRS),
        (lines("{0},{1},It has been {1} for a very long time", PAIRS), "1 2", PAIRS),
        ("German,French,English\n" + lines("x{n},{},{}", WORDS), "french english", WORDS),
        ("Question,A,B,C,D\n" + as_csv(FULL), "Question A B C D", FULL),
        (lines("2x = {n}0,{n}5", SUMS), "1 2", [(f"2x = {n}0", f"{n}5") for n in range(1, 9)]),
    ],
    ids=range(6),
)
def test_doubt_is_refused_and_the_option_settles_it(content, columns, rows):
    with pytest.raises(InputError, match="--question-columns"):
        read(content)
    assert read(content, question_columns=tuple(columns.split())) == expected(rows)


@pytest.mark.parametrize("heading", ["correct_index", "answerIndex", "Correct", None])
def test_options_counted_from_0(heading):
    header = [["question", "option1", "option2", "option3", "option4", heading]] if heading else []
    rows = [[text, *options, at] for _, text, options, at in with_options()]
    assert read(as_csv(header + rows)) == expected(FULL)


def test_an_index_that_could_count_from_either_is_refused():
    with pytest.raises(InputError, match="from 0 or from 1"):
        read("question,a,b,c,d,answer_index\n" + lines("{0},{2},{1},{3},{4},1", FULL))


def test_options_in_a_list_that_a_program_wrote():
    rows = [[text, str(options), at] for _, text, options, at in with_options()]
    assert read(as_csv([["question", "choices", "answer"], *rows])) == expected(FULL)


NOUNS = [
    ("Hund", "dog", "chien"), ("Katze", "cat", "chat"), ("Boot", "boat", "bateau"),
    ("Berg", "hill", "mont"), ("Tisch", "desk", "bureau"), ("Brot", "bread", "pain"),
    ("Mond", "moon", "lune"), ("Fisch", "fish", "poisson"),
]  # fmt: skip


@pytest.mark.parametrize(
    "content",
    [
        lines("der {0},{1},die {0}e", NOUNS),
        lines("{0},{1},Da ist {0}.", NOUNS),
        lines("{0},{1},{2}", NOUNS),
        lines("{0},{1},{2},1", NOUNS[:4]) + lines("{0},{1},{2},2", NOUNS[4:]),
        "de,en,fr,book_level\n"
        + lines("{0},{1},{2},1", NOUNS[:4])
        + lines("{0},{1},{2},2", NOUNS[4:]),
    ],
    ids=["plural", "example", "language", "level", "headed level"],
)
def test_a_vocabularys_further_columns_are_never_answers(content):
    with pytest.raises(InputError, match="--question-columns") as raised:
        read(content)
    assert raised.value.message.option == "question_columns"
    assert "dog" in [cell for row in raised.value.rows for cell in row]
    assert not any(each.wrong for each in read(content, question_columns=("1", "2")))


def test_further_columns_are_answers_if_they_recur_or_the_book_file_is_old():
    rows = [(word, right, NOUNS[at - 1][1]) for at, (word, right, _) in enumerate(NOUNS)]
    assert read(as_csv(rows)) == expected(rows)
    notes = []
    assert read(as_csv(NOUNS), notes, version=2) == expected(NOUNS)
    assert "version 3 would read it differently" in " ".join(notes)


@pytest.mark.parametrize(
    "form",
    [
        "{0} {{~{2} ={1} ~{3} ~{4}}}\n",
        "{0}{{={1}~{2}~{3}~{4}}}",
        "// question: {n}\n::Q{n}::[html]<p>{0}</p>{{\n\t={1}#Yes\n\t~{2}#No\n\t~{3}\n\t~{4}\n}}\n",
        "::Q{n}::\n{0} {{\n~%100%{1}\n\n~%-50%{2}\n~%0%{3}\n~{4}\n####See the map.\n}}\n",
    ],
)
def test_gift(form):
    assert read("$CATEGORY: top/Cities\n\n" + lines(form, FULL)) == expected(FULL)


def test_gift_of_every_type():
    kinds = {
        r"2 + 2 \= {=4 ~5}": [("2 + 2 =", "4", "5")],
        "Ice is cold.{T}": [("Ice is cold.", "True", "False")],
        "The {~moon =sun} is a star.": [("The ___ is a star.", "sun", "moon")],
        "Baby dog? {=puppy =pup}": [("Baby dog?", "puppy")],
        "Legs of a fly? {#6:0}": [("Legs of a fly?", "6")],
        "Match. {=un -> one =deux -> two = -> ten}": [("un", "one"), ("deux", "two")],
        "Even? {~%50%2 ~%50%4 ~%-100%3}": [("Even?", "2", "3"), ("Even?", "4", "3")],
        "Tell a story. {}": [],
    }
    notes = []
    assert read("\n\n".join(kinds), notes) == expected(
        row for rows in kinds.values() for row in rows
    )
    assert "left out row 15" in notes[-1]


def test_unknown_headings():
    content, notes = "Land Of,Seat\n" + as_csv(PAIRS), []
    read(content, notes)
    assert "'Land Of, Seat' is a question" in notes[0]
    assert read(content, question_columns=("Land of", "Seat")) == expected(PAIRS)
    assert read("Times,Makes\n" + as_csv(SUMS)) == expected(SUMS)


@pytest.mark.parametrize("header", ["Word,Opposite", "Synonym,Word"])
def test_a_heading_beside_word_is_no_question(header):
    rows = [pair[::-1] for pair in PAIRS] if header.endswith("Word") else PAIRS
    assert read(f"{header}\n{as_csv(rows)}") == expected(PAIRS)


def test_sheets_and_encodings():
    book = as_xlsx(PAIRS, Sums=SUMS)
    with pytest.raises(InputError, match="--question-sheet"):
        read(book)
    assert read(book, question_sheet="sums") == expected(SUMS)
    assert read(as_csv(WORDS).encode("mac-roman"), encoding="mac-roman") == expected(WORDS)


OPTIONS = "Question,A,B,C,D,Correct\n"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        ("Question,Answer\n", "0 different questions"),
        (as_csv(PAIRS[:7] * 2), "7 different questions.* 8 or more"),
        (as_csv([*PAIRS, ("Why?", "")]), "row 9: 'Why.' has no right answer"),
        (as_csv([("Why?", ""), *PAIRS]), "row 1: 'Why.' has no right answer"),
        (lines("{} = {}", SUMS) + "\n9 x 7 =\n", "row 10: '9 x 7 =' has no right answer"),
        (lines("{}", PAIRS), "row 8: .* has no right answer"),
        (lines("{n} + ? = 10", PAIRS), "row 8: .* has no right answer"),
        (lines("{0},{1},{2},{3},20,1", FULL), "column 5 .* may not hold answers"),
        (as_csv([*PAIRS, ("", "Rome")]), "row 9 has an answer but no question"),
        (as_csv([*PAIRS, ("Why?", "x" * 301)]), "row 9: .* 300 characters"),
        (lines("{n}+1,{n}", [()] * (limits.LIST_ITEMS + 1)), "5,000 questions"),
        (OPTIONS + lines("{},{},{},{},{},A", FULL) + "Why?,a1,b1,,,D", "row 10: .* none of the"),
        (OPTIONS + lines("{0},{2},{1},{3},{4},{1}", SMALL), "row 3: '1' could be the answer"),
    ],
    ids=range(14),
)
def test_refusals(content, message):
    with pytest.raises(InputError, match=f"^quiz: .*{message}"):
        read(content)
