"""Another run in a folder whose sheets may have been handed out.

The class's copies are read from the folder, not drawn again: the bank, the teacher's files and Manivelle
itself may all have changed. Newcomers are drawn from the exercises that the folder keeps, and each gets the
key entry of the very sheet that they are given.
"""

from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from generator.document import ExerciseDocument, Handout
from generator.sheets.class_exercise import ClassExercise, checked_document
from generator.sheets.copies import copy_codes, owners_of, recorded
from generator.sheets.edition import Edition, with_options
from generator.sheets.kept import (
    KeptExercise,
    KeptSources,
    first_bank,
    options_of,
    read_kept_sources,
    source_names,
)
from generator.sheets.manifest import SheetOptions
from generator.sheets.reissue import conflict
from generator.sheets.set_exercise import SetExercise
from generator.sheets.sources import Sheet, resolve_sources
from generator.sheets.stored import read_handout, stored_name
from grader.key import Copy, Key, Student, Variant
from manivelle_base.errors import InputError


def next_edition(
    folder: Path,
    earlier: Key,
    sources: Sequence[str | Path],
    holders: Sequence[Student | None],
    options: SheetOptions,
    earlier_options: SheetOptions,
) -> Edition:
    """The folder's copies, which `holders` lists first, and one more for each newcomer.

    A run that adds copies takes no change from the `sources`. Any other run takes new settings and the new
    wording of the teacher's own files, and raises KeyConflict for what would change the key.
    """
    with TemporaryDirectory() as scratch:
        return _Run(folder, earlier, holders, Path(scratch)).edition(sources, options, earlier_options)


