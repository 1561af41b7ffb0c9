#!/usr/bin/python3
"""Regenerates ardoise-math.woff2 from Latin Modern Math.

Needs Go, and Debian's fonttools and python3-brotli. The subset keeps the MATH
table with its stretched variants and assemblies, and the script-size glyphs.
"""
import json
import pathlib
import string
import subprocess

from fontTools import subset
from fontTools.ttLib import TTFont

MODULE = "codeberg.org/go-fonts/latin-modern@v0.5.0"

RANGES = [
    (0x20, 0x7E), (0xA0, 0xFF),  # ASCII and Latin-1
    (0x391, 0x3A9), (0x3B1, 0x3C9),  # upright Greek
    (0x1D434, 0x1D467),  # italic Latin
    (0x1D6FC, 0x1D71B),  # italic small Greek
]
SYMBOLS = (
    "œŒ‘’“”–—…\u2009\u202f\u2061\u2062\u2063"
    "ℎℓϕϵ𝛤𝛥𝛩𝛬𝛱𝛴𝛷𝛹𝛺ℤℚℕℝℂ𝔽𝕂𝒪"
    "−∓⋅∘∗∙•∕⁄√∑∏∞′″⋯⋮⋱✓∎□"
    "≡≢≠≤≥⩽⩾≈≃≅∼≪≫≔∣∤∈∉⊂⊆∩∪∅∖∀∃∧∨"
    "←→↑↓↔↦⇒⇐⇔⟵⟶⟼⟸⟹⟺"
    "⌊⌋⌈⌉⟨⟩⟦⟧‖⏞⏟\u0302\u0304\u0305"
)


def lighten_script_sizes(font):
    """Latin Modern has two script sizes of every glyph. Keep the first, for both levels,
    and only for what stands in exponents and indices."""
    wanted = {
        glyph for code, glyph in font.getBestCmap().items()
        if code > 0xFFFF or chr(code) in string.digits + string.ascii_letters + "ℎℓ′″"
    }
    gsub = font["GSUB"].table
    for record in gsub.FeatureList.FeatureRecord:
        if record.FeatureTag == "ssty":
            for index in record.Feature.LookupListIndex:
                for table in gsub.LookupList.Lookup[index].SubTable:
                    table.alternates = {g: [sizes[0]] * 2 for g, sizes in table.alternates.items() if g in wanted}


def main():
    here = pathlib.Path(__file__).parent
    module = json.loads(subprocess.check_output(["go", "mod", "download", "-json", MODULE], cwd="/"))
    font = TTFont(pathlib.Path(module["Dir"], "lmmath", "latinmodern-math.otf"), recalcTimestamp=False)
    lighten_script_sizes(font)

    options = subset.Options(layout_features=["ssty", "kern"], hinting=False, desubroutinize=True)
    subsetter = subset.Subsetter(options)
    subsetter.populate(text=SYMBOLS, unicodes=[c for first, last in RANGES for c in range(first, last + 1)])
    subsetter.subset(font)

    # The licence asks that a derived font take another name.
    for name_id, name in {1: "Ardoise Math", 3: "ArdoiseMath", 4: "Ardoise Math", 6: "ArdoiseMath"}.items():
        for record in font["name"].names:
            if record.nameID == name_id:
                record.string = name
    font["CFF "].cff.fontNames = ["ArdoiseMath"]

    font.flavor = "woff2"
    font.save(here / "ardoise-math.woff2")
    print("not in the font:", [f"U+{ord(c):04X}" for c in SYMBOLS if ord(c) not in font.getBestCmap()])


main()
