format: 1
id: square-frame
title: A square of four rods
data:
  a: {from: 50, to: 60, step: 2, unit: cm}
  M: {from: 1, to: 4, unit: kg}
solids: {S: frame}
geometry: {OA: a*xS, AB: a*yS, OC: a*yS}
masses:
  S:
    mass: M
    shapes:
      - {shape: rod, length: a, from: O, axis: xS}
      - {shape: rod, length: a, from: A, axis: yS}
      - {shape: rod, length: a, from: B, axis: -xS}
      - {shape: rod, length: a, from: C, axis: -yS}
questions:
  - {id: f, ask: inertia-form, expect: "diag(A,A,2A)"}
  - {id: g, ask: inertia-matrix, expect: "diag(M*a^2/6, M*a^2/6, M*a^2/3)"}
  - {id: o, ask: inertia-matrix, at: O, expect: "[[5*M*a^2/12, -M*a^2/4, 0],[-M*a^2/4, 5*M*a^2/12, 0],[0,0,5*M*a^2/6]]"}
  - {id: d, ask: moment-of-inertia, at: O, axis: OB, expect: M*a^2/6}
  - {id: fo, ask: inertia-form, at: O, expect: "[[A,-F,0],[-F,A,0],[0,0,2A]]"}
