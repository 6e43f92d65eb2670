import pytest

from manivelle_base.notation import Unreadable, Vocabulary, read, to_latex, to_plain, to_unicode
from manivelle_base.notation.tree import Product, Scalar

FIRST, SECOND = "dlambda/dtheta1", "d^2lambda/dtheta1^2"
POSITIONS = ("lambda", "lambda'", "theta1", "theta1'", "F", "d")
NAMES = Vocabulary((*POSITIONS, FIRST, SECOND))
SPELLINGS = {
    FIRST: [
        *("dλ/dθ1", "d lambda / d teta_1", "(dλ)/(dθ₁)", "dλ(θ1)/dθ1", "∂λ/∂θ1", "d/dθ1(λ)"),
        r"\dfrac{\mathrm{d}\lambda}{\mathrm{d}\theta_{1}}",
    ],
    SECOND: ["d²λ/dθ1²", "d2lambda/dtheta1^2", r"\frac{d^{2}\lambda}{d\theta_1^{2}}"],
}


@pytest.mark.parametrize(("name", "text"), [(n, text) for n, texts in SPELLINGS.items() for text in texts])
def test_a_declared_space_law_is_one_symbol(name, text):
    assert read(text, NAMES) == Scalar(name)
    assert read(f"F{text} θ1'", NAMES) == Product((Scalar("F"), Scalar(name), Scalar("theta1'")))


@pytest.mark.parametrize("show", [to_plain, to_unicode, to_latex])
def test_space_laws_are_printed_as_they_are_read(show):
    tree = read("F/(dλ/dθ1) + (dλ/dθ1)^2*(d²λ/dθ1²)^2 + d*(dλ/dθ1)", NAMES)
    assert read(show(tree), NAMES) == tree


def test_a_space_law_that_is_not_declared_is_not_read():
    with pytest.raises(Unreadable):
        read("dλ/dθ1", Vocabulary(POSITIONS[:4]))
