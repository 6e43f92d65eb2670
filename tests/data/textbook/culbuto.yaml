format: 1
id: culbuto
title: Culbuto
data:
  R: {from: 30, to: 50, step: 2, unit: mm}
  h: {from: 90, to: 130, step: 5, unit: mm}
  rho: 700 kg/m^3
solids: {1: culbuto}
masses:
  1:
    density: rho
    shapes:
      - {shape: hemisphere, radius: R, at: O, axis: -z1}
      - {shape: cone, radius: R, height: h, from: O, axis: z1}
questions:
  - {id: masse, ask: mass, expect: rho*pi*R^2*(2*R + h)/3}
  - {id: centre, ask: centre-of-mass, origin: O, along: z1, expect: (h^2 - 3*R^2)/(4*(2*R + h))}
  - {id: forme, ask: inertia-form, at: O, expect: "[[A, 0, 0], [0, A, 0], [0, 0, C]]"}
  - {id: axial, ask: moment-of-inertia, at: O, axis: z1, expect: rho*pi*R^4*(4*R/15 + h/10)}
  - {id: transverse, ask: moment-of-inertia, at: O, axis: x1, expect: rho*pi*R^2*(4*R^3/15 + h*R^2/20 + h^3/30)}
  - {id: limite, ask: size, of: h, such-that: OG.z1 = 0, expect: sqrt(3)*R}
