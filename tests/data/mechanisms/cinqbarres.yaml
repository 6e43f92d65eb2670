format: 1
id: cinqbarres
title: Robot à cinq barres
data:
  a: {from: 40, to: 60, step: 10, unit: mm}
  l: {from: 140, to: 160, step: 10, unit: mm}
  L: {from: 240, to: 280, step: 10, unit: mm}
solids: {0: bâti, 1: bras gauche, 2: avant-bras gauche, 3: avant-bras droit, 4: bras droit}
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: theta1}
  - {pivot: 2/1, at: B, axis: z0}
  - {pivot: 3/2, at: P, axis: z0}
  - {pivot: 3/4, at: D, axis: z0}
  - {pivot: 4/0, at: E, axis: z0, angle: theta4}
bases: [{base: 2/0, axis: z0, angle: theta2}, {base: 3/0, axis: z0, angle: theta3}]
geometry: {AE: 2*a*x0, AB: l*x1, BP: L*x2, ED: l*x4, DP: L*x3}
input: [theta1, theta4]
pose: {theta1: 120 deg, theta4: 55 deg, theta2: 55 deg, theta3: 120 deg}
motion: {theta1: {from: 95, to: 140, unit: deg}, theta4: {from: 40, to: 85, unit: deg}}
questions:
  - {id: f, ask: closure}
  - {id: rel, ask: relation, between: [theta1, theta2, theta4]}
  - {id: w2, ask: rate, of: theta2, expect: l*(theta1'*sin(theta3-theta1)-theta4'*sin(theta3-theta4))/(L*sin(theta2-theta3))}
  - {id: v, ask: velocity, at: P, of: 2/0, expect: l*theta1'*y1+L*theta2'*y2}
  - {id: an, ask: value, of: v, with: {theta1: 120 deg, theta4: 60 deg, theta1': 1 rad/s, theta4': -1 rad/s}, unit: m/s}
