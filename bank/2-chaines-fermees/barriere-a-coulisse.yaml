format: 1
id: barriere-a-coulisse
title: {fr: Barrière de parking à coulisse, en: Slotted-lever car-park barrier}
level: 2
tags: [chaine-fermee, fermeture-geometrique, loi-entree-sortie, glissement]
context:
  fr: >
    La manivelle d'une barrière de parking tourne à vitesse constante. Son coulisseau glisse le long d'un levier
    solidaire de la lisse. Celle-ci démarre et s'arrête ainsi en douceur, sans variateur de vitesse.
  en: >
    The crank of a car-park barrier turns at constant speed. Its block slides along a lever fixed to the boom.
    The boom thus starts and stops gently, with no speed controller.
data:
  R: {from: 60, to: 90, step: 5, unit: mm}
  H: {from: 100, to: 150, step: 5, unit: mm}
  N: {from: 8, to: 20, step: 2, unit: tr/min}
  theta_an: {from: 20, to: 160, step: 10, unit: deg}
require: [H >= 1.35*R, H <= 1.8*R]
solids:
  0: {fr: fût, en: post}
  1: {fr: manivelle, en: crank}
  2: {fr: coulisseau, en: block}
  3: {fr: levier et lisse, en: lever and boom}
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: theta}
  - {pivot: 2/1, at: B, axis: z0}
  - {glissiere: 2/3, axis: y3, travel: lambda}
  - {pivot: 3/0, at: O, axis: z0, angle: phi}
geometry: {OA: H*y0, AB: R*x1, OB: lambda*y3}
input: theta
output: phi
pose: {theta: 25 deg, phi: -25 deg}
questions:
  - {id: sortie, ask: parameter, role: output}
  - {id: fermeture, ask: closure, points: 2}
  - {id: loi-position, ask: position, of: phi, points: 2}
  - {id: debattement, ask: stroke, of: phi, points: 2}
  - {id: loi-vitesse, ask: rate, of: phi, from: [theta, theta'], points: 2}
  - {id: glissement, ask: rate, of: lambda}
  - {id: an-vitesse, ask: value, of: loi-vitesse, with: {theta: theta_an, theta': N}, unit: rad/s}
