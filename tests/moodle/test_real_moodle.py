"""The exports in the Moodle with STACK that MOODLE_DIR names. A course is made there, then removed."""

import csv
import json
import os
import subprocess
from functools import cache
from itertools import product, zip_longest
from pathlib import Path

import pytest

from generator.exercises.file.catalogue import bank_entries
from generator.export.moodle.distractors import mistakes_of
from generator.export.moodle.stack import maxima
from generator.export.moodle.stack.names import stack_names
from generator.export.moodle.symbols import FORMULA_KINDS
from generator.sheets.sources import resolve_sources
from grader.judging import Judge
from grader.judging.model_answers import model_answer
from grader.judging.reading.equations import read_equations
from grader.judging.reading.formulas import WantedResult, read_value
from grader.key_file import read_key
from manivelle.jobs.grade import grade
from manivelle.jobs.moodle import export_moodle
from manivelle_base.notation import Unreadable, read, to_plain, tree
from manivelle_base.notation.walking import descendants, equations_of, is_vector, vectors_of
from manivelle_base.units import read_unit
from tests.moodle.reading import fields_of, questions_of

MOODLE_DIR = os.environ.get("MOODLE_DIR")
pytestmark = pytest.mark.skipif(not MOODLE_DIR, reason="MOODLE_DIR names no installed Moodle")

SEED = 1
ODD_ANSWER = '17 \\; "é" & 3'
EXERCISES = [entry.id for entry in bank_entries()]
CASES = [
    json.loads(line)
    for line in (Path(__file__).parents[1] / "data/answers.jsonl").read_text("utf-8").splitlines()
]


def run(action, **arguments):
    command = ["php", Path(__file__).with_name("driver.php"), MOODLE_DIR, action]
    done = subprocess.run(command, input=json.dumps(arguments).encode(), capture_output=True, timeout=1800)
    assert done.returncode == 0, (done.stdout + done.stderr).decode()
    return done.stdout


def call(action, **arguments):
    return json.loads(run(action, **arguments).splitlines()[-1])


@pytest.fixture(scope="module")
def course():
    made = call("create_course")
    yield made
    call("delete_course", course=made)


@cache
def first_variant(source):
    return resolve_sources([source]).choices[0].draw(SEED, ["#1"], "fr")[0]


class Imported:
    """The first variant of an exercise, exported and imported."""

    def __init__(self, course, folder, source, export_type):
        made = export_moodle([source], folder / f"{export_type}.xml", type=export_type, variants=1, seed=SEED)
        drawn = first_variant(source)
        self.course, self.variant, self.judge = course, drawn.variant, Judge(drawn.problem)
        self.questions = drawn.problem.questions
        [self.xml] = questions_of(made.file.read_bytes())
        [self.stored] = call("import", course=course, file=str(made.file))
        assert self.stored["fields"] == len(self.questions)
        assert self.stored["figures"] == len(self.xml.findall("*/file"))
        assert self.stored["name"] == self.xml.findtext("name/text")
        assert "manivelle" in self.stored["tags"]

    def marked(self, attempts):
        attempts = [{"question": self.stored["id"], "answers": answers} for answers in attempts]
        outcomes = call("answer_all", course=self.course, attempts=attempts)
        assert not [error for outcome in outcomes for error in outcome["errors"]]
        return outcomes

    def value(self, question):
        return self.variant.results[question.id].value / read_unit(question.unit).factor

    def right_number(self, question):
        return model_answer(question, self.variant).split()[0]

    def wrong_number(self, question):
        return f"{self.value(question) * 1.37 + (0 if self.value(question) else 1234.5):.6g}"

    def typed_in_stack(self, question, statement):
        """By input name."""
        situations = self.judge.problem.situations.values()
        names = stack_names(name for item in situations for name in (*item.symbols, *item.vectors))
        name = f"ans{self.questions.index(question) + 1}"
        if isinstance(statement, tree.Twist):
            parts = {f"{name}r": statement.rotation, f"{name}v": statement.velocity}
            return {name: maxima.formula(part, names) for name, part in parts.items()}
        return {
            name: "\n".join(maxima.formula(line, names) for line in equations_of(statement) or [statement])
        }

    def check_stack(self, trials):
        """`trials` gives each question's list of (inputs, score); they are sent one of each at a time."""
        rounds = list(zip_longest(*(trials.get(question.id, []) for question in self.questions)))
        attempts = [
            {name: text for item in items if item for name, text in item[0].items()} for items in rounds
        ]
        faults = [
            (item, score, outcome["refusals"])
            for items, outcome in zip(rounds, self.marked(attempts), strict=True)
            for item, score in zip(items, outcome["parts"], strict=True)
            if item and (score or 0) != pytest.approx(item[1], abs=1e-3)
        ]
        assert not faults


