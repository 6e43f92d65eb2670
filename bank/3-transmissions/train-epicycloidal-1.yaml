format: 1
id: train-epicycloidal-1
title: {fr: Réducteur de visseuse, en: Screwdriver gearbox}
level: 1
tags: [transmission, train-epicycloidal, willis]
context:
  fr: >
    Le premier étage d'une visseuse sans fil est un train épicycloïdal à satellites simples (type 1). Le moteur, de
    vitesse $N_1$, entraîne le planétaire. La couronne est retenue par le limiteur de couple ; quand la vis est
    serrée, le porte-satellite s'arrête et la couronne se met à tourner.
  en: >
    The first stage of a cordless screwdriver is a planetary train with single planets (type 1). The motor, at speed
    $N_1$, drives the sun. The ring is kept still by the torque limiter; once the screw is tight, the carrier stops
    and the ring starts to turn.
data:
  Z1: {from: 10, to: 21}
  Z2: {from: 14, to: 30}
  Z3: coaxial
  N1: {from: 15000, to: 24000, step: 500, unit: tr/min}
solids:
  0: {fr: corps, en: body}
  1: {fr: planétaire, en: sun}
  2: {name: {fr: satellite, en: planet}, count: 3}
  3: {fr: couronne, en: ring}
  4: {fr: porte-satellite, en: carrier}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 4/0, axis: x0}
  - {pivot: 2/4, axis: x0}
  - {pivot: 3/0, axis: x0}
meshes:
  - {external: 1/2, teeth: [Z1, Z2]}
  - {internal: 2/3, teeth: [Z2, Z3]}
held: 3
input: omega10
output: omega40
questions:
  - {id: dents, ask: teeth, of: Z3}
  - {id: raison, ask: base-ratio, symbol: lambda}
  - {id: willis, ask: willis}
  - {id: rapport, ask: ratio, symbol: r, points: 2}
  - {id: an-vitesse, ask: speed, of: omega40, with: {omega10: N1}, unit: tr/min}
  - id: couronne-libre
    ask: speed
    of: omega30
    held: 4
    with: {omega10: N1}
    unit: tr/min
    before: {fr: La vis est serrée., en: The screw is tight.}
