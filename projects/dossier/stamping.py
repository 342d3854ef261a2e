"""Writes short texts onto finished pages. PDF/A wants every font embedded, so ours goes in as a subset."""

from functools import cache
from typing import Any

from django.conf import settings
from fontTools.subset import Options, Subsetter
from fontTools.ttLib import TTFont
from pikepdf import Dictionary, Name, Page, Pdf

FONT_FILE = "fonts/SourceSans3-Regular.woff2"
FONT_NAME = Name("/DOSSIE+SourceSans3-Regular")  # Six capitals mark a subset.
RESOURCE = Name("/DossierNumber")
CODES = range(32, 256)  # Latin-1
NONSYMBOLIC = 32
INK, RED, WHITE = "0.11 0.149 0.188 rg", "0.702 0.149 0.118 rg", "1 1 1 rg"


class Stamp:
    def __init__(self, pdf: Pdf) -> None:
        self.pdf = pdf
        program, self.widths, metrics = _font()
        descriptor = Dictionary(
            Type=Name.FontDescriptor,
            FontName=FONT_NAME,
            Flags=NONSYMBOLIC,
            ItalicAngle=0,
            StemV=80,
            FontFile3=pdf.make_stream(program, Subtype=Name.Type1C),
            **metrics,
        )
        font = Dictionary(
            Type=Name.Font,
            Subtype=Name.Type1,
            BaseFont=FONT_NAME,
            Encoding=Name.WinAnsiEncoding,
            FirstChar=CODES[0],
            LastChar=CODES[-1],
            Widths=self.widths,
            FontDescriptor=pdf.make_indirect(descriptor),
        )
        self.font = pdf.make_indirect(font)
        self.save_state = pdf.make_stream(b"q\n")

    def write(self, page: Page, texts: list[tuple[str, float, float]], size: float, ink: str = INK) -> None:
        """Writes right-aligned texts. Each has its right end and baseline, in points from the lower left."""
        operators = [b"\nQ q", ink.encode()]
        for text, right, baseline in texts:
            codes = text.replace("∞", "inf.").encode("latin-1", "replace")
            left = right - size * sum(self.widths[code - CODES[0]] for code in codes) / 1000
            operators.append(
                f"BT {RESOURCE} {size} Tf {left:.2f} {baseline:.2f} Td <{codes.hex()}> Tj ET".encode()
            )
        if Name.Font not in page.Resources:
            page.Resources.Font = Dictionary()
        page.Resources.Font[RESOURCE] = self.font
        # The page's own content may leave its coordinates changed.
        page.contents_add(self.save_state, prepend=True)
        page.contents_add(b" ".join([*operators, b"Q"]))

    def banner(self, page: Page, text: str, left: float, right: float, bottom: float, size: float) -> None:
        """Writes a warning in white on red."""
        band = f"{RED} {left:.2f} {bottom:.2f} {right - left:.2f} {1.6 * size:.2f} re f {WHITE}"
        self.write(page, [(text, right - 0.5 * size, bottom + 0.47 * size)], size, band)


@cache
def _font() -> tuple[bytes, list[int], dict[str, Any]]:
    """The CFF outlines, the widths of CODES and the metrics. Its em is the 1000 units that PDF counts in."""
    font = TTFont(settings.STATICFILES_DIRS[0] / FONT_FILE)
    subsetter = Subsetter(
        Options(layout_features=[], hinting=False, drop_tables=["BASE", "GDEF", "GPOS", "GSUB"])
    )
    subsetter.populate(unicodes=CODES)
    subsetter.subset(font)
    glyphs, head = font.getBestCmap(), font["head"]
    metrics = {
        "FontBBox": [head.xMin, head.yMin, head.xMax, head.yMax],
        "Ascent": font["hhea"].ascent,
        "Descent": font["hhea"].descent,
        "CapHeight": font["OS/2"].sCapHeight,
    }
    widths = [font["hmtx"][glyphs[code]][0] if code in glyphs else 0 for code in CODES]
    return font["CFF "].compile(font), widths, metrics
