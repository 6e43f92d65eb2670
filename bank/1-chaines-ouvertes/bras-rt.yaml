format: 1
id: bras-rt
title: {fr: Échelle télescopique de pompiers, en: Telescopic fire ladder}
level: 1
tags: [chaine-ouverte, plan, vitesse, acceleration]
context:
  fr: >
    L'échelle d'un camion de pompiers se dresse en pivotant et s'allonge en même temps. Le sauveteur se tient
    à son extrémité $A$. Pour son confort, l'accélération qu'il subit ne doit pas dépasser $a_{\max}$. Elle est
    la plus forte lorsque l'échelle atteint sa longueur maximale $L$.
  en: >
    The ladder of a fire engine rises by pivoting, and extends at the same time. The firefighter stands at its
    tip $A$. For comfort, the acceleration felt there must not exceed $a_{\max}$. It is greatest when the
    ladder reaches its full length $L$.
data:
  L: {from: 12, to: 28, step: 2, unit: m}
  v: {from: 0.4, to: 1, step: 0.1, unit: m/s}
  Omega: {from: 0.04, to: 0.12, step: 0.01, unit: rad/s}
  a_max: {among: [0.15, 0.2, 0.25], unit: m/s^2}
solids:
  0: {fr: camion, en: truck}
  1: {fr: berceau, en: cradle}
  2: {fr: échelle, en: ladder}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {glissiere: 2/1, axis: x1, travel: lambda}
geometry: {OA: lambda*x1}
pose: {theta: 35 deg, lambda: L}
questions:
  - {id: mouvement, ask: motion, of: 2/1}
  - {id: v-a-2-1, ask: velocity, at: A, of: 2/1}
  - {id: v-a-1-0, ask: velocity, at: A, of: 1/0}
  - {id: v-a-2-0, ask: velocity, at: A, of: 2/0}
  - {id: acceleration, ask: acceleration, at: A, of: 2/0, points: 3}
  - id: confort
    ask: requirement
    that: norm(Gamma(A,2/0)) <= a_max
    suppose: [theta'' = 0, lambda'' = 0]
    with: {lambda: L, lambda': v, theta': Omega}
    points: 2
