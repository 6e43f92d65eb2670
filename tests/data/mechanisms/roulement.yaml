format: 1
id: roulement
title: Roulement à billes
data:
  r1: {from: 15, to: 20, step: 1, unit: mm}
  r2: {from: 28, to: 34, step: 1, unit: mm}
solids: {0: bâti, 1: bague intérieure, 2: bague extérieure, 3: bille, 4: cage}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta1}
  - {pivot: 2/0, at: O, axis: z0, angle: theta2}
  - {pivot: 4/0, at: O, axis: z0, angle: theta4}
  - {pivot: 3/4, at: G, axis: z0, angle: phi}
  - {roulement: 3/1, at: I, centre: G}
  - {roulement: 3/2, at: J, centre: G}
geometry: {OI: r1*x4, OJ: r2*x4, OG: (r1+r2)/2*x4}
input: [theta1, theta2]
output: theta4
pose: {theta1: 20 deg, theta2: 70 deg, theta4: 50 deg}
questions:
  - {id: vi, ask: velocity, at: I, of: 1/0, expect: r1*theta1'*y4}
  - {id: cage, ask: rate, of: theta4, expect: (r1*theta1'+r2*theta2')/(r1+r2)}
  - {id: bille, ask: rotation, of: 3/0}
  - {id: rap, ask: ratio, of: theta4'/theta1', held: 2, expect: r1/(r1+r2)}
