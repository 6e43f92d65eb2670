format: 1
id: jaw
title: Sliding jaw
data:
  e: {from: 16, to: 24, step: 2, unit: mm}
  l: {from: 20, to: 30, step: 2, unit: mm}
  d: {from: 80, to: 120, step: 10, unit: mm}
  F: 100 N
  T: {unknown: true, unit: N}
solids: {0: bar, 1: jaw}
still: true
joints:
  - {contact: 1/0, at: A, normal: -y0}
  - {contact: 1/0, at: B, normal: y0}
geometry: {OA: -e/2*y0, OB: l*x0 + e/2*y0, OC: d*y0}
loads:
  - {force: F*x0, solid: 1, at: C}
  - {force: -T*x0, solid: 1, at: B}
questions:
  - {id: a, ask: reaction, of: 0->1, joint: A}
