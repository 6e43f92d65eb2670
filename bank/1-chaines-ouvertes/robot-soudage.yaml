format: 1
id: robot-soudage
title: {fr: Robot de soudage, en: Welding robot}
level: 3
tags: [chaine-ouverte, spatial, bases, vitesse, torseur]
context:
  fr: >
    Les trois premiers axes d'un robot de soudage placent son poignet $C$ : la tourelle tourne autour de la
    verticale, l'épaule et le coude autour de deux axes horizontaux parallèles.
  en: >
    The first three axes of a welding robot place its wrist $C$: the turret turns about the vertical, the
    shoulder and the elbow about two parallel horizontal axes.
data:
  h: {from: 450, to: 650, step: 50, unit: mm}
  a: {from: 600, to: 900, step: 50, unit: mm}
  b: {from: 500, to: 800, step: 50, unit: mm}
  N: {from: 10, to: 25, step: 5, unit: tr/min}
  beta_an: {from: 20, to: 70, step: 10, unit: deg}
  gamma_an: {from: -80, to: -30, step: 10, unit: deg}
solids:
  0: {fr: socle, en: base}
  1: {fr: tourelle, en: turret}
  2: {fr: bras, en: arm}
  3: {fr: avant-bras, en: forearm}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: alpha}
  - {pivot: 2/1, at: A, axis: x1, angle: beta}
  - {pivot: 3/2, at: B, axis: x1, angle: gamma}
geometry: {OA: h*z0, AB: a*y2, BC: b*y3}
pose: {alpha: 25 deg, beta: 30 deg, gamma: -55 deg}
questions:
  - {id: projection, ask: projection, of: y3, base: 0, points: 2}
  - {id: produit, ask: product, of: z0 ∧ y3}
  - {id: rotation, ask: rotation, of: 3/0}
  - {id: vitesse-b, ask: velocity, at: B, of: 2/0, points: 2}
  - {id: vitesse-c, ask: velocity, at: C, of: 3/0, points: 3}
  - {id: torseur, ask: twist, at: C, of: 3/0}
  - id: an-balayage
    before: {fr: Seule la tourelle tourne., en: Only the turret turns.}
    ask: value
    of: vitesse-c
    suppose: [beta' = 0, gamma' = 0]
    with: {beta: beta_an, gamma: gamma_an, alpha': N}
    unit: m/s
