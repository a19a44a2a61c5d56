#!/usr/bin/env python3
"""Packs a list of names, one a line on standard input, as organisms.txt.xz and organism-blocks.tsv.

Each block of names is an xz stream of its own, so that a lookup unpacks only one. `xz -dc` still gives the whole list.
"""

import lzma
import sys
from pathlib import Path

NAMES_IN_BLOCK = 1024
FOLDER = Path(__file__).parent

names = sorted(sys.stdin.buffer.read().splitlines())
packed = bytearray()
index = [b"first\toffset\n"]
for start in range(0, len(names), NAMES_IN_BLOCK):
    index.append(b"%s\t%d\n" % (names[start], len(packed)))
    block = b"".join(name + b"\n" for name in names[start : start + NAMES_IN_BLOCK])
    packed += lzma.compress(block, filters=[{"id": lzma.FILTER_LZMA2, "preset": 9, "dict_size": 1 << 16, "pb": 0}])
(FOLDER / "organisms.txt.xz").write_bytes(packed)
(FOLDER / "organism-blocks.tsv").write_bytes(b"".join(index))
