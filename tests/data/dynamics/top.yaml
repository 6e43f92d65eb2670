format: 1
id: top
title: Lagrange's top
data:
  l: {from: 40, to: 80, step: 5, unit: mm}
  m: {from: 0.2, to: 0.5, step: 0.05, unit: kg}
  A: {from: 0.003, to: 0.005, step: 0.001, unit: kg.m^2}
  C: {from: 0.001, to: 0.002, step: 0.0005, unit: kg.m^2}
  g: 9.81 m/s^2
solids: {0: table, 1: top}
joints:
  - {rotule: 1/0, at: O, angles: {psi: z, theta: x, phi: z}}
geometry: {OG: l*z1}
pose: {theta: 30 deg}
masses:
  1: {mass: m, at: G, inertia: [A, A, C], about: O}
gravity: -g*z0
questions:
  - {id: spin, ask: kinetic-torsor, of: 1, at: O, along: z1, expect: C*(phi' + psi'*cos(theta))}
  - id: vertical
    ask: kinetic-torsor
    of: 1/0
    at: O
    along: z0
    expect: A*psi'*sin(theta)^2 + C*(phi' + psi'*cos(theta))*cos(theta)
  - id: nutation
    ask: solve-motion
    method: pfd
    of: theta''
    expect: (A*psi'^2*cos(theta) - C*(phi' + psi'*cos(theta))*psi' + m*g*l)*sin(theta)/A
  - {id: precession, ask: motion-equation, method: pfd, coordinate: psi}
