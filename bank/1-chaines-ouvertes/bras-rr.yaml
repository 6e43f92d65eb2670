format: 1
id: bras-rr
title: {fr: Robot d'assemblage SCARA, en: SCARA assembly robot}
level: 1
tags: [chaine-ouverte, plan, bases, vitesse, torseur]
context:
  fr: >
    Un robot SCARA pose des composants sur des cartes électroniques. Son bras et son avant-bras tournent autour
    de deux axes verticaux ; on les voit ici de dessus. La ventouse est au point $B$.
  en: >
    A SCARA robot places components on circuit boards. Its arm and forearm turn about two vertical axes, and
    are seen here from above. The suction cup is at point $B$.
data:
  a: {from: 250, to: 450, step: 25, unit: mm}
  b: {from: 175, to: 350, step: 25, unit: mm}
  N1: {from: 20, to: 60, step: 5, unit: tr/min}
  N2: {from: 30, to: 90, step: 10, unit: tr/min}
  beta_an: {from: 30, to: 120, step: 10, unit: deg}
solids:
  0: {fr: socle, en: base}
  1: {fr: bras, en: arm}
  2: {fr: avant-bras, en: forearm}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: alpha}
  - {pivot: 2/1, at: A, axis: z0, angle: beta}
geometry: {OA: a*x1, AB: b*x2}
pose: {alpha: 25 deg, beta: 45 deg}
questions:
  - {id: chaine, ask: chain}
  - {id: position, ask: vector, of: OB, base: 0}
  - {id: trajectoire, ask: path, at: B, of: 2/1}
  - {id: rotation, ask: rotation, of: 2/0}
  - {id: vitesse-b, ask: velocity, at: B, of: 2/0, method: derivation, points: 2}
  - {id: torseur, ask: twist, at: B, of: 2/0}
  - {id: an-vitesse, ask: value, of: vitesse-b, with: {beta: beta_an, alpha': N1, beta': N2}, unit: m/s, points: 2}
