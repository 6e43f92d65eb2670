format: 1
id: pont-roulant
title: Pont roulant
axes: [i, j, k]
data: {L: {from: 2, to: 6, step: 0.5, unit: m}, M: 300 kg, m: {from: 100, to: 900, step: 50, unit: kg}, F: 500 N, g: 9.81 m/s^2}
solids: {0: rail, 1: chariot, 2: charge}
joints:
  - {glissiere: 1/0, axis: i0, travel: x}
  - {pivot: 2/1, at: A, axis: -k0, angle: phi}
geometry: {OA: x*i0, AG: -L*j2}
masses: {1: {mass: M}, 2: {mass: m, at: G}}
gravity: -g*j0
loads: [{force: F*i0, solid: 1}]
questions:
  - {id: omega, ask: rotation, of: 2/0, expect: -phi'*k0}
  - {id: og, ask: vector, of: OG, base: 0, expect: (x - L*sin(phi))*i0 - L*cos(phi)*j0}
  - {id: chariot, ask: motion-equation, coordinate: x, expect: (M + m)*x'' - m*L*(phi''*cos(phi) - phi'^2*sin(phi)) = F}
  - {id: balancement, ask: solve-motion, of: phi'', expect: (x''*cos(phi) - g*sin(phi))/L}
  - {id: retenue, ask: solve-motion, of: F, coordinate: x, suppose: x' = 0, expect: m*L*(phi'^2*sin(phi) - phi''*cos(phi))}
