format: 1
id: mouton-pendule
title: {fr: Marteau d'un mouton-pendule, en: The hammer of an impact tester}
level: 2
tags: [inertie, centre-d-inertie, moment-d-inertie, huygens]
context:
  fr: >
    Un mouton-pendule casse une éprouvette d'un coup de marteau. Le choc ne charge pas le pivot s'il a lieu au centre
    de percussion, qui se trouve sur la droite $(OG)$ à une distance $l$ de $O$. Or le marteau frappe à la hauteur
    du centre de sa tête. On vérifie que ces deux points sont assez proches.
  en: >
    An impact tester breaks a specimen with one blow of a hammer. The blow does not load the pivot if it falls at the
    centre of percussion, which lies on the line $(OG)$ at a distance $l$ from $O$. But the hammer strikes level
    with the centre of its head. We check that these two points are close enough.
data:
  L: {from: 600, to: 750, step: 25, unit: mm}
  a: {from: 130, to: 170, step: 10, unit: mm}
  b: {from: 220, to: 280, step: 20, unit: mm}
  c: {from: 60, to: 75, step: 5, unit: mm}
  m1: {from: 2, to: 5, step: 0.5, unit: kg}
  m2: {from: 17, to: 23, step: 1, unit: kg}
  delta: {value: 20, unit: mm, name: {fr: écart admissible, en: acceptable gap}}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: marteau, en: hammer}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
geometry:
  OA: L*x1
pose: {theta: 30 deg}
masses:
  1:
    shapes:
      - {shape: rod, name: {fr: bras, en: arm}, mass: m1, length: L, from: O, axis: x1}
      - {shape: box, name: {fr: tête, en: head}, mass: m2, size: {x1: a, y1: b, z1: c}, from: A, axis: x1}
figure: {up: -x0}
questions:
  - {id: centre, ask: centre-of-mass, along: x1, symbol: xG, points: 2}
  - {id: forme, ask: inertia-form, at: O}
  - {id: moment, ask: moment-of-inertia, at: O, axis: z1, symbol: J, points: 3}
  - {id: an-moment, ask: value, of: moment, unit: kg.m^2}
  - {id: an-percussion, ask: value, of: J/((m1 + m2)*xG), symbol: l, unit: mm}
  - {id: exigence, ask: requirement, that: L + a/2 - J/((m1 + m2)*xG) <= delta}
