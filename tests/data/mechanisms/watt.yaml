format: 1
id: watt
title: Régulateur de Watt
data:
  a: {from: 100, to: 140, step: 10, unit: mm}
  L: {from: 200, to: 260, step: 10, unit: mm}
  e: {from: 20, to: 30, step: 5, unit: mm}
  m: 2 kg
solids: {0: bâti, 1: arbre, 2: bras, 3: biellette, 4: manchon}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: psi}
  - {pivot: 2/1, at: A, axis: y1, angle: theta}
  - {pivot: 3/2, at: B, axis: y1}
  - {pivot: 3/4, at: C, axis: y1, angle: phi}
  - {glissiere: 4/1, at: D, axis: z0, travel: z}
geometry: {OA: e*x1, AB: a*x2, AG: L*x2, CB: a*x3, OD: -z*z0, DC: e*x1}
input: [psi, theta]
output: z
pose: {psi: 20 deg, theta: 50 deg, phi: -50 deg}
motion: {theta: {from: 20, to: 75, unit: deg}}
masses: {2: {mass: m, at: G}}
questions:
  - {id: mob, ask: mobility, expect: 2}
  - {id: z, ask: position, of: z, from: theta, expect: 2*a*sin(theta)}
  - {id: om, ask: rotation, of: 2/0, expect: psi'*z0+theta'*y1}
  - {id: vg, ask: velocity, at: G, of: 2/0, method: composition, expect: (e+L*cos(theta))*psi'*y1-L*theta'*z2}
  - {id: cor, ask: inertia-force, of: 2, term: coriolis, in: 1, expect: 2*m*L*psi'*theta'*sin(theta)*y1}
  - {id: ec, ask: kinetic-energy, expect: m/2*((e+L*cos(theta))^2*psi'^2+L^2*theta'^2)}
