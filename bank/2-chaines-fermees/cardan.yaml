format: 1
id: cardan
title: {fr: Joint de Cardan, en: Cardan joint}
level: 3
tags: [chaine-fermee, spatial, bases, loi-entree-sortie]
context:
  fr: >
    La prise de force d'un tracteur entraîne un outil par un joint de Cardan. Les deux arbres font entre eux
    l'angle de brisure $\delta$, et sont reliés par un croisillon aux bras perpendiculaires. La base 4, fixe dans le bâti,
    donne la direction de l'arbre de sortie. On montre que la sortie ne tourne pas uniformément.
  en: >
    A tractor's power take-off drives an implement through a Cardan joint. The two shafts meet at the angle
    $\delta$, and are joined by a cross whose arms are square to each other. Basis 4, fixed in the frame, gives
    the direction of the output shaft. We show that the output does not turn uniformly.
data:
  delta: {from: 15, to: 40, step: 1, unit: deg}
  L: {from: 80, to: 120, step: 10, unit: mm}
  r: {from: 30, to: 45, step: 5, unit: mm}
  N: {among: [540, 750, 1000], unit: tr/min}
  alpha_an: {among: [10, 15, 20, 25, 65, 70, 75, 80], unit: deg}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: arbre d'entrée, en: input shaft}
  2: {fr: croisillon, en: cross}
  3: {fr: arbre de sortie, en: output shaft}
bases:
  - {base: 4/0, axis: z0, angle: delta}
joints:
  - {pivot: 1/0, at: A, axis: y0, angle: alpha}
  - {pivot: 2/1, at: C, axis: z1, angle: phi}
  - {pivot: 2/3, at: D, axis: x3, angle: psi}
  - {pivot: 3/0, at: B, axis: y4, angle: beta}
geometry: {AO: L*y0, OB: L*y4, OC: r*z1, OD: r*x3}
input: alpha
output: beta
pose: {alpha: -25 deg, beta: -25 deg, phi: 25 deg, psi: 0}
questions:
  - {id: projection, ask: projection, of: x3, base: 0, points: 2}
  - {id: fermeture, ask: closure, points: 2}
  - {id: loi-vitesse, ask: rate, of: beta, from: [alpha, alpha'], points: 3}
  - {id: an-vitesse, ask: value, of: loi-vitesse, with: {alpha: alpha_an, alpha': N}, unit: tr/min, points: 2}
