"""The documents of a class: one file per student, the files to print, and the table of results."""

import os
import re
import unicodedata
from collections import deque
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from itertools import product

from generator.document import Handout
from generator.export.formats import FORMATS, Recipe
from generator.export.layout import Layout
from generator.sheets.folder import FOLDERS, RESULTS, Draft
from generator.sheets.manifest import Manifest
from generator.sheets.results import Results
from generator.sheets.sources import Sheet
from generator.sheets.stored import packed, stored_name
from manivelle_base.wording import say

# One thread makes the handouts, and cannot keep more of these busy.
_WORKERS = min(4, os.cpu_count() or 1)
_MOST_WAITING = 16
_LONGEST_NAME = 60
_LETTERS_WITH_NO_BASE = str.maketrans({"œ": "oe", "Œ": "Oe", "æ": "ae", "ß": "ss", "ø": "o", "ł": "l"})


def write_class_files(
    draft: Draft,
    sheet: Sheet,
    handouts: Iterable[Handout],
    formats: Sequence[str],
    earlier: Manifest,
    unchanged: Container[str] = (),
) -> None:
    """Handouts are taken one at a time, so that a large class's are never all in memory.

    Those whose code is among the `unchanged` keep the very files that the `earlier` run wrote.
    """
    layout = Layout(sheet.layout, sheet.boxes, sheet.hints)
    results = Results(sheet)
    titles = {
        "statement": sheet.title,
        "solution": f"{sheet.title} – {say(sheet.language, 'sheet.solution')}",
    }
    stems = []
    with _writing_in_threads(draft) as write:
        for handout in handouts:
            results.add(handout)
            stems.append(_file_stem(handout))
            recipes: dict[str, Recipe] = {stored_name(handout.code): partial(packed, handout)}
            for extension, (part, folder) in product(formats, FOLDERS.items()):
                document = FORMATS[extension].handout(handout, part, layout)
                recipes[f"{folder}/{stems[-1]}.{extension}"] = document.content
                recipes |= {f"{folder}/{name}": recipe for name, recipe in document.attachments.items()}
            for name, recipe in recipes.items():
                former = draft.as_written(name, earlier) if handout.code in unchanged else None
                write(name, partial(bytes, former) if former else recipe)
    with _writing_in_threads(draft) as write:
        for extension in formats:
            write(f"{RESULTS}.{extension}", partial(FORMATS[extension].report, results.report(), layout))
        for extension, (part, folder) in product(formats, FOLDERS.items()):
            if join := FORMATS[extension].join:
                documents = (draft.read(f"{folder}/{stem}.{extension}") for stem in stems)
                draft.write(f"{folder}.{extension}", join(documents, folder, titles[part]))


def _file_stem(handout: Handout) -> str:
    """Safe on every system and for TeX; the code keeps namesakes apart."""
    decomposed = unicodedata.normalize("NFKD", handout.student.translate(_LETTERS_WITH_NO_BASE))
    unaccented = "".join(sign for sign in decomposed if not unicodedata.combining(sign))
    name = "-".join(re.findall("[A-Za-z0-9]+", unaccented))[:_LONGEST_NAME]
    return f"{name}_{handout.code}" if name else handout.code


@contextmanager
def _writing_in_threads(draft: Draft) -> Iterator[Callable[[str, Recipe], None]]:
    """A function that has a file written, once, while the caller goes on. All exist when the block ends."""
    names: set[str] = set()
    waiting: deque[Future[None]] = deque()
    pool = ThreadPoolExecutor(_WORKERS)

    def write(name: str, recipe: Recipe) -> None:
        if name not in names:
            names.add(name)
            waiting.append(pool.submit(lambda: draft.write(name, [recipe()])))
        if len(waiting) > _MOST_WAITING:
            waiting.popleft().result()

    try:
        yield write
        for future in waiting:
            future.result()
    finally:
        pool.shutdown(cancel_futures=True)
