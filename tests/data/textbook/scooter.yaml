format: 1
id: scooter
title: Scooter électrique en côte
data:
  Z1: {from: 14, to: 18}
  Z2: {from: 70, to: 90}
  R: {from: 0.22, to: 0.28, step: 0.02, unit: m}
  Jm: {from: 0.004, to: 0.008, step: 0.002, unit: kg.m^2}
  Jr: {from: 0.2, to: 0.4, step: 0.1, unit: kg.m^2}
  M: {from: 150, to: 190, step: 10, unit: kg}
  Fr: {from: 30, to: 50, step: 5, unit: N}
  alpha: {from: 4, to: 8, unit: deg}
  g: 9.81 m/s^2
  eta: {from: 0.85, to: 0.95, step: 0.05}
  Cm: {from: 25, to: 35, step: 5, unit: N.m}
solids: {0: route, 1: châssis, 2: roue, 3: rotor}
bases:
  - {base: r/0, axis: z0, angle: alpha}
joints:
  - {glissiere: 1/0, axis: xr, travel: x}
  - {pivot: 2/1, axis: -z0, angle: phi}
  - {pivot: 3/1, axis: -z0, angle: theta}
meshes:
  - {belt: 3/2, teeth: [Z1, Z2]}
  - {wheel: 2/0, radius: R}
input: theta
masses:
  1: {mass: M}
  2: {inertia: Jr}
  3: {inertia: Jm}
gravity: -g*y0
loads:
  - {torque: -Cm*z0, solid: 3, by: 1, name: mot}
  - {force: Fr, opposes: x}
efficiency: eta
questions:
  - {id: masse, ask: inertia, coordinate: x, expect: M + Jr/R^2 + Jm*(Z2/(Z1*R))^2}
  - {id: exterieure, ask: power, coordinate: x, expect: -(M*g*sin(alpha) + Fr)*x'}
  - {id: interieure, ask: power, of: internal, expect: eta*Cm*theta'}
  - {id: acceleration, ask: solve-motion, of: x'', coordinate: x, method: energy, expect: (eta*Cm*Z2/(Z1*R) - M*g*sin(alpha) - Fr)/(M + Jr/R^2 + Jm*(Z2/(Z1*R))^2)}
  - {id: an, ask: value, of: acceleration, unit: m/s^2}
  - {id: croisiere, ask: solve-motion, of: Cm, method: energy, suppose: theta'' = 0, expect: (M*g*sin(alpha) + Fr)*R*Z1/(Z2*eta)}
