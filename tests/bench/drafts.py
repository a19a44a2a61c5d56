"""Word drafts for the benchmark, with the markup that Word gives each cell."""

import random
import zipfile
from pathlib import Path

SPACE = "http://schemas.openxmlformats.org/"


def paragraph(text: str) -> str:
    font = '<w:rPr><w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/><w:sz w:val="18"/></w:rPr>'
    return f'<w:p w:rsidR="00A1B2C3"><w:pPr><w:spacing w:after="0"/></w:pPr><w:r>{font}<w:t>{text}</w:t></w:r></w:p>'


def row(*texts: str) -> str:
    return "<w:tr>" + "".join(f'<w:tc><w:tcPr><w:tcW w:w="3000" w:type="dxa"/></w:tcPr>{paragraph(t)}</w:tc>' for t in texts) + "</w:tr>"


def write_draft(path: Path, count: int) -> None:
    """Half the sequences are in one numbered table. The others are in prose, where every second one is cited."""
    dice = random.Random(count)

    def sequence(number: int) -> str:
        if number % 3 == 0:
            return "5'-" + "".join(dice.choices("ACGT", k=22)) + "-3'"
        return "EF" + "".join(dice.choices("ACDEFGHIKLMNPQRSTVWY", k=118 if number % 3 == 1 else 22))

    half = count // 2
    body = [paragraph("BINDING PROTEINS"), "<w:tbl>", row("SEQ ID NO", "Name", "Sequence")]
    body += [row(str(n), f"AB-{n}", sequence(n)) for n in range(1, half + 1)] + ["</w:tbl>"]
    for n in range(half):
        citation = f" (SEQ ID NO: {half + 1 + n // 2})" if n % 2 == 0 else ""
        body.append(paragraph(f"[{n + 1:04}] In some embodiments the EGFR binder comprises {sequence(n)}{citation}, as ELISA showed."))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", f'<w:document xmlns:w="{SPACE}wordprocessingml/2006/main"><w:body>{"".join(body)}</w:body></w:document>')
