format: 1
id: arbre-pignon
title: Arbre sur deux paliers
data: {L: 200 mm, a: 80 mm, R: 30 mm}
solids: {0: bâti, 1: arbre}
joints:
  - {rotule: 1/0, at: A}
  - {lineaire-annulaire: 1/0, at: B, axis: x0}
geometry: {AB: L*x0, AI: a*x0 + R*y0}
questions:
  - {id: vitesse, ask: velocity, of: 1/0, at: I, expect: R*omega10*z0}
  - {id: mobilite, ask: mobility, expect: 1}
