"""Prints seeded random genes with Biopython's translation: table, bases, location, codon_start, protein."""

import random
import sys

from Bio.Data import CodonTable
from Bio.Seq import Seq
from Bio.SeqFeature import CompoundLocation, FeatureLocation


def gene(table: int, dice: random.Random) -> str:
    bases = "".join(dice.choices("acgt", k=240))
    cuts = sorted(dice.sample(range(0, 240, 7), 2 * dice.randint(1, 4)))
    spans = list(zip(cuts[::2], cuts[1::2]))
    strand = dice.choice([1, -1])
    skip = dice.randrange(3)
    parts = [FeatureLocation(begin, end, strand) for begin, end in spans[::strand]]
    coding = (CompoundLocation(parts) if len(parts) > 1 else parts[0]).extract(Seq(bases))[skip:]
    spare = len(coding) % 3
    protein = str(coding[: len(coding) - spare].translate(table=table))
    # Bases left over give a residue only if every way of completing the codon gives the same one, and none after a stop.
    endings = {str((coding[-spare:] + a + b)[:3].translate(table=table)) for a in "acgt" for b in "acgt"}
    if spare and len(endings) == 1 and not protein.endswith("*"):
        protein += endings.pop()
    # Both ends are partial, so that no start codon is read as M.
    text = ",".join(f"{'<' * (i == 0)}{b + 1}..{'>' * (i == len(spans) - 1)}{e}" for i, (b, e) in enumerate(spans))
    text = f"join({text})" if len(spans) > 1 else text
    return f"{table} {bases} {text if strand == 1 else f'complement({text})'} {skip + 1} {protein}"


for number in map(int, sys.argv[1:]):
    assert number in CodonTable.unambiguous_dna_by_id
    for seed in range(40):
        print(gene(number, random.Random(number * 1000 + seed)))
