"""A large picture is checked. A stream that unpacks to far too much is refused."""

import tracemalloc
import zlib

import pikepdf
import pytest
from pikepdf import Name

from mazeprint.drawing.marks import Page
from mazeprint.preflight import reading
from mazeprint.writers.pdf.document import pdf_bytes
from tests.preflight.test_inks import picture
from tests.support.foreign import edit, found, pdf
from tests.writers.test_pdf import picture as own_picture

AS_IT_IS = {"compress_streams": False, "stream_decode_level": pikepdf.StreamDecodeLevel.none}


def with_picture(side, data):
    def change(file):
        (image,) = file.pages[2].Resources.XObject.values()
        image.write(data, filter=Name.FlateDecode)
        image.Width = image.Height = side

    pdf(picture("CMYK", (0, 0, 0, 0)))
    edit(change, **AS_IT_IS)


@pytest.mark.sweep
def test_a_picture_past_pypdfs_usual_limits_is_weighed():
    with_picture(4500, zlib.compress(b"\xff\xff\xff\0" * 4500**2, 0))
    findings = found("ingram", stock="color")
    assert {rule: each.measured for rule, each in findings.items()} == {"ink": "300% ink in all"}


@pytest.mark.parametrize("kind", ["png", "jpeg"])
def test_our_own_pictures_are_read_and_weighed(kind, tmp_path):
    data = pdf_bytes([Page(432, 648, [own_picture(kind)])], "cmyk")
    (tmp_path / "t.pdf").write_bytes(data)
    findings = found("ingram", stock="color", rule={"min_pages": 1, "max_ink": 1.5})
    assert ("unreadable" in findings, findings["ink"].measured) == (False, "200% ink in all")


def test_a_picture_of_too_many_pixels_is_not_rendered(monkeypatch):
    with_picture(60_000, zlib.compress(bytes(99)))
    rendered, read_ink = [], reading.read_ink
    monkeypatch.setattr(reading, "read_ink", lambda *given: rendered.append(1) or read_ink(*given))
    assert (found("ingram")["unreadable"].pages, len(rendered)) == ((3,), 3)


@pytest.mark.sweep
@pytest.mark.parametrize(("megabytes", "streams"), [(600, 1), (50, 40)])
def test_instructions_that_unpack_to_too_much_are_refused_in_bounded_memory(
    megabytes, streams, monkeypatch
):
    monkeypatch.setattr(reading, "_MOST_BYTES", 10**7)  # reading a file reserves this much
    packer = zlib.compressobj(1)
    data = b"".join(packer.compress(bytes(10**6)) for _ in range(megabytes)) + packer.flush()

    def change(file):
        parts = [file.make_stream(data, Filter=Name.FlateDecode) for _ in range(streams)]
        file.pages[2].Contents = pikepdf.Array(parts)

    pdf()
    edit(change, **AS_IT_IS)
    tracemalloc.start()
    try:
        findings, peak = found(), tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert (list(findings), findings["unreadable"].pages) == (["unreadable"], (3,))
    assert "unpack to too much" in findings["unreadable"].measured
    assert peak < 300_000_000
