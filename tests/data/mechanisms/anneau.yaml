format: 1
id: anneau
title: Bille sur un cerceau tournant
data:
  R: {from: 10, to: 30, step: 2, unit: cm}
  m: {from: 20, to: 60, step: 5, unit: g}
  J: 0.002 kg.m^2
  c: 0.001 N.m.s
  C: {value: 1, unit: N.m, hidden: true}
  g: 9.81 m/s^2
  N: {among: [90, 120], unit: tr/min}
solids: {0: bâti, 1: cerceau, 2: bille}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: psi}
  - {pivot: 2/1, at: O, axis: y1, angle: theta}
geometry: {OG: -R*z2}
masses: {1: {inertia: J}, 2: {mass: m, at: G}}
gravity: -g*z0
loads:
  - {torque: C*z0, solid: 1}
  - {torque: -c*theta'*y1, solid: 2, by: 1}
questions:
  - {id: u, ask: potential, expect: -m*g*R*cos(theta)}
  - {id: ec, ask: kinetic-energy, suppose: psi' = N, expect: (J*N^2 + m*R^2*(theta'^2 + N^2*sin(theta)^2))/2}
  - id: bille
    ask: motion-equation
    suppose: psi' = N
    expect: m*R^2*(theta'' - N^2*sin(theta)*cos(theta)) + m*g*R*sin(theta) + c*theta' = 0
  - {id: couple, ask: solve-motion, of: C, coordinate: psi, suppose: psi' = N, expect: m*R^2*N*theta'*sin(2*theta)}
  - {id: an, ask: value, of: couple, with: {theta: 30 deg, theta': 2 rad/s}, unit: N.m}
  - {id: cerceau, ask: motion-equation, coordinate: psi, expect: (J + m*R^2*sin(theta)^2)*psi'' + m*R^2*psi'*theta'*sin(2*theta) = C}
  - {id: coriolis, ask: inertia-force, of: 2, term: coriolis, suppose: psi' = N, expect: 2*m*R*N*theta'*cos(theta)*y1}
