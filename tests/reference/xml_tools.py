"""Reads and damages XML with Python's own parser, for the tests to compare against."""

import copy
import random
import sys
import xml.etree.ElementTree as ET
from pathlib import Path

CONTAINERS = {"INSDSeq_feature-table", "INSDFeature_quals"}


def describe(element: ET.Element) -> None:
    """Prints each element, attribute and value. Only the indentation between elements is left out."""
    text = element.text or ""
    print(element.tag, sorted(element.attrib.items()), repr(text.strip() if len(element) or element.tag in CONTAINERS else text))
    for child in element:
        describe(child)
        print("end", repr((child.tail or "").strip()))


def damage(root: ET.Element, dice: random.Random) -> None:
    """Deletes, repeats, moves or renames one element or attribute."""
    elements = list(root.iter())
    parent = dice.choice([element for element in elements if len(element)])
    child = dice.choice(list(parent))
    owner = dice.choice([element for element in elements if element.attrib])
    name = dice.choice(sorted(owner.attrib))
    action = dice.randrange(9)
    if action == 0:
        parent.remove(child)
    elif action == 1:
        parent.insert(list(parent).index(child), copy.deepcopy(child))
    elif action in (2, 3):
        parent.remove(child)
        target = parent if action == 2 else dice.choice(list(root.iter()))
        target.insert(dice.randint(0, len(target)), child)
    elif action in (4, 5):
        child.tag = child.tag + "x" if action == 4 else dice.choice(elements).tag
    else:
        value = owner.attrib.pop(name)
        if action == 7:
            owner.set(name + "x", value)
        elif action == 8:
            dice.choice(elements).set(name, value)


def main(job: str, source: str, *rest: str) -> None:
    if job == "describe":
        describe(ET.parse(source).getroot())
        return
    prolog = "".join(Path(source).read_text().splitlines(keepends=True)[:2])
    for seed in range(int(rest[1])):
        root = ET.parse(source).getroot()
        damage(root, random.Random(seed))
        Path(f"{rest[0]}{seed}.xml").write_text(prolog + ET.tostring(root, encoding="unicode"))


main(*sys.argv[1:])
