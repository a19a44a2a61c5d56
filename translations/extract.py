"""Prints each Message::tr and Ui::tr call of the source as a plain call with its context spelt out, for lupdate.

Given the source itself, lupdate loses track of namespaces in some C++20 code and files texts under the wrong context.
"""

import re
import sys
from pathlib import Path

LITERAL = r'(?:"(?:[^"\\\n]|\\.)*"\s*)+'
CALL = re.compile(rf"\b(Message|Ui)::tr\(\s*({LITERAL})?(?:,\s*(nullptr|{LITERAL})\s*(,)?)?")

for folder in sys.argv[1:]:
    for path in sorted([*Path(folder).rglob("*.cpp"), *Path(folder).rglob("*.h")]):
        source = path.read_text(encoding="utf-8")
        for call in CALL.finditer(source):
            context, text, meaning, counted = call.groups()
            if text:
                count = ", 1" if counted else ""
                print(f'QCoreApplication::translate("st26::{context}", {text}, {meaning or "nullptr"}{count});')
            elif not source.startswith("const char*", call.end()):
                sys.exit(f"{path}: the text of a tr call must be a literal")
