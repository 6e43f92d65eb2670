format: 1
id: came-et-soupape
title: {fr: Came et ressort de soupape, en: Cam and valve spring}
level: 2
tags: [dynamique, lagrange, lois-d-espace, contact, ressort, equation-du-mouvement]
context:
  fr: >
    Un banc d'essai de ressorts de soupape utilise une came circulaire excentrée et un poussoir à plateau. Le
    ressort garde le poussoir au contact. On relie le mouvement du poussoir à celui de la came par les lois
    d'espace, puis on écrit l'équation du mouvement.
  en: >
    A test bench for valve springs uses a circular eccentric cam and a flat follower. The spring keeps the follower
    in contact. We relate the follower's motion to the cam's, then write the equation of motion.
data:
  e: {from: 4, to: 7, step: 0.5, unit: mm}
  R: {from: 18, to: 26, step: 1, unit: mm}
  J1: {from: 0.0004, to: 0.001, step: 0.0001, unit: kg.m^2}
  m2: {from: 0.12, to: 0.24, step: 0.02, unit: kg}
  k: {from: 30, to: 60, step: 5, unit: N/mm}
  l0: {from: 4, to: 8, step: 1, unit: mm}
  Cm: {from: 3, to: 8, step: 1, unit: N.m}
  N: {from: 1500, to: 3000, step: 250, unit: tr/min}
  theta_an: {from: 20, to: 70, step: 10, unit: deg}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: came, en: cam}
  2: {fr: poussoir, en: follower}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {glissiere: 2/0, at: B, axis: y0, travel: lambda}
  - {ponctuelle: 1/2, at: I, normal: y0, centre: A}
lengths: mu
geometry: {OA: e*x1, AI: R*y0, OB: lambda*y0, BI: mu*x0}
input: theta
output: lambda
pose: {theta: 35 deg}
masses:
  1: {inertia: J1}
  2: {mass: m2, at: B}
springs:
  - {stiffness: k, length: lambda, rest: l0}
loads:
  - {torque: Cm*z0, solid: 1}
questions:
  - {id: loi-espace, ask: space-law, of: lambda}
  - {id: loi-espace-2, ask: space-law, of: lambda, order: 2}
  - {id: uniforme, ask: uniform, of: lambda}
  - {id: acceleration, ask: chain-rule, of: lambda''}
  - {id: an-acceleration, ask: value, of: acceleration, with: {theta: theta_an, theta': N, theta'': 0}, unit: m/s^2}
  - {id: inertie-reduite, ask: inertia}
  - {id: energie-potentielle, ask: potential}
  - {id: equation-mouvement, ask: motion-equation, points: 3}
