"""The LaTeX commands that formulas may use: the part of amsmath and amssymb that only draws."""

from typing import NamedTuple

from manivelle_base.typesetting.tree import Atom, Role, Space

_NAMED: dict[Role, str] = {
    "letter": """alpha α beta β gamma γ delta δ epsilon ϵ varepsilon ε zeta ζ eta η theta θ vartheta ϑ iota ι
        kappa κ lambda λ mu μ nu ν xi ξ pi π varpi ϖ rho ρ varrho ϱ sigma σ varsigma ς tau τ upsilon υ phi ϕ
        varphi φ chi χ psi ψ omega ω imath ı jmath ȷ""",
    "ordinary": """Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π Sigma Σ Upsilon Υ Phi Φ Psi Ψ Omega Ω ell ℓ
        infty ∞ partial ∂ nabla ∇ forall ∀ exists ∃ nexists ∄ emptyset ∅ varnothing ∅ hbar ℏ Re ℜ Im ℑ
        angle ∠ measuredangle ∡ triangle △ square □ neg ¬ top ⊤ bot ⊥ prime ′ ldots … dots … cdots ⋯
        vdots ⋮ ddots ⋱ vert | | ‖ Vert ‖ backslash \\ checkmark ✓ % % # # & & _ _ $ $""",
    "operator": """pm ± mp ∓ times × div ÷ cdot ⋅ wedge ∧ land ∧ vee ∨ lor ∨ cap ∩ cup ∪ circ ∘ bullet ∙ ast ∗
        star ⋆ oplus ⊕ ominus ⊖ otimes ⊗ odot ⊙ setminus ∖ dagger †""",
    "relation": """leq ≤ le ≤ geq ≥ ge ≥ leqslant ⩽ geqslant ⩾ neq ≠ ne ≠ approx ≈ simeq ≃ sim ∼ cong ≅
        equiv ≡ propto ∝ ll ≪ gg ≫ lesssim ≲ gtrsim ≳ triangleq ≜ doteq ≐ in ∈ notin ∉ ni ∋ subset ⊂
        supset ⊃ subseteq ⊆ supseteq ⊇ perp ⟂ parallel ∥ mid ∣ to → rightarrow → leftarrow ← gets ←
        leftrightarrow ↔ Rightarrow ⇒ Leftarrow ⇐ Leftrightarrow ⇔ longrightarrow ⟶ longleftarrow ⟵
        longleftrightarrow ⟷ Longrightarrow ⟹ Longleftarrow ⟸ Longleftrightarrow ⟺ implies ⟹ iff ⟺
        mapsto ↦ longmapsto ⟼ uparrow ↑ downarrow ↓ nearrow ↗ searrow ↘ curvearrowleft ↶
        curvearrowright ↷ circlearrowleft ↺ circlearrowright ↻""",
    "open": "{ { lbrace { lbrack [ langle ⟨ lfloor ⌊ lceil ⌈ lvert | lVert ‖",
    "close": "} } rbrace } rbrack ] rangle ⟩ rfloor ⌋ rceil ⌉ rvert | rVert ‖",
    "punctuation": "colon :",
    "large": "sum ∑ prod ∏ int ∫ iint ∬ iiint ∭ oint ∮ bigcup ⋃ bigcap ⋂",
}
_TYPED: dict[Role, str] = {
    "ordinary": "./|@",
    "operator": "+",
    "relation": "=<>:",
    "open": "([",
    "close": ")]!?",
    "punctuation": ",;",
}
_FUNCTIONS = """sin cos tan cot sec csc arcsin arccos arctan sinh cosh tanh coth exp ln log lg
    lim max min sup inf det dim arg deg gcd ker"""

DEGREE = Atom("°", "ordinary", r"{}^\circ")


def _named() -> dict[str, Atom | Space]:
    atoms: dict[str, Atom | Space] = {
        name: Atom(name, "function", f"\\{name}") for name in _FUNCTIONS.split()
    }
    for role, table in _NAMED.items():
        words = table.split()
        atoms |= {
            name: Atom(text, role, f"\\{name}") for name, text in zip(words[::2], words[1::2], strict=True)
        }
    widths = {",": 1 / 6, ":": 2 / 9, ";": 5 / 18, "!": -1 / 6, " ": 1 / 3, "quad": 1, "qquad": 2}
    widths |= {"enspace": 1 / 2, "thinspace": 1 / 6}
    atoms |= {name: Space(round(em, 3), f"\\{name}") for name, em in widths.items()}
    atoms |= {"degree": DEGREE, "degres": DEGREE, "lt": Atom("<", "relation", "<")}
    return atoms | {"gt": Atom(">", "relation", ">"), "omicron": Atom("o", "letter", "o")}


