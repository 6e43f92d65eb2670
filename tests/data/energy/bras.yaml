format: 1
id: bras
title: Two-link arm
data: {a: 0.4 m, b: 0.3 m, m: 3 kg, g: 9.81 m/s^2, C1: 5 N.m, C2: 2 N.m, f: 0.1 N.m.s, k: 3 N.m/rad}
solids: {0: frame, 1: arm, 2: forearm}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: alpha}
  - {pivot: 2/1, at: A, axis: z0, angle: beta}
geometry: {OA: a*x1, AG: b*x2}
masses: {2: {mass: m, at: G}}
loads: [{torque: C1*z0, solid: 1}, {torque: C2*z0, solid: 2, by: 1}, {viscous: f, opposes: beta}]
springs: [{stiffness: k, length: beta}]
gravity: -g*y0
questions:
  - {id: e, ask: power, expect: C1*alpha' - m*g*(a*alpha'*cos(alpha) + b*(alpha'+beta')*cos(alpha+beta))}
  - {id: i, ask: power, of: internal, expect: (C2 - f*beta' - k*beta)*beta'}
  - {id: h, ask: power, held: 1}
  - {id: q, ask: motion-equation, method: energy, held: 1}
  - {id: r, ask: motion-equation, suppose: beta = 0}
  - {id: s, ask: solve-motion, of: C1, suppose: [beta = 0, alpha' = 0]}
