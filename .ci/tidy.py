#!/usr/bin/env python3
"""Runs clang-tidy on every source file of a configured build, and remembers the files that passed.

A result is reused while the file, the project headers it includes, its flags and the checks are the same.
Usage: .ci/tidy.py BUILD_DIRECTORY [PATH_PREFIX...]
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TIDY = "clang-tidy-19"
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "st26-editor-tidy"


def gather(path: Path, seen: set[Path]) -> None:
    seen.add(path)
    for name in re.findall(r'^#include "(.+\.h)"', path.read_text(), re.MULTILINE):
        if ROOT / name not in seen:
            gather(ROOT / name, seen)


def flags_of(command: str) -> list[str]:
    """The flags that say what the code means. GCC's precompiled header is of no use to clang."""
    words = shlex.split(command)
    kept = ["-Wall", "-Wextra", "-Wno-missing-field-initializers"]
    for word, following in zip(words, words[1:] + [""]):
        if word == "-isystem":
            kept += [word, following]
        elif word.startswith(("-D", "-I", "-std=", "-fPI")):
            kept.append(word)
    return kept


def passes(source: Path, command: str, tool: bytes) -> bool:
    flags = flags_of(command)
    files: set[Path] = {ROOT / ".clang-tidy"}
    gather(source, files)
    key = hashlib.sha256(tool + " ".join(flags).replace(str(ROOT), "").encode())
    for path in sorted(files):
        key.update(path.read_bytes())
    stamp = CACHE / key.hexdigest()
    if stamp.exists():
        return True
    run = subprocess.run([TIDY, "--quiet", str(source), "--", *flags], capture_output=True, text=True, check=False)
    if run.returncode != 0:
        print(run.stdout or run.stderr, flush=True)
        return False
    stamp.touch()
    return True


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    wanted = [ROOT / prefix for prefix in sys.argv[2:] or ["app", "core", "ui", "tests"]]
    commands: dict[Path, str] = {
        Path(entry["file"]): entry["command"] for entry in json.loads((build / "compile_commands.json").read_text())
    }
    sources = sorted(path for path in commands if any(path.is_relative_to(prefix) for prefix in wanted))
    tool = subprocess.run([TIDY, "--version"], capture_output=True, check=True).stdout.splitlines()[0]
    CACHE.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda source: passes(source, commands[source], tool), sources))
    print(f"clang-tidy: {sum(results)} of {len(results)} files pass")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
