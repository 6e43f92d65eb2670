format: 1
id: treuil-a-engrenage
title: {fr: Treuil à engrenage, en: Geared winch}
level: 3
tags: [statique, spatial, engrenage, roulements, dimensionnement]
context:
  fr: >
    Un treuil retient une charge de masse $M$, pendue à un câble qui quitte le tambour en $K$. Le moteur agit sur le
    tambour par un engrenage à denture droite. On cherche le couple moteur, puis on vérifie que le roulement $B$ du
    tambour supporte moins que sa charge admissible $F_{\max}$.
  en: >
    A winch holds a load of mass $M$, hung from a cable that leaves the drum at $K$. The motor acts on the drum
    through spur gears. We seek the motor's torque, then check that the drum's bearing $B$ carries less than its
    rated load $F_{\max}$.
data:
  R1: {from: 30, to: 45, step: 5, unit: mm}
  R2: {from: 130, to: 170, step: 10, unit: mm}
  r: {from: 60, to: 90, step: 10, unit: mm}
  a: {from: 80, to: 110, step: 10, unit: mm}
  b: {from: 260, to: 320, step: 20, unit: mm}
  L: {from: 400, to: 480, step: 20, unit: mm}
  alpha: 20 deg
  M: {from: 200, to: 500, step: 50, unit: kg}
  g: 9.81 m/s^2
  F_max: {among: [2000, 2500, 3000], unit: N}
  Cm: {unknown: true, unit: N.m}
  Ft: {unknown: true, unit: N}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: pignon moteur, en: motor pinion}
  2: {fr: tambour et sa roue, en: drum and its wheel}
joints:
  - {pivot: 1/0, at: C, axis: x0}
  - {rotule: 2/0, at: A}
  - {lineaire-annulaire: 2/0, at: B, axis: x0}
meshes:
  - {external: 1/2, radius: [R1, R2], at: I, pressure: alpha, force: Ft}
geometry: {AB: L*x0, AI: a*x0 + R2*z0, IC: R1*z0 - a*x0, AK: b*x0 - r*y0}
loads:
  - {torque: Cm*x0, solid: 1, name: mot}
  - {force: -M*g*z0, solid: 2, at: K, name: {fr: câble, en: cable}}
questions:
  - {id: torseur-cable, ask: action, of: cable->2, at: A, base: 0}
  - {id: effort-tangentiel, ask: equilibrium, of: Ft, points: 2}
  - {id: couple, ask: equilibrium, of: Cm, points: 2}
  - {id: an-couple, ask: value, of: couple, unit: N.m}
  - {id: action-b, ask: reaction, of: 0->2, joint: B, part: resultant, symbol: Rb, points: 3}
  - {id: roulement, ask: requirement, that: norm(Rb) <= F_max}
