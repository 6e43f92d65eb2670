# A car climbs a slope: its motor is an internal action.
format: 1
id: voiture
title: Car on a slope
data:
  Z2: {from: 12, to: 16}
  Z3: {from: 90, to: 110}
  R: {from: 0.28, to: 0.32, step: 0.01, unit: m}
  M: {from: 1000, to: 1400, step: 100, unit: kg}
  J2: {from: 0.03, to: 0.06, step: 0.01, unit: kg.m^2}
  J3: {from: 2, to: 4, step: 1, unit: kg.m^2}
  alpha: {from: 4, to: 8, unit: deg}
  Fr: {from: 120, to: 200, step: 20, unit: N}
  k: {from: 0.3, to: 0.5, step: 0.1, unit: kg/m}
  eta: 0.9
  g: 9.81 m/s^2
  V0: 20 m/s
  Cm: {unknown: true, unit: N.m}
solids: {0: road, 1: body, 2: rotor, 3: wheels}
joints:
  - {glissiere: 1/0, axis: x0, travel: x}
  - {pivot: 2/1, axis: z0, angle: theta}
  - {pivot: 3/1, axis: z0}
meshes:
  - {external: 2/3, teeth: [Z2, Z3]}
  - {wheel: 3/0, radius: R, sign: -1}
input: theta
masses: {1: {mass: M}, 2: {inertia: J2}, 3: {inertia: J3}}
loads:
  - {torque: Cm*z0, solid: 2, by: 1}
  - {force: Fr, opposes: x}
  - {force: -k*x'^2*x0, solid: 1, name: air}
gravity: -g*sin(alpha)*x0 - g*cos(alpha)*y0
efficiency: eta
questions:
  - {id: external, ask: power, coordinate: x, expect: -(M*g*sin(alpha) + Fr + k*x'^2)*x'}
  - {id: internal, ask: power, of: internal, expect: eta*Cm*theta'}
  - {id: equation, ask: motion-equation, coordinate: x}
  - id: torque
    ask: solve-motion
    of: Cm
    coordinate: x
    expect: R*Z2/(eta*Z3)*((M + J3/R^2 + J2*(Z3/(Z2*R))^2)*x'' + M*g*sin(alpha) + Fr + k*x'^2)
  - {id: steady, ask: solve-motion, of: Cm, suppose: x' = V0, expect: R*Z2/(eta*Z3)*(M*g*sin(alpha) + Fr + k*V0^2)}
