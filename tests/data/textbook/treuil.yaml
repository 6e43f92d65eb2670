format: 1
id: treuil
title: Treuil de chantier
data:
  Z1: {from: 14, to: 18}
  Z2: {from: 90, to: 120}
  R: {from: 80, to: 120, step: 10, unit: mm}
  J1: {from: 0.01, to: 0.03, step: 0.01, unit: kg.m^2}
  J2: {from: 0.2, to: 0.4, step: 0.1, unit: kg.m^2}
  M: {from: 200, to: 400, step: 50, unit: kg}
  g: 9.81 m/s^2
  eta: {from: 0.8, to: 0.9, step: 0.05}
  H: {from: 8, to: 12, unit: m}
  T: {from: 10, to: 16, step: 2, unit: s}
  Cm: {unknown: true, unit: N.m}
solids: {0: bâti, 1: rotor, 2: tambour, 3: charge}
joints:
  - {pivot: 1/0, axis: x0, angle: theta}
  - {pivot: 2/0, axis: x0}
  - {glissiere: 3/0, axis: z0, travel: z}
meshes:
  - {external: 1/2, teeth: [Z1, Z2]}
  - {cable: 2/3, radius: R, sign: -1}
input: theta
masses:
  1: {inertia: J1}
  2: {inertia: J2}
  3: {mass: M}
gravity: -g*z0
loads:
  - {torque: Cm*x0, solid: 1, name: mot}
efficiency: {1/2: eta}
speed-law: {of: z, distance: H, duration: T, ramp: T/4}
questions:
  - {id: vitesse, ask: speed-law, of: speed, expect: 4*H/(3*T)}
  - {id: acceleration, ask: speed-law, of: acceleration, expect: 16*H/(3*T^2)}
  - {id: inertie, ask: inertia, expect: J1 + (J2 + M*R^2)*(Z1/Z2)^2}
  - {id: poids, ask: power, of: gravity, expect: -M*g*R*Z1*theta'/Z2}
  - {id: couple, ask: solve-motion, of: Cm, symbol: Cm, method: energy, expect: (J1 + (J2 + M*R^2)*(Z1/Z2)^2/eta)*theta'' + M*g*R*Z1/(Z2*eta)}
  - {id: pointe, ask: peak, of: Cm, expect: (J1 + (J2 + M*R^2)*(Z1/Z2)^2/eta)*16*H*Z2/(3*T^2*R*Z1) + M*g*R*Z1/(Z2*eta)}
  - {id: an, ask: value, of: pointe, unit: N.m}
