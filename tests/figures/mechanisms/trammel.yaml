format: 1
id: trammel
title: "The (i, k) plane, with a mass, a spring and a force"
data: {L: 200 mm, k: 100 N/m, m: 2 kg, g: 9.81 m/s^2, F: 10 N}
solids: {0: s0, 1: s1, 2: s2, 3: s3}
axes: [i, j, k]
joints:
  - {slider: 1/0, axis: i0, travel: x}
  - {slider: 3/0, axis: k0, travel: z}
  - {pivot: 2/1, at: A, axis: j0, angle: theta}
  - {pivot: 2/3, at: B, axis: j0}
geometry: {OA: x*i0, OB: z*k0, AB: L*k2, AG: L/2*k2}
pose: {theta: -35 deg}
motion: {theta: {from: -70, to: -15, unit: deg}}
masses: {2: {mass: m, at: G}}
springs: [{stiffness: k, length: x}]
loads: [{solid: 3, force: -F*k0}]
gravity: -g*k0
questions: [{id: chain, ask: chain}]
