format: 1
id: axe-lineaire
title: {fr: Axe linéaire d'un robot de palettisation, en: Linear axis of a palletising robot}
level: 2
tags: [dynamique, energie, loi-en-trapeze, rendement, courroie, dimensionnement, exigence]
context:
  fr: >
    Le chariot d'un robot cartésien est pincé sur une courroie crantée, dont la poulie est entraînée par un moteur et
    un engrenage. Pour tenir la cadence, il doit parcourir la course $L$ en un temps $T$. Le variateur ne peut pas
    fournir plus que la puissance $P_{\mathrm{lim}}$ : permet-il ce mouvement ?
  en: >
    The carriage of a Cartesian robot is clamped to a toothed belt, whose pulley is driven by a motor and a pair of
    gears. To keep up the rate, it must cover the distance $L$ in the time $T$. The drive cannot supply more than the
    power $P_{\mathrm{lim}}$: does it allow this motion?
data:
  Z1: {from: 16, to: 22}
  Z2: {from: 80, to: 110}
  R: {from: 25, to: 40, step: 5, unit: mm}
  J1: {from: 0.0002, to: 0.0005, step: 0.0001, unit: kg.m^2}
  M: {from: 30, to: 60, step: 5, unit: kg}
  F: {from: 40, to: 90, step: 10, unit: N}
  eta: {from: 0.8, to: 0.95, step: 0.05}
  L: {from: 1.4, to: 2, step: 0.1, unit: m}
  T: {from: 1.3, to: 1.6, step: 0.1, unit: s}
  t_a: {from: 0.25, to: 0.4, step: 0.05, unit: s}
  P_lim: {among: [500, 600, 750], unit: W}
  Cm: {unknown: true, unit: N.m}
solids:
  0: {fr: poutre, en: beam}
  1: {fr: arbre moteur, en: motor shaft}
  2: {fr: poulie, en: pulley}
  3: {fr: chariot, en: carriage}
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: theta1}
  - {pivot: 2/0, at: B, axis: z0, angle: theta2}
  - {glissiere: 3/0, axis: x0, travel: lambda}
meshes:
  - {external: 1/2, teeth: [Z1, Z2]}
  - {carriage: 2/3, radius: R, sign: -1}
input: theta1
output: lambda
masses:
  1: {inertia: J1}
  3: {mass: M}
loads:
  - {torque: Cm*z0, solid: 1, name: mot}
  - {force: F, opposes: lambda}
efficiency: eta
speed-law: {of: lambda, distance: L, duration: T, ramp: t_a}
questions:
  - {id: vitesse-palier, ask: speed-law, of: speed, symbol: V}
  - {id: acceleration, ask: speed-law, of: acceleration, symbol: a}
  - {id: masse-equivalente, ask: inertia, coordinate: lambda, points: 2}
  - {id: couple, ask: solve-motion, of: Cm, symbol: Cm, method: energy, coordinate: lambda, points: 3}
  - id: an-couple
    before: {fr: On se place dans la phase d'accélération., en: Consider the acceleration phase.}
    ask: value
    of: couple
    with: {lambda'': a}
    unit: N.m
  - {id: puissance-maximale, ask: peak, of: Cm*theta1', symbol: P_max, points: 2}
  - {id: variateur, ask: requirement, that: P_max <= P_lim, points: 2}
