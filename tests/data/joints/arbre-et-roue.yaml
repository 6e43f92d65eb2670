format: 1
id: arbre-et-roue
title: Pignon sur deux paliers
data: {R1: 20 mm, R2: 50 mm, L: 200 mm, a: 80 mm, alpha: 20 deg}
solids: {0: bâti, 1: arbre, 2: roue}
joints:
  - {rotule: 1/0, at: A}
  - {sphere-cylindre: 1/0, at: B, axis: x0, angle: theta}
  - {pivot: 2/0, at: C, axis: x0, angle: phi}
meshes:
  - {external: 1/2, radius: [R1, R2], at: I, pressure: alpha}
geometry: {AB: L*x0, AI: a*x0 + R1*y0, IC: R2*y0}
input: theta
output: phi
questions:
  - {id: rapport, ask: ratio, expect: -R1/R2}
