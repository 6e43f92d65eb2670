"""Descriptions that a teacher could write by mistake. Each gives the right key, or is refused with its fix.

Every expected result was worked out without the program.
"""

from pathlib import Path

import pytest

from generator.exercises.statement.pictures import transmission_drawing
from generator.figures.transmissions.panels import lay_out
from generator.mechanics.evaluate import evaluate
from manivelle import check, verify
from manivelle_base.errors import InputError

FOLDER = Path(__file__).parents[1] / "data" / "descriptions"

SCREW_RATE = "p*omega/(2*pi*b*sin(theta - beta))"
SCREW_KEYS = {
    "pos": "acos((lambda^2 - b^2 - c^2 - d^2)/(2*b*sqrt(c^2 + d^2))) - atan(d/c)",
    "vit": "-2*lambda*lambda'/sqrt(4*b^2*(c^2 + d^2) - (lambda^2 - b^2 - c^2 - d^2)^2)",
    "vit-moteur": SCREW_RATE,
}
KEYS = {
    "roue-bloquee": {
        "v": "lambda'*i1 + theta'*(lambda*j1 - R*i0)",
        "acc": "(lambda'' - lambda*theta'^2)*i1 + (lambda*theta'' + 2*lambda'*theta')*j1 - R*theta''*i0",
    },
    "train-coaxial": {"rapport": "-Z1*Z22/(Z21*(Z1 + Z21 + Z22))"},
    "bras-plage-large": {
        "t1": "atan((a + b*sin(theta2))/(b*cos(theta2)))",
        "t2": "theta1 - asin(a*cos(theta1)/b)",
    },
    "vis-dans-un-bras": SCREW_KEYS,
    "vis-double-schema": SCREW_KEYS,
    "deux-poulies": {
        "v": "Rp*Rm/(Rm + Rb)*omega10",
        "jeq": "Jm + (Jp + Jp2 + M*Rp^2)*(Rm/(Rm + Rb))^2",
        "meq": "M + (Jp + Jp2)/Rp^2 + Jm*((Rm + Rb)/(Rm*Rp))^2",
    },
}


@pytest.mark.parametrize("name", KEYS)
def test_the_key_is_right(name):
    path = FOLDER / f"{name}.yaml"
    (report,) = verify([path], draws=2)
    assert report.failures == ()
    for question, answer in KEYS[name].items():
        assert check(path, question, answer).status == "correct"
        assert check(path, question, f"2*({answer})").status == "incorrect"


def test_a_wheel_with_no_ground_point_turns():
    path = FOLDER / "roue-bloquee.yaml"
    for wrong in ("lambda'*i1", "lambda'*i1 + lambda*theta'*j1", "lambda'*i1 + theta'*(lambda*j1 + R*i0)"):
        assert check(path, "v", wrong).status == "incorrect"


def test_a_law_near_a_fold_has_its_short_form(drawn):
    questions = drawn(FOLDER / "bras-plage-large.yaml").problem.questions
    assert questions[1].reference == "theta1 - arcsin(a*cos(theta1)/b)"


@pytest.mark.parametrize(("kind", "sign"), [("internal", 1), ("external", -1)])
def test_a_train_on_fixed_axes_is_coaxial_in_its_counts_and_on_paper(drawn, exercise_file, kind, sign):
    path = exercise_file((FOLDER / "train-coaxial.yaml").read_text(encoding="utf-8"), {"internal": kind})
    for seed in range(4):
        variant = drawn(path, seed)
        data, model = variant.variant.data, variant.derivation.context.model
        assert variant.variant.results["dents"].value == data["Z1"] + data["Z21"] + sign * data["Z22"]
        assert "coaxiaux" in str(variant.document.setting)
        assert transmission_drawing(model, variant.constants)
        (panel,) = lay_out(model.kinematics, lambda size, v=variant: evaluate(size, v.constants)[0], str)
        (((_, first), (_, second)),) = panel.scene.train.aligned
        assert (first.solid, second.solid) == ("1", "4")
        heights = [panel.arrangement.port(part).centre.imag for part in (first, second)]
        assert heights[0] == pytest.approx(heights[1])


def described(exercise_file, body, question="ask: mobility"):
    solids = ", ".join(f"{n}: s{n}" for n in range(6) if any(f"{n}/" in j or f"/{n}" in j for j in body[:1]))
    data = "R: 30 mm, r: 12 mm, a: 50 mm, b: 80 mm, Z1: 20, Z2: 31, Z3: 43, Z4: 17, m: 2 kg, g: 9.8 m/s^2"
    lines = ["format: 1", "id: slip", "title: Slip", f"data: {{{data}}}", f"solids: {{{solids}}}"]
    return exercise_file(
        "\n".join([*lines, f"joints: [{body[0]}]", *body[1:], f"questions: [{{id: q, {question}}}]"])
    )


