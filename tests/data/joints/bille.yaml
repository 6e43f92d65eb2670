format: 1
id: bille
title: Bille sur un plan
data: {R: 20 mm}
solids: {0: table, 1: bille}
joints:
  - {sphere-plan: 1/0, at: I, centre: C, normal: z0, angles: {psi: z, theta: x, phi: z}, travels: [lambda, mu]}
geometry: {OI: lambda*x0 + mu*y0, IC: R*z0}
questions:
  - {id: glissement, ask: velocity, of: 1/0, at: I, expect: lambda'*x0 + mu'*y0 + R*theta'*y1a + R*phi'*sin(theta)*x1a}
  - {id: mobilite, ask: mobility, expect: 5}
