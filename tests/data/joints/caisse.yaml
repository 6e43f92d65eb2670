format: 1
id: caisse
title: Caisse qui glisse
data: {h: 300 mm}
solids: {0: sol, 1: caisse}
joints:
  - {appui-plan: 1/0, at: A, normal: y0, travel: lambda}
geometry: {OA: lambda*x0, AG: h*y0}
questions:
  - {id: vitesse, ask: velocity, of: 1/0, at: G, expect: lambda'*x0}
  - {id: mouvement, ask: motion, of: 1/0}
