format: 1
id: caisse-tiree
title: {fr: "Caisse tirée : glisser ou basculer ?", en: "A pulled crate: does it slide or tip?"}
level: 2
tags: [statique, frottement, basculement]
context:
  fr: >
    Un manutentionnaire tire une caisse par une corde, attachée en $C$ et inclinée de $\alpha$ sur l'horizontale.
    La caisse repose sur deux patins, en $A$ et en $B$. On cherche jusqu'à quelle hauteur il peut attacher la corde
    sans renverser la caisse.
  en: >
    A worker pulls a crate by a rope, tied at $C$ and inclined at $\alpha$ to the horizontal. The crate stands on two
    skids, at $A$ and at $B$. We seek how high the rope may be tied without overturning the crate.
data:
  f: {from: 0.35, to: 0.6, step: 0.05}
  m: {from: 50, to: 90, step: 5, unit: kg}
  g: 9.81 m/s^2
  F: {from: 80, to: 120, step: 10, unit: N}
  b: {from: 0.6, to: 0.9, step: 0.1, unit: m}
  h: {from: 0.7, to: 1.2, step: 0.1, unit: m}
  hG: {from: 0.55, to: 0.65, step: 0.05, unit: m}
  alpha: {from: 10, to: 25, step: 5, unit: deg}
require: h > b*tan(alpha)
solids:
  0: {fr: sol, en: ground}
  1: {fr: caisse, en: crate}
still: true
joints:
  - {ponctuelle: 1/0, at: A, normal: y0, friction: f}
  - {ponctuelle: 1/0, at: B, normal: y0, friction: f}
geometry: {AB: b*x0, AG: b/2*x0 + hG*y0, BC: h*y0}
masses:
  1: {mass: m, at: G}
gravity: -g*y0
loads:
  - {force: F*(cos(alpha)*x0 + sin(alpha)*y0), solid: 1, at: C, name: {fr: corde, en: rope}}
questions:
  - {id: normale-a, ask: contact, at: A, points: 2}
  - {id: an-normale, ask: value, of: normale-a, unit: N}
  - {id: effort-glissement, ask: limit, of: F, slides: {A: x0}, symbol: Fg, points: 3}
  - {id: effort-basculement, ask: limit, of: F, lifts: A, symbol: Fb, points: 2}
  - {id: hauteur-limite, ask: limit, of: h, slides: {A: x0}, lifts: A, under: F, symbol: h_lim, points: 2}
  - id: sans-basculer
    before: {fr: La caisse doit glisser sans se renverser., en: The crate must slide without overturning.}
    ask: requirement
    that: Fg < Fb
    unit: N
