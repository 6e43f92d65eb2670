"""An exported file read back by Moodle's rules, with no code of the export."""

import html
import re
from dataclasses import dataclass
from xml.etree import ElementTree

FIELD = re.compile(r"\{(?P<weight>\d*):(?P<kind>[A-Z]+):(?P<body>.+?)(?<!\\)\}", re.DOTALL)
ALTERNATIVE = re.compile(
    r"(?P<mark>=|%-?\d+%)?(?P<answer>.+?)(?:(?<![\\&])(?<!&amp;)#(?P<feedback>.*))?", re.DOTALL
)


@dataclass
class Alternative:
    score: float
    answer: str
    feedback: str


@dataclass
class Field:
    weight: int
    kind: str
    alternatives: list[Alternative]

    def score_of(self, value):
        """What a numerical field gives to a number."""
        for alternative in self.alternatives:
            centre, radius = map(float, alternative.answer.split(":"))
            if abs(value - centre) <= radius:
                return alternative.score
        return 0


def questions_of(xml):
    return [item for item in ElementTree.fromstring(xml) if item.get("type") != "category"]


def categories_of(xml):
    return [item.text for item in ElementTree.fromstring(xml).findall("question/category/text")]


def fields_of(question):
    return [
        Field(
            int(found["weight"]), found["kind"], [alternative_of(text) for text in found["body"].split("~")]
        )
        for found in FIELD.finditer(question.findtext("questiontext/text"))
    ]


def alternative_of(text):
    found = ALTERNATIVE.fullmatch(text)
    score = 1 if found["mark"] == "=" else int((found["mark"] or "0").strip("%")) / 100
    return Alternative(score, _unescaped(found["answer"]), _unescaped(found["feedback"] or ""))


def _unescaped(text):
    return html.unescape(text).replace(r"\}", "}").replace(r"\#", "#")
