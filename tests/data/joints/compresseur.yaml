format: 1
id: compresseur
title: Compresseur
data: {R: 20 mm, l: 70 mm, d: 30 mm}
solids: {0: bâti, 1: vilebrequin, 2: bielle, 3: piston}
bases: [{base: 2/0, axis: z0, angle: alpha}]
joints:
  - {pivot-glissant: 1/0, at: A, axis: z0, angle: theta}
  - {appui-plan: 1/0, at: D, normal: z0}
  - {pivot-glissant: 2/1, at: B, axis: z0}
  - {pivot: 3/2, at: C, axis: z0}
  - {pivot-glissant: 3/0, at: A, axis: y0, travel: lambda}
geometry: {AB: R*y1, BC: l*y2, AC: lambda*y0, AD: -d*z0}
input: theta
output: lambda
pose: {theta: 50 deg, alpha: -12 deg}
questions:
  - {id: loi, ask: position, of: lambda, expect: R*cos(theta) + sqrt(l^2 - R^2*sin(theta)^2)}
  - {id: vitesse, ask: velocity, of: 2/0, at: B, expect: -R*theta'*x1}
  - {id: cycles, ask: loops, expect: 2}
  - {id: mobilite, ask: mobility, expect: 1}
