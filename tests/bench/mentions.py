"""Prints the rates of false and missed mentions for docs/tables.md. Usage: mentions.py ST26 CORPUS WORD_LIST"""

import random
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ElementTree
from pathlib import Path

from Bio import SeqIO

ST26, CORPUS, WORDS = sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3])
DICE = random.Random(26)
AMINO_ACIDS = "ACDEFGHIKLMNPQRSTVWY"
# A model-made list of gene symbols, methods and reagents.
NAMES = """ACVRL1 ADAMTS13 AKT1 ALK ANGPTL3 APOC3 ARID1A ATM ATRX BCL2 BCMA BRAF BRCA1 CASP3 CCND1 CCR5 CDH1 CDK4 CDKN2A CEACAM5
CFTR CLDN18 CREBBP CSF1R CTLA4 CXCL12 CXCR4 DICER DNMT3A EGFR EPCAM ERBB2 ESR1 FASLG FCGR3A FCGRT FGFR2 FLT3 GAPDH GATA3 GFAP GITR GPRC5D
HAVCR2 HDAC HIF1A HMGCR HRAS ICAM IDH1 IFNG IGF1R ITGAM KEAP1 KRAS LAG3 LDLR LRRK2 MAPK MAPKAPK2 MAPT MDM2 MECP2 MERTK MSLN MYCN NCAM NFKBIA
NLRP3 NRAS NTRK1 PARP PCSK9 PDGFRA PECAM PIK3CA PPARG PRKDC PSMA PTEN PTPRC RANKL SELPLG SERPINA1 SIRPA SLAMF7 SMARCA4 SNCA STAT3 STING TARDBP TERT
TFRC TGFBR2 TIGIT TMPRSS2 TNFRSF9 TRAIL TREM2 TSLP VCAM VEGFA VEGFR VISTA ADCC ADCP ELISA FACS HPLC MALDI HEPES DMEM RPMI EDTA NSCLC DLBCL HNSCC
SCID CRISPR TALEN FASTA IMGT DNASTAR MEGALIGN CLUSTALW HERCEPTIN KADCYLA AVASTIN REMICADE PEGASYS ALPHALISA TAQMAN SEPHADEX SEPHACRYL""".split()


def found_in(sentences: list[str]) -> set[str]:
    """The residues that an import of these sentences lists."""
    with tempfile.TemporaryDirectory() as folder:
        draft, listing = Path(folder, "draft.txt"), Path(folder, "listing.xml")
        draft.write_text("".join(f"[{1000 + i}] {text}\n" for i, text in enumerate(sentences)))
        subprocess.run([ST26, "convert", str(draft), "-o", str(listing)], capture_output=True, check=False)
        nodes = ElementTree.parse(listing).iter("INSDSeq_sequence") if listing.exists() else iter([])
        return {(node.text or "").upper() for node in nodes} - {"000"}


def false_mentions() -> None:
    words = DICE.sample(sorted({w.upper() for w in WORDS.read_text().split() if w.isalpha() and w.isascii() and len(w) > 3}), 20000)
    changes = ["/".join(f"{DICE.choice(AMINO_ACIDS)}{DICE.randrange(1, 500)}{DICE.choice(AMINO_ACIDS)}" for _ in range(1 + i % 4)) for i in range(5000)]
    frames = ["The effect of {} was measured.", "Antibodies to human {} (SEQ ID NO: 1) are known.", "Levels of IL-6, {} and CRP rose."]
    print("| Not sequences | Tried | Listed |\n|---|---|---|")
    for title, items in [("English words in capitals", words), ("Genes, methods and reagents", NAMES), ("Mutations", changes)]:
        print(f"| {title} | {len(items)} | {len(found_in([frame.format(item) for item in items for frame in frames]))} |")


def missed_mentions() -> None:
    proteins, genes = [], []
    for name in ["NC_005816.gb", "cor6_6.gb", "snapgene-addgene-39296.gb"]:
        for record in SeqIO.parse(CORPUS / "flatfiles" / name, "genbank"):
            genes.append(str(record.seq).upper())
            proteins += [f.qualifiers["translation"][0] for f in record.features if "translation" in f.qualifiers]
    frames = {"After a word such as \"peptide\"": "The peptide {} was made.", "Cited, in a sentence about sequences": "The sequence is that of {} (SEQ ID NO: {}).",
              "Cited only": "We used {} (SEQ ID NO: {}).", "Bare": "We used {} too."}
    print("\n| Missed, of about 1,000 | " + " | ".join(frames) + " |\n|---|---|---|---|---|")
    for title, source, least, most in [("Amino acids", proteins, 5, 7), ("Amino acids", proteins, 8, 11), ("Amino acids", proteins, 12, 23),
                                       ("Amino acids", proteins, 24, 60), ("Bases", genes, 10, 40)]:
        whole = "".join(source)
        starts = [DICE.randrange(len(whole) - most) for _ in range(1000)]
        parts = sorted({whole[at : at + DICE.randint(least, most)] for at in starts})
        rates = []
        for frame in frames.values():
            found = found_in([frame.replace("peptide", "probe" if source is genes else "peptide").format(part, i + 1) for i, part in enumerate(parts)])
            rates.append(f"{100 * len(set(parts) - found) / len(parts):.1f} %")
        print(f"| {title}, {least}–{most} | " + " | ".join(rates) + " |")


false_mentions()
missed_mentions()
