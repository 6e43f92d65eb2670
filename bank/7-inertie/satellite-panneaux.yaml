format: 1
id: satellite-panneaux
title: {fr: Satellite aux panneaux déployés, en: A satellite with its panels deployed}
level: 2
tags: [inertie, matrice-d-inertie, huygens]
context:
  fr: >
    Un satellite d'observation se réoriente entre deux prises de vue grâce à des roues de réaction, qui fournissent au
    plus le couple $C_m$. Ses deux panneaux solaires, légers mais éloignés du centre, pèsent lourd dans son inertie ;
    on néglige les bras qui les portent.
    On vérifie qu'il peut atteindre l'accélération angulaire $\gamma$ autour de $(O, \vec{z}_1)$.
  en: >
    An observation satellite turns between two pictures by means of reaction wheels, which give at most the torque
    $C_m$. Its two solar panels are light but far from the centre, and so count for much in its inertia; the arms
    that hold them are neglected. We check that it can reach the angular acceleration $\gamma$ about $(O, \vec{z}_1)$.
data:
  R: {from: 0.5, to: 0.7, step: 0.05, unit: m}
  h: {from: 1.6, to: 2, step: 0.1, unit: m}
  a: {from: 2.2, to: 3, step: 0.2, unit: m}
  b: {from: 1, to: 1.3, step: 0.1, unit: m}
  d: {from: 2.3, to: 2.7, step: 0.1, unit: m}
  M: {from: 500, to: 800, step: 50, unit: kg}
  m: {from: 9, to: 15, step: 1, unit: kg}
  Cm: 0.4 N.m
  gamma: 0.0014 rad/s^2
require: [d - a/2 > 1.3*R]
solids:
  1: satellite
geometry:
  OA: d*y1
  OB: -d*y1
masses:
  1:
    at: O
    shapes:
      - {shape: cylinder, name: {fr: corps, en: body}, mass: M, radius: R, height: h, at: O, axis: z1}
      - {shape: plate, name: {fr: panneau, en: panel}, mass: m, size: {y1: a, z1: b}, at: A}
      - {shape: plate, name: {fr: panneau, en: panel}, mass: m, size: {y1: a, z1: b}, at: B}
questions:
  - {id: forme, ask: inertia-form, at: O}
  - {id: matrice-panneau, ask: inertia-matrix, part: 2, at: O, points: 2}
  - {id: matrice, ask: inertia-matrix, at: O, points: 3}
  - {id: moment, ask: moment-of-inertia, at: O, axis: z1, symbol: J}
  - {id: an-moment, ask: value, of: moment, unit: kg.m^2}
  - {id: exigence, ask: requirement, that: J*gamma <= Cm}
