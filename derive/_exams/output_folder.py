"""Fill a folder all at once or not at all."""

from __future__ import annotations

import os
import re
import shutil
import signal
import tempfile
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import takewhile
from pathlib import Path
from typing import Any

from derive._errors import Place, Refusal, listed

_LONGEST_STEM = 50


def file_stem(code: str, name: str) -> str:
    """`007-Marie-Curie`: letters and digits alone, whatever the name holds."""
    return "-".join([code, *re.findall(r"[^\W_]+", name)])[:_LONGEST_STEM].rstrip("-")


def refuse_overwriting(folder: Path, names: Iterable[str], advice: str = "Use --force to replace it") -> None:
    if found := [name for name in names if os.path.lexists(folder / name)]:
        raise Refusal(
            f"this folder already holds {listed(found, most=3)}. {advice}, or choose another.",
            Place(str(folder)),
        )


class Staging:
    """Files wait in a hidden folder until `commit`."""

    def __init__(self, folder: Path, draft: Path) -> None:
        self.folder, self._draft = folder, draft
        self.names: dict[str, None] = {}
        self._folders: set[str] = set()

    def path(self, name: str) -> Path:
        """Where to write the file that will be `folder/name`."""
        self.names[name] = None
        path = self._draft / name
        if (inner := name.rpartition("/")[0]) not in self._folders:
            self._folders.add(inner)
            path.parent.mkdir(parents=True, exist_ok=True)
        return path

    def current(self, name: str) -> Path:
        return (self._draft if name in self.names else self.folder) / name

    def commit(self, last: str, stale: Iterable[Path] = ()) -> None:
        """`last` is the file that vouches for the others."""
        # A folder that is not there yet moves whole, with its thousands of files.
        tops = {inner.partition("/")[0] for inner in self._folders}
        new = {top for top in tops if top and not os.path.lexists(self.folder / top)}
        moved = [name for name in self.names if name.partition("/")[0] not in new]
        for inner in {name.rpartition("/")[0] for name in moved}:
            (self.folder / inner).mkdir(parents=True, exist_ok=True)
        for name in moved:
            # A file that is open in a spreadsheet or a PDF reader cannot be replaced on Windows: stop first.
            with suppress(FileNotFoundError):
                open(f"{self.folder}/{name}", "r+b").close()
        with _on_signals(signal.SIG_IGN):
            for path in stale:
                if path.relative_to(self.folder).as_posix() not in self.names:
                    path.unlink(missing_ok=True)
            for name in sorted([*new, *moved], key=last.__eq__):
                os.replace(f"{self._draft}/{name}", f"{self.folder}/{name}")


@contextmanager
def _on_signals(handler: Any) -> Iterator[None]:
    """What Ctrl-C and a request to end do meanwhile."""
    numbers = (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ()
    earlier = {number: signal.signal(number, handler) for number in numbers}
    try:
        yield
    finally:
        for number, own in earlier.items():
            signal.signal(number, own)


@contextmanager
def staged(folder: Path) -> Iterator[Staging]:
    """Whatever is not committed is removed, with the folders made for it."""
    made: list[Path] = []
    draft = None
    try:
        made += takewhile(lambda path: not path.exists(), (folder, *folder.parents))
        folder.mkdir(parents=True, exist_ok=True)
        draft = Path(tempfile.mkdtemp(prefix=".partial-", dir=folder))
        with _on_signals(signal.default_int_handler):
            yield Staging(folder, draft)
    except OSError as error:
        raise Refusal(f"cannot write here: {error.strerror}.", Place(str(error.filename or folder))) from None
    finally:
        if draft:
            shutil.rmtree(draft, ignore_errors=True)
        for path in made:
            with suppress(OSError):
                path.rmdir()
