format: 1
id: full-matrix
title: A tilting head whose matrix is given at its pivot
data:
  h: 300 mm
  a: 100 mm
  c: 40 mm
  m: 5 kg
  A2: 0.1 kg.m^2
  B2: 0.2 kg.m^2
  C2: 0.25 kg.m^2
  D2: 0.01 kg.m^2
  E2: 0.03 kg.m^2
  F2: 0.02 kg.m^2
solids: {0: frame, 1: turret, 2: head}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: psi}
  - {pivot: 2/1, at: P, axis: y1, angle: theta}
geometry:
  OP: h*x1
  PG: a*x2 + c*z2
masses:
  2: {mass: m, at: G, about: P, inertia: [[A2, -F2, -E2], [-F2, B2, -D2], [-E2, -D2, C2]]}
questions:
  - id: energy
    ask: kinetic-energy
    expect: >
      m*h^2*psi'^2/2 + m*h*psi'^2*(a*cos(theta) + c*sin(theta))
      + (A2*psi'^2*sin(theta)^2 + B2*theta'^2 + C2*psi'^2*cos(theta)^2)/2
      - D2*theta'*psi'*cos(theta) + E2*psi'^2*sin(theta)*cos(theta) + F2*theta'*psi'*sin(theta)
  - {id: moment, ask: inertia-moment, of: 2}
