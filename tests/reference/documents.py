"""Writes the Word documents and workbooks that the tests read, with python-docx and openpyxl."""

import sys

import docx
import openpyxl
from docx.oxml import parse_xml

W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


def specification(path: str, faulty: bool) -> None:
    """Describes the listing of review_test.cpp. The faulty one has one fault of each kind."""
    document = docx.Document()
    document.add_heading("DETAILED DESCRIPTION AND CLAIMS")
    paragraph = document.add_paragraph("The probe 5′-GATTACAGGCTTAACC" + ("A" if faulty else "G") + "TGA-3′ (SEQ I")
    paragraph.add_run("D NO: ").bold = True
    paragraph.add_run("1) binds DNA in PCR or ELISA, as the PREFERRED EMBODIMENT shows.")
    deletion = f'<w:del {W} w:id="1" w:author="x"><w:r><w:delText> See SEQ ID NO: 77.</w:delText></w:r></w:del>'
    paragraph._p.append(parse_xml(deletion))
    table = document.add_table(2, 2)
    for cell, text in zip(table._cells, ["Peptide", "SEQ ID NO", "MKWVTFISLLFLFSSAYS", "2"]):
        cell.text = text
    if faulty:
        document.add_paragraph("See SEQ ID NOs: 3 and 9.")
        document.add_paragraph("A further primer is ccggttaaccggatatcgcgta.")
    else:
        document.add_paragraph("配列番号４も用いる。")
    document.save(path)


def workbook(path: str) -> None:
    book = openpyxl.Workbook()
    book.active.append(["Prepared for the attorney"])
    sheet = book.create_sheet("Primers")
    for row in [["Primers"], [], ["SEQ ID NO", "Name", "Sequence"], [1, "fwd", "5'-ACGT ACGT ACGT-3'"], [3, "rev", "ttggccaattgg"]]:
        sheet.append(row)
    book.save(path)


def numbers(path: str) -> None:
    """Prints each protein of a sheet under the number to its right."""
    rows = openpyxl.load_workbook(path).active.iter_rows(min_row=2, values_only=True)
    stated = {int(n): residues for row in rows for residues, n in zip(row[1::2], row[2::2]) if n != "N/A"}
    for number in sorted(stated):
        print(number, "AA", stated[number])


if sys.argv[1] == "numbers":
    numbers(sys.argv[2])
elif sys.argv[1] == "workbook":
    workbook(sys.argv[2])
else:
    specification(sys.argv[2], sys.argv[1] == "faulty")
