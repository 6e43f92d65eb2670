format: 1
id: vis-differentielle
title: Vis différentielle de Prony
data:
  p1: {among: [1.5, 1.75, 2], unit: mm}
  p2: {among: [1, 1.25], unit: mm}
  N: 30 tr/min
solids: {0: bâti, 1: vis, 2: coulisseau}
joints:
  - {helicoidale: 1/0, at: O, axis: x0, pitch: p1, angle: theta, travel: lambda}
  - {helicoidale: 1/2, at: B, axis: x0, pitch: p2}
  - {glissiere: 2/0, axis: x0, travel: x}
input: theta
output: x
questions:
  - {id: mvt, ask: motion, of: 1/0}
  - {id: v, ask: rate, of: x, expect: (p1-p2)*theta'/(2*pi)}
  - {id: an, ask: value, of: v, with: {theta': N}, unit: mm/s}
