format: 1
id: roly-poly
title: A cone on a hemisphere
data:
  R: 40 mm
  h: 60 mm
  M: 1 kg
solids: {1: toy}
masses:
  1:
    mass: M
    shapes:
      - {shape: hemisphere, radius: R, at: O, axis: -z1}
      - {shape: cone, radius: R, length: h, from: O, axis: z1}
questions:
  - {id: centre, ask: centre-of-mass, along: z1, expect: (h^2 - 3*R^2)/(4*(h + 2*R))}
  - {id: axial, ask: moment-of-inertia, at: O, axis: z1, expect: M*R^2*(3*h + 8*R)/(10*(h + 2*R))}
  - {id: across, ask: moment-of-inertia, axis: x1}
  - {id: limit, ask: size, of: h, such-that: OG.z1 = 0, expect: sqrt(3)*R}
