format: 1
id: console-coulissante
title: Arc-boutement d'une console sur sa colonne
data:
  d: {from: 30, to: 40, step: 5, unit: mm}
  h: {from: 50, to: 80, step: 10, unit: mm}
  e: {from: 300, to: 400, step: 20, unit: mm}
  f: {from: 0.15, to: 0.25, step: 0.05}
  F: {from: 200, to: 500, step: 50, unit: N}
solids: {0: colonne, 1: console}
still: true
joints:
  - {ponctuelle: 1/0, at: A, normal: -x0, friction: f}
  - {ponctuelle: 1/0, at: B, normal: x0, friction: f}
geometry: {OA: -d/2*x0 + h/2*y0, OB: d/2*x0 - h/2*y0, OC: e*x0}
loads:
  - {force: -F*y0, solid: 1, at: C}
questions:
  - {id: somme, ask: contact, at: [A, B], part: tangential, expect: F}
  - {id: limite, ask: limit, of: e, slides: {A: -y0}, symbol: e_min, expect: h/(2*f)}
  - {id: arc-boutement, ask: condition, of: e, slides: {A: -y0}, so-that: jams, expect: e >= h/(2*f)}
  - {id: coefficient, ask: limit, of: f, slides: {A: -y0}, symbol: f_min, expect: h/(2*e)}
  - {id: an, ask: value, of: limite, unit: mm}
  - {id: appui, ask: contact, at: B, slides: {A: -y0}, under: e, expect: F/(2*f)}
  - {id: appui-selon-f, ask: contact, at: A, slides: {A: -y0}, under: f, expect: F*e/h}