@pytest.mark.parametrize("source", EXERCISES)
def test_cloze_gives_full_marks_to_the_right_answers_alone(course, tmp_path, source):
    imported = Imported(course, tmp_path, source, "cloze")
    right, wrong = {}, []
    for place, (question, field) in enumerate(
        zip(imported.questions, fields_of(imported.xml), strict=True), 1
    ):
        if question.kind == "number":
            right[place] = imported.right_number(question)
            wrong.append([(place, imported.wrong_number(question))])
        else:
            [right[place]] = [rank for rank, item in enumerate(field.alternatives) if item.score]
            wrong.append([(place, rank) for rank in range(len(field.alternatives)) if rank != right[place]])
    full, *failed = imported.marked([right, *(dict(filter(None, items)) for items in zip_longest(*wrong))])
    assert full["fraction"] == 1
    assert {outcome["fraction"] for outcome in failed} == {0}


@pytest.mark.parametrize("source", EXERCISES)
def test_stack_marks_as_the_grader_does(course, tmp_path, source):
    imported = Imported(course, tmp_path, source, "stack")
    trials = {}
    for place, question in enumerate(imported.questions, 1):
        if question.kind == "number":
            typed = [(imported.right_number(question), 1), (imported.wrong_number(question), 0)]
            trials[question.id] = [({f"ans{place}": text}, score) for text, score in typed]
        elif question.kind == "choice":
            right = int(imported.variant.results[question.id].value)
            trials[question.id] = [
                ({f"ans{place}": str(right + 1)}, 1),
                ({f"ans{place}": str(right or 2)}, 0),
            ]
        else:
            mechanism = imported.judge.mechanism(question.id)
            reference = read(question.reference, mechanism.vocabulary)
            trials[question.id] = [(imported.typed_in_stack(question, reference), 1)]
            for mistake in mistakes_of(question.id, imported.judge).likeliest(1):
                verdict = imported.judge.judge(question.id, to_plain(mistake.formula), imported.variant)
                assert verdict.score < 1
                trials[question.id].append(
                    (imported.typed_in_stack(question, mistake.formula), verdict.score)
                )
    assert not imported.marked([{}])[0]["refusals"], "an input is set up in a way that STACK refuses"
    imported.check_stack(trials)
    outcome = call("question_tests", course=course, question=imported.stored["id"])
    assert outcome["count"] >= 2
    assert not outcome["failures"]


def can_be_typed_in_stack(statement, reference):
    """STACK takes expanded vectors, and a twist at the point that it names."""
    if getattr(statement, "point", None) != getattr(reference, "point", None):
        return False
    for node in descendants(statement):
        if isinstance(node, tree.Cross | tree.Call | tree.Power) and vectors_of(node):
            return False
        if isinstance(node, tree.Product) and sum(map(is_vector, node.factors)) > 1:
            return False
    return True


@pytest.mark.parametrize("source", sorted({case["exercise"] for case in CASES} & set(EXERCISES)))
def test_stack_accepts_other_forms_of_the_answer(course, tmp_path, source):
    """Closure relations, other bases, rearranged equations and other projections: the grader's own cases."""
    imported = Imported(course, tmp_path, source, "stack")
    questions = {question.id: question for question in imported.questions if question.kind in FORMULA_KINDS}
    trials = {name: [] for name in questions}
    for case in CASES:
        if case["exercise"] != source or not (question := questions.get(case["question"])):
            continue
        vocabulary = imported.judge.mechanism(question.id).vocabulary
        try:
            if question.kind in ("equation", "system"):
                statement = read_equations(case["answer"], vocabulary).value
            else:
                statement = read_value(
                    case["answer"], vocabulary, WantedResult(unknown=question.unknown)
                ).value
        except Unreadable:
            continue
        verdict = imported.judge.judge(question.id, case["answer"], imported.variant)
        if verdict.status != "invalid" and can_be_typed_in_stack(
            statement, read(question.reference, vocabulary)
        ):
            trials[question.id].append((imported.typed_in_stack(question, statement), verdict.score))
    assert any(trials.values())
    imported.check_stack(trials)


@pytest.mark.parametrize("source", EXERCISES)
def test_stack_refuses_extra_solutions_as_the_grader_does(course, tmp_path, source):
    """Each equation squared, which mostly has some; cubed, and over its right side, which have none."""
    questions = [
        question for question in first_variant(source).problem.questions if question.kind == "equation"
    ]
    forms = ("({0})^2 = ({1})^2", "abs({0}) = abs({1})", "({0})^3 = ({1})^3", "({0})/({1}) = 1")
    sides = {question.id: question.reference.split("=") for question in questions}
    questions = [question for question in questions if sides[question.id][1].strip() != "0"]
    if not questions:
        pytest.skip("it asks for no equation with two sides")
    imported = Imported(course, tmp_path, source, "stack")
    trials = {question.id: [] for question in questions}
    for question, form in product(questions, forms):
        text = form.format(*sides[question.id])
        statement = read(text, imported.judge.mechanism(question.id).vocabulary)
        score = imported.judge.judge(question.id, text, imported.variant).score
        trials[question.id].append((imported.typed_in_stack(question, statement), score))
    imported.check_stack(trials)


