"""A handout built by hand, with every kind of block and the awkward cases of each."""

from generator.document import (
    Bullets,
    ExerciseDocument,
    Figure,
    Formula,
    Handout,
    Paragraph,
    QuestionDocument,
    Table,
    rich,
)

AWKWARD_NAME = 'D\'Alembert #1_<b> $x$ \\input{a} 100% & [c] --"é" ~^ @x *y* //z'
TERM = r"R\,\dot{\theta}_{21}^{2}\cos\left(\alpha+\beta\right)\,\vec{x}_{1}"
TWIST = (
    r"\left\{\begin{array}{c}\dot{\theta}\,\vec{z}_{0}\\ "
    r"-\frac{R}{2}\,\dot{\theta}\,\vec{x}_{1}\end{array}\right\}_{A}"
)


def figure(width, height, description="schéma"):
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}">\n'
        f'<ellipse cx="{width / 2}" cy="{height / 2}" rx="{width / 2 - 1}" ry="{height / 2 - 1}" '
        'fill="none" stroke="#c33" stroke-width="0.5"/></svg>'
    )
    return Figure(svg, width, height, description)


def question(kind, prompt, result, steps=(), hint="", options=(), after=(), points=1):
    options = tuple(map(rich, options))
    return QuestionDocument(kind, kind, points, rich(prompt), rich(hint), options, steps, result, after)


QUESTIONS = (
    question(
        "system",
        r"Écrire la fermeture géométrique, puis la projeter sur $\vec{x}_0$ et $\vec{y}_0$ : qu'obtient-on ?",
        Formula(
            (
                r"\left\{\begin{array}{l}R\sin\theta+l\sin\alpha=0\\R\cos\theta+l\cos\alpha=\lambda\end{array}\right.",
            )
        ),
        (
            Paragraph(rich("On applique la relation de **Chasles** à la *boucle* :")),
            Formula((r"\overrightarrow{AB}+\overrightarrow{BC}+\overrightarrow{CA}", r"=\vec{0}")),
        ),
        hint=r"En fonction de $R$, $l$, $\theta$, $\dot\theta$, $\alpha$ et $\lambda$.",
        points=2,
    ),
    question(
        "vector",
        r"Calculer $\vec{\Gamma}(B\in 2/0)=\left.\frac{\mathrm{d}\vec{V}}{\mathrm{d}t}\right|_{0}$.",
        Formula((r"\vec{\Gamma}(B\in 2/0)=", TERM, *[f"-{TERM}"] * 6)),
        (
            Formula(
                (r"\left.\frac{d\overrightarrow{AB}}{dt}\right|_{0}", r"=\vec{\Omega}(1/0)\wedge\vec{y}_1")
            ),
            Formula((r"\ddot{\lambda}=", "+".join([TERM] * 7))),
            Formula((r"\lVert\vec{u}\rVert=", r"\sqrt{" + "+".join([TERM] * 7) + "}")),
            Formula(
                (r"\widehat{(\vec{x}_0,\vec{x}_1)}=60^\circ\quad\text{et donc}\quad\theta'=\dfrac{|a|}{2}",)
            ),
        ),
        after=(figure(80, 45, "courbe"), figure(70, 45, "autre courbe")),
        points=0.5,
    ),
    question("twist", r"Donner $\{\mathcal{V}_{2/0}\}$ en $A$.", Formula((r"\{\mathcal{V}_{2/0}\}=", TWIST))),
    question(
        "number",
        "Faire l'application numérique.",
        Formula((r"\dot\lambda", r"\approx -6{,}39\,\mathrm{m\cdot s^{-1}}")),
        hint=r"En $\mathrm{m/s}$.",
    ),
    question(
        "choice",
        "Quelle est la nature de la chaîne ?",
        Paragraph(rich("B. Chaîne fermée")),
        options=("ouverte", "fermée", "complexe, à $2$ boucles"),
    ),
)

EXERCISE = ExerciseDocument(
    id="pompe",
    code="K3F9",
    title=rich("Pompe à piston"),
    level=2,
    context=(Paragraph(rich("Une pompe « haute pression » alimente un nettoyeur ; on l'étudie ici. " * 3)),),
    setting=(
        Bullets((rich(r"$\overrightarrow{AB}=R\,\vec{y}_1$ ;"), rich(r"$\theta=(\vec{y}_0,\vec{y}_1)$."))),
        Table(
            (rich("$R$"), rich("$l$"), rich("$N$")),
            ((rich(r"$40\,\mathrm{mm}$"), rich(r"$120\,\mathrm{mm}$"), rich(r"$1\,500\,\mathrm{tr/min}$")),),
        ),
        Table((), ((rich("[Liaison]"), rich("Une longue description de cette liaison. " * 6)),)),
    ),
    diagrams=(figure(90, 65),),
    side_figures=(figure(32, 30), figure(32, 30), figure(32, 30)),
    questions=QUESTIONS,
)

HANDOUT = Handout(
    "fr", "PCSI – Sciences de l'ingénieur", "TD 4 : cinématique", AWKWARD_NAME, "KX42PM", (EXERCISE,)
)
