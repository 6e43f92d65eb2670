format: 1
id: potence-murale
title: {fr: Potence murale pivotante, en: Wall-mounted jib crane}
level: 2
tags: [statique, spatial, dimensionnement]
context:
  fr: >
    Une potence d'atelier pivote sur deux paliers fixés au mur, en $A$ et en $B$. Son palan, en $P$, porte une charge
    de masse $M$, que l'opérateur déplace lentement. Le palier $B$ tient au mur par des chevilles : on vérifie que
    l'effort qui tend à les arracher, selon $\vec{x}_0$, reste sous leur résistance $F_{\max}$.
  en: >
    A workshop jib turns in two bearings fixed to the wall, at $A$ and at $B$. Its hoist, at $P$, carries a load of
    mass $M$, which the operator moves slowly. Bearing $B$ is held to the wall by anchors: we check that the force
    that pulls them out, along $\vec{x}_0$, stays below their strength $F_{\max}$.
data:
  h: {from: 0.8, to: 1.2, step: 0.1, unit: m}
  d: {from: 2, to: 3, step: 0.25, unit: m}
  e: {from: 1, to: 1.4, step: 0.1, unit: m}
  m: {from: 80, to: 140, step: 20, unit: kg}
  M: {from: 250, to: 500, step: 50, unit: kg}
  g: 9.81 m/s^2
  F_max: {among: [8, 10, 12], unit: kN}
  theta_an: {from: 20, to: 60, step: 10, unit: deg, name: {fr: position étudiée, en: position studied}}
solids:
  0: {fr: mur, en: wall}
  1: {fr: potence, en: jib}
joints:
  - {rotule: 1/0, at: A}
  - {lineaire-annulaire: 1/0, at: B, axis: z0, angle: theta}
geometry: {AB: h*z0, BG: e*x1, BP: d*x1}
motion: {theta: {from: -80, to: 80, unit: deg}}
pose: {theta: 35 deg}
masses:
  1: {mass: m, at: G}
gravity: -g*z0
loads:
  - {force: -M*g*z0, solid: 1, at: P, name: {fr: charge, en: load}}
questions:
  - {id: torseur-rotule, ask: action, of: 0->1, joint: A}
  - {id: torseur-charge, ask: action, of: charge->1, at: A}
  - {id: action-b, ask: reaction, of: 0->1, joint: B, part: resultant, points: 3}
  - {id: action-a, ask: reaction, of: 0->1, joint: A, part: resultant, points: 2}
  - {id: arrachement, ask: reaction, of: 1->0, joint: B, along: x0, symbol: T}
  - {id: an-arrachement, ask: value, of: arrachement, with: {theta: theta_an}, unit: kN}
  - {id: chevilles, ask: requirement, that: T <= F_max, over: theta}
