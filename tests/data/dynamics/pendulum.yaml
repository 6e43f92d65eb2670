format: 1
id: pendulum
title: A rod that swings about its end
data:
  L: {from: 0.6, to: 1.2, step: 0.1, unit: m}
  m: {from: 1, to: 4, unit: kg}
  g: 9.81 m/s^2
solids: {0: frame, 1: rod}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
geometry: {OG: L/2*x1}
masses:
  1: {mass: m, at: G, inertia: m*L^2/3, about: O}
gravity: g*x0
questions:
  - {id: centre, ask: kinetic-torsor, of: 1, at: G, expect: "{m*L*theta'/2*y1 ; m*L^2*theta'/12*z0}_G"}
  - {id: columns, ask: dynamic-torsor, of: 1, at: O, base: 1}
  - {id: equation, ask: motion-equation, method: pfd, expect: theta'' + 3*g*sin(theta)/(2*L) = 0}
  - {id: across, ask: dynamic-reaction, of: 0->1, along: y1, expect: m*g*sin(theta)/4}
  - {id: pivot, ask: dynamic-reaction, of: 0->1}
  - {id: released, ask: value, of: across, with: {theta: 60 deg}, unit: N}
