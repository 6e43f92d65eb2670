format: 1
id: ascenseur
title: {fr: Ascenseur à contrepoids, en: Lift with a counterweight}
level: 2
tags: [dynamique, energie, pesanteur, loi-en-trapeze, frottement-visqueux, dimensionnement, exigence]
context:
  fr: >
    Un moteur sans réducteur entraîne directement la poulie d'un ascenseur. Les câbles, qui ne glissent pas sur elle,
    portent d'un côté la cabine chargée, de l'autre un contrepoids. On étudie une montée de la hauteur $H$, à
    l'accélération $a$ que le confort autorise. Le moteur, de couple limite $C_{\mathrm{lim}}$, convient-il ?
  en: >
    A gearless motor drives the sheave of a lift directly. The ropes, which do not slip on it, carry the loaded car
    on one side and a counterweight on the other. We study a rise of height $H$, at the acceleration $a$ that comfort
    allows. Will the motor, whose torque is limited to $C_{\mathrm{lim}}$, do?
data:
  R: {from: 160, to: 240, step: 20, unit: mm}
  J1: {from: 2, to: 5, step: 0.5, unit: kg.m^2}
  M2: {from: 1300, to: 1500, step: 50, unit: kg}
  M3: {from: 1000, to: 1150, step: 50, unit: kg}
  mu: {from: 6, to: 12, step: 1, unit: N.m.s}
  g: 9.81 m/s^2
  H: {from: 12, to: 24, step: 3, unit: m}
  V: {among: [1, 1.25, 1.6], unit: m/s}
  a: {from: 0.6, to: 0.9, step: 0.1, unit: m/s^2}
  C_lim: {among: [1000, 1100, 1200], unit: N.m}
  Cm: {unknown: true, unit: N.m}
solids:
  0: {fr: gaine, en: shaft}
  1: {fr: rotor et poulie, en: rotor and sheave}
  2: {fr: cabine, en: car}
  3: {fr: contrepoids, en: counterweight}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {glissiere: 2/0, axis: y0, travel: h2}
  - {glissiere: 3/0, axis: y0, travel: h3}
meshes:
  - {cable: 1/2, radius: R, sign: 1}
  - {cable: 1/3, radius: R, sign: -1}
input: theta
output: h2
masses:
  1: {inertia: J1}
  2: {mass: M2}
  3: {mass: M3}
loads:
  - {torque: Cm*z0, solid: 1, name: mot}
  - {viscous: mu, opposes: theta}
gravity: -g*y0
speed-law: {of: h2, distance: H, speed: V, acceleration: a}
questions:
  - {id: duree, ask: speed-law, of: duration, points: 2}
  - {id: an-duree, ask: value, of: duree, unit: s}
  - {id: inertie-equivalente, ask: inertia, points: 2}
  - {id: puissance-pesanteur, ask: power, of: gravity}
  - {id: couple, ask: solve-motion, of: Cm, symbol: Cm, method: energy, points: 3}
  - {id: couple-maximal, ask: peak, of: Cm, symbol: C_max, points: 2}
  - {id: moteur, ask: requirement, that: C_max <= C_lim}
