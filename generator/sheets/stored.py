"""Handouts kept as data in the class's folder, so that serving them needs neither the bank nor sympy."""

import gzip
import zlib
from pathlib import Path
from typing import Literal

from pydantic import BaseModel, ValidationError

from generator.document import Handout
from manivelle_base.errors import InputError

DATA = "data"


class _Stored(BaseModel):
    format: Literal[1]
    handout: Handout


def stored_name(code: str) -> str:
    return f"{DATA}/{code}.json.gz"


def packed(handout: Handout) -> bytes:
    text = _Stored.model_construct(format=1, handout=handout).model_dump_json()
    return gzip.compress(text.encode(), compresslevel=4, mtime=0)


def read_handout(folder: Path, code: str) -> Handout:
    path = folder / stored_name(code)
    fix = "remove it if it is there, then run the same `manivelle sheet` command again"
    try:
        return _Stored.model_validate_json(gzip.decompress(path.read_bytes())).handout
    except (OSError, EOFError, zlib.error):
        raise InputError("this stored sheet is missing or damaged", path, fix=fix) from None
    except ValidationError as error:
        if error.errors()[0]["loc"] == ("format",):
            raise InputError("this stored sheet has a later format", path, fix="upgrade Manivelle") from None
        raise InputError("this stored sheet is damaged", path, fix=fix) from None