WHEEL = "{rolling: 1/0, at: I, centre: C, axis: z0, angle: theta}"
WHEEL_X = WHEEL.replace("theta", "theta, travel: x")
BEAD = "{slider: 2/1, axis: x1, travel: lambda}"
ARM = "{pivot: 1/0, at: O, axis: z0, angle: alpha}, {pivot: 2/1, at: A, axis: z0, angle: beta}"
SHAFTS = "{pivot: 1/0, axis: x0}, {pivot: 2/0, axis: x0}, {pivot: 3/0, axis: x0}, {pivot: 4/0, axis: x0}"
LEVER = (
    "{pivot: 1/0, at: O, axis: z0, angle: theta}, {pivot: 2/0, at: A, axis: z0, angle: phi},"
    " {pivot: 3/1, at: B, axis: z0}, {slider: 3/2, axis: AXIS, travel: x}"
)
TURNED = "bases: [{base: 1/0, axis: z0, angle: theta}]"

REFUSED = {
    "a track of constant length": (
        [f"{WHEEL}, {BEAD}", "geometry: {OI: a*x0, IC: R*y0, CB: lambda*x1}"],
        "1/0 .theta. never moves.*run along its track",
    ),
    "a lone wheel on a track of constant length": (
        [WHEEL, "geometry: {OI: a*x0, IC: R*y0}"],
        "mobility is 0.*run along its track",
    ),
    "a wheel's travel in no vector": (
        [WHEEL_X, "geometry: {IC: R*y0, CM: r*x1}"],
        "x is in no vector.*OI: x",
    ),
    "a radius that spins with the wheel": (
        [WHEEL_X, "geometry: {OI: x*x0, IC: R*y1}"],
        "x never varies.*does not spin with it",
    ),
    "a geometry that starts on the wheel": (
        [WHEEL_X, "geometry: {CM: r*x1, IC: R*y0, OI: x*x0}"],
        "never moves.*start `geometry` from a point O",
    ),
    "a car with no ground point": (
        [
            "{slider: 1/0, axis: x0, travel: x}, {pivot: 2/1, at: C, axis: z0, angle: theta},"
            " {rolling: 2/0, at: I, centre: C}",
            "geometry: {IC: R*y0}",
        ],
        "point O of the frame|first point, I, is fixed in the frame",
    ),
    "a vector too many in an arm": (
        [ARM, "geometry: {OA: a*x1, AB: b*x2, OB: (a + b)*x1}"],
        "2/1 .beta. never moves.*one too many",
    ),
    "a pivot between parallel bases": (
        [ARM, "bases: [{base: 2/1}]", "geometry: {OA: a*x1, AB: b*x2}"],
        "2/1 .beta. never moves.*keeps two bases parallel",
    ),
    "a slider closed by a constant vector": (
        [
            f"{{pivot: 1/0, at: O, axis: z0, angle: theta}}, {BEAD}",
            "geometry: {OA: lambda*x1, AB: a*x1, OB: b*x1}",
        ],
        "2/1 .lambda. never moves",
    ),
    "three wheels in a ring": (
        [
            SHAFTS,
            "meshes: [{external: 1/2, teeth: [Z1, Z2]}, {external: 2/3, teeth: [Z2, Z3]},"
            " {external: 3/1, teeth: [Z3, Z1]}]",
        ],
        "never moves.*a mesh too many",
    ),
    "a belt beside a gear pair": (
        [SHAFTS, "meshes: [{external: 1/2, teeth: [Z1, Z2]}, {belt: 1/2, radius: [r, R]}]"],
        "never moves.*a mesh too many",
    ),
    "two racks that disagree": (
        [
            "{pivot: 1/0, axis: z0}, {slider: 2/0, axis: x0}, {pivot: 3/0, axis: z0}",
            "meshes: [{rack: 1/2, radius: R}, {carriage: 1/2, radius: R, sign: -1}]",
        ],
        "never moves.*`sign`",
    ),
    "a sun off the carrier's axis": (
        [
            f"{ARM}, {{pivot: 3/0, at: B, axis: z0, angle: gamma}}",
            "geometry: {OA: a*x1, OB: b*x0}",
            "meshes: [{external: 3/2, teeth: [Z1, Z2]}]",
        ],
        "distance BA.*varies.*centre a sun",
    ),
    "a sliding disc with no centre": (
        [
            "{contact: 1/0, at: I, normal: y0}",
            TURNED,
            "lengths: x",
            "geometry: {OI: x*x0, IC: R*y0, CM: r*x1}",
        ],
        "I is taken as fixed in solid 1.*centre: C",
    ),
    "a sliding disc with no ground point": (
        ["{contact: 1/0, at: I, normal: y0, centre: C}", TURNED, "geometry: {IC: R*y0, CM: r*x1}"],
        "I is taken as fixed in the frame.*point O",
    ),
    "a rod that slides over an edge": (
        ["{contact: 1/0, at: I, normal: y1}", TURNED, "lengths: mu", "geometry: {OI: a*x0, IA: mu*x1}"],
        "I is taken as fixed in solid 1.*slides along a face",
    ),
    "a cam's centre in neither solid": (
        [
            "{pivot: 1/0, at: O, axis: z0, angle: theta}, {slider: 2/0, axis: y0, travel: y},"
            " {contact: 2/1, at: I, normal: y0, centre: D}",
            "lengths: mu",
            "geometry: {OC: r*x1, CI: R*y0, OB: y*y0, BI: mu*x0, CD: r*x0}",
        ],
        "D, the `centre` of solid 2, is not fixed.*round part first",
    ),
    "a vector that starts from the slider": (
        ["{slider: 1/0, axis: x0, travel: x}", "geometry: {AO: -x*x0}"],
        "A is taken as fixed in the frame.*from O",
    ),
    "a wheel named second": (
        [WHEEL_X.replace("1/0", "0/1"), "geometry: {OI: x*x0, IC: R*y0}"],
        "name the wheel first: 1/0",
    ),
    "a wheel on a plate, with no travel of its own": (
        [
            f"{{slider: 1/0, axis: x0, travel: x}}, {WHEEL.replace('1/0', '2/1')}",
            "geometry: {OI: x*x0, IC: R*y0}",
        ],
        "2/1 .theta. never moves",
    ),
    "a slotted lever whose loop no vector closes": (
        [LEVER.replace("AXIS", "x2"), "geometry: {OB: r*x1, OA: b*x0}"],
        "3/2 disagree.*no vector closes that loop",
    ),
    "a slotted lever that slides across its slot": (
        [LEVER.replace("AXIS", "y2"), "geometry: {OB: r*x1, OA: b*x0, AB: x*x2}", "input: theta"],
        "3/2 disagree.*`axis`",
    ),
    "a loop through a pivot with no centre": (
        [
            f"{ARM}, {{pivot: 3/2, axis: z0}}, {{slider: 3/0, axis: x0, travel: x}}",
            "geometry: {OA: r*x1, AB: b*x2, OC: x*x0}",
        ],
        "a loop that no vector closes.*3/2 its `at`",
    ),
    "a weight that its slider leaves behind": (
        [
            "{slider: 1/0, axis: y0, travel: y}",
            "geometry: {OG: a*x0}",
            "masses: {1: {mass: m, at: G}}",
            "gravity: -g*y0",
        ],
        "G is not fixed in solid 1.*each travel is in a vector",
    ),
    "a length in no vector": (
        [ARM, "lengths: mu", "geometry: {OA: a*x1, AB: b*x2}"],
        "mu is in no vector",
    ),
    "a constant angle left out of the data": (
        [ARM, "bases: [{base: u/2, axis: z0, angle: delta}]", "geometry: {OA: a*x1, AB: b*xu}"],
        "delta. can vary while no solid moves.*under `data`",
    ),
}


