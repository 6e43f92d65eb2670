format: 1
id: pompe-doseuse
title: {fr: Pompe doseuse réglable, en: Adjustable metering pump}
level: 3
tags: [chaine-fermee, chaine-complexe, contact, fermeture-geometrique, fermeture-cinematique, torseur]
context:
  fr: >
    Une pompe doseuse injecte un réactif dans une station de traitement d'eau. L'excentrique fait osciller un
    balancier, dont la rainure pousse en $D$ le bout cylindrique du plongeur, de centre $E$. On règle le débit en
    déplaçant le pivot $C$ : la cote $\mu$ est constante pendant le fonctionnement.
  en: >
    A metering pump injects a reagent in a water treatment plant. The eccentric rocks a lever whose slot pushes,
    at $D$, the plunger's cylindrical tip, of centre $E$. The flow is set by moving the pivot $C$: the dimension
    $\mu$ is constant while the pump runs.
data:
  a: {from: 14, to: 22, step: 2, unit: mm}
  b: {from: 95, to: 115, step: 5, unit: mm}
  c: {from: 105, to: 125, step: 5, unit: mm}
  d: {from: 6, to: 9, step: 1, unit: mm}
  e: {from: 25, to: 40, step: 5, unit: mm}
  f: {from: 85, to: 105, step: 5, unit: mm}
  mu: {from: 40, to: 60, step: 5, unit: mm}
solids:
  1: {fr: bâti, en: frame}
  2: {fr: excentrique, en: eccentric}
  3: {fr: bielle, en: rod}
  4: {fr: balancier, en: rocker}
  5: {fr: plongeur, en: plunger}
joints:
  - {pivot: 2/1, at: O, axis: z1, angle: theta21}
  - {pivot: 3/2, at: A, axis: z1, angle: theta32}
  - {pivot: 4/3, at: B, axis: z1, angle: theta43}
  - {pivot: 4/1, at: C, axis: z1, angle: theta41}
  - {glissiere: 5/1, at: E, axis: x1, travel: lambda}
  - {ponctuelle: 5/4, at: D, normal: x4, centre: E}
geometry:
  OA: a*x2
  AB: b*x3
  BC: f*y4
  OC: c*x1 + mu*y1
  OE: lambda*x1
  ED: d*x4
  EC.x4: e
input: theta21
output: lambda
pose: {theta21: 60 deg, theta32: -90 deg, theta41: -10 deg}
questions:
  - {id: cycles, ask: loops}
  - {id: fermeture-1, ask: closure, loop: 1, points: 2}
  - {id: fermeture-2, ask: closure, loop: 2, points: 2}
  - {id: loi-sortie, ask: position, of: lambda, from: theta41}
  - {id: torseur-2-1, ask: twist, at: O, of: 2/1, base: 1, points: 0.5}
  - {id: torseur-3-2, ask: twist, at: O, of: 3/2, base: 1}
  - {id: torseur-4-3, ask: twist, at: O, of: 4/3, base: 1}
  - {id: torseur-4-1, ask: twist, at: O, of: 4/1, base: 1}
  - {id: torseur-5-1, ask: twist, at: O, of: 5/1, base: 1, points: 0.5}
  - {id: torseur-5-4, ask: twist, at: O, of: 5/4, base: 1}
  - {id: fermeture-cinematique-1, ask: kinematic-closure, loop: 1, at: O, points: 2}
  - {id: fermeture-cinematique-2, ask: kinematic-closure, loop: 2, points: 2}
