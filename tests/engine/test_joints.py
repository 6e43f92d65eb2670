"""The table of joints against the course's, and mechanisms that use each joint."""

from dataclasses import replace
from pathlib import Path

import pytest
from sympy import Symbol, cos, pi, simplify, sin, sqrt, tan

from generator.exercises.description.model import build_machine
from generator.exercises.file.structure import read_structures
from generator.mechanics.equivalent_joints import standard_joint
from generator.mechanics.joint_torsors import allowed_twists, transmitted_action, unit_actions
from generator.mechanics.joints import JOINTS
from generator.mechanics.mechanism import Joint
from generator.mechanics.mesh_contacts import mesh_contact
from generator.mechanics.mobility import JointSystem, NumericTorsors
from generator.mechanics.vectors import Axis, Torsor, Vec
from manivelle import check, verify
from manivelle_base.errors import InputError
from manivelle_base.files.yaml_file import load_yaml
from manivelle_base.wording import LANGUAGES, say

FOLDER = Path(__file__).parents[1] / "data" / "joints"
X, Y, Z = (Axis("0", index) for index in range(3))
P = Symbol("p", positive=True)


def model_of(path):
    return build_machine(read_structures(load_yaml(path))[0])


@pytest.fixture(scope="module")
def shaft():
    """AB = L x0 and AI = a x0 + R y0."""
    return model_of(FOLDER / "arbre-pignon.yaml")


@pytest.fixture
def edited(tmp_path):
    def edit(name, *changes):
        text = (FOLDER / f"{name}.yaml").read_text(encoding="utf-8")
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text
            text = text.replace(old, new)
        (path := tmp_path / "edited.yaml").write_text(text, encoding="utf-8")
        return path

    return edit


def joint(kind, at="A", axis=None, second=None, pair="10"):
    return Joint(kind, *pair, at, axis, second=second, pitch=P if kind == "helical" else None)


def columns(torsor, model):
    return [
        c for part in (torsor.resultant, torsor.moment) for c in model.kinematics.bases.components(part, "0")
    ]


# A joint; its free components among ωx ωy ωz Vx Vy Vz; its unknowns in space; those in the plane (x, y).
COURSE = [
    (joint("pivot", axis=Z), "001000", "XYZLM", "XY"),
    (joint("slider", axis=X), "000100", "YZLMN", "YN"),
    (joint("helical", axis=X), "100100", "XYZMN", "XYN"),
    (joint("sliding-pivot", axis=X), "100100", "YZMN", "YN"),
    (joint("ball"), "111000", "XYZ", "XY"),
    (joint("pinned-ball", axis=Z, second=Y), "011000", "XYZL", "XY"),
    (joint("planar", axis=Y), "010101", "YLN", "YN"),
    (joint("sphere-cylinder", axis=X), "111100", "YZ", "Y"),
    (joint("cylinder-plane", axis=Y, second=Z), "011101", "YL", "Y"),
    (joint("cylinder-plane", axis=Y, second=X), "110101", "YN", "YN"),
    (joint("contact", axis=Y), "111101", "Y", "Y"),
    (joint("fixed"), "000000", "XYZLMN", "XYN"),
    (joint("rolling"), "111000", "XYZ", "XY"),
]


def test_the_course_has_every_row():
    assert {row[0].kind for row in COURSE} == set(JOINTS)


@pytest.mark.parametrize(("joint", "free", "space", "plane"), COURSE, ids=[row[0].kind for row in COURSE])
def test_twists_and_actions_are_those_of_the_course(shaft, joint, free, space, plane):
    kinematics = shaft.kinematics
    twists = allowed_twists(joint, kinematics)
    assert "".join(str(int(c != 0)) for c in columns(kinematics.total(twists, "A"), shaft)) == free
    assert len(twists) + len(space) == 6
    for normal, letters in ((None, space), (Z, plane)):
        action = transmitted_action(joint, kinematics, normal)
        expected = [Symbol(f"{name}01", real=True) if name in letters else 0 for name in "XYZLMN"]
        if joint.pitch and not normal:
            expected[3] = -P / (2 * pi) * expected[0]
        assert columns(action, shaft) == expected
        assert len(unit_actions(joint, kinematics, normal)) == len(letters)
        for twist in allowed_twists(joint, kinematics, normal):
            assert simplify(kinematics.comoment(kinematics.moved(action, "I"), twist)) == 0


@pytest.mark.parametrize("kind", [row.kind for row in JOINTS.values() if not row.rolls])
def test_every_row_has_its_words(kind):
    for language in LANGUAGES:
        assert say(language, f"joints.{kind}.label")
        assert "(A)" in say(language, f"joints.{kind}.symbol", description="(A)")
        slots = dict.fromkeys(("axis", "direction", "line", "point", "pitch", "hand"), "")
        assert say(language, f"joints.{kind}.description", **slots)
        name, spellings = (say(language, f"joints.{kind}.{part}") for part in ("name", "spellings"))
        assert name.replace("-", " ") in spellings.split(" | ")


