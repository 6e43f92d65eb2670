format: 1
id: moto-au-demarrage
title: {fr: Transfert de charge d'une moto, en: Load transfer on a motorcycle}
level: 3
tags: [dynamique, plan, roulement, pfd, frottement]
context:
  fr: >
    Une moto démarre en ligne droite, et sa roue avant se déleste. On néglige la masse des roues. On cherche si,
    à l'accélération $\gamma$, le pneu arrière, de coefficient de frottement $f$, transmet l'effort sans patiner, et
    à quelle accélération $\gamma_c$ la moto se cabrerait.
  en: >
    A motorcycle pulls away in a straight line, and its front wheel grows lighter. The mass of the wheels is
    neglected. We ask whether, at the acceleration $\gamma$, the rear tyre, with a coefficient of friction $f$, grips,
    and at what acceleration $\gamma_c$ the front wheel would lift.
data:
  R: {from: 300, to: 320, step: 10, unit: mm}
  L: {from: 1400, to: 1500, step: 25, unit: mm}
  a: {from: 600, to: 700, step: 25, unit: mm}
  h: {from: 350, to: 450, step: 25, unit: mm}
  m: {from: 240, to: 300, step: 10, unit: kg}
  g: 9.81 m/s^2
  gamma: {from: 4, to: 6, step: 0.5, unit: m/s^2}
  gamma_c: {from: 6, to: 12, unit: m/s^2, hidden: true}
  f: {among: [0.55, 0.65, 0.75]}
  Cm: {unknown: true, unit: N.m}
solids:
  0: {fr: route, en: road}
  1: {fr: cadre et pilote, en: frame and rider}
  2: {fr: roue arrière, en: rear wheel}
  3: {fr: roue avant, en: front wheel}
bases:
  - {base: 1/0}
joints:
  - {roulement: 2/0, at: I, centre: A, axis: z0, angle: theta2, travel: lambda}
  - {pivot: 2/1, at: A, axis: z0}
  - {pivot: 3/1, at: B, axis: z0, angle: theta3}
  - {roulement: 3/0, at: K, centre: B, axis: z0}
geometry: {OI: lambda*x0, IA: R*y0, AB: L*x0, KB: R*y0, AG: a*x0 + h*y0}
input: lambda
masses:
  1: {mass: m, at: G}
gravity: -g*y0
loads:
  - {torque: -Cm*z0, solid: 2, by: 1, name: mot}
questions:
  - {id: couple, ask: dynamic-effort, of: Cm, points: 2}
  - {id: moment-dynamique, ask: dynamic-torsor, of: 1, at: I, along: z0}
  - id: appui-avant
    ask: dynamic-reaction
    of: 0->3
    along: y0
    symbol: N_av
    strategy: {isolate: [1, 2, 3], theorem: moment, at: I}
    points: 2
  - {id: cabrage, ask: size, of: gamma_c, such-that: N_av = 0, with: {lambda'': gamma_c}}
  - {id: adherence, ask: no-slip, at: I, suppose: lambda'' = gamma, symbol: f_min, points: 3}
  - {id: patinage, ask: requirement, that: f >= f_min}
