format: 1
id: manche
title: Manche à poignée rapportée
data: {L: 120 mm, e: 30 mm}
solids: {0: bâti, 1: manche, 2: poignée}
joints:
  - {rotule-a-doigt: 1/0, at: O, normal: y0, axis: x1, angles: {alpha: y, beta: x}}
  - {encastrement: 2/1, at: A}
geometry: {OA: L*z1, AB: e*x1}
questions:
  - {id: vitesse, ask: velocity, of: 2/0, at: A, expect: L*alpha'*cos(beta)*x1 - L*beta'*y1}
  - {id: bout, ask: twist, of: 2/0, at: B}
  - {id: mobilite, ask: mobility, expect: 2}
  - {id: liaison, ask: joint, of: 1/0}
  - {id: poignee, ask: joint, of: 2/1}
