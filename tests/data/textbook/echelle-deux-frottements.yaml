format: 1
id: echelle-deux-frottements
title: Échelle contre un mur rugueux
data:
  L: {from: 3, to: 5, step: 0.5, unit: m}
  m: {from: 10, to: 20, step: 2, unit: kg}
  g: 9.81 m/s^2
  f1: {from: 0.35, to: 0.5, step: 0.05}
  f2: {from: 0.15, to: 0.3, step: 0.05}
  alpha: {from: 60, to: 75, step: 5, unit: deg}
solids: {0: sol et mur, 1: échelle}
still: true
bases:
  - {base: 1/0, axis: z0, angle: alpha}
joints:
  - {ponctuelle: 1/0, at: A, normal: y0, friction: f1}
  - {ponctuelle: 1/0, at: B, normal: -x0, friction: f2}
geometry: {AB: L*x1, AG: L/2*x1}
masses:
  1: {mass: m, at: G}
gravity: -g*y0
questions:
  - {id: limite, ask: limit, of: alpha, slides: {A: -x0}, symbol: alpha_l, expect: atan((1 - f1*f2)/(2*f1))}
  - {id: an, ask: value, of: limite, unit: deg}
  - {id: tenue, ask: condition, of: alpha, slides: {A: -x0}, expect: tan(alpha) >= (1 - f1*f2)/(2*f1)}
  - {id: sol, ask: contact, at: A, slides: {A: -x0}, under: alpha, expect: m*g/(1 + f1*f2)}
  - {id: mur, ask: contact, at: B, part: tangential, slides: {A: -x0}, under: alpha, expect: m*g*f1*f2/(1 + f1*f2)}
