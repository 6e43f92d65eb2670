format: 1
id: limiteur-de-couple
title: {fr: Limiteur de couple multidisque, en: Multi-disc torque limiter}
level: 2
tags: [statique, frottement, pression, modele-local, dimensionnement]
context:
  fr: >
    Un limiteur protège le réducteur d'un convoyeur : en cas de bourrage, ses disques patinent. Des rondelles
    élastiques serrent l'empilement avec un effort $F$, que chaque face transmet à la suivante. Après rodage,
    l'usure est uniforme, et la pression décroît comme l'inverse du rayon. On vérifie que le limiteur patine avant le
    couple $C_{\max}$ que supporte le réducteur.
  en: >
    A limiter protects the reducer of a conveyor: if the belt jams, its discs slip. Spring washers clamp the stack
    with a force $F$, which each face passes on to the next. Once run in, the wear is uniform, and the pressure falls
    as the inverse of the radius. We check that the limiter slips below the torque $C_{\max}$ that the reducer can bear.
data:
  n: {among: [4, 6, 8]}
  f: {from: 0.2, to: 0.3, step: 0.02}
  F: {from: 1500, to: 3000, step: 250, unit: N}
  p0: {unknown: true, unit: MPa}
  Re: {from: 55, to: 70, step: 5, unit: mm}
  Ri: {from: 30, to: 40, step: 5, unit: mm}
  C_max: {among: [140, 170, 200], unit: N.m}
solids:
  0: {fr: cloche bloquée, en: jammed housing}
  1: {fr: moyeu et ses disques, en: hub and its discs}
still: true
joints:
  - {pivot: 1/0, at: O, axis: z0}
pressures:
  - surface: ring
    solid: 1
    at: O
    normal: z0
    over: {r: [Ri, Re]}
    pressure: p0*Ri/r
    force: F
    friction: f
    turns: z0
    faces: n
questions:
  - {id: pression, ask: pressure, find: pressure, points: 2}
  - {id: an-pression, ask: value, of: pression, unit: MPa}
  - {id: couple, ask: pressure, find: torque, symbol: C, points: 3}
  - {id: an-couple, ask: value, of: couple, unit: N.m}
  - {id: protection, ask: requirement, that: C <= C_max}
  - {id: reglage, ask: size, of: F, such-that: C = C_max, unit: N}
