format: 1
id: cone
title: A cone at its apex
data:
  R: 40 mm
  h: 100 mm
  m: 2 kg
solids: {1: cone}
masses:
  1: {shapes: [{shape: cone, mass: m, radius: R, length: h, apex: O, axis: z1}]}
questions:
  - {id: centre, ask: centre-of-mass, expect: 3*h/4*z1}
  - {id: form, ask: inertia-form, at: O, expect: "[[A, 0, 0], [0, A, 0], [0, 0, C]]"}
  - id: matrix
    ask: inertia-matrix
    at: O
    expect: diag(3*m*(R^2 + 4*h^2)/20, 3*m*(R^2 + 4*h^2)/20, 3*m*R^2/10)
  - {id: generator, ask: moment-of-inertia, at: O, axis: R*x1 + h*z1, expect: 3*m*R^2*(R^2 + 6*h^2)/(20*(R^2 + h^2))}
