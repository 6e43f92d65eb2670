format: 1
id: croix-de-malte
title: {fr: Croix de Malte d'une capsuleuse, en: Geneva drive of a bottle capper}
level: 2
tags: [chaine-fermee, contact, loi-entree-sortie, glissement]
context:
  fr: >
    Le plateau d'une capsuleuse avance les bocaux d'un quart de tour, puis s'arrête pendant le vissage. Le doigt
    $A$ du maneton pousse une rainure de la croix de Malte. L'entraxe $d$ est choisi pour que le doigt entre sans
    choc. On étudie la phase où il est dans la rainure.
  en: >
    The table of a capping machine moves the jars on by a quarter of a turn, then stops while a lid is screwed
    on. The driver's pin $A$ pushes a slot of the Geneva wheel. The centre distance $d$ is chosen so that the pin
    enters without a shock. We study the phase when it is in the slot.
data:
  R: {from: 60, to: 140, step: 5, unit: mm}
  d: {equals: sqrt(2)*R, unit: mm}
  N: {from: 15, to: 45, step: 5, unit: tr/min}
  alpha_an: {from: 5, to: 35, step: 5, unit: deg}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: maneton, en: driver}
  2: {fr: croix de Malte, en: Geneva wheel}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: alpha}
  - {pivot: 2/0, at: B, axis: z0, angle: beta}
  - {ponctuelle: 1/2, at: A, normal: y2}
lengths: lambda
geometry: {OA: R*x1, AB: lambda*x2, OB: d*x0}
input: alpha
output: beta
pose: {alpha: 30 deg, beta: -40 deg}
motion: {alpha: {from: -45, to: 45, unit: deg}}
questions:
  - {id: fermeture, ask: closure, points: 2}
  - {id: loi-position, ask: position, of: beta, points: 2}
  - {id: loi-vitesse, ask: rate, of: beta, from: [alpha, alpha'], points: 2}
  - {id: contact, ask: kinematic-closure, points: 2}
  - {id: an-vitesse, ask: value, of: loi-vitesse, with: {alpha: alpha_an, alpha': N}, unit: tr/min}
