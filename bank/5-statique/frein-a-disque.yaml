format: 1
id: frein-a-disque
title: {fr: Frein à disque, en: Disc brake}
level: 2
tags: [statique, frottement, pression, modele-local, dimensionnement]
context:
  fr: >
    L'étrier d'un frein de voiture serre le disque entre deux plaquettes fixes, qui couvrent chacune un secteur de
    couronne. On cherche le couple de freinage que donne l'effort presseur $F_n$, et on vérifie que la pression reste
    sous la limite $p_{\max}$ de la garniture.
  en: >
    The calliper of a car's brake clamps the disc between two fixed pads, each of which covers a sector of a ring.
    We seek the braking torque that the clamping force $F_n$ gives, and check that the pressure stays below the
    lining's limit $p_{\max}$.
data:
  f: {from: 0.3, to: 0.45, step: 0.05}
  Fn: {from: 8, to: 16, step: 1, unit: kN}
  p: {unknown: true, unit: MPa}
  alpha: {from: 25, to: 35, step: 5, unit: deg}
  Re: {from: 125, to: 150, step: 5, unit: mm}
  Ri: {from: 75, to: 95, step: 5, unit: mm}
  p_max: {among: [1.5, 2, 2.5], unit: MPa}
solids:
  0: {fr: étrier et plaquettes, en: calliper and pads}
  1: {fr: disque, en: disc}
still: true
joints:
  - {pivot: 1/0, at: O, axis: z0}
pressures:
  - surface: ring
    solid: 1
    at: O
    normal: z0
    over: {r: [Ri, Re], theta: [-alpha, alpha]}
    pressure: p
    force: Fn
    friction: f
    turns: z0
    faces: 2
questions:
  - {id: effort-presseur, ask: pressure, find: force, points: 2}
  - {id: couple-pression, ask: pressure, find: torque, using: p, points: 3}
  - id: couple
    text: {fr: 'En déduire $C$ en fonction de $F_n$, sans $p$.', en: 'Deduce $C$ in terms of $F_n$, without $p$.'}
    ask: pressure
    find: torque
  - {id: an-couple, ask: value, of: couple, unit: N.m}
  - id: resultante
    before: {fr: Le frottement charge aussi les roulements de la roue., en: Friction also loads the wheel's bearings.}
    ask: pressure
    find: resultant
    using: p
    points: 2
  - {id: pression, ask: pressure, find: pressure, symbol: p}
  - {id: garniture, ask: requirement, that: p <= p_max}
