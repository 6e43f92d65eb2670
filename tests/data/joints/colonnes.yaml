format: 1
id: colonnes
title: Table sur deux colonnes
data: {L: 200 mm}
solids: {0: bâti, 1: table}
joints:
  - {pivot-glissant: 1/0, at: O, axis: y0, travel: lambda}
  - {pivot-glissant: 1/0, at: B, axis: y0}
geometry: {OA: lambda*y0, OB: L*x0}
questions:
  - {id: vitesse, ask: velocity, of: 1/0, at: A, expect: lambda'*y0}
  - {id: mobilite, ask: mobility, expect: 1}
