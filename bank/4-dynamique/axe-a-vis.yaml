format: 1
id: axe-a-vis
title: {fr: Axe d'avance d'une fraiseuse, en: Feed axis of a milling machine}
level: 2
tags: [dynamique, lagrange, vis-ecrou, inertie-equivalente, equation-du-mouvement, dimensionnement]
context:
  fr: >
    La table d'une fraiseuse est déplacée par une vis à billes, accouplée directement au moteur. Elle doit
    atteindre l'accélération $a$ malgré l'effort de coupe. On vérifie que le moteur, de couple maximal $C_{\max}$,
    convient.
  en: >
    The table of a milling machine is moved by a ball screw, coupled directly to the motor. It must reach the
    acceleration $a$ in spite of the cutting force. We check that the motor, of peak torque $C_{\max}$, will do.
data:
  p: {among: [5, 10, 16, 20], unit: mm}
  J1: {from: 0.001, to: 0.003, step: 0.0005, unit: kg.m^2}
  M: {from: 150, to: 400, step: 25, unit: kg}
  F: {from: 800, to: 2500, step: 100, unit: N}
  a: {from: 2, to: 5, step: 0.5, unit: m/s^2}
  C_max: {among: [8, 9, 10], unit: N.m}
  Cm: {from: 4, to: 15, unit: N.m, hidden: true}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: rotor et vis, en: rotor and screw}
  2: {fr: table, en: table}
joints:
  - {pivot: 1/0, axis: x0, angle: theta}
  - {helicoidale: 2/1, axis: x0, pitch: p, hand: left}
  - {glissiere: 2/0, axis: x0, travel: lambda}
input: theta
output: lambda
masses:
  1: {inertia: J1}
  2: {mass: M}
loads:
  - {torque: Cm*x0, solid: 1}
  - {force: -F*x0, solid: 2}
questions:
  - {id: vitesse-table, ask: rate, of: lambda}
  - {id: inertie-equivalente, ask: inertia}
  - {id: masse-equivalente, ask: inertia, coordinate: lambda}
  - {id: effort-reduit, ask: effort}
  - {id: couple, ask: solve-motion, of: Cm, symbol: C, points: 2}
  - {id: an-couple, ask: value, of: couple, with: {lambda'': a}, unit: N.m}
  - id: moteur
    before: {fr: On note $C$ le couple moteur nécessaire., en: Let $C$ be the torque that the motor must supply.}
    ask: requirement
    that: C <= C_max
    with: {lambda'': a}
