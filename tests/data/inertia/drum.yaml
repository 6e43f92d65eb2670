format: 1
id: drum
title: A drum with a wedge
data:
  D: 200 mm
  Di: 120 mm
  L: 150 mm
  a: 60 mm
  b: 40 mm
  c: 30 mm
  m: 4 kg
  ms: 1 kg
  mr: 0.5 kg
  mp: 0.3 kg
solids: {1: drum}
geometry: {OA: L*x1, AB: L*x1, OC: D/2*y1}
masses:
  1:
    shapes:
      - {shape: tube, mass: m, diameter: D, inner-diameter: Di, length: L, from: O, axis: x1}
      - {shape: shell, mass: ms, diameter: Di, length: L, from: A, axis: x1}
      - {shape: ring, mass: mr, diameter: Di, at: B, axis: x1}
      - {shape: prism, mass: mp, size: {x1: a, y1: b, z1: c}, at: C}
questions:
  - {id: tube, ask: moment-of-inertia, part: 1, at: O, axis: y1, expect: m*(D^2 + Di^2)/16 + m*L^2/3}
  - {id: shell, ask: moment-of-inertia, part: 2, at: A, axis: z1, expect: ms*Di^2/8 + ms*L^2/3}
  - {id: ring, ask: moment-of-inertia, part: 3, at: O, axis: x1, expect: mr*Di^2/4}
  - {id: wedge, ask: inertia-matrix, part: 4, at: O}
  - {id: form, ask: inertia-form, at: O, expect: "[[A, -F, 0], [-F, B, 0], [0, 0, C]]"}
