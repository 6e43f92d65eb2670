format: 1
id: engrenage-helicoidal
title: Engrenage à denture hélicoïdale
data: {R1: 20 mm, R2: 50 mm, alpha: 20 deg, beta: 25 deg}
solids: {0: bâti, 1: pignon, 2: roue}
joints:
  - {pivot: 1/0, at: A, axis: x0}
  - {pivot: 2/0, at: B, axis: x0}
meshes:
  - {external: 1/2, radius: [R1, R2], at: I, pressure: alpha, helix: beta, hand: left}
geometry: {AI: R1*y0, IB: R2*y0}
input: omega10
output: omega20
questions:
  - {id: rapport, ask: ratio, expect: -R1/R2}
