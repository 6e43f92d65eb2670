format: 1
id: bielle-spatiale
title: Bielle entre deux rotules
data: {R: 20 mm, l: 90 mm, e: 35 mm}
solids: {0: bâti, 1: manivelle, 2: bielle, 3: coulisseau}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {rotule: 2/1, at: A, angles: {alpha: z, beta: y}}
  - {rotule: 3/2, at: B}
  - {glissiere: 3/0, axis: z0, travel: lambda}
geometry: {OA: R*x1, AB: l*x2, OB: e*x0 + lambda*z0}
input: theta
output: lambda
pose: {theta: 50 deg, alpha: -85 deg, beta: -70 deg}
questions:
  - {id: vitesse, ask: velocity, of: 2/0, at: B, expect: lambda'*z0}
  - {id: fermeture, ask: closure}
