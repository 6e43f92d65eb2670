format: 1
id: echelle-rugueuse
title: Échelle avec frottement aux deux bouts
data:
  f1: {from: 0.3, to: 0.5, step: 0.05}
  f2: {from: 0.1, to: 0.3, step: 0.05}
  P: {from: 100, to: 200, step: 10, unit: N}
  L: {from: 3, to: 5, step: 0.5, unit: m}
  alpha: {from: 45, to: 60, step: 5, unit: deg}
solids: {0: sol, 1: échelle}
still: true
bases:
  - {base: 1/0, axis: z0, angle: alpha}
joints:
  - {ponctuelle: 1/0, at: A, normal: y0, friction: f1}
  - {ponctuelle: 1/0, at: B, normal: -x0, friction: f2}
geometry: {AB: L*x1, AG: L/2*x1}
loads:
  - {force: -P*y0, solid: 1, at: G}
questions:
  - {id: angle, ask: limit, of: alpha, slides: {A: -x0}, symbol: alpha0, expect: "atan((1 - f1*f2)/(2*f1))"}
  - {id: tenue, ask: condition, of: f1, slides: {B: -y0}, expect: f1*(2*tan(alpha) + f2) >= 1}
