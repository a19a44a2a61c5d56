"""Fails if a text of the .ts files is not translated, or if its translation has other placeholders."""

import re
import sys
import xml.etree.ElementTree as ET
from collections.abc import Iterator


def placeholders(text: str) -> set[str]:
    return set(re.findall(r"%[1-9n]", text))


def faults_of(path: str) -> Iterator[str]:
    for message in ET.parse(path).iter("message"):
        source = message.findtext("source", "")
        for translation in message.iter("translation"):
            forms = [form.text or "" for form in translation] or [translation.text or ""]
            if translation.get("type") == "unfinished" or not all(forms):
                yield f"{path}: not translated: {source}"
            elif any(placeholders(form) != placeholders(source) for form in forms):
                yield f"{path}: other placeholders: {source}"


sys.exit("\n".join(fault for path in sys.argv[1:] for fault in faults_of(path)) or None)
