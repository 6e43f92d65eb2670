format: 1
id: plateau-manivelle
title: {fr: Plateau-manivelle d'une scie alternative, en: The crank disc of a power hacksaw}
level: 2
tags: [inertie, centre-d-inertie, matrice-d-inertie, huygens]
context:
  fr: >
    La bielle d'une scie alternative est entraînée par un plateau qui porte un maneton excentré. Ce maneton écarte le
    centre d'inertie de l'axe de rotation, ce qui fait vibrer la machine. On établit les caractéristiques d'inertie de
    la pièce, puis on vérifie que cet écart reste admissible.
  en: >
    The connecting rod of a power hacksaw is driven by a disc that carries an eccentric pin. This pin moves the centre
    of mass off the axis of rotation, which shakes the machine. We work out the inertia of the part, then check that
    this offset is acceptable.
data:
  R: {from: 90, to: 100, step: 5, unit: mm}
  e: {from: 18, to: 22, step: 1, unit: mm}
  r: {from: 12, to: 14, step: 1, unit: mm}
  d: {from: 55, to: 75, step: 5, unit: mm}
  h: {from: 40, to: 50, step: 2, unit: mm}
  m1: {from: 4, to: 5, step: 0.2, unit: kg}
  m2: {from: 0.16, to: 0.22, step: 0.02, unit: kg}
  x_max: {value: 2.6, unit: mm, name: {fr: écart admissible, en: acceptable offset}}
require: [d + 1.5*r < R]
solids:
  1: {fr: plateau-manivelle, en: crank disc}
geometry:
  OA: d*x1
masses:
  1:
    shapes:
      - {shape: cylinder, name: {fr: plateau, en: disc}, mass: m1, radius: R, thickness: e, from: O, axis: -z1}
      - {shape: cylinder, name: {fr: maneton, en: pin}, mass: m2, radius: r, length: h, from: A, axis: z1}
questions:
  - {id: centre, ask: centre-of-mass, points: 2}
  - {id: forme, ask: inertia-form, at: O}
  - {id: produit, ask: product-of-inertia, product: E, at: O}
  - {id: matrice, ask: inertia-matrix, at: O, points: 3}
  - {id: moment-g, ask: moment-of-inertia, at: G, axis: z1, points: 2}
  - {id: exigence, ask: requirement, that: OG.x1 <= x_max}
