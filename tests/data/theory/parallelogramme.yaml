format: 1
id: parallelogramme
title: Bielle d'accouplement de trois roues
data:
  R: {from: 200, to: 350, step: 10, unit: mm}
  L: {from: 1200, to: 1800, step: 20, unit: mm}
solids: {0: châssis, 1: roue avant, 2: roue centrale, 3: roue arrière, 4: bielle}
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: theta}
  - {pivot: 2/0, at: B, axis: z0, angle: beta}
  - {pivot: 3/0, at: C, axis: z0, angle: phi}
  - {pivot: 4/1, at: D, axis: z0, angle: psi}
  - {pivot: 4/2, at: E, axis: z0}
  - {pivot: 4/3, at: F, axis: z0}
geometry: {AB: L*x0, BC: L*x0, AD: R*x1, BE: R*x2, CF: R*x3, DE: L*x4, EF: L*x4}
input: theta
pose: {theta: 60 deg, beta: 60 deg, phi: 60 deg, psi: -60 deg}
motion: {theta: {from: 30, to: 150, unit: deg}}
questions:
  - {id: h-plan, ask: hyperstatism, plane: z0, expect: 1}
  - {id: h, ask: hyperstatism, expect: 7}
