"""What one run writes in a class's folder, and the first such run."""

import dataclasses
from collections import deque
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from generator.document import Handout
from generator.sheets.copies import draw_copies, handout_of, key_of
from generator.sheets.kept import KeptSources, sources_to_keep
from generator.sheets.manifest import SheetOptions
from generator.sheets.sources import Sheet, resolve_sources
from grader.key import Key, Student
from manivelle_base.errors import InputError
from manivelle_base.wording import Language, say


@dataclass(frozen=True)
class Edition:
    sheet: Sheet
    key: Key
    handouts: Iterator[Handout]
    """One for each copy of the key, made on demand."""
    sources: KeptSources
    unchanged: Collection[str] = ()
    """The codes of the copies whose files stay as they are."""
    notices: Sequence[str] = ()


def first_edition(
    folder: Path,
    sources: Sequence[str | Path],
    seed: int,
    language: Language | None,
    holders: Sequence[Student | None],
    options: SheetOptions,
) -> Edition:
    """Draw a copy for each holder, from the sources as they are now."""
    sheet = with_options(resolve_sources(sources, seed, language), options, folder)
    copies = deque(draw_copies(sheet, seed, holders))
    # Each copy is let go once written, with the documents that it keeps.
    handouts = (handout_of(sheet, copies.popleft()) for _ in holders)
    return Edition(sheet, key_of(sheet, seed, copies), handouts, sources_to_keep(sources, sheet, folder))


def with_options(sheet: Sheet, options: SheetOptions, folder: Path) -> Sheet:
    """The sheet under the options that are set. Their layout is a path from the class's `folder`."""
    changes = options.model_dump(exclude_none=True, exclude={"formats"})
    if options.layout:
        changes["layout"] = layouts = (folder.resolve() / options.layout).resolve()
        if not layouts.is_dir():
            fix = f'give --layout another, or make it with `manivelle sheet --copy-layouts "{layouts}"`'
            raise InputError("there is no such folder of layouts", layouts, fix=fix)
    sheet = dataclasses.replace(sheet, **changes)
    return dataclasses.replace(sheet, title=sheet.title or say(sheet.language, "sheet.default_title"))
