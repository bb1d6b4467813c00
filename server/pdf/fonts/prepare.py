"""Rebuilds the *.ttf.gz files beside it. README.md says when and how."""

import gzip
import io
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont, newTable
from fontTools.ttLib.tables._c_m_a_p import CmapSubtable

PRIVATE_USE = range(0xE000, 0xF900)
NOTO = """Arabic Hebrew Devanagari Thai Ethiopic Armenian Georgian Bengali Gujarati
Gurmukhi Tamil Telugu Khmer Lao Myanmar Math Symbols Symbols2""".split()


def trim(font: TTFont) -> set[str]:
    """Drops hinting and all but the 16-bit characters, which is what fpdf can address.

    Returns the glyphs that shaping can produce, which leaves out mere parts of other glyphs.
    """
    cutter = subset.Subsetter(subset.Options(hinting=False, name_IDs=["*"], notdef_outline=True))
    cutter.populate(unicodes=[c for c in font.getBestCmap() if c < 0xFFFF and c not in PRIVATE_USE])
    cutter.subset(font)
    return cutter.glyphs_gsubed


def name_every_glyph(font: TTFont, drawn: set[str]) -> None:
    """Gives a private-use character to each glyph that only shaping can reach."""
    table = CmapSubtable.newSubtable(4)
    table.platformID, table.platEncID, table.language = 3, 1, 0
    table.cmap = dict(font.getBestCmap())
    unnamed = sorted(drawn - set(table.cmap.values()), key=font.getGlyphID)[1:]  # the first is .notdef
    table.cmap.update({PRIVATE_USE[i]: glyph for i, glyph in enumerate(unnamed)})
    font["cmap"] = newTable("cmap")
    font["cmap"].tableVersion, font["cmap"].tables = 0, [table]


def prepare(source: Path, name: str) -> None:
    font = TTFont(source, fontNumber=0, recalcTimestamp=False, recalcBBoxes=False)
    name_every_glyph(font, trim(font))
    data = io.BytesIO()
    font.save(data)
    Path(__file__).with_name(f"{name}.ttf.gz").write_bytes(gzip.compress(data.getvalue(), mtime=0))


root = Path(sys.argv[1])
prepare(root / "noto/NotoSans-Regular.ttf", "Regular")
prepare(root / "noto/NotoSans-Bold.ttf", "Bold")
for script in NOTO:
    prepare(root / f"noto/NotoSans{script}-Regular.ttf", script)
prepare(root / "wqy/wqy-microhei.ttc", "CJK")
