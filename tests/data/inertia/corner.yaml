format: 1
id: corner
title: A block and a set square from their corners
data:
  a: 100 mm
  b: 60 mm
  c: 40 mm
  m: 2 kg
  mt: 1 kg
solids: {1: block}
geometry: {OD: a*x1 + b*y1 + c*z1}
masses:
  1:
    shapes:
      - {shape: box, mass: m, size: {x1: a, y1: b, z1: c}, corner: O}
      - {shape: triangle, mass: mt, size: {-x1: a, y1: b}, corner: O}
questions:
  - id: block
    ask: inertia-matrix
    part: 1
    at: O
    expect: >
      [[m*(b^2 + c^2)/3, -m*a*b/4, -m*a*c/4], [-m*a*b/4, m*(a^2 + c^2)/3, -m*b*c/4],
      [-m*a*c/4, -m*b*c/4, m*(a^2 + b^2)/3]]
  - id: diagonal
    ask: moment-of-inertia
    part: 1
    at: O
    axis: OD
    expect: m*(a^2*b^2 + b^2*c^2 + a^2*c^2)/(6*(a^2 + b^2 + c^2))
  - {id: square, ask: product-of-inertia, product: F, part: 2, at: O, expect: -mt*a*b/12}
  - {id: form, ask: inertia-form, at: O, expect: "[[A, -F, -E], [-F, B, -D], [-E, -D, C]]"}
