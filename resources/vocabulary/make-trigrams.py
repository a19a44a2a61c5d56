#!/usr/bin/env python3
"""Prints word-trigrams.tsv from a word list: make-trigrams.py /usr/share/dict/american-english

Each row has two symbols, then a letter for each symbol that may follow. "_" is the edge of a word. The letter is how
much likelier the third symbol is in a word than in a random peptide, in steps of half a natural log, with "m" for 0.
"""

import math
import sys
from collections import Counter

SYMBOLS = "_ABCDEFGHIJKLMNOPQRSTUVWXYZ"


def main(path: str) -> None:
    counts: Counter[str] = Counter()
    with open(path, encoding="utf-8") as words:
        for word in {line.strip().upper() for line in words if line.strip().isalpha() and line.isascii()}:
            padded = f"__{word}_"
            counts.update(padded[i : i + 3] for i in range(len(padded) - 2))
    print("pair\tnext")
    for pair in (a + b for a in SYMBOLS for b in SYMBOLS):
        total = sum(counts[pair + c] + 0.1 for c in SYMBOLS)
        odds = (math.log((counts[pair + c] + 0.1) / total * 21) for c in SYMBOLS)
        print(pair + "\t" + "".join(chr(ord("m") + max(-12, round(2 * value))) for value in odds))


if __name__ == "__main__":
    main(sys.argv[1])
