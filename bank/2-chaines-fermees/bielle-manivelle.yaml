format: 1
id: bielle-manivelle
title: {fr: Pompe à piston, en: Piston pump}
level: 1
tags: [chaine-fermee, fermeture-geometrique, loi-entree-sortie, torseur]
context:
  fr: >
    Une pompe à piston alimente un nettoyeur à haute pression. Le moteur entraîne la manivelle à vitesse
    constante, et la bielle transforme cette rotation en un va-et-vient du piston. On cherche la loi de
    mouvement du piston, dont dépend le débit.
  en: >
    A piston pump feeds a pressure washer. The motor drives the crank at constant speed, and the rod turns
    this rotation into a to-and-fro motion of the piston. We look for the piston's law of motion, on which
    the flow depends.
data:
  R: {from: 20, to: 60, step: 5, unit: mm}
  l: {from: 80, to: 200, step: 10, unit: mm}
  N: {among: [750, 1000, 1500], unit: tr/min}
  theta_an: {from: 20, to: 160, step: 10, unit: deg}
require: [l >= 2.5*R]
solids:
  0: {fr: bâti, en: frame}
  1: {fr: manivelle, en: crank}
  2: {fr: bielle, en: rod}
  3: {fr: piston, en: piston}
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: theta}
  - {pivot: 2/1, at: B, axis: z0, angle: gamma}
  - {pivot: 2/3, at: C, axis: z0, angle: alpha}
  - {glissiere: 3/0, axis: y0, travel: lambda}
geometry: {AB: R*y1, BC: l*y2, AC: lambda*y0}
input: theta
output: lambda
pose: {theta: 50 deg, alpha: -15 deg}
questions:
  - {id: chaine, ask: chain}
  - {id: fermeture, ask: closure, points: 2}
  - {id: loi-position, ask: position, of: lambda, points: 2}
  - {id: course, ask: stroke, of: lambda}
  - {id: loi-vitesse, ask: rate, of: lambda, points: 2}
  - {id: vitesse-bielle, ask: rate, of: alpha}
  - {id: vitesse-b, ask: velocity, at: B, of: 1/0}
  - {id: torseur-2-1, ask: twist, at: B, of: 2/1}
  - {id: an-vitesse, ask: value, of: loi-vitesse, with: {theta: theta_an, theta': N}, unit: m/s}
