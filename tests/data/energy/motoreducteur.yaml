format: 1
id: motoreducteur
title: Planetary gearmotor
data: {Z1: 18, Z2: 27, Z0: coaxial, Z3: 20, Z4: 50, J1: 0.001 kg.m^2, J3: 0.01 kg.m^2, J4: 2 kg.m^2, Cr: 50 N.m, eta1: 0.95, eta2: 0.9, N: 20 tr/min, T: 3 s, ta: 0.5 s, Cm: {unknown: true, unit: N.m}}
solids: {0: frame, 1: sun, 2: {name: planet, count: 3}, 3: carrier, 4: output}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 3/0, axis: x0}
  - {pivot: 2/3, axis: x0}
  - {pivot: 4/0, axis: x0}
meshes:
  - {external: 1/2, teeth: [Z1, Z2]}
  - {internal: 2/0, teeth: [Z2, Z0]}
  - {internal: 3/4, teeth: [Z3, Z4]}
input: omega10
masses: {1: {inertia: J1}, 3: {inertia: J3}, 4: {inertia: J4}}
loads: [{torque: Cm*x0, solid: 1}, {torque: Cr, opposes: omega40}]
efficiency: {1/3: eta1, 3/4: eta2}
speed-law: {of: omega40, speed: N, duration: T, ramp: ta}
questions:
  - {id: d, ask: speed-law, of: distance, expect: N*(T-ta)}
  - {id: an-d, ask: value, of: d, unit: deg}
  - {id: c, ask: solve-motion, of: Cm, symbol: Cm, method: energy}
  - id: pk
    ask: peak
    of: Cm
    expect: (J1*(Z0+Z1)*Z4/(Z1*Z3) + (J3*Z4/Z3 + J4*Z3/(Z4*eta2))*Z1/((Z0+Z1)*eta1))*N/ta + Cr*Z1*Z3/((Z0+Z1)*Z4*eta1*eta2)
  - {id: w, ask: peak, of: omega10}
  - {id: an-w, ask: value, of: w, unit: tr/min}