@pytest.mark.parametrize(("body", "message"), REFUSED.values(), ids=REFUSED)
def test_a_faulty_description_is_refused_with_its_fix(exercise_file, body, message):
    with pytest.raises(InputError, match=f"(?s){message}"):
        check(described(exercise_file, body), "q", "1")


def test_verify_and_sheets_refuse_it_too(exercise_file, drawn):
    path = described(exercise_file, REFUSED["a vector too many in an arm"][0])
    (report,) = verify([path])
    assert [(failure.line, "never moves" in failure.problem) for failure in report.failures] == [(6, True)]
    with pytest.raises(InputError, match="never moves"):
        drawn(path)


def test_a_loop_that_lacks_a_joint_is_not_called_an_open_chain(exercise_file):
    body = [
        f"{ARM}, {{slider: 3/0, axis: x0, travel: x}}",
        "geometry: {OA: r*x1, AB: b*x2, OB: x*x0}",
        "input: alpha",
    ]
    with pytest.raises(InputError, match="add the joint that closes the loop"):
        check(described(exercise_file, body, "ask: chain"), "q", "A")
    assert check(described(exercise_file, body), "q", "1").status == "correct"


def test_a_length_cannot_stand_for_a_sliders_travel(exercise_file):
    joints = "{pivot: 1/0, at: O, axis: z0, angle: theta}, {slider: 2/1, axis: x1}"
    body = [joints, "lengths: mu", "geometry: {OB: mu*x1}"]
    with pytest.raises(InputError, match=r"(?s)mu. can vary while no solid moves.*`travel`"):
        check(described(exercise_file, body, "ask: velocity, at: B, of: 2/0"), "q", "mu'*x1")