COMMANDS = _named()
"""Commands without an argument, by name."""

CHARACTERS: dict[str, Atom | Space] = {
    **{
        atom.text: atom
        for atom in reversed(COMMANDS.values())
        if isinstance(atom, Atom) and len(atom.text) == 1
    },
    **{text: Atom(text, role, text) for role, table in _TYPED.items() for text in table},
    **dict.fromkeys("-−–", Atom("−", "operator", "-")),
    "*": Atom("∗", "operator", "*"),
    "·": COMMANDS["cdot"],
    "µ": COMMANDS["mu"],
    "~": Space(0.333, "~"),
    "\u00a0": Space(0.333, "~"),
    "\u202f": COMMANDS[","],
    "\u2009": COMMANDS[","],
}
"""What a character typed as itself stands for."""

DELIMITERS = frozenset("()[]{}|‖⟨⟩⌊⌋⌈⌉/")
WITH_LIMITS = frozenset({"lim", "max", "min", "sup", "inf", "∑", "∏", "⋃", "⋂"})


class Mark(NamedTuple):
    typst: str
    character: str
    wide: bool = False
    under: bool = False


MARKS = {
    "vec": Mark("arrow", "\u20d7"),
    "overrightarrow": Mark("arrow", "\u20d7", wide=True),
    "overleftarrow": Mark("arrow.l", "\u20d6", wide=True),
    "dot": Mark("dot", "˙"),
    "ddot": Mark("dot.double", "¨"),
    "dddot": Mark("dot.triple", "\u20db"),
    "hat": Mark("hat", "ˆ"),
    "widehat": Mark("hat", "\u0302", wide=True),
    "tilde": Mark("tilde", "˜"),
    "widetilde": Mark("tilde", "\u0303", wide=True),
    "bar": Mark("macron", "¯"),
    "check": Mark("caron", "ˇ"),
    "breve": Mark("breve", "˘"),
    "acute": Mark("acute", "´"),
    "grave": Mark("grave", "`"),
    "mathring": Mark("circle", "˚"),
    "overline": Mark("overline", "\u0305", wide=True),
    "underline": Mark("underline", "\u0332", wide=True, under=True),
    "overbrace": Mark("overbrace", "⏞", wide=True),
    "underbrace": Mark("underbrace", "⏟", wide=True, under=True),
}
BRACES = ("overbrace", "underbrace")
FONTS = ("mathrm", "mathit", "mathbf", "boldsymbol", "mathcal", "mathbb", "mathsf", "mathtt", "mathfrak")
EFFECTS = ("boxed", "cancel", "phantom")
SIZES = ("displaystyle", "textstyle", "scriptstyle")
FRACTIONS = ("frac", "dfrac", "tfrac", "binom")

SYNONYMS = {
    "vv": "overrightarrow",
    "bm": "boldsymbol",
    "mathscr": "mathcal",
    "cfrac": "dfrac",
    "stackrel": "overset",
    "mbox": "text",
    "textrm": "text",
    "textnormal": "text",
    "textup": "text",
    "emph": "textit",
}
"""Commands of other packages, and old names, that teachers' fingers know."""

IGNORED = frozenset(
    {"limits", "nolimits", "allowbreak", "nobreak", "strut", "mathstrut", "middle", "mathord"}
    | {size + side for size in ("big", "Big", "bigg", "Bigg") for side in ("", "l", "r", "m")}
)
"""Fine points of TeX's layout, which the formula reads as well without."""

ENVIRONMENTS = {
    "array": ("", "", ""),
    "matrix": ("", "c", ""),
    "gathered": ("", "c", ""),
    "aligned": ("", "rl", ""),
    "pmatrix": ("(", "c", ")"),
    "bmatrix": ("[", "c", "]"),
    "Bmatrix": ("{", "c", "}"),
    "vmatrix": ("|", "c", "|"),
    "Vmatrix": ("‖", "c", "‖"),
    "cases": ("{", "l", ""),
}
"""Left delimiter, the pattern of the columns, right delimiter."""
