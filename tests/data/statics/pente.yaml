format: 1
id: pente
title: pente
data: {a: 1.2 m, L: 2.6 m, h: 0.6 m, m: 1200 kg, g: 9.81 m/s^2, alpha: 12 deg}
solids: {0: route, 1: voiture}
still: true
bases: [{base: 1/0, axis: z0, angle: alpha}]
joints:
  - {pivot: 1/0, at: A, axis: z0}
  - {ponctuelle: 1/0, at: B, normal: y1}
geometry: {AB: L*x1, AG: a*x1 + h*y1}
masses: {1: {mass: m, at: G}}
gravity: -g*y0
questions:
  - {id: b, ask: reaction, of: 0->1, joint: B, along: y1, symbol: Nb, expect: m*g*(a*cos(alpha) - h*sin(alpha))/L}
  - {id: a, ask: reaction, of: 0->1, joint: A, part: resultant, base: 1,
     expect: m*g*sin(alpha)*x1 + m*g*((L - a)*cos(alpha) + h*sin(alpha))/L*y1}
  - {id: h, ask: size, of: h, such-that: Nb = 0, expect: a/tan(alpha)}