def test_a_missing_word_names_its_file():
    with pytest.raises(KeyError, match=r"add `hinge.name.fr` to templates/wording/joints.yaml"):
        say("fr", "joints.hinge.name")


def test_a_force_moves_as_a_twist_does(shaft):
    a, radius = (shaft.scope.symbols[name] for name in ("a", "R"))
    axial, radial, tangential = map(Symbol, ("Fa", "Fr", "Ft"))
    force = Torsor(Vec([(X, axial), (Y, -radial), (Z, -tangential)]), Vec(), "I")
    moment = columns(shaft.kinematics.moved(force, "A"), shaft)[3:]
    assert moment == [-radius * tangential, a * tangential, -a * radial - radius * axial]
    assert shaft.kinematics.comoment(force, Torsor(Vec.along(X), Vec(), "B")) == -radius * tangential


@pytest.mark.parametrize(
    ("joints", "solid", "expected"),
    [
        ([joint("ball"), joint("sphere-cylinder", "B", X)], "1", ("pivot", "A", X)),
        ([joint("ball"), joint("ball", "B")], "1", ("pivot", "A", X)),
        ([joint("sphere-cylinder", at, X) for at in "AB"], "1", ("sliding-pivot", "A", X)),
        ([joint("sliding-pivot", at, X) for at in "AI"], "1", ("slider", None, X)),
        ([joint("contact", at, Z) for at in "ABI"], "1", ("planar", None, Z)),
        ([joint("contact", at, Z) for at in "AB"], "1", ("cylinder-plane", "A", Z)),
        ([joint("pivot", "A", X), joint("helical", "B", X)], "1", ("fixed", None, None)),
        ([joint("sliding-pivot", "A", X), joint("helical", "B", X)], "1", ("helical", "A", X)),
        ([joint("planar", "A", Z), joint("ball", "I", pair="21")], "2", ("contact", "I", Z)),
        ([joint("slider", "A", X), joint("ball", "I", pair="21")], "2", ("sphere-cylinder", "I", X)),
        (
            [joint("pivot", "B", X), joint("pivot", "B", Axis("1", 1), pair="21")],
            "2",
            ("pinned-ball", "B", X),
        ),
        ([joint("slider", "A", X), joint("slider", "A", Y, pair="21")], "2", None),
    ],
)
def test_joints_in_parallel_and_in_series(shaft, joints, solid, expected):
    solids = shaft.mechanism.solids
    welded = (*shaft.mechanism.joints, Joint("fixed", "2", "1"))
    mechanism = replace(shaft.mechanism, solids=solids | {"2": solids["1"]}, joints=welded)
    kinematics = type(shaft.kinematics)(mechanism)
    states = shaft.usual.states | {P: shaft.usual.states[shaft.scope.symbols["R"]] / 50}
    found = standard_joint(JointSystem(NumericTorsors(kinematics, states), joints), solid, "0")
    assert (found and (found.kind, found.at, found.axis)) == expected


def test_a_joint_keeps_the_freedoms_that_the_file_does_not_name():
    model = model_of(FOLDER / "compresseur.yaml")
    joints, numeric = model.mechanism.joints, NumericTorsors(model.kinematics, model.usual.states)
    assert len(model.mechanism.coordinates) == 3
    assert sum(len(joint.type.twists) for joint in joints) == 10
    assert sum(len(unit_actions(joint, model.kinematics)) for joint in joints) == 20
    assert JointSystem(numeric, joints).mobility == 1
    assert standard_joint(JointSystem(numeric, joints[:2]), "1", "0") == Joint("pivot", "1", "0", "A", Z)
    balls = [replace(joint, kind="ball") for joint in joints[2:4]]
    isostatic = [replace(joints[0], kind="pivot"), *balls, joints[4]]
    assert JointSystem(numeric, isostatic).mobility == 3
    assert JointSystem(numeric, isostatic, Z).mobility == 1


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.yaml")), ids=lambda path: path.stem)
def test_it_verifies(path, edited):
    assert "expect" in path.read_text(encoding="utf-8")
    (report,) = verify([edited(path.stem, "questions:", "figure: {diagram: false}\nquestions:")], draws=1)
    assert report.failures == ()


