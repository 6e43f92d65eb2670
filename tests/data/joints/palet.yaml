format: 1
id: palet
title: Palet sur un plateau tournant
data: {a: 60 mm}
solids: {0: bâti, 1: plateau, 2: palet}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: alpha}
  - {appui-plan: 2/1, at: A, normal: z0, angle: theta, travels: [lambda, mu]}
geometry: {OA: lambda*x1 + mu*y1, AB: a*x2}
questions:
  - {id: relative, ask: velocity, of: 2/1, at: B, expect: lambda'*x1 + mu'*y1 + a*theta'*y2}
  - {id: vitesse, ask: velocity, of: 2/0, at: A, expect: (lambda' - mu*alpha')*x1 + (mu' + lambda*alpha')*y1}
  - {id: torseur, ask: twist, of: 2/0, at: B}
  - {id: mobilite, ask: mobility, expect: 4}
  - {id: liaison, ask: joint, of: 2/1}
