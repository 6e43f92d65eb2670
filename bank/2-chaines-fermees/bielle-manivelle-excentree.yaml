format: 1
id: bielle-manivelle-excentree
title: {fr: Scie alternative à bielle décalée, en: Power hacksaw with an offset crank}
level: 2
tags: [chaine-fermee, fermeture-geometrique, loi-entree-sortie]
context:
  fr: >
    Dans une scie alternative d'atelier, l'axe de la glissière est décalé de $e$ par rapport à celui de la
    manivelle. La lame revient ainsi plus vite qu'elle ne coupe. On cherche l'effet de ce décalage sur la course.
  en: >
    In a workshop power hacksaw, the slider's axis is offset by $e$ from the crank's. The blade thus returns
    faster than it cuts. We want the effect of this offset on the stroke.
data:
  R: {from: 50, to: 80, step: 5, unit: mm}
  l: {from: 200, to: 300, step: 10, unit: mm}
  e: {from: 30, to: 70, step: 5, unit: mm}
  N: {from: 60, to: 120, step: 10, unit: tr/min}
  theta_an: {from: 30, to: 150, step: 10, unit: deg}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: manivelle, en: crank}
  2: {fr: bielle, en: rod}
  3: {fr: archet, en: saw bow}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {pivot: 2/1, at: A, axis: z0}
  - {pivot: 2/3, at: B, axis: z0, angle: phi}
  - {glissiere: 3/0, axis: x0, travel: lambda}
geometry: {OA: R*x1, AB: l*x2, OB: lambda*x0 - e*y0}
input: theta
output: lambda
pose: {theta: 55 deg, phi: -25 deg}
questions:
  - {id: fermeture, ask: closure, points: 2}
  - {id: angle-bielle, ask: position, of: phi}
  - {id: loi-position, ask: position, of: lambda, points: 2}
  - {id: course, ask: stroke, of: lambda, symbol: c, points: 2}
  - {id: an-course, ask: value, of: course, unit: mm}
  - {id: loi-vitesse, ask: rate, of: lambda, points: 2}
  - {id: an-vitesse, ask: value, of: loi-vitesse, with: {theta: theta_an, theta': N}, unit: m/s}