def test_stack_with_answers_as_students_type_them(course, tmp_path):
    imported = Imported(course, tmp_path, "bielle-manivelle", "stack")
    closure = "R sin(theta) + l sin(alpha) = 0"
    typed = {
        "fermeture": [
            (f"{closure}\nlambda*cos(theta) = R + l*cos(gamma)", 1),
            (f"{closure}\n2*R*sin(theta) = -2*l*sin(alpha)", 0.5),
            ("alpha = theta + gamma\nR = R", 0),
            (f"{closure}\nlambdap = lambda*thetap*tan(alpha)", 0),
            (f"{closure}\nR*cos(theta) + l*cos(alpha) - lambda", 0),
        ],
        "loi-position": [
            ("lambda", 0),
            ("R*cos(theta) + l*cos(alpha)", 0),
            ("R*cos(θ)+sqrt(l^2-(R*sin(θ))^2)", 1),
        ],
        "course": [
            ("R/0.5", 1),
            ("2.001*R", 0),
            ("10^20*R*(sin(1)^2+cos(1)^2-1) + l", 0),
            ("[2*R]", 0),
            ("e*R", 0),
        ],
        "loi-vitesse": [
            ("lambda thetap tan(alpha)", 1),
            ("abs(lambda*thetap*tan(alpha))", 0),
            ("sqrt(-l)", 0),
        ],
        "vitesse-b": [
            ("-R*thetap(cos(theta)*x0 + sin(theta)*y0)", 1),
            ("-R*thetap", 0),
            ("-R*thetap*x1*y1", 0),
        ],
    }
    inputs = {question.id: f"ans{place}" for place, question in enumerate(imported.questions, 1)}
    imported.check_stack(
        {name: [({inputs[name]: text}, score) for text, score in typed[name]] for name in typed}
    )
    [outcome] = imported.marked([{inputs["loi-vitesse"]: "gamma(R+l)", inputs["loi-position"]: "alpha"}])
    assert "parenthèse" in outcome["refusals"][inputs["loi-vitesse"]]
    assert outcome["refusals"][inputs["loi-position"]].endswith("alpha")


def text_answers(problem, variant, right):
    def answer(question):
        if question.kind == "choice":
            return (int(variant.results[question.id].value) + (not right)) % len(question.options)
        return model_answer(question, variant) if right else ODD_ANSWER

    return {place: answer(question) for place, question in enumerate(problem.questions, 1)}


def test_free_text_goes_from_a_quiz_to_the_gradebook(course, tmp_path):
    made = export_moodle(EXERCISES, tmp_path / "quiz.xml", type="text", variants=2, seed=SEED)
    key = read_key(made.key)
    stored = call("import", course=course, file=str(made.file))
    assert len(stored) == len(key.copies) == 2 * len(EXERCISES)
    first = [(item["id"], copy.variants[0]) for item, copy in zip(stored, key.copies, strict=True)][::2]
    attempts = [
        {"question": question, "answers": text_answers(key.problems[variant.problem], variant, right)}
        for question, variant in first
        for right in (True, False)
    ]
    fractions = [outcome["fraction"] for outcome in call("answer_all", course=course, attempts=attempts)]
    assert fractions == [1, 0] * len(first)
    quiz = call(
        "create_quiz", course=course, categories=list(dict.fromkeys(item["category"] for item in stored))
    )
    variants = {copy.code: copy.variants[0] for copy in key.copies}
    expected = {}
    for name, is_right in {
        "Tout": lambda slot: True,
        "Rien": lambda slot: False,
        "Moitié": lambda slot: slot % 2,
    }.items():
        started = call("start_attempt", course=course, quiz=quiz, firstname=name, lastname="D'Exemple")
        drawn = [variants[idnumber.rsplit("-", 1)[1]] for idnumber in started["drawn"]]
        problems = [key.problems[variant.problem] for variant in drawn]
        answers = [
            text_answers(*pair, is_right(slot)) for slot, pair in enumerate(zip(problems, drawn, strict=True))
        ]
        call("finish_attempt", attempt=started["attempt"], answers=answers)
        points = [sum(question.points for question in problem.questions) for problem in problems]
        expected[started["email"]] = (
            20 * sum(value for slot, value in enumerate(points) if is_right(slot)) / sum(points)
        )
    report = tmp_path / "responses.csv"
    report.write_bytes(run("download_responses", quiz=quiz))

    marks = grade(made.key, [report], tmp_path / "marks")
    assert ODD_ANSWER in {answer.text for student in marks.students for answer in student.answers}
    gradebook = tmp_path / "marks" / "moodle.csv"
    assert len(next(csv.reader(gradebook.read_text("utf-8-sig").splitlines()))) == 2
    grades = call("import_grades", course=course, file=str(gradebook), email=0, column=1)
    assert grades == pytest.approx(expected, abs=0.05)