class _Run:
    def __init__(self, folder: Path, earlier: Key, holders: Sequence[Student | None], scratch: Path) -> None:
        self.folder, self.earlier, self.holders, self.scratch = folder, earlier, holders, scratch
        self.kept = read_kept_sources(folder)
        self.exercises = [ClassExercise(earlier, n, scratch) for n in range(len(earlier.copies[0].variants))]
        self.newcomers = owners_of(holders)[len(earlier.copies) :]
        self.problems = dict(earlier.problems)
        self.notices: list[str] = []
        self.documents: dict[tuple[int, int], ExerciseDocument] = {}
        """Those made in this run, by the places of their copy and of their exercise."""
        self.classmates: dict[tuple[int, int], int] = {}
        """Likewise, for those that a newcomer shares with the copy at this place."""

    def edition(
        self, sources: Sequence[str | Path], options: SheetOptions, earlier_options: SheetOptions
    ) -> Edition:
        named = self._named_sheet(sources)
        choices = named.choices if named else [None] * len(self.exercises)
        files = list(map(self._file, self.exercises, choices))
        self._remake_lost_documents(files)

        if named and not (self.newcomers and self.kept):
            base = named
        else:
            base = Sheet((), self.earlier.language, self.earlier.title)
        former = self.kept.options if self.kept else earlier_options.over(self._stored_heading())
        follows_sources = named and not self.newcomers
        sheet = with_options(base, options if follows_sources else options.over(former), self.folder)
        key = self._key(sheet, files)

        # Only a run that adds copies leaves files as they are: any other may be meant to apply a layout.
        same_look = self.newcomers and options.over(former) == former.model_copy(
            update={"formats": options.formats}
        )
        unchanged = {
            new.code
            for old, new in zip(self.earlier.copies, key.copies, strict=False)
            if same_look and old.student == new.student
        }
        kept = KeptSources(
            names=source_names(sources) if named or not self.kept else self.kept.names,
            ready_sheets={
                name: text
                for name, text in self._ready_sheets().items()
                if self.kept or name in map(str, sources)
            },
            options=options_of(sheet, self.folder),
            exercises=tuple(files),
        )
        return Edition(sheet, key, self._handouts(sheet, key), kept, unchanged, self.notices)

    def _ready_sheets(self) -> dict[str, str]:
        return self.kept.ready_sheets if self.kept else first_bank()["sheets"]

    def _named_sheet(self, sources: Sequence[str | Path]) -> Sheet | None:
        """What the sources stand for; None if they are the folder's, but no longer give its exercises."""
        if not sources:
            return None
        is_same_command = self.kept is not None and source_names(sources) == self.kept.names
        try:
            resolvable = list(map(self._as_it_was, sources))
            sheet = resolve_sources(resolvable, self.earlier.seed, self.earlier.language)
            ids = [None if choice.picked else choice.exercise.id for choice in sheet.choices]
        except InputError as error:
            paths = [Path(source) for source in sources if Path(source).suffix]
            is_lost = not all(path.exists() for path in paths)
            if (is_same_command or (paths and not self.kept)) and (self.newcomers or is_lost):
                reason = str(error).partition("\n")[0]
                self.notices.append(f"The folder keeps its exercises, as a source cannot be read: {reason}")
                return None
            raise
        own = [exercise.problem.exercise for exercise in self.exercises]
        if len(ids) != len(own) or any(new not in (None, old) for new, old in zip(ids, own, strict=True)):
            difference = "other exercises: " + ", ".join(own)
        elif sheet.credits != self.earlier.credits and any(Path(name).is_file() for name in sources):
            difference = "other credits"
        else:
            return sheet
        if not (is_same_command and self.newcomers):
            raise conflict(difference, self.folder)
        self.notices.append(f"The sources have changed; new sheets are like the class's, with {difference}.")
        return None

    def _as_it_was(self, source: str | Path) -> str | Path:
        """A ready sheet stands for what it held when the folder was made."""
        text = self._ready_sheets().get(str(source))
        if text is None or Path(source).is_file():
            return source
        path = self.scratch / f"{Path(source).name}.yaml"
        path.write_bytes(text.encode())
        return path

    def _file(self, exercise: ClassExercise, named: SetExercise | None) -> KeptExercise | None:
        """The file that the folder keeps for this exercise from now on."""
        if named and named.exercise.id != exercise.problem.exercise:
            named = None
        stored = self.kept.exercises[exercise.index] if self.kept and self.kept.exercises else None
        kept = stored or exercise.recognised(named)
        if named is None:
            return kept
        current = on_disk = KeptExercise.of(named)
        if kept and kept.from_bank and current.from_bank:
            if (kept.text, kept.pictures) != (current.text, current.pictures):
                self.notices.append(f"{exercise.name} has changed in the bank; the folder keeps its own.")
            current = self._in_former_bank(named, kept)
        if self.newcomers:
            if stored and current != stored:
                self.notices.append(f"{exercise.name} has changed in your files; the folder keeps its own.")
            return kept
        if current == stored or (current.from_bank and current == kept):
            return kept
        variants = exercise.redrawn(named if current == on_disk else current.restored(self.scratch))
        if difference := exercise.difference(variants, with_answers=not current.from_bank):
            raise conflict(difference, self.folder)
        if current.from_bank:
            return current
        if not exercise.same_rules(variants):
            if stored:
                raise conflict(f"other rules of marking in {exercise.problem.exercise}", self.folder)
            self.notices.append(f"{exercise.name} keeps its wording, as its file now marks by other rules.")
            return kept
        for place, drawn in enumerate(variants):
            self.documents[place, exercise.index] = checked_document(drawn, named)
        return current

    def _in_former_bank(self, named: SetExercise, kept: KeptExercise) -> KeptExercise:
        """What `named` asks of the bank's exercise as the folder keeps it, without the questions added."""
        questions = None if named.questions is None else dict(named.questions)
        if questions and not named.lists_questions:
            former = kept.restored(self.scratch).exercise.questions
            questions = {question.id: questions.get(question.id) for question in former}
        return kept.model_copy(update={"questions": questions, "pins": dict(named.pins)})

    def _is_stored(self, copy: Copy) -> bool:
        return (self.folder / stored_name(copy.code)).exists()

    def _remake_lost_documents(self, files: Sequence[KeptExercise | None]) -> None:
        lost = [place for place, copy in enumerate(self.earlier.copies) if not self._is_stored(copy)]
        for exercise, file in zip(self.exercises, files, strict=True) if lost else ():
            choice = file.restored(self.scratch) if file else None
            variants = exercise.redrawn(choice) if choice else []
            if (
                not choice
                or exercise.difference(variants, with_answers=True)
                or not exercise.same_rules(variants)
            ):
                raise InputError(
                    f"this stored sheet is missing, and {exercise.problem.exercise} no longer gives it",
                    self.folder / stored_name(self.earlier.copies[lost[0]].code),
                    fix="restore it from a backup, or name the files that the sheets were made from",
                )
            for place in lost:
                self.documents.setdefault((place, exercise.index), checked_document(variants[place], choice))

    def _stored_heading(self) -> SheetOptions:
        first = next(filter(self._is_stored, self.earlier.copies), None)
        course = read_handout(self.folder, first.code).course if first else None
        return SheetOptions(title=self.earlier.title, course=course)

    def _key(self, sheet: Sheet, files: Sequence[KeptExercise | None]) -> Key:
        old = self.earlier.copies
        copies = [
            copy.model_copy(update={"student": holder})
            for copy, holder in zip(old, self.holders, strict=False)
        ]
        if self.newcomers:
            codes = copy_codes(self.earlier.seed, self.newcomers, (copy.code for copy in old))
            variants = zip(*map(self._new_variants, self.exercises, files), strict=True)
            copies += [
                Copy(code=code, student=holder, variants=own)
                for code, holder, own in zip(codes, self.holders[len(old) :], variants, strict=True)
            ]
        changes = {"title": sheet.title, "problems": self.problems, "copies": tuple(copies)}
        return self.earlier.model_copy(update=changes)

    def _new_variants(self, exercise: ClassExercise, file: KeptExercise | None) -> list[Variant]:
        """If the exercise can no longer be drawn, each newcomer shares a classmate's variant, key and all."""
        old, index = self.earlier.copies, exercise.index
        places = range(len(old), len(self.holders))
        try:
            variants = exercise.drawn_for(file, self.newcomers)
        except InputError as error:
            # Another classmate for each exercise, so that no one has the whole sheet to lend.
            shared = {place: (place + index) % len(old) for place in places}
            self.classmates |= {(place, index): classmate for place, classmate in shared.items()}
            codes = ", ".join(dict.fromkeys(old[classmate].code for classmate in shared.values()))
            self.notices.append(
                f"{exercise.name} cannot be drawn again: {error.problem}. "
                f"On the new sheets it repeats the statement, the values and the key of {codes}."
            )
            return [old[classmate].variants[index] for classmate in shared.values()]
        self.documents |= {(place, index): new.document for place, new in zip(places, variants, strict=True)}
        return [recorded(drawn, self.problems) for drawn in variants]

    def _handouts(self, sheet: Sheet, key: Key) -> Iterator[Handout]:
        for place, copy in enumerate(key.copies):
            stored: dict[int, Handout] = {}
            documents = []
            for index in range(len(self.exercises)):
                source = self.classmates.get((place, index), place)
                if (source, index) not in self.documents and source not in stored:
                    stored[source] = read_handout(self.folder, key.copies[source].code)
                documents.append(self.documents.get((source, index)) or stored[source].exercises[index])
            name = copy.student.name if copy.student else ""
            yield Handout(key.language, sheet.course, sheet.title, name, copy.code, tuple(documents))
