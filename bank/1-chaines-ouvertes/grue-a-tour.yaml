format: 1
id: grue-a-tour
title: {fr: Grue à tour, en: Tower crane}
level: 2
tags: [chaine-ouverte, spatial, vitesse, acceleration]
context:
  fr: >
    La flèche d'une grue tourne autour du mât pendant que le chariot s'en éloigne et que le treuil lève la
    charge $G$. On suppose que le câble reste vertical, ce que le modèle traduit par une glissière.
  en: >
    A crane's jib turns about the mast while the trolley runs outwards and the winch lifts the load $G$. The
    cable is taken to stay vertical, which the model renders as a slider.
data:
  H: {from: 25, to: 45, step: 5, unit: m}
  L: {from: 20, to: 40, step: 2, unit: m}
  N: {from: 0.5, to: 0.9, step: 0.1, unit: tr/min}
  v: {from: 30, to: 70, step: 5, unit: m/min}
solids:
  0: {fr: mât, en: mast}
  1: {fr: flèche, en: jib}
  2: {fr: chariot, en: trolley}
  3: {fr: charge, en: load}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {glissiere: 2/1, at: B, axis: y1, travel: lambda}
  - {glissiere: 2/3, axis: z0, travel: mu}
geometry: {OA: H*z0, AB: lambda*y1, BG: -mu*z0}
pose: {theta: 20 deg, lambda: H, mu: 0.55*H}
questions:
  - {id: position, ask: vector, of: OG}
  - {id: derivee, ask: derivative, of: y1}
  - {id: vitesse, ask: velocity, at: G, of: 3/0, points: 2}
  - {id: torseur, ask: twist, at: G, of: 3/0}
  - {id: acceleration, ask: acceleration, at: G, of: 3/0, points: 3}
  - id: an-acceleration
    before:
      fr: Le treuil est à l'arrêt ; la flèche et le chariot ont des vitesses constantes.
      en: The winch is stopped; the jib and the trolley move at constant speeds.
    ask: value
    of: acceleration
    suppose: [mu' = 0, theta'' = 0, lambda'' = 0]
    with: {lambda: L, lambda': v, theta': N}
    unit: m/s^2
    points: 2
