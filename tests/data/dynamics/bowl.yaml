format: 1
id: bowl
title: A cylinder that rolls inside a pipe
data:
  R: {from: 0.4, to: 0.6, step: 0.05, unit: m}
  r: {from: 0.05, to: 0.15, step: 0.05, unit: m}
  m: {from: 2, to: 6, unit: kg}
  g: 9.81 m/s^2
solids: {0: pipe, 1: cylinder}
bases:
  - {base: u/0, axis: z0, angle: theta}
joints:
  - {roulement: 1/0, at: I, centre: G, axis: z0, angle: phi}
geometry: {OI: -R*yu, IG: r*yu}
input: theta
motion: {theta: {from: -60, to: 60, unit: deg}}
masses:
  1: {mass: m, at: G, inertia: m*r^2/2}
gravity: -g*y0
questions:
  - {id: swing, ask: solve-motion, method: pfd, of: theta'', expect: -2*g*sin(theta)/(3*(R - r))}
  - {id: grip, ask: no-slip, at: I, expect: g*abs(sin(theta))/(3*(g*cos(theta) + (R - r)*theta'^2))}
