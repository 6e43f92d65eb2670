format: 1
id: antenne-radar
title: {fr: Antenne d'un radar de poursuite, en: Tracking radar antenna}
level: 3
tags: [dynamique, spatial, torseur-cinetique, torseur-dynamique, pfd, dimensionnement]
context:
  fr: >
    Un radar suit une cible grâce à deux moteurs : l'un oriente la tourelle en azimut, l'autre incline l'antenne,
    qu'un angle $\theta$ positif abaisse. Le centre d'inertie de la tourelle est sur son axe. On cherche les deux
    couples, pour vérifier que le moteur d'azimut, limité à $C_{\max}$, peut suivre une cible rapide.
  en: >
    A radar follows a target with two motors: one turns the turret in azimuth, the other tilts the antenna, which a
    positive angle $\theta$ lowers. The turret's centre of mass is on its axis. We seek both torques, to check that
    the azimuth motor, limited to $C_{\max}$, can follow a fast target.
data:
  h: {from: 0.9, to: 1.3, step: 0.1, unit: m}
  a: {from: 0.3, to: 0.5, step: 0.05, unit: m}
  m: {from: 60, to: 100, step: 5, unit: kg}
  J1: {from: 8, to: 14, step: 1, unit: kg.m^2}
  A2: {from: 16, to: 20, step: 1, unit: kg.m^2}
  B2: {from: 10, to: 12, step: 1, unit: kg.m^2}
  C2: {from: 11, to: 14, step: 1, unit: kg.m^2}
  g: 9.81 m/s^2
  theta_an: {from: -40, to: -20, step: 5, unit: deg, name: {fr: inclinaison étudiée, en: tilt studied}}
  epsilon: {from: 2, to: 4, step: 0.5, unit: rad/s^2, name: {fr: accélération en azimut, en: azimuth acceleration}}
  C_max: {among: [80, 100, 120], unit: N.m}
  Cm1: {unknown: true, unit: N.m}
  Cm2: {unknown: true, unit: N.m}
solids:
  0: {fr: socle, en: base}
  1: {fr: tourelle, en: turret}
  2: {fr: antenne, en: antenna}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: psi}
  - {pivot: 2/1, at: A, axis: y1, angle: theta}
geometry: {OA: h*z0, AG: a*x2}
pose: {psi: 25 deg, theta: -30 deg}
masses:
  1: {inertia: J1}
  2: {mass: m, at: G, inertia: [A2, B2, C2]}
gravity: -g*z0
loads:
  - {torque: Cm1*z0, solid: 1, name: mot1}
  - {torque: Cm2*y1, solid: 2, by: 1, name: mot2}
questions:
  - {id: torseur-cinetique, ask: kinetic-torsor, of: 2, at: A, points: 3}
  - {id: torseur-dynamique, ask: dynamic-torsor, of: 2, points: 3}
  - {id: moment-tangage, ask: dynamic-torsor, of: 2, at: A, along: y1, points: 2}
  - {id: couple-2, ask: solve-motion, of: Cm2, coordinate: theta, method: pfd, points: 2}
  - {id: couple-1, ask: solve-motion, of: Cm1, symbol: Cm1, coordinate: psi, method: pfd, points: 3}
  - id: an-couple
    before: {fr: L'antenne garde son inclinaison pendant que la tourelle accélère., en: The antenna keeps its tilt while the turret speeds up.}
    ask: value
    of: couple-1
    with: {theta: theta_an, theta': 0, psi'': epsilon}
    unit: N.m
  - {id: moteur, ask: requirement, that: Cm1 <= C_max, with: {theta: theta_an, theta': 0, psi'': epsilon}}
