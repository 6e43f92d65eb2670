format: 1
id: essuie-glace
title: {fr: Essuie-glace d'autobus, en: Bus windscreen wiper}
level: 1
tags: [chaine-fermee, fermeture-geometrique, loi-entree-sortie, vitesse]
context:
  fr: >
    Le pare-brise d'un autobus est si haut que le balai doit rester vertical pour l'essuyer en entier. Il est
    donc porté par deux bras de même longueur, dont l'un est motorisé. Le point $M$ est le haut du balai.
  en: >
    A bus windscreen is so tall that the blade must stay upright to wipe all of it. It is therefore carried by
    two arms of equal length, one of them powered. Point $M$ is the upper end of the blade.
data:
  L: {from: 600, to: 900, step: 25, unit: mm}
  d: {from: 180, to: 280, step: 20, unit: mm}
  h: {from: 250, to: 400, step: 25, unit: mm}
  Omega: {from: 1.2, to: 2.6, step: 0.2, unit: rad/s}
solids:
  0: {fr: caisse, en: body}
  1: {fr: bras moteur, en: driving arm}
  2: {fr: balai, en: blade}
  3: {fr: bras de guidage, en: guiding arm}
bases:
  - {base: 2/0, axis: z0, angle: beta}
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: alpha}
  - {pivot: 2/1, at: B, axis: z0}
  - {pivot: 2/3, at: C, axis: z0}
  - {pivot: 3/0, at: D, axis: z0, angle: gamma}
geometry: {AB: L*x1, BC: d*x2, AD: d*x0, DC: L*x3, CM: h*y2}
input: alpha
pose: {alpha: 60 deg, beta: 0, gamma: 60 deg}
motion: {alpha: {from: 40, to: 140, unit: deg}}
questions:
  - {id: chaine, ask: chain}
  - {id: loi, ask: position, of: gamma, points: 2}
  - {id: mouvement, ask: motion, of: 2/0}
  - {id: trajectoire, ask: path, at: M, of: 2/0}
  - {id: vitesse, ask: velocity, at: M, of: 2/0, points: 2}
  - {id: an-vitesse, ask: value, of: vitesse, with: {alpha': Omega}, unit: m/s}
