format: 1
id: robot-charge
title: {fr: Bras de robot portant une charge, en: Robot arm holding a load}
level: 1
tags: [statique, chaine-ouverte, demarche, dimensionnement]
context:
  fr: >
    Un robot de palettisation maintient à l'arrêt un colis de masse $M$, saisi en $P$. Un motoréducteur équipe son
    épaule $O$, un autre son coude $A$. On vérifie que le frein de l'épaule, de couple $C_{\max}$, retient le bras.
  en: >
    A palletising robot holds still a parcel of mass $M$, gripped at $P$. One geared motor drives its shoulder $O$,
    another its elbow $A$. We check that the shoulder's brake, of torque $C_{\max}$, can hold the arm.
data:
  L1: {from: 0.6, to: 0.9, step: 0.1, unit: m}
  L2: {from: 0.5, to: 0.8, step: 0.1, unit: m}
  m1: {from: 20, to: 35, step: 5, unit: kg}
  m2: {from: 10, to: 18, step: 2, unit: kg}
  M: {from: 15, to: 40, step: 5, unit: kg}
  g: 9.81 m/s^2
  C_max: {among: [400, 500, 600], unit: N.m}
  alpha_an: {from: 30, to: 60, step: 10, unit: deg, name: {fr: position étudiée, en: position studied}}
  beta_an: {from: -85, to: -65, step: 10, unit: deg}
  C1: {unknown: true, unit: N.m}
  C2: {unknown: true, unit: N.m}
solids:
  0: {fr: socle, en: base}
  1: {fr: bras, en: arm}
  2: {fr: avant-bras, en: forearm}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: alpha}
  - {pivot: 2/1, at: A, axis: z0, angle: beta}
geometry: {OA: L1*x1, OG1: L1/2*x1, AP: L2*x2, AG2: L2/2*x2}
pose: {alpha: 50 deg, beta: -70 deg}
masses:
  1: {mass: m1, at: G1}
  2: {mass: m2, at: G2}
gravity: -g*y0
loads:
  - {force: -M*g*y0, solid: 2, at: P, name: {fr: colis, en: parcel}}
  - {torque: C1*z0, solid: 1, name: mot1}
  - {torque: C2*z0, solid: 2, by: 1, name: mot2}
questions:
  - {id: torseur-colis, ask: action, of: colis->2, at: A}
  - {id: demarche-coude, ask: strategy, of: C2}
  - {id: demarche-epaule, ask: strategy, of: C1}
  - {id: couple-coude, ask: equilibrium, of: C2, points: 2}
  - {id: couple-epaule, ask: equilibrium, of: C1, points: 2}
  - {id: action-socle, ask: reaction, of: 0->1, part: resultant}
  - {id: an-couple, ask: value, of: couple-epaule, with: {alpha: alpha_an, beta: beta_an}, unit: N.m}
  - id: frein
    before: {fr: Le cas le plus défavorable est celui du bras tendu à l'horizontale., en: The worst case is that of the arm stretched out level.}
    ask: requirement
    that: C1 <= C_max
    with: {alpha: 0, beta: 0}
