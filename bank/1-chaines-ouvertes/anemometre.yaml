format: 1
id: anemometre
title: {fr: Anémomètre à hélice, en: Propeller anemometer}
level: 2
tags: [chaine-ouverte, spatial, bases, vitesse, torseur]
context:
  fr: >
    Sur une station météorologique, une girouette s'oriente face au vent et porte une hélice dont la vitesse de
    rotation mesure celle du vent. On étudie l'extrémité $B$ d'une pale lorsque le vent tourne.
  en: >
    On a weather station, a vane turns into the wind and carries a propeller whose speed of rotation measures
    the wind's. We study the tip $B$ of a blade as the wind veers.
data:
  a: {from: 120, to: 220, step: 10, unit: mm}
  R: {from: 70, to: 110, step: 5, unit: mm}
  N: {from: 1200, to: 3000, step: 200, unit: tr/min}
solids:
  0: {fr: mât, en: mast}
  1: {fr: girouette, en: vane}
  2: {fr: hélice, en: propeller}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: psi}
  - {pivot: 2/1, at: A, axis: y1, angle: phi}
geometry: {OA: a*y1, AB: R*z2}
pose: {psi: 20 deg, phi: 25 deg}
questions:
  - {id: produit-scalaire, ask: product, of: z2.x0}
  - {id: produit-vectoriel, ask: product, of: z0 ∧ z2}
  - {id: rotation, ask: rotation, of: 2/0}
  - {id: trajectoire, ask: path, at: A, of: 1/0}
  - {id: vitesse-a, ask: velocity, at: A, of: 2/0}
  - {id: vitesse-b, ask: velocity, at: B, of: 2/0, points: 2}
  - id: an-vitesse
    before: {fr: Le vent garde une direction fixe., en: The wind keeps a fixed direction.}
    ask: value
    of: vitesse-b
    suppose: psi' = 0
    with: {phi': N}
    unit: m/s
