format: 1
id: bras-a-vis
title: {fr: Bras de cueillette à vérin à vis, en: Screw-driven picking arm}
level: 3
tags: [chaine-fermee, vis-ecrou, fermeture-geometrique, loi-entree-sortie]
context:
  fr: >
    Le bras d'un robot de cueillette est levé par un vérin électrique. Le moteur, articulé sur le châssis, fait
    tourner une vis ; l'écrou est articulé sur le bras. Le mouvement reste précis, et le bras ne retombe pas
    lorsque le moteur est coupé.
  en: >
    The arm of a fruit-picking robot is lifted by an electric actuator. The motor, hinged on the chassis, turns a
    screw; the nut is hinged on the arm. The motion is accurate, and the arm does not fall when the motor is off.
data:
  a: {from: 100, to: 140, step: 10, unit: mm}
  b: {from: 20, to: 35, step: 5, unit: mm}
  c: {from: 80, to: 110, step: 10, unit: mm}
  p: {among: [2, 3, 4, 5], unit: mm}
  N: {from: 600, to: 1500, step: 100, unit: tr/min}
  theta_an: {from: 20, to: 80, step: 10, unit: deg}
solids:
  0: {fr: châssis, en: chassis}
  1: {fr: moteur, en: motor}
  2: {fr: vis, en: screw}
  3: {fr: écrou, en: nut}
  4: {fr: bras, en: arm}
bases:
  - {base: 3/1}
joints:
  - {pivot: 1/0, at: B, axis: z0, angle: beta}
  - {pivot: 2/1, at: B, axis: x1, speed: omega21}
  - {helicoidale: 3/2, at: C, axis: x1, pitch: p, travel: lambda}
  - {pivot: 3/4, at: C, axis: z0}
  - {pivot: 4/0, at: A, axis: z0, angle: theta}
geometry: {BA: a*x0 - b*y0, AC: c*x4, BC: lambda*x1}
input: omega21
output: theta
pose: {theta: 75 deg, beta: 22 deg}
motion: {theta: {from: 0, to: 90, unit: deg}}
questions:
  - {id: liaison, ask: joint, of: 4/0}
  - {id: fermeture, ask: closure, points: 2}
  - {id: longueur, ask: position, of: lambda, from: theta, points: 2}
  - {id: vitesse-ecrou, ask: rate, of: lambda}
  - {id: loi-vitesse, ask: rate, of: theta, points: 3}
  - {id: an-vitesse, ask: value, of: loi-vitesse, with: {theta: theta_an, omega21: N}, unit: rad/s}
