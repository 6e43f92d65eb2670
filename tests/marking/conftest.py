"""A small sheet whose answers can be checked by eye: a wheel (v = R*omega) and a gear pair (r = -Z1/Z2)."""

import pytest

from grader.key import Carry, Copy, Key, Problem, Question, Result, SituationRecord, Student, Symbol, Variant
from grader.key_file import write_key
from grader.submissions.people import name_key

SAMPLES = range(24)
SPEED = (1, 0, -1)
RADII = [0.2 + 0.013 * (7 * n % 24) for n in SAMPLES]
RATES = [(-1) ** n * (1.5 + 0.37 * n) for n in SAMPLES]
WHEEL = Problem(
    exercise="roue",
    title="Roue",
    situations={
        "main": SituationRecord(
            symbols={
                "R": Symbol(latex="R", dimension=(1, 0, 0)),
                "omega": Symbol(latex=r"\omega", dimension=(0, 0, -1), nature="variable"),
                "v": Symbol(latex="v", dimension=SPEED, nature="variable"),
            },
            states={"R": RADII, "omega": RATES, "v": [r * w for r, w in zip(RADII, RATES, strict=True)]},
            dependent=("v",),
            relations=("v-R*omega",),
        )
    },
    questions=(
        Question(
            id="loi",
            kind="expression",
            prompt="Exprimer $v$.",
            reference="R*omega",
            unknown="v",
            dimension=SPEED,
            points=2,
        ),
        Question(id="an-vitesse", kind="number", unit="m/s", dimension=SPEED, carry=Carry(sources=("loi",))),
    ),
)
GEARS = Problem(
    exercise="engrenage",
    title="Engrenage",
    situations={
        "main": SituationRecord(
            symbols={name: Symbol(latex=name, nature="count") for name in ("Z1", "Z2")},
            states={"Z1": [17 + n for n in SAMPLES], "Z2": [43 + 5 * n % 24 for n in SAMPLES]},
        )
    },
    questions=(
        Question(id="loi", kind="expression", reference="-Z1/Z2", dimension=(0, 0, 0)),
        Question(id="an-rapport", kind="number", dimension=(0, 0, 0)),
    ),
)
CLASS = [
    ("Éloïse Exemple", "eloise@example.invalid"),
    ("Jean-Noël de l'Essai", "jean@example.invalid"),
    ("Léa Test", "lea1@example.invalid"),
    ("Léa Test", "lea2@example.invalid"),
    ("=D'Alembert #1_<b>", None),
]


def variants(n):
    """Copy KA has v = 3 m/s and r = -0.5; copy KB has v = 4.1 m/s and r = -0.55."""
    wheel = {"R": 0.3 + 0.11 * n, "omega": 10}
    speed = wheel["R"] * 10
    gears = {"Z1": 20 + 2 * n, "Z2": 40}
    ratio = Result(value=-gears["Z1"] / 40, state=gears)
    return (
        Variant(
            problem="roue",
            code=f"W{n}",
            data=wheel,
            results={"an-vitesse": Result(value=speed, state=wheel | {"v": speed})},
        ),
        Variant(problem="engrenage", code=f"G{n}", data=gears, results={"an-rapport": ratio}),
    )


def key_of(copies):
    return Key(title="TD 1", seed=1, problems={"roue": WHEEL, "engrenage": GEARS}, copies=tuple(copies))


@pytest.fixture
def key():
    return key_of(
        Copy(
            code=f"K{'ABCDE'[n]}",
            student=Student(id=f"{name_key(name)}{n}", name=name, email=email),
            variants=variants(n),
        )
        for n, (name, email) in enumerate(CLASS)
    )


@pytest.fixture
def anonymous_key():
    return key_of(Copy(code=f"K{'ABC'[n]}", variants=variants(n)) for n in range(3))


@pytest.fixture
def export_key():
    return key_of(Copy(code=variant.code, variants=(variant,)) for n in range(3) for variant in variants(n))


@pytest.fixture
def sheets(tmp_path, key):
    write_key(key, tmp_path / "TD é 1" / "key.json")
    return tmp_path / "TD é 1"


@pytest.fixture
def write(tmp_path):
    def write_file(name, text, encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode(encoding))
        return path

    return write_file
