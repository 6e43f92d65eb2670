format: 1
id: helice
title: Paliers d'un pignon à denture hélicoïdale
data:
  a: {from: 30, to: 50, step: 5, unit: mm}
  L: {from: 100, to: 140, step: 10, unit: mm}
  R1: {from: 20, to: 28, step: 2, unit: mm}
  R2: {from: 60, to: 90, step: 5, unit: mm}
  Cm: {from: 20, to: 60, step: 5, unit: N.m}
  alpha: 20 deg
  beta: {among: [15, 25, 30], unit: deg}
  Cr: {unknown: true, unit: N.m}
  Ft: {unknown: true, unit: N}
solids: {0: carter, 1: arbre d'entrée, 2: roue}
joints:
  - {rotule: 1/0, at: A}
  - {lineaire-annulaire: 1/0, at: B, axis: x0}
  - {pivot: 2/0, at: D, axis: x0}
meshes:
  - {external: 1/2, radius: [R1, R2], at: I, pressure: alpha, helix: beta, hand: right, force: Ft}
geometry: {AB: L*x0, AC: a*x0, CI: R1*y0, ID: R2*y0}
loads:
  - {torque: Cm*x0, solid: 1, name: moteur}
  - {torque: Cr*x0, solid: 2, name: récepteur}
questions:
  - {id: denture, ask: action, of: 2->1, expect: "{Ft*tan(beta)*x0 - Ft*tan(alpha)/cos(beta)*y0 - Ft*z0 ; 0}_I"}
  - {id: tangentiel, ask: equilibrium, of: Ft, expect: Cm/R1}
  - {id: couple, ask: equilibrium, of: Cr, expect: Cm*R2/R1}
  - {id: axial, ask: reaction, of: 0->1, joint: A, along: x0, expect: -Cm*tan(beta)/R1}
  - {id: palier, ask: reaction, of: 0->1, joint: B, part: resultant, expect: Cm/(R1*L)*((a*tan(alpha)/cos(beta) + R1*tan(beta))*y0 + a*z0)}
  - {id: an, ask: value, of: palier, unit: N}
