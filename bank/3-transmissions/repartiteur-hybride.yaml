format: 1
id: repartiteur-hybride
title: {fr: Répartiteur d'une voiture hybride, en: Power split of a hybrid car}
level: 3
tags: [transmission, train-epicycloidal, willis, deux-entrees, exigence]
context:
  fr: >
    Dans une voiture hybride, un train épicycloïdal relie le moteur thermique (porte-satellite), la génératrice
    (planétaire) et la sortie vers les roues (couronne). À l'allure étudiée, la couronne tourne à la vitesse $N_3$
    et le moteur thermique, s'il est en marche, à la vitesse $N_4$. La génératrice ne doit pas dépasser la vitesse
    $N_{\mathrm{max}}$, dans un sens comme dans l'autre.
  en: >
    In a hybrid car, a planetary train joins the engine (carrier), the generator (sun) and the output to the wheels
    (ring). At the pace studied, the ring turns at speed $N_3$ and the engine, if it is running, at speed $N_4$.
    The generator must not exceed the speed $N_{\mathrm{max}}$, in either direction.
data:
  Z1: {from: 26, to: 36}
  Z2: {from: 20, to: 27}
  Z3: coaxial
  N3: {from: 1800, to: 3400, step: 100, unit: tr/min}
  N4: {from: 2500, to: 3500, step: 100, unit: tr/min}
  N_max: 6500 tr/min
solids:
  0: {fr: carter, en: housing}
  1: {fr: planétaire, en: sun}
  2: {name: {fr: satellite, en: planet}, count: 4}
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
input: [omega30, omega40]
output: omega10
questions:
  - {id: mobilite, ask: mobility}
  - {id: raison, ask: base-ratio, symbol: lambda}
  - {id: deux-entrees, ask: rate, of: omega10, points: 2}
  - {id: an-generatrice, ask: speed, of: omega10, with: {omega30: N3, omega40: N4}, unit: tr/min}
  - {id: satellite, ask: rate, of: omega24, points: 2}
  - id: rapport-electrique
    ask: ratio
    of: omega10/omega30
    held: 4
    symbol: r
    before: {fr: "En mode électrique, le moteur thermique est arrêté.", en: In electric mode the engine is stopped.}
  - id: exigence
    ask: requirement
    that: abs(r)*N3 <= N_max
    text:
      fr: La voiture peut-elle rouler à cette allure en mode électrique ?
      en: Can the car run at this pace in electric mode?
