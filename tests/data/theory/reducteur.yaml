format: 1
id: reducteur
title: Réducteur à un étage
data:
  R1: {from: 15, to: 30, step: 1, unit: mm}
  R2: {from: 40, to: 80, step: 2, unit: mm}
solids: {0: carter, 1: pignon, 2: roue}
joints:
  - {pivot: 1/0, at: A, axis: z0}
  - {pivot: 2/0, at: B, axis: z0}
meshes: [{external: 1/2, radius: [R1, R2]}]
geometry: {AI: R1*x0, IB: R2*x0}
input: omega10
output: omega20
questions:
  - {id: point, ask: hyperstatism, replace: {ponctuelle: 1/2, at: I, normal: y0}, expect: 0}
  - {id: ligne, ask: hyperstatism, replace: {lineaire-rectiligne: 1/2, at: I, normal: y0, axis: z0}, expect: 1}
