"""Fails unless each sequence and each <223> text of an ST.25 file is in its conversion or in the audit of that.

Usage: st25_audit.py SOURCE LISTING AUDIT.json
"""

import json
import re
import sys
import xml.etree.ElementTree as ElementTree
from pathlib import Path

from Bio.SeqUtils import seq1


def letters(text: str) -> str:
    return re.sub("[^a-z0-9]", "", text.lower())


source = Path(sys.argv[1]).read_bytes().decode("latin-1").replace("\r\n", "\n").replace("\r", "\n")
listed = {node.get("sequenceIDNumber"): node for node in ElementTree.parse(sys.argv[2]).iter("SequenceData")}
notes = json.loads(Path(sys.argv[3]).read_text())["conversion"]
missing = []
records = re.split(r"<210>", source)[1:]
for record in records:
    number = re.findall(r"\d+", record)[0]
    audit = letters(" ".join(note["message"] for note in notes if note["sequence"] == int(number)))
    kept = letters(" ".join(node.text or "" for node in listed[number].iter("INSDQualifier_value")))
    for text in re.findall(r"<223>(?:\s*OTHER INFORMATION:)?(.*?)(?=<\d{3}>)", record, re.DOTALL):
        if letters(text) not in kept + audit:
            missing.append(f"{number}: {text}")
    words = re.findall("[A-Za-z]+", record.split("<400>")[1].replace("SEQUENCE:", ""))
    bases = "".join(word for word in words if re.fullmatch("[ACGT]?[acgtunrykmswbdhv]+", word) and word not in ("Asn", "Asp", "Arg", "Cys", "Thr", "Tyr")).lower()
    residues = bases or "".join(seq1(code) for word in words for code in re.findall("[A-Z][a-z]{2}", word) if len(word) % 3 == 0)
    found = (listed[number].findtext(".//INSDSeq_sequence") or "").lower()
    if (residues.replace("u", "t") if bases else residues.lower()) != found and residues.lower() not in audit:
        missing.append(f"{number}: {residues}")
print("\n".join(missing))
sys.exit(1 if missing or not records else 0)
