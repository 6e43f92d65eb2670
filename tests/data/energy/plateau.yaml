# An indexing table turns by a set angle in a set time, at a set acceleration.
format: 1
id: plateau
title: Indexing table
data:
  J: {from: 4, to: 8, unit: kg.m^2}
  Cr: {from: 5, to: 10, unit: N.m}
  phi: {among: [60, 72], unit: deg}
  T: {from: 1, to: 1.4, step: 0.1, unit: s}
  gamma: {from: 7, to: 10, unit: rad/s^2}
  Cm: {unknown: true, unit: N.m}
solids: {0: frame, 1: table}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
masses: {1: {inertia: J}}
loads:
  - {torque: Cm*z0, solid: 1}
  - {torque: Cr, opposes: theta}
speed-law: {of: theta, distance: phi, duration: T, acceleration: gamma}
questions:
  - {id: ramp, ask: speed-law, of: ramp, symbol: t1, expect: T/2 - sqrt(T^2/4 - phi/gamma)}
  - {id: cruise, ask: speed-law, of: cruise, expect: sqrt(T^2 - 4*phi/gamma)}
  - {id: speed, ask: speed-law, of: speed, expect: gamma*(T/2 - sqrt(T^2/4 - phi/gamma))}
  - {id: rpm, ask: value, of: speed, unit: tr/min}
  - {id: torque, ask: solve-motion, of: Cm, symbol: Cm, expect: J*theta'' + Cr}
  - {id: peak, ask: peak, of: Cm, expect: J*gamma + Cr}
  - {id: power, ask: peak, of: Cm*theta', expect: (J*gamma + Cr)*gamma*(T/2 - sqrt(T^2/4 - phi/gamma))}
