format: 1
id: verin-electrique
title: {fr: Vérin de lit médicalisé, en: Hospital bed actuator}
level: 2
tags: [transmission, roue-et-vis, vis-ecrou, chaine-de-transmission, exigence]
context:
  fr: >
    Le dossier d'un lit médicalisé est relevé par un vérin électrique. Le moteur, de vitesse $N_1$, entraîne par une
    vis sans fin une roue solidaire d'une vis de manœuvre, dont l'écrou forme la tige du vérin. La tige doit parcourir
    sa course $c$ en une durée inférieure à $T_{\mathrm{max}}$.
  en: >
    The backrest of a hospital bed is raised by an electric actuator. The motor, at speed $N_1$, uses a worm to drive
    a wheel fixed to a lead screw, whose nut is the actuator's rod. The rod must cover its stroke $c$ in less than
    the time $T_{\mathrm{max}}$.
data:
  Z1: {among: [1, 2]}
  Z2: {from: 30, to: 52}
  p: {among: [3, 4, 5, 6], unit: mm}
  N1: {from: 2400, to: 3600, step: 200, unit: tr/min}
  c: {from: 150, to: 250, step: 25, unit: mm}
  T_max: {among: [25, 30], unit: s}
require: [p*Z1*N1/(2*pi*Z2) >= 4 mm/s, p*Z1*N1/(2*pi*Z2) <= 12 mm/s]
solids:
  0: {fr: corps, en: body}
  1: {fr: vis sans fin, en: worm}
  2: {fr: roue et vis de manœuvre, en: wheel and lead screw}
  3: {fr: tige, en: rod}
joints:
  - {pivot: 1/0, axis: y0}
  - {pivot: 2/0, axis: x0}
  - {glissiere: 3/0, axis: x0}
  - {helicoidale: 3/2, axis: x0, pitch: p, hand: right}
meshes:
  - {worm: 1/2, teeth: [Z1, Z2], sign: -1}
input: omega10
output: V30
questions:
  - {id: rapport, ask: ratio, of: omega20/omega10}
  - {id: vis-ecrou, ask: ratio, of: V30/omega20}
  - {id: rapport-global, ask: ratio, symbol: k}
  - {id: an-vitesse, ask: speed, of: V30, with: {omega10: N1}, unit: mm/s}
  - id: exigence
    ask: requirement
    that: c/(k*N1) <= T_max
    points: 2
    text:
      fr: En négligeant le démarrage et le freinage, la tige parcourt-elle sa course assez vite ?
      en: Neglecting starting and braking, does the rod cover its stroke fast enough?
