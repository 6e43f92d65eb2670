format: 1
id: excentrique
title: {fr: Pompe à essence à excentrique, en: Eccentric fuel pump}
level: 1
tags: [chaine-fermee, contact, loi-entree-sortie, glissement]
context:
  fr: >
    Sur un moteur ancien, un disque excentré de rayon $R$ soulève le poussoir à plateau de la pompe à essence.
    Un ressort rappelle le poussoir. Le glissement entre les deux pièces les use : on cherche sa vitesse.
  en: >
    On a vintage engine, an eccentric disc of radius $R$ lifts the flat follower of the fuel pump. A spring brings
    the follower back. Sliding between the two parts wears them, so we want its speed.
data:
  e: {from: 6, to: 12, step: 1, unit: mm}
  R: {from: 18, to: 30, step: 1, unit: mm}
  N: {from: 1000, to: 2500, step: 250, unit: tr/min}
  theta_an: {from: 20, to: 160, step: 10, unit: deg}
require: [R >= 2*e]
solids:
  0: {fr: carter, en: housing}
  1: {fr: excentrique, en: eccentric}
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
questions:
  - {id: liaison, ask: joint, of: 1/2}
  - {id: fermeture, ask: closure, points: 2}
  - {id: loi-position, ask: position, of: lambda}
  - {id: course, ask: stroke, of: lambda}
  - {id: loi-vitesse, ask: rate, of: lambda}
  - {id: glissement, ask: velocity, at: I, of: 1/2, points: 2}
  - {id: an-glissement, ask: value, of: glissement, with: {theta: theta_an, theta': N}, unit: m/s}
