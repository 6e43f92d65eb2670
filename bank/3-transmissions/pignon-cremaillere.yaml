format: 1
id: pignon-cremaillere
title: {fr: Portail coulissant, en: Sliding gate}
level: 1
tags: [transmission, cremaillere, geometrie-denture, exigence]
context:
  fr: >
    Le pignon d'un motoréducteur, de vitesse $N_1$, engrène avec une crémaillère vissée sur un portail coulissant.
    Pour la sécurité des piétons, la vitesse du portail ne doit pas dépasser $V_{\mathrm{max}}$. Le passage à
    dégager a une largeur $L$.
  en: >
    The pinion of a gearmotor, at speed $N_1$, meshes with a rack screwed to a sliding gate. For the safety of
    pedestrians, the gate's speed must not exceed $V_{\mathrm{max}}$. The opening to clear has width $L$.
data:
  Z1: {from: 14, to: 22}
  m: {among: [4, 5], unit: mm}
  N1: {from: 35, to: 60, step: 1, unit: tr/min}
  L: {from: 3, to: 5, step: 0.5, unit: m}
  V_max: 0.2 m/s
solids:
  0: {fr: sol, en: ground}
  1: {fr: pignon, en: pinion}
  2: {fr: portail, en: gate}
joints:
  - {pivot: 1/0, axis: z0}
  - {glissiere: 2/0, axis: x0}
meshes:
  - {rack: 1/2, teeth: Z1, module: m, sign: 1}
input: omega10
output: V20
questions:
  - {id: diametre, ask: diameter, of: Z1, unit: mm}
  - {id: pas, ask: circular-pitch, of: 1/2, unit: mm}
  - {id: rapport, ask: ratio, symbol: k, points: 2}
  - {id: an-vitesse, ask: speed, of: V20, with: {omega10: N1}, unit: m/s}
  - {id: exigence, ask: requirement, that: V20 <= V_max, with: {omega10: N1}}
  - id: duree
    ask: value
    of: L/(k*N1)
    symbol: T
    unit: s
    text:
      fr: Calculer la durée $T$ de l'ouverture, en négligeant le démarrage et le freinage.
      en: Compute the time $T$ that the gate takes to open, neglecting starting and braking.
