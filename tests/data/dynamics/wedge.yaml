format: 1
id: wedge
title: Block on a free wedge
data:
  M: {from: 3000, to: 6000, step: 500, unit: kg}
  m: {from: 1000, to: 2000, step: 100, unit: kg}
  alpha: {from: 20, to: 40, step: 5, unit: deg}
  g: 9.81 m/s^2
solids: {0: sol, 1: coin, 2: bloc}
bases:
  - {base: u/0, axis: z0, angle: alpha}
joints:
  - {glissiere: 1/0, axis: x0, travel: x}
  - {glissiere: 2/1, axis: xu, travel: s}
geometry: {OA: x*x0, AG: s*xu}
masses:
  1: {mass: M, at: A}
  2: {mass: m, at: G}
gravity: -g*y0
questions:
  - {id: e1, ask: motion-equation, method: pfd, coordinate: x, expect: (M + m)*x'' + m*s''*cos(alpha) = 0}
  - {id: n, ask: dynamic-reaction, of: 1->2, along: yu, expect: m*M*g*cos(alpha)/(M + m*sin(alpha)^2)}
  - {id: an, ask: value, of: n, unit: N}
  - {id: d, ask: dynamic-torsor, of: 1+2, at: A}
