format: 1
id: limeur
title: Étau-limeur
axes: [i, j, k]
data:
  r: {from: 60, to: 100, step: 10, unit: mm}
  d: {from: 220, to: 300, step: 20, unit: mm}
  H: {from: 450, to: 600, step: 25, unit: mm}
  w: {among: [3, 4, 5], unit: rad/s}
  q0: {from: 20, to: 70, step: 10, unit: deg}
solids: {S0: bâti, S1: manivelle, S2: coulisseau, S3: bras, S4: noix, S5: chariot}
joints:
  - {pivot: S1/S0, at: A, axis: iS0, angle: q}
  - {pivot: S2/S1, at: B, axis: iS0}
  - {glissiere: S2/S3, axis: kS3, travel: u}
  - {pivot: S3/S0, at: O, axis: iS0, angle: psi}
  - {glissiere: S4/S3, axis: kS3, travel: v}
  - {pivot: S4/S5, at: C, axis: iS0}
  - {glissiere: S5/S0, axis: jS0, travel: y}
geometry: {OA: d*kS0, AB: r*jS1, OB: u*kS3, OC: v*kS3, OD: H*kS0, DC: y*jS0}
input: q
output: y
pose: {q: 30 deg, psi: -15 deg}
questions:
  - {id: psi, ask: position, of: psi, expect: -atan(r*cos(q)/(d + r*sin(q)))}
  - {id: y, ask: position, of: y, expect: H*r*cos(q)/(d + r*sin(q))}
  - {id: course, ask: stroke, of: y, expect: 2*H*r/sqrt(d^2 - r^2)}
  - {id: vy, ask: rate, of: y, from: [q, q'], expect: -H*r*q'*(r + d*sin(q))/(d + r*sin(q))^2}
  - {id: an, ask: value, of: vy, with: {q: q0, q': w}, unit: m/s}
  - {id: k2, ask: kinematic-closure, loop: 2}