@pytest.mark.parametrize(
    ("name", "changes", "message"),
    [
        ("arbre-pignon", ("AB: L*x0", "AB: L*y0"), "not fixed in solid 1|leaves the joint's axis"),
        ("compresseur", ("normal: z0", "normal: x0"), "x0 is not fixed in solid 1"),
        ("palet", ("mu*y1", "mu*z1"), "do not stay in contact"),
        ("palet", ("at: A", "at: O"), "can vary while no solid moves"),
        ("palet", ("[lambda, mu]", "[lambda, mu, nu]"), "at most 2 travels"),
        ("palet", (" + mu*y1", ""), "mu is in no vector"),
        ("manche", ("beta: x", "beta: z"), "square to its normal|forbids"),
        ("manche", ("rotule-a-doigt: 1/0", "rotule-a-doigt: 0/1"), "must be fixed in solid 1"),
        ("rouleau", (" centre: C,", ""), "add `centre: C`"),
        ("toupie", ("theta: x", "theta: x0"), "do not share x0"),
        ("toupie", ("theta: x", "theta: z"), "axis of the angle before it"),
        ("toupie", ("[u, v]", "[u]"), "one less than the angles"),
        ("toupie", ("[u, v]", "[u, 1]"), "base 1 already exists"),
        ("caisse", ("ask: motion, of: 1/0", "ask: mobility"), "allow 3 motions"),
        ("bielle-dans-un-tube", ("OB: lambda*x0", "OB: lambda*x0 + R*y1"), "leaves the joint's axis"),
        ("engrenage-helicoidal", ("AI: R1*y0, IB: R2*y0", "AI: R2*y0, IB: R1*y0"), "would slip at I"),
        (
            "arbre-et-roue",
            ("pivot: 2/0, at: C, axis: x0, angle: phi", "fixed: 2/0", "output: phi", ""),
            "2 is fixed",
        ),
        ("colonnes", ("B, axis: y0", "B, axis: x0"), "moves its solids otherwise"),
        ("colonnes", ("travel: lambda", "travel: lambda, angle: theta"), "moves its solids otherwise"),
        ("engrenage-helicoidal", ("pressure: alpha", "pressure: 20"), "has no unit"),
    ],
)
def test_a_description_that_the_joint_forbids_is_refused(edited, name, changes, message):
    with pytest.raises(InputError, match=message):
        model_of(edited(name, *changes))


@pytest.mark.parametrize(
    ("name", "answer", "right"),
    [
        ("palet", "appui plan de normale z0", True),
        ("palet", "liaison plane", True),
        ("palet", "appui plan de normale (A, z0)", True),
        ("palet", "planar joint", True),
        ("palet", "appui plan de normale x0", False),
        ("palet", "appui ponctuel", False),
        ("palet", "sphère plan", False),
        ("palet", "cylindre plan", False),
        ("rouleau", "linéaire rectiligne d'axe (I, x1) et de normale z0", True),
        ("rouleau", "cylindre-plan d'axe (C, x1)", True),
        ("rouleau", "cylindre-plan de normale x0", False),
        ("rouleau", "cylindre-plan d'axe (O, x1)", False),
        ("rouleau", "linéaire annulaire", False),
        ("bielle-dans-un-tube", "linéaire annulaire de centre B et d'axe x0", True),
        ("bielle-dans-un-tube", "sphère-cylindre d'axe (O, x0)", True),
        ("bielle-dans-un-tube", "sphère-cylindre de centre A", False),
        ("toupie", "rotule de centre O", True),
        ("toupie", "ponctuelle", False),
        ("manche", "sphérique à doigt de centre O", True),
        ("manche", "rotule", False),
    ],
)
def test_a_joint_is_named_in_the_course_s_words(name, answer, right):
    status = check(FOLDER / f"{name}.yaml", "liaison", answer).status
    assert status in (("correct",) if right else ("incorrect", "partial"))


@pytest.mark.parametrize("point", [" at: I,", ""])
def test_the_normal_of_helical_teeth(edited, point):
    model = model_of(edited("engrenage-helicoidal", " at: I,", point))
    alpha, beta, radius = (model.scope.symbols[name] for name in ("alpha", "beta", "R1"))
    contact = mesh_contact(model.mechanism.meshes[0], model.kinematics)
    assert model.kinematics.vector("A", contact.point) + contact.offset == Vec.along(Y, radius)
    # A left-hand pinion that drives about +x is pushed towards -x, and pushes its wheel towards +x.
    normal = contact.normal(1)
    assert normal[Z] == cos(alpha) * cos(beta)
    assert simplify(normal[X] / normal[Z] - tan(beta)) == 0
    assert simplify(normal[Y] / normal[Z] - tan(alpha) / cos(beta)) == 0


def test_a_pinion_touches_its_ring_on_the_far_side(edited):
    changes = ("external", "internal", " at: I,", "", "AI: R1*y0, IB: R2*y0", "BA: (R2 - R1)*y0")
    model = model_of(edited("engrenage-helicoidal", *changes))
    contact = mesh_contact(model.mechanism.meshes[0], model.kinematics)
    assert contact.offset == Vec.along(Y, model.scope.symbols["R1"])
    assert contact.outward == Vec.along(Y)


def test_the_normal_of_bevel_teeth(edited):
    changes = ("external", "bevel", "B, axis: x0", "B, axis: y0", "IB: R2*y0", "IB: R2*x0")
    model = model_of(edited("engrenage-helicoidal", *changes, "helix: beta, hand: left", "sign: 1"))
    alpha, first, second = (model.scope.symbols[name] for name in ("alpha", "R1", "R2"))
    normal = mesh_contact(model.mechanism.meshes[0], model.kinematics).normal(-1)
    share = sin(alpha) / sqrt(first**2 + second**2)
    assert normal == Vec([(X, first * share), (Y, second * share), (Z, -cos(alpha))])
