format: 1
id: equilibrage-roue
title: {fr: Équilibrage d'une roue de voiture, en: Balancing a car wheel}
level: 3
tags: [inertie, equilibrage, matrice-d-inertie]
context:
  fr: >
    Une roue mal équilibrée fait vibrer la direction. On la modélise par un solide de révolution et deux petites masses :
    la valve, et un excès de gomme. Le garagiste fixe une masselotte sur chaque bord de la jante. On cherche leurs masses
    et leurs positions, puis on vérifie qu'il n'a pas à dépasser la masse $m_{max}$ du côté visible, en $A$.
  en: >
    A badly balanced wheel shakes the steering. It is modelled as a solid of revolution and two small masses: the valve,
    and an excess of rubber. The fitter clips a weight on each edge of the rim. We look for their masses and their
    places, then check that the one on the visible side, at $A$, need not exceed $m_{max}$.
data:
  R: {from: 290, to: 330, step: 10, unit: mm}
  r: {from: 190, to: 220, step: 10, unit: mm}
  b: {from: 90, to: 110, step: 5, unit: mm}
  c: {from: 50, to: 70, step: 5, unit: mm}
  d: {from: 250, to: 280, step: 10, unit: mm}
  e: {from: 25, to: 45, step: 5, unit: mm}
  M: {from: 15, to: 19, unit: kg}
  m2: {from: 25, to: 45, step: 5, unit: g}
  m3: {from: 30, to: 60, step: 5, unit: g}
  m_max: 33 g
solids:
  1: {fr: roue, en: wheel}
geometry:
  OA: b*z1
  OB: -b*z1
  OH: r*x1 + c*z1
  OK: d*y1 - e*z1
masses:
  1:
    around: [O, z1]
    shapes:
      - {shape: tube, name: {fr: pneu et jante, en: tyre and rim}, mass: M, radius: R, inner-radius: r, length: 2*b, at: O, axis: z1}
      - {shape: point, name: valve, mass: m2, at: H}
      - {shape: point, name: {fr: excès de gomme, en: excess of rubber}, mass: m3, at: K}
    balancing:
      - {mass: mA, at: A, radius: r, angle: alpha}
      - {mass: mB, at: B, radius: r, angle: beta}
questions:
  - {id: centre, ask: centre-of-mass}
  - {id: produit-d, ask: product-of-inertia, product: D, at: O}
  - {id: produit-e, ask: product-of-inertia, product: E, at: O}
  - {id: masse-a, ask: balance, find: mA, symbol: mA, points: 3}
  - {id: angle-a, ask: balance, find: alpha, points: 2}
  - {id: masse-b, ask: balance, find: mB, points: 2}
  - {id: angle-b, ask: balance, find: beta}
  - {id: exigence, ask: requirement, that: mA <= m_max}
