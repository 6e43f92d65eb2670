format: 1
id: encastrement
title: encastrement
data: {a: 2 m, b: 3 m, h: 5 m, F: 1000 N, m: 50 kg, g: 9.81 m/s^2}
solids: {0: sol, 1: panneau}
still: true
joints:
  - {encastrement: 1/0, at: O}
geometry: {OG: a*x0 + h*z0}
masses: {1: {mass: m, at: G}}
gravity: -g*z0
loads:
  - {force: F*y0, solid: 1, at: G, name: vent}
questions:
  - {id: t, ask: action, of: 0->1}
  - {id: r, ask: reaction, of: 0->1, at: O, base: 0, expect: "{-F*y0+m*g*z0 ; h*F*x0 - a*m*g*y0 - a*F*z0}_O"}
  - {id: m, ask: reaction, of: 0->1, part: moment}
  - {id: n, ask: value, of: m, unit: N.m}
