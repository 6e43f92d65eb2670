format: 1
id: crate
title: A crate on a lorry
data:
  b: {from: 0.4, to: 0.6, step: 0.05, unit: m}
  h: {from: 0.6, to: 1, step: 0.1, unit: m}
  m: {from: 40, to: 80, step: 10, unit: kg}
  g: 9.81 m/s^2
  F: {unknown: true, unit: N}
solids: {0: route, 1: camion, 2: caisse}
bases: [{base: 2/1}]
joints:
  - {glissiere: 1/0, axis: x0, travel: x}
  - {rotule: 2/1, at: A}
  - {ponctuelle: 2/1, at: B, normal: y0}
geometry: {OA: x*x0, AB: 2*b*x0, AG: b*x0 + h*y0}
masses:
  2: {mass: m, at: G}
gravity: -g*y0
loads:
  - {force: F*x0, solid: 1}
questions:
  - {id: n, ask: dynamic-reaction, of: 1->2, joint: B, along: y0, expect: m*(g*b - h*x'')/(2*b)}
