"""PDFs that mazeprint did not make, and what `check` says of them."""

import pikepdf
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

import mazeprint

pdfmetrics.registerFont(TTFont("Vera", "Vera.ttf"))
BOX = ("rect", 100, 100, 50, 50, 0, 1)


def pdf(on_third=None, pages=4, size=(432, 648), blank=(), on_each=None, name="t.pdf"):
    canvas = Canvas(name, size, initialFontName="Vera")
    for number in range(1, pages + 1):
        if number not in blank:
            canvas.setFont("Vera", 10)
            canvas.drawString(150, 300, f"Page {number}")
        for draw in filter(None, (on_each, number == 3 and on_third)):
            draw(canvas)
        canvas.showPage()
        canvas.setPageSize(size)
    canvas.save()


def steps(*calls):
    return lambda canvas: [getattr(canvas, name)(*arguments) for name, *arguments in calls]


def edit(change, name="t.pdf", **saving):
    with pikepdf.open(name, allow_overwriting_input=True) as file:
        change(file)
        file.save(name, **saving)


def report(printer="kdp", **options):
    """Short files are quick to check, so the least count is waived unless rules are given."""
    return mazeprint.check("t.pdf", printer=printer, **{"rule": {"min_pages": 1}} | options)


def found(printer="kdp", **options):
    return {f.rule: f for f in report(printer, **options).findings}
