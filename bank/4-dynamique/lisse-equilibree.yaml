format: 1
id: lisse-equilibree
title: {fr: Lisse de barrière équilibrée par un ressort, en: Spring-balanced barrier boom}
level: 1
tags: [dynamique, lagrange, pesanteur, ressort, equation-du-mouvement, efforts-d-inertie]
context:
  fr: >
    La lisse d'une barrière de péage se lève en moins de deux secondes. Un ressort de torsion, au repos quand elle
    est levée, soulage le motoréducteur. On cherche le couple qu'il doit fournir pour donner à la lisse
    l'accélération angulaire $\varepsilon$.
  en: >
    The boom of a toll barrier rises in under two seconds. A torsion spring, at rest when the boom is up, relieves
    the geared motor. We want the motor torque that gives the boom the angular acceleration $\varepsilon$.
data:
  a: {from: 1.2, to: 1.8, step: 0.1, unit: m}
  m: {from: 4, to: 8, step: 0.5, unit: kg}
  IG: {from: 3, to: 7, step: 0.5, unit: kg.m^2}
  k: {from: 30, to: 55, step: 5, unit: N.m/rad}
  theta0: 90 deg
  g: 9.81 m/s^2
  epsilon: {from: 1.5, to: 3, step: 0.25, unit: rad/s^2}
  theta_an: {from: 10, to: 40, step: 5, unit: deg}
  Cm: {from: 30, to: 120, unit: N.m, hidden: true}
solids:
  0: {fr: fût, en: post}
  1: {fr: lisse, en: boom}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
geometry: {OG: a*x1}
pose: {theta: 30 deg}
masses:
  1: {mass: m, at: G, inertia: IG}
springs:
  - {stiffness: k, length: theta, rest: theta0}
loads:
  - {torque: Cm*z0, solid: 1}
gravity: -g*y0
questions:
  - {id: inertie, ask: inertia}
  - {id: energie-potentielle, ask: potential, points: 2}
  - {id: equation-mouvement, ask: motion-equation, points: 2}
  - {id: couple, ask: solve-motion, of: Cm}
  - {id: an-couple, ask: value, of: couple, with: {theta: theta_an, theta'': epsilon}, unit: N.m}
  - {id: force-inertie, ask: inertia-force, of: 1}
  - {id: couple-inertie, ask: inertia-moment, of: 1}
