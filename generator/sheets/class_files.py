"""The documents of a class: one file per student, the files to print, and the table of results."""

import os
import re
import unicodedata
from collections import defaultdict, deque
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial

from generator.document import Handout
from generator.export.formats import FORMATS, Recipe
from generator.export.layout import Layout, Part
from generator.sheets.folder import Draft
from generator.sheets.results import Results
from generator.sheets.sources import Sheet
from generator.sheets.stored import packed, stored_name

FOLDERS: dict[Part, str] = {"statement": "handouts", "solution": "solutions"}

_WORKERS = min(8, os.cpu_count() or 1)
_LONGEST_NAME = 60


def file_stem(handout: Handout) -> str:
    """Safe on every system and for TeX; the code keeps namesakes apart."""
    spelt = handout.student.translate(
        str.maketrans({"œ": "oe", "Œ": "Oe", "æ": "ae", "ß": "ss", "ø": "o", "ł": "l"})
    )
    bare = "".join(sign for sign in unicodedata.normalize("NFKD", spelt) if not unicodedata.combining(sign))
    name = "-".join(re.findall("[A-Za-z0-9]+", bare))[:_LONGEST_NAME]
    return f"{name}_{handout.code}" if name else handout.code


def write_class_files(
    draft: Draft, sheet: Sheet, handouts: Iterable[Handout], formats: Sequence[str]
) -> None:
    layout = Layout(sheet.layout, sheet.boxes, sheet.hints)
    results = Results(sheet)
    documents: dict[tuple[str, str], list[str]] = defaultdict(list)

    def student_files() -> Iterator[tuple[str, Recipe]]:
        attached: set[str] = set()
        for handout in handouts:
            results.add(handout)
            yield stored_name(handout.code), partial(packed, handout)
            for extension in formats:
                for part, folder in FOLDERS.items():
                    recipe, attachments = FORMATS[extension].handout(handout, part, layout)
                    documents[folder, extension].append(f"{folder}/{file_stem(handout)}.{extension}")
                    yield documents[folder, extension][-1], recipe
                    fresh = {f"{folder}/{name}": recipe for name, recipe in attachments.items()}
                    yield from (file for file in fresh.items() if file[0] not in attached)
                    attached.update(fresh)

    def shared_files() -> Iterator[tuple[str, Recipe]]:
        for extension in formats:
            yield f"results.{extension}", partial(FORMATS[extension].report, results.report(), layout)
        for (folder, extension), names in documents.items():
            if join := FORMATS[extension].join:
                yield f"{folder}.{extension}", partial(join, draft.read(names), folder)

    _write_all(draft, student_files())
    _write_all(draft, shared_files())


def _write_all(draft: Draft, files: Iterable[tuple[str, Recipe]]) -> None:
    """Typst works on other cores while the next handouts are built, and only a few wait in memory."""

    def write(name: str, recipe: Recipe) -> None:
        draft.write(name, recipe())

    waiting: deque[Future[None]] = deque()
    pool = ThreadPoolExecutor(_WORKERS)
    try:
        for name, recipe in files:
            waiting.append(pool.submit(write, name, recipe))
            if len(waiting) > 4 * _WORKERS:
                waiting.popleft().result()
        for future in waiting:
            future.result()
    finally:
        pool.shutdown(cancel_futures=True)
