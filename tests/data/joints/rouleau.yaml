format: 1
id: rouleau
title: Rouleau sur une table
data: {R: 20 mm, L: 90 mm}
solids: {0: table, 1: rouleau}
joints:
  - {cylindre-plan: 1/0, at: I, centre: C, normal: z0, axis: x1, angles: {psi: z, phi: x}, travels: [lambda, mu]}
geometry: {OI: lambda*x0 + mu*y0, IC: R*z0, CB: L*x1}
questions:
  - {id: glissement, ask: velocity, of: 1/0, at: I, expect: lambda'*x0 + mu'*y0 + R*phi'*y1a}
  - {id: bout, ask: velocity, of: 1/0, at: B, expect: lambda'*x0 + mu'*y0 + L*psi'*y1a}
  - {id: mobilite, ask: mobility, expect: 4}
  - {id: liaison, ask: joint, of: 1/0}
