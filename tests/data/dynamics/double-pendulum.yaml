format: 1
id: double-pendulum
title: A double pendulum, in angles from the vertical
data:
  a: {from: 0.3, to: 0.6, step: 0.1, unit: m}
  b: {from: 0.3, to: 0.6, step: 0.1, unit: m}
  m1: {from: 1, to: 3, unit: kg}
  m2: {from: 1, to: 3, unit: kg}
  g: 9.81 m/s^2
solids: {0: frame, 1: upper, 2: lower}
bases:
  - {base: 2/0, axis: z0, angle: beta}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: alpha}
  - {pivot: 2/1, at: A, axis: z0}
geometry: {OA: a*x1, AB: b*x2}
masses:
  1: {mass: m1, at: A}
  2: {mass: m2, at: B}
gravity: g*x0
questions:
  - id: lower
    ask: motion-equation
    method: pfd
    coordinate: beta
    expect: b*beta'' + a*alpha''*cos(beta - alpha) + a*alpha'^2*sin(beta - alpha) + g*sin(beta) = 0
  - id: upper
    ask: motion-equation
    method: pfd
    coordinate: alpha
    expect: (m1 + m2)*(a*alpha'' + g*sin(alpha)) + m2*b*(beta''*cos(beta - alpha) - beta'^2*sin(beta - alpha)) = 0
  - {id: pin, ask: dynamic-reaction, of: 1->2, along: y2, expect: 0}
