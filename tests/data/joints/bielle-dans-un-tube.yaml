format: 1
id: bielle-dans-un-tube
title: Bielle à bout sphérique
data: {R: 20 mm, l: 70 mm}
solids: {0: bâti, 1: manivelle, 2: bielle}
bases: [{base: 2/0, axis: z0, angle: beta}]
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {pivot: 2/1, at: A, axis: z0}
  - {sphere-cylindre: 2/0, at: B, axis: x0, travel: lambda}
geometry: {OA: R*x1, AB: l*x2, OB: lambda*x0}
input: theta
output: lambda
pose: {theta: 50 deg, beta: -12 deg}
questions:
  - {id: loi, ask: position, of: lambda, expect: R*cos(theta) + sqrt(l^2 - R^2*sin(theta)^2)}
  - {id: vitesse, ask: velocity, of: 2/0, at: B, expect: lambda'*x0}
  - {id: liaison, ask: joint, of: 2/0}
