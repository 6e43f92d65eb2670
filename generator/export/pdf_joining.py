"""Several PDFs as one file to print.

pypdf's own writer holds the whole file in memory, at several times its size. Here pypdf reads and writes
each object, and only one document is in memory at a time.
"""

import io
from collections.abc import Iterable, Iterator

from pypdf import PageObject, PdfReader
from pypdf.generic import (
    ArrayObject,
    DictionaryObject,
    IndirectObject,
    NameObject,
    NullObject,
    NumberObject,
    PdfObject,
    create_string_object,
)

# The second line tells programs that the file is not text.
_HEADER = b"%PDF-1.7\n%\x80\x80\x80\x80\n"
_SETTINGS = ("Lang", "ViewerPreferences")


def join_pdfs(documents: Iterable[bytes], title: str) -> Iterator[bytes]:
    """The file, piece by piece. Each document has a bookmark, and starts on a new leaf.

    It has the first one's language and metadata, but for the title, which names a student there.
    """
    file = _JoinedFile(title)
    yield _HEADER
    for document in documents:
        yield from file.document(PdfReader(io.BytesIO(document)))
    yield from file.ending()


class _JoinedFile:
    """Numbers the objects and notes where each one starts, so its pieces must be written in order."""

    def __init__(self, title: str) -> None:
        self._length = len(_HEADER)
        self._offsets: list[int] = []
        self._page_tree = self._new_reference()
        self._pages: list[IndirectObject] = []
        self._bookmarks: list[tuple[str, IndirectObject]] = []
        self._metadata = _dictionary(None, Title=create_string_object(title))
        self._settings: dict[str, PdfObject] = {}

    def document(self, reader: PdfReader) -> Iterator[bytes]:
        if not self._pages:
            self._take_settings(reader)
        pages = list(reader.pages)
        if len(pages) % 2:
            pages.append(
                PageObject.create_blank_page(None, pages[-1].mediabox.width, pages[-1].mediabox.height)
            )
        references = [self._new_reference() for _ in pages]
        self._pages += references
        if reader.metadata and reader.metadata.title:
            self._bookmarks.append((reader.metadata.title, references[0]))

        waiting: list[tuple[IndirectObject, PdfObject]] = list(zip(references, pages, strict=True))
        # By their number in the document. A page's parent becomes the page tree of the whole file.
        moved: dict[int, IndirectObject] = {}
        for reference, page in zip(references, pages, strict=True):
            if page.indirect_reference:
                moved[page.indirect_reference.idnum] = reference
            del page[NameObject("/Parent")]

        def renumbered(item: PdfObject) -> PdfObject:
            if isinstance(item, IndirectObject):
                if item.idnum not in moved:
                    moved[item.idnum] = self._new_reference()
                    target = item.get_object()
                    waiting.append((moved[item.idnum], NullObject() if target is None else target))
                return moved[item.idnum]
            if isinstance(item, DictionaryObject):
                item.update({name: renumbered(value) for name, value in item.items()})
            elif isinstance(item, ArrayObject):
                item[:] = map(renumbered, item)
            return item

        while waiting:
            reference, item = waiting.pop()
            item = renumbered(item)
            if isinstance(item, PageObject):
                item[NameObject("/Parent")] = self._page_tree
            yield self._written(reference, item)

    def _take_settings(self, reader: PdfReader) -> None:
        for name, value in (reader.metadata or {}).items():
            self._metadata.setdefault(name, value.get_object())
        root = reader.root_object
        self._settings = {name: root[f"/{name}"] for name in _SETTINGS if f"/{name}" in root}

    def ending(self) -> Iterator[bytes]:
        outline, catalogue, metadata = self._new_reference(), self._new_reference(), self._new_reference()
        yield self._written(metadata, self._metadata)
        yield from self._outline(outline)
        pages = _dictionary("Pages", Kids=ArrayObject(self._pages), Count=NumberObject(len(self._pages)))
        yield self._written(self._page_tree, pages)
        yield self._written(
            catalogue, _dictionary("Catalog", Pages=self._page_tree, Outlines=outline, **self._settings)
        )
        size = len(self._offsets) + 1
        yield b"xref\n0 %d\n0000000000 65535 f \n" % size
        yield b"".join(b"%010d 00000 n \n" % offset for offset in self._offsets)
        yield b"trailer\n<</Size %d/Root %d 0 R/Info %d 0 R>>\n" % (size, catalogue.idnum, metadata.idnum)
        yield b"startxref\n%d\n%%%%EOF\n" % self._length

    def _outline(self, root: IndirectObject) -> Iterator[bytes]:
        entries = [self._new_reference() for _ in self._bookmarks]
        for index, (title, page) in enumerate(self._bookmarks):
            destination = ArrayObject([page, NameObject("/Fit")])
            entry = _dictionary(None, Title=create_string_object(title), Parent=root, Dest=destination)
            if index > 0:
                entry[NameObject("/Prev")] = entries[index - 1]
            if index + 1 < len(entries):
                entry[NameObject("/Next")] = entries[index + 1]
            yield self._written(entries[index], entry)
        ends = {"First": entries[0], "Last": entries[-1]} if entries else {}
        yield self._written(root, _dictionary("Outlines", Count=NumberObject(len(entries)), **ends))

    def _new_reference(self) -> IndirectObject:
        self._offsets.append(0)
        return IndirectObject(len(self._offsets), 0, None)

    def _written(self, reference: IndirectObject, item: PdfObject) -> bytes:
        body = io.BytesIO()
        item.write_to_stream(body)
        piece = b"%d 0 obj\n%b\nendobj\n" % (reference.idnum, body.getvalue())
        self._offsets[reference.idnum - 1] = self._length
        self._length += len(piece)
        return piece


def _dictionary(kind: str | None, **entries: PdfObject) -> DictionaryObject:
    if kind:
        entries["Type"] = NameObject(f"/{kind}")
    return DictionaryObject({NameObject(f"/{name}"): value for name, value in entries.items()})
