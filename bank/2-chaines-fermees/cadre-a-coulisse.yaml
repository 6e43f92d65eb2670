format: 1
id: cadre-a-coulisse
title: {fr: Scie sauteuse, en: Jigsaw}
level: 1
tags: [chaine-fermee, fermeture-geometrique, loi-entree-sortie, dimensionnement]
context:
  fr: >
    Le maneton d'une scie sauteuse entraîne un coulisseau dans la rainure du porte-lame. Ce mécanisme, le cadre à
    coulisse, est plus court qu'une bielle. Les vibrations ressenties dépendent de l'accélération de la lame.
  en: >
    The crankpin of a jigsaw drives a block in the slot of the blade holder. This mechanism, the Scotch yoke, is
    shorter than a connecting rod. The vibration felt depends on the blade's acceleration.
data:
  R: {from: 9, to: 14, step: 0.5, unit: mm}
  N: {from: 1500, to: 3200, step: 100, unit: tr/min}
  theta_an: {from: 20, to: 70, step: 10, unit: deg}
solids:
  0: {fr: carter, en: housing}
  1: {fr: manivelle, en: crank}
  2: {fr: coulisseau, en: block}
  3: {fr: porte-lame, en: blade holder}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {pivot: 2/1, at: A, axis: z0}
  - {glissiere: 2/3, axis: x0, travel: mu}
  - {glissiere: 3/0, at: B, axis: y0, travel: lambda}
geometry: {OA: R*x1, OB: lambda*y0, BA: mu*x0}
input: theta
output: lambda
pose: {theta: 40 deg}
questions:
  - {id: mouvement, ask: motion, of: 2/0}
  - {id: fermeture, ask: closure, points: 2}
  - {id: loi-position, ask: position, of: lambda}
  - {id: course, ask: stroke, of: lambda}
  - {id: loi-vitesse, ask: rate, of: lambda}
  - {id: loi-acceleration, ask: rate, of: lambda'', suppose: theta'' = 0}
  - {id: an-acceleration, ask: value, of: loi-acceleration, with: {theta: theta_an, theta': N}, unit: m/s^2}
