format: 1
id: presse-a-genouillere
title: {fr: Presse à genouillère, en: Toggle press}
level: 2
tags: [statique, chaine-fermee, deux-glisseurs, dimensionnement]
context:
  fr: >
    Une presse d'établi sertit des œillets. L'opérateur pousse en $D$, perpendiculairement au levier, avec une force
    $F$ ; la biellette enfonce le poinçon, auquel l'œillet résiste avec la force $P$. On vérifie que, pendant tout le
    sertissage, la force à fournir reste sous la limite ergonomique $F_{\max}$.
  en: >
    A bench press sets eyelets. The operator pushes at $D$, square to the lever, with a force $F$; the link drives the
    punch, which the eyelet resists with the force $P$. We check that, all through the setting, the force needed
    stays below the ergonomic limit $F_{\max}$.
data:
  a: {from: 50, to: 70, step: 5, unit: mm}
  b: {from: 90, to: 120, step: 10, unit: mm}
  L: {from: 220, to: 300, step: 20, unit: mm}
  P: {from: 1000, to: 2500, step: 250, unit: N}
  F_max: {among: [150, 180, 200], unit: N}
  alpha_an: {from: 8, to: 16, step: 2, unit: deg, name: {fr: position étudiée, en: position studied}}
  F: {unknown: true, unit: N}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: levier, en: lever}
  2: {fr: biellette, en: link}
  3: {fr: poinçon, en: punch}
bases:
  - {base: 2/0, axis: z0, angle: beta}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: alpha}
  - {pivot: 2/1, at: A, axis: z0}
  - {pivot: 2/3, at: B, axis: z0}
  - {glissiere: 3/0, axis: y0, travel: lambda}
geometry: {OA: -a*y1, AB: -b*y2, OB: -lambda*y0, OD: L*x1}
pose: {alpha: 40 deg, beta: -20 deg}
motion: {alpha: {from: 5, to: 20, unit: deg}}
loads:
  - {force: -F*y1, solid: 1, at: D, name: {fr: main, en: hand}}
  - {force: P*y0, solid: 3, at: B, name: {fr: pièce, en: part}}
questions:
  - {id: torseur-glissiere, ask: action, of: 0->3, plane: z0}
  - {id: action-biellette, ask: reaction, of: 2->3, part: resultant, points: 2}
  - {id: effort-guidage, ask: reaction, of: 0->3, along: x0}
  - {id: effort-main, ask: equilibrium, of: F, points: 3}
  - {id: angle-biellette, ask: position, of: beta}
  - {id: an-effort, ask: value, of: effort-main, with: {alpha: alpha_an}, unit: N}
  - {id: ergonomie, ask: requirement, that: F <= F_max, over: alpha}
