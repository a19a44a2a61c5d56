"""Prints what Biopython reads from a sequence file: a line of residues for each record, then its features."""

import sys
import warnings

from Bio import SeqIO

warnings.simplefilter("ignore")
for record in SeqIO.parse(sys.argv[2], sys.argv[1]):
    print(str(record.seq).upper())
    for feature in record.features if sys.argv[3:] == ["features"] else []:
        parts = " ".join(f"{int(p.start)}-{int(p.end)}{'r' if p.strand == -1 else ''}" for p in feature.location.parts)
        notes = "|".join(feature.qualifiers.get("note", []) + feature.qualifiers.get("translation", []))
        print(f" {feature.type} {parts} {notes}")
