format: 1
id: pont-roulant
title: Pont roulant et sa charge
data:
  M: {from: 200, to: 300, step: 20, unit: kg}
  m: {from: 500, to: 900, step: 100, unit: kg}
  l: {from: 3, to: 5, step: 0.5, unit: m}
  g: 9.81 m/s^2
  F: {unknown: true, unit: N}
solids: {0: rail, 1: chariot, 2: charge}
joints:
  - {glissiere: 1/0, axis: x0, travel: x}
  - {pivot: 2/1, at: A, axis: z0, angle: theta}
geometry: {OA: x*x0, AG: -l*y2}
pose: {x: 2 m, theta: 20 deg}
masses:
  1: {mass: M}
  2: {mass: m, at: G}
gravity: -g*y0
loads:
  - {force: F*x0, solid: 1, name: mot}
questions:
  - {id: delta, ask: dynamic-torsor, of: 2, at: A, along: z0, expect: m*l*(l*theta'' + x''*cos(theta))}
  - {id: resultante, ask: dynamic-torsor, of: [1, 2], along: x0, expect: (M + m)*x'' + m*l*(theta''*cos(theta) - theta'^2*sin(theta))}
  - {id: balancement, ask: motion-equation, method: pfd, coordinate: theta, expect: l*theta'' + x''*cos(theta) + g*sin(theta) = 0}
  - {id: effort, ask: dynamic-effort, of: F, expect: (M + m*sin(theta)^2)*x'' - m*sin(theta)*(g*cos(theta) + l*theta'^2)}
  - {id: tension, ask: dynamic-reaction, of: 1->2, along: y2, expect: m*(g*cos(theta) + l*theta'^2 - x''*sin(theta))}
