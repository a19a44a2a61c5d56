"""Prints the score, identical residues and columns that EMBOSS needle gives for each line "A B" of a file.

Usage: needle.py protein|nucleotide FILE
"""

import re
import subprocess
import sys
from pathlib import Path

for line in Path(sys.argv[2]).read_text().splitlines():
    a, b = line.split()
    kind = ["-sprotein1", "-sprotein2"] if sys.argv[1] == "protein" else ["-snucleotide1", "-snucleotide2"]
    report = subprocess.run(["needle", f"asis:{a}", f"asis:{b}", *kind, "-auto", "-stdout"],
                            capture_output=True, text=True, check=True).stdout
    print(re.findall(r"# Score: (\S+)", report)[0], *re.findall(r"# Identity: +(\d+)/(\d+)", report)[0])
