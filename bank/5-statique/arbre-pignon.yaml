format: 1
id: arbre-pignon
title: {fr: Arbre d'un réducteur à denture hélicoïdale, en: Shaft of a helical gear reducer}
level: 2
tags: [statique, spatial, engrenage, roulements, dimensionnement]
context:
  fr: >
    L'arbre d'entrée d'un réducteur tourne à vitesse constante sur deux roulements, en $A$ et en $B$. Son pignon
    engrène en $I$ avec une roue **2** à denture hélicoïdale. On cherche le couple moteur et la charge de chaque
    roulement, pour vérifier que celui de $B$ supporte moins que sa charge admissible $F_{\max}$.
  en: >
    The input shaft of a reducer turns at a steady speed in two bearings, at $A$ and at $B$. Its pinion meshes at $I$
    with a helical wheel **2**. We seek the motor's torque and the load on each bearing, to check that the one at $B$
    carries less than its rated load $F_{\max}$.
data:
  L: {from: 160, to: 240, step: 20, unit: mm}
  a: {from: 60, to: 120, step: 10, unit: mm}
  R: {from: 20, to: 40, step: 5, unit: mm}
  Ft: {from: 1800, to: 2600, step: 100, unit: N, name: {fr: effort tangentiel, en: tangential force}}
  Fr: {from: 750, to: 950, step: 50, unit: N, name: {fr: effort radial, en: radial force}}
  Fa: {from: 500, to: 900, step: 100, unit: N, name: {fr: effort axial, en: axial force}}
  F_max: {among: [900, 1100, 1300], unit: N}
  Cm: {unknown: true, unit: N.m}
solids:
  0: {fr: carter, en: casing}
  1: {fr: arbre, en: shaft}
joints:
  - {rotule: 1/0, at: A}
  - {lineaire-annulaire: 1/0, at: B, axis: x0}
geometry: {AB: L*x0, AI: a*x0 + R*y0}
loads:
  - {force: Fa*x0 - Fr*y0 - Ft*z0, solid: 1, at: I, name: 2}
  - {torque: Cm*x0, solid: 1, name: mot}
questions:
  - {id: torseur-palier, ask: action, of: 0->1, joint: B, base: 0}
  - {id: torseur-denture, ask: action, of: 2->1, at: A, base: 0, points: 2}
  - {id: demarche, ask: strategy, of: Cm}
  - {id: couple, ask: equilibrium, of: Cm}
  - {id: action-b, ask: reaction, of: 0->1, at: B, part: resultant, symbol: Rb, points: 2}
  - {id: action-a, ask: reaction, of: 0->1, at: A, part: resultant, points: 2}
  - {id: an-charge, ask: value, of: action-b, unit: N}
  - {id: roulement, ask: requirement, that: norm(Rb) <= F_max}
