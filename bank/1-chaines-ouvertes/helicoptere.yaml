format: 1
id: helicoptere
title: {fr: Rotor principal d'hélicoptère, en: Helicopter main rotor}
level: 2
tags: [chaine-ouverte, spatial, vitesse, acceleration, torseur]
context:
  fr: >
    Chaque pale d'un rotor articulé tourne avec le moyeu, bat de haut en bas et pivote sur elle-même pour
    régler son pas. On étudie, en vol stationnaire, le mouvement du centre d'inertie $G$ d'une pale. Son
    extrémité $P$ ne doit pas dépasser la vitesse $c$, proche de celle du son, ce qui limite le rayon $L$ du rotor.
  en: >
    Each blade of an articulated rotor turns with the hub, flaps up and down, and twists on itself to set
    its pitch. We study the motion of a blade's centre of mass $G$ in hovering flight. Its tip $P$ must not
    exceed the speed $c$, close to that of sound, which limits the rotor's radius $L$.
data:
  r: {from: 0.5, to: 0.9, step: 0.05, unit: m}
  a: {from: 2, to: 3, step: 0.1, unit: m}
  L: {from: 5.5, to: 7, step: 0.1, unit: m, hidden: true}
  N: {from: 250, to: 400, step: 10, unit: tr/min}
  c: {from: 270, to: 300, step: 5, unit: m/s}
solids:
  0: {fr: fuselage, en: fuselage}
  1: {fr: moyeu, en: hub}
  2: {fr: pied de pale, en: blade root}
  3: {fr: pale, en: blade}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {pivot: 2/1, at: A3, axis: y1, angle: beta}
  - {pivot: 3/2, at: A3, axis: x2, angle: alpha}
geometry: {OA3: r*x1, A3G: a*x2, A3P: (L - r)*x2}
pose: {theta: 25 deg, beta: -22 deg, alpha: 30 deg}
questions:
  - {id: v-g-3-2, ask: velocity, at: G, of: 3/2}
  - {id: v-g-2-1, ask: velocity, at: G, of: 2/1}
  - {id: v-g-1-0, ask: velocity, at: G, of: 1/0}
  - {id: v-g-3-0, ask: velocity, at: G, of: 3/0}
  - {id: torseur-3-0, ask: twist, at: G, of: 3/0}
  - {id: acceleration, ask: acceleration, at: G, of: 3/0, points: 3}
  - id: longueur-max
    ask: size
    of: L
    such-that: norm(V(P,3/0)) = c
    suppose: beta = 0
    with: {theta': N}
    unit: m
    points: 2