def test_verify_remarks_on_a_point_that_is_in_no_solid(exercise_file):
    path = described(exercise_file, [ARM, "geometry: {OA: a*x1, AB: b*x0}"], "ask: velocity, at: B, of: 2/0")
    assert "point B is fixed in no solid" in [remark.problem for remark in verify([path])[0].remarks]


def test_coaxial_says_when_it_could_mean_two_things(exercise_file):
    meshes = (
        "{external: 1/2, teeth: [Z1, Z2]}, {external: 2/3, teeth: [Z4, Z3]}, {external: 3/4, teeth: [Z1, Z2]}"
    )
    text = described(exercise_file, [SHAFTS, f"meshes: [{meshes}]"]).read_text(encoding="utf-8")
    with pytest.raises(InputError, match="which solids share an axis: 1 and 3 or 4 and 2"):
        check(exercise_file(text, {"Z3: 43": "Z3: coaxial"}), "q", "1")


ACCEPTED = {
    "a wheel described from its centre": (
        [WHEEL, "geometry: {CI: -R*y0, CM: r*x1}", "input: theta"],
        "ask: velocity, at: M, of: 1/0",
        "theta'*(r*y1 - R*x0)",
    ),
    "a wheel on a wall, counted clockwise": (
        [WHEEL.replace("z0", "-z0"), "geometry: {IC: R*x0}"],
        "ask: velocity, at: C, of: 1/0",
        "-R*theta'*y0",
    ),
    "a wheel whose centre is called O": (
        [WHEEL.replace("C", "O"), "geometry: {IO: R*y0, OM: r*x1}"],
        "ask: acceleration, at: O, of: 1/0",
        "-R*theta''*x0",
    ),
    "a wheel on a slope": (
        [WHEEL, "bases: [{base: u/0, axis: z0, angle: 20°}]", "geometry: {IC: R*yu}"],
        "ask: velocity, at: C, of: 1/0",
        "-R*theta'*xu",
    ),
    "a cam that is named second": (
        [
            "{pivot: 1/0, at: O, axis: z0, angle: theta}, {slider: 2/0, axis: y0, travel: y},"
            " {contact: 2/1, at: I, normal: y0, centre: C}",
            "lengths: mu",
            "geometry: {OC: r*x1, CI: R*y0, OB: y*y0, BI: mu*x0}",
            "input: theta",
        ],
        "ask: position, of: y",
        "R + r*sin(theta)",
    ),
    "a sliding disc with its centre": (
        [
            "{contact: 1/0, at: I, normal: y0, centre: C}",
            TURNED,
            "lengths: x",
            "geometry: {OI: x*x0, IC: R*y0}",
        ],
        "ask: velocity, at: I, of: 1/0",
        "(x' + R*theta')*x0",
    ),
    "a vector that repeats the others": (
        [ARM, "geometry: {OA: a*x1, AB: b*x2, OB: a*x1 + b*x2}"],
        "ask: mobility",
        "2",
    ),
    "a held shaft that stops its neighbour": (
        [SHAFTS, "meshes: [{external: 1/2, teeth: [Z1, Z2]}, {belt: 3/4, radius: [r, R]}]", "held: 1"],
        "ask: ratio, of: omega40/omega30",
        "r/R",
    ),
    "a joint that a question stops": (
        [ARM, "geometry: {OA: a*x1, AB: b*x2}"],
        "ask: velocity, at: B, of: 2/0, suppose: beta = 0",
        "(a + b)*alpha'*y1",
    ),
}


@pytest.mark.parametrize(("body", "question", "answer"), ACCEPTED.values(), ids=ACCEPTED)
def test_an_unusual_description_gives_the_right_key(exercise_file, body, question, answer):
    path = described(exercise_file, body, question)
    assert verify([path], draws=2)[0].failures == ()
    assert check(path, "q", answer).status == "correct"
