format: 1
id: echelle-contre-un-mur
title: {fr: Échelle contre un mur, en: Ladder against a wall}
level: 2
tags: [statique, frottement]
context:
  fr: >
    Un peintre de masse $m$ monte à une échelle légère, inclinée de $\alpha$ sur le sol. Il se tient en $G$, à la
    distance $d$ du pied. Le mur est lisse : seul le frottement du sol retient l'échelle. On cherche comment la poser,
    et si le peintre peut monter jusqu'en haut.
  en: >
    A painter of mass $m$ climbs a light ladder, set at $\alpha$ to the ground. He stands at $G$, a distance $d$ from
    its foot. The wall is smooth: only the ground's friction holds the ladder. We seek how to set it, and whether the
    painter can climb to the top.
data:
  f: {from: 0.35, to: 0.55, step: 0.05}
  m: {from: 65, to: 95, step: 5, unit: kg}
  g: 9.81 m/s^2
  L: {from: 4, to: 5, step: 0.5, unit: m}
  d: {from: 1.8, to: 2.4, step: 0.2, unit: m}
  alpha: {from: 60, to: 72, step: 2, unit: deg}
solids:
  0: {fr: sol et mur, en: ground and wall}
  1: {fr: échelle et peintre, en: ladder and painter}
still: true
bases:
  - {base: 1/0, axis: z0, angle: alpha}
joints:
  - {ponctuelle: 1/0, at: A, normal: y0, friction: f}
  - {ponctuelle: 1/0, at: B, normal: -x0}
geometry: {AB: L*x1, AG: d*x1}
masses:
  1: {mass: m, at: G}
gravity: -g*y0
questions:
  - {id: mur, ask: contact, at: B, points: 2}
  - {id: sol, ask: contact, at: A, part: tangential}
  - {id: inclinaison, ask: condition, of: alpha, slides: {A: -x0}, points: 3}
  - {id: montee, ask: limit, of: d, slides: {A: -x0}, symbol: d_max, points: 2}
  - {id: an-montee, ask: value, of: montee, unit: m}
  - id: sommet
    before: {fr: Le peintre veut monter jusqu'en $B$., en: The painter wants to climb up to $B$.}
    ask: requirement
    that: d_max >= L
