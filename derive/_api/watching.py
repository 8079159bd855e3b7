"""Write a document again whenever a file that it comes from is saved."""

from __future__ import annotations

import contextlib
import re
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path

from derive._bundle import locate
from derive._errors import Refusal
from derive._yaml import Node, read_yaml

_PAUSE = 0.2  # seconds between two looks
_FILE = re.compile(r"(?:\A|\]\()([^\n()]{1,200}\.(?:ya?ml|csv|xlsx|png|jpe?g|svg|pdf))(?:\Z|\))", re.I)


def watch_files(
    write: Callable[[], None],
    problems: Sequence[str],
    templates: Path | None,
    output: Path | None,
    say: Callable[[str], None],
) -> None:
    """Until Ctrl-C. After a refusal the last good document stays as it is."""
    paths = list(map(locate, problems))
    with contextlib.suppress(KeyboardInterrupt):
        while True:
            named = _with_named(paths)
            seen = _stamps(named, templates)
            say(_attempt(write, output))
            while _stamps(named, templates) == seen:
                time.sleep(_PAUSE)
            time.sleep(_PAUSE)  # editors save in several steps


def _attempt(write: Callable[[], None], output: Path | None) -> str:
    try:
        write()
    except Refusal as refusal:
        return f"{refusal}\n{time.strftime('%X')} Nothing written. Waiting for a change; Ctrl-C stops."
    return f"{time.strftime('%X')} Wrote {output or 'the sheet'}. Waiting for a change; Ctrl-C stops."


def _with_named(problems: Sequence[Path]) -> list[Path]:
    """These files and those that they name, whether they exist yet or not: problems, laws, tables and images."""
    paths = [path.resolve() for path in problems]
    for index, path in enumerate(paths):  # which grows meanwhile
        if index < len(problems) or path.suffix.lower() in (".yaml", ".yml"):
            with contextlib.suppress(Refusal, OSError):
                named = {(path.parent / name).resolve() for name in _file_names(read_yaml(path))}
                paths += named.difference(paths)
    return paths


def _file_names(node: Node) -> Iterator[str]:
    if isinstance(node.value, str):
        yield from _FILE.findall(node.value.strip())
    else:
        for child in node.value.values() if isinstance(node.value, dict) else node.value:
            yield from _file_names(child)


def _stamps(named: Sequence[Path], templates: Path | None) -> dict[Path, tuple[int, int]]:
    own = [*templates.rglob("*.j2"), *templates.rglob("languages/*.yaml")] if templates else []
    stamps = {}
    for path in (*named, *own):
        with contextlib.suppress(OSError):
            status = path.stat()
            stamps[path] = status.st_mtime_ns, status.st_size
    return stamps
