format: 1
id: roue
title: roue
data: {R: 0.3 m, m: 20 kg, g: 9.81 m/s^2, alpha: 10 deg, C: {unknown: true, unit: N.m}}
solids: {0: pente, 1: roue}
joints:
  - {roulement: 1/0, at: I, centre: G, axis: z0, angle: theta, travel: lambda}
geometry: {OI: lambda*x0, IG: R*y0}
masses: {1: {mass: m, at: G}}
gravity: -g*(sin(alpha)*x0 + cos(alpha)*y0)
loads:
  - {torque: C*z0, solid: 1}
questions:
  - {id: s, ask: strategy, of: C}
  - {id: c, ask: equilibrium, of: C, expect: -m*g*R*sin(alpha)}
  - {id: t, ask: reaction, of: 0->1, along: x0, expect: m*g*sin(alpha)}
