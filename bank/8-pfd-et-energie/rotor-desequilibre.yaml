format: 1
id: rotor-desequilibre
title: {fr: Paliers d'un ventilateur déséquilibré, en: Bearings of an unbalanced fan}
level: 3
tags: [dynamique, spatial, pfd, equilibrage, roulements]
context:
  fr: >
    Une pale ébréchée déséquilibre le rotor d'un ventilateur, qui tourne sur deux roulements, en $O$ et en $B$. On
    cherche les efforts tournants qu'ils subissent à la vitesse $N$, pour savoir si celui de $B$ reste sous la charge
    $R_{\max}$ ou s'il faut rééquilibrer le rotor.
  en: >
    A chipped blade unbalances the rotor of a fan, which turns in two bearings, at $O$ and at $B$. We seek the
    rotating loads on them at the speed $N$, to know whether that at $B$ stays below $R_{\max}$ or the rotor must be
    balanced again.
data:
  L: {from: 400, to: 600, step: 50, unit: mm}
  a: {from: 150, to: 250, step: 25, unit: mm}
  e: {from: 0.4, to: 0.9, step: 0.1, unit: mm}
  m: {from: 20, to: 30, step: 2, unit: kg}
  I1: {from: 0.9, to: 1.2, step: 0.1, unit: kg.m^2}
  I2: {from: 0.6, to: 0.8, step: 0.1, unit: kg.m^2}
  F: {from: 0.002, to: 0.005, step: 0.001, unit: kg.m^2}
  N: {among: [1450, 1800, 2200], unit: tr/min}
  R_max: {among: [250, 350, 450], unit: N}
  Cm: {unknown: true, unit: N.m}
solids:
  0: {fr: carter, en: casing}
  1: {fr: rotor, en: rotor}
joints:
  - {rotule: 1/0, at: O, axis: x0, angle: theta}
  - {lineaire-annulaire: 1/0, at: B, axis: x0}
geometry: {OB: L*x0, OG: a*x0 + e*y1}
pose: {theta: 25 deg}
masses:
  1: {mass: m, at: G, inertia: [[I1, -F, 0], [-F, I2, 0], [0, 0, I2]]}
loads:
  - {torque: Cm*x0, solid: 1, name: mot}
questions:
  - {id: moment-cinetique, ask: kinetic-torsor, of: 1, at: G, part: moment}
  - {id: torseur-dynamique, ask: dynamic-torsor, of: 1, at: O, points: 3}
  - {id: couple, ask: solve-motion, of: Cm, method: pfd}
  - {id: action-b, ask: dynamic-reaction, of: 0->1, joint: B, part: resultant, suppose: theta'' = 0, symbol: Rb, points: 2}
  - {id: action-o, ask: dynamic-reaction, of: 0->1, joint: O, part: resultant, suppose: theta'' = 0, points: 2}
  - {id: an-charge, ask: value, of: action-b, with: {theta': N}, unit: N}
  - {id: roulement, ask: requirement, that: norm(Rb) <= R_max, with: {theta': N}}
