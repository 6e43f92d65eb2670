format: 1
id: toupie
title: Toupie
data: {L: 60 mm}
solids: {0: sol, 1: toupie}
joints:
  - {rotule: 1/0, at: O, angles: {psi: z0, theta: x, phi: z1}, via: [u, v]}
geometry: {OG: L*z1}
questions:
  - {id: rotation, ask: rotation, of: 1/0, expect: psi'*z0 + theta'*xu + phi'*z1}
  - {id: vitesse, ask: velocity, of: 1/0, at: G, expect: L*psi'*sin(theta)*xu - L*theta'*yv}
  - {id: acceleration, ask: acceleration, of: 1/0, at: G}
  - {id: mobilite, ask: mobility, expect: 3}
  - {id: liaison, ask: joint, of: 1/0}
