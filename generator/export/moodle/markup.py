"""Blocks as the HTML that Moodle shows: MathJax delimiters, and figures as attached files."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from string import ascii_uppercase
from typing import Any

import jinja2
from markupsafe import Markup, escape

from generator.document import ExerciseDocument, Figure, Formula, QuestionDocument, Span, Text
from generator.export.moodle.parts import RichText
from generator.export.typography import typeset
from manivelle_base.typesetting.symbols import SYNONYMS
from manivelle_base.wording import TEMPLATES, Language, say

# Screens are read from further away than paper: a figure is shown a little larger than printed.
PIXELS_PER_MILLIMETRE = 4.4

_TAGS = {"strong": "strong", "emphasis": "em"}
# The openings of a Cloze field, of STACK's tags and comments, and of a link to an attached file.
_MOODLE_SYNTAX = re.compile(r"\{(?=\d*:|[#@])|\[(?=\[)|/(?=\*)|@(?=@)")
# MathJax reads the page after entities are decoded, but finds no delimiter across two elements.
_MATHJAX_SYNTAX = re.compile(r"[\\$]")
_COMMAND = re.compile(r"\\([A-Za-z]+|.)")
_FOR_MATHJAX = {name: f"\\{usual}" for name, usual in SYNONYMS.items()} | {
    "degree": r"{}^\circ ",
    "degres": r"{}^\circ ",
    "cancel": r"\require{cancel}\cancel",
}


@dataclass(frozen=True)
class ShownQuestion:
    """A question as shown, with the markup of its answer fields."""

    document: QuestionDocument
    fields: Markup
    hint: bool = True


@dataclass(frozen=True)
class Guide:
    """How to type answers: a few sentences, then the LaTeX of each symbol by its spelling."""

    sentences: Sequence[str]
    spellings: Mapping[str, str] = field(default_factory=dict)


def plain(text: str) -> Markup:
    """Text that stays text in Moodle, whatever it holds."""
    return Markup(_MATHJAX_SYNTAX.sub(r"<span>\g<0></span>", _inert(text)))


def maths(latex: str) -> Markup:
    known = _COMMAND.sub(lambda command: _FOR_MATHJAX.get(command[1], command[0]), latex)
    return Markup(rf"\({_inert(known)}\)")


def code(text: str) -> Markup:
    """Something to type; `nolink` keeps Moodle from turning `(y)` into an emoticon."""
    return Markup('<span class="nolink"><code>{}</code></span>').format(plain(text))


def labelled(latex: str, box: Markup) -> Markup:
    """An answer box after the name of what it holds, if that has one."""
    return Markup(" ").join((maths(f"{latex} ="), box)) if latex else box


def inline(text: Text, language: Language) -> Markup:
    return Markup().join(_span(span, language) for span in text)


def lettered(options: Sequence[Text], language: Language) -> list[Markup]:
    """A choice's options, with the letters by which the solution names them."""
    return [
        f"{letter}. " + inline(option, language)
        for letter, option in zip(ascii_uppercase, options, strict=False)
    ]


def sentence(language: Language, name: str, **slots: object) -> Markup:
    """A sentence of the wording, in which backquotes mark what is to be typed."""
    pieces = say(language, f"moodle.{name}", **slots).split("`")
    return Markup().join(
        code(piece) if index % 2 else plain(typeset(piece, language)) for index, piece in enumerate(pieces)
    )


def statement_html(
    document: ExerciseDocument,
    asked: Sequence[ShownQuestion],
    guide: Guide,
    language: Language,
    reference: str = "",
) -> RichText:
    return _page(
        "statement.html.j2", language, exercise=document, asked=asked, guide=guide, reference=reference
    )


def solution_html(asked: Sequence[ShownQuestion], language: Language) -> RichText:
    return _page("solution.html.j2", language, questions=[item.document for item in asked])


def render(layout: str, **values: Any) -> Markup:
    return Markup(_environment().get_template(layout).render(values))


def _page(layout: str, language: Language, **values: Any) -> RichText:
    names: dict[str, str] = {}

    def attach(figure: Figure) -> str:
        return names.setdefault(figure.svg, f"figure{len(names) + 1}.svg")

    html = render(layout, language=language, attach=attach, say=partial(sentence, language), **values)
    return RichText(str(html), {name: svg for svg, name in names.items()})


@cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES / "moodle"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        inline=jinja2.pass_context(lambda page, text: inline(text, page["language"])),
        maths=maths,
        code=code,
        attribute=lambda text: Markup(_inert(text)),
        displayed=_displayed,
        cdata=_cdata,
        pixels=lambda millimetres: round(millimetres * PIXELS_PER_MILLIMETRE),
    )
    return environment


def _cdata(text: str) -> Markup:
    """In escaped XML, Moodle loses a space that stands between an entity and an accented letter."""
    return Markup("<![CDATA[" + str(text).replace("]]>", "]]]]><![CDATA[>") + "]]>")


def _inert(text: str) -> str:
    return _MOODLE_SYNTAX.sub(lambda match: f"&#{ord(match[0])};", str(escape(text)).replace("&#39;", "'"))


def _span(span: Span, language: Language) -> Markup:
    if span.style == "math":
        return maths(span.text)
    text = plain(typeset(span.text, language))
    return text if span.style == "plain" else Markup("<{0}>{1}</{0}>").format(_TAGS[span.style], text)


def _displayed(formula: Formula) -> Markup:
    """One inline formula per piece, since MathJax breaks no line; `{}` keeps a leading sign binary."""
    return Markup("<wbr>").join(
        maths(rf"\displaystyle {'{}' if index else ''}{piece}") for index, piece in enumerate(formula.pieces)
    )
