format: 1
id: drilled-pulley
title: A pulley balanced by drilling
data:
  R: {from: 100, to: 120, step: 2, unit: mm}
  e: 20 mm
  a: 50 mm
  b: 30 mm
  r: 80 mm
  M: {from: 4, to: 6, unit: kg}
  m: {from: 20, to: 60, unit: g}
  g: 9.81 m/s^2
solids: {0: frame, 1: pulley}
joints: [{pivot: 1/0, at: O, axis: x0, angle: theta}]
geometry: {OA: a*y1 - b*z1}
gravity: -g*z0
masses:
  1:
    shapes:
      - {shape: cylinder, mass: M, radius: R, length: e, at: O, axis: x0}
      - {shape: point, mass: m, at: A}
    balancing: [{mass: mp, at: O, radius: r, angle: phi, remove: true}]
questions:
  - {id: m, ask: balance, find: mp, expect: m*sqrt(a^2+b^2)/r}
  - {id: p, ask: balance, find: phi, expect: -atan(b/a)}
  - {id: ap, ask: value, of: p, unit: deg}
  - {id: eq, ask: motion-equation, expect: "(M*R^2/2 + m*(a^2+b^2))*theta'' + m*g*(a*cos(theta) + b*sin(theta)) = 0"}
