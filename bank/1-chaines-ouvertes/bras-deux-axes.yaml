format: 1
id: bras-deux-axes
title: {fr: Support de caméra à deux axes, en: Two-axis camera mount}
level: 2
tags: [chaine-ouverte, spatial, vitesse, torseur, structure-tiree]
context:
  fr: >
    Un studio de télévision assemble ses supports de caméra à partir de modules motorisés. Chaque plateau a sa
    propre combinaison de deux modules. L'objectif est au point $B$ ; on cherche sa vitesse.
  en: >
    A television studio builds its camera mounts from powered modules. Each set has its own combination of two
    modules. The lens is at point $B$; we want its velocity.
data:
  a: {from: 0.8, to: 1.6, step: 0.1, unit: m}
  b: {from: 0.5, to: 1.2, step: 0.1, unit: m}
  N: {from: 4, to: 12, step: 1, unit: tr/min}
solids:
  0: {fr: pied, en: stand}
  1: {fr: colonne, en: column}
  2: {fr: porte-caméra, en: camera head}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: alpha}
pose: {alpha: 20 deg}
questions:
  - {id: liaison, ask: joint, of: 2/1}
  - {id: rotation, ask: rotation, of: 2/0}
  - {id: v-b-2-1, ask: velocity, at: B, of: 2/1}
  - {id: v-b-1-0, ask: velocity, at: B, of: 1/0}
  - {id: v-b-2-0, ask: velocity, at: B, of: 2/0}
  - {id: torseur, ask: twist, at: B, of: 2/0}
  - {id: an-entrainement, ask: value, of: v-b-1-0, with: {alpha': N}, unit: m/s}
structure:
  module:
    basculement:
      data: {beta_an: {from: 20, to: 70, step: 10, unit: deg}}
      joints: [{pivot: 2/1, at: A, axis: x1, angle: beta}]
      geometry: {OA: a*y1, AB: b*y2}
      pose: {beta: 35 deg}
      questions: [{id: an-entrainement, with: {beta: beta_an}}]
    panoramique:
      data: {beta_an: {from: 20, to: 70, step: 10, unit: deg}}
      joints: [{pivot: 2/1, at: A, axis: z0, angle: beta}]
      geometry: {OA: a*x1, AB: b*x2}
      pose: {beta: 40 deg}
      questions: [{id: an-entrainement, with: {beta: beta_an}}]
    avance:
      joints: [{glissiere: 2/1, axis: y1, travel: lambda}]
      geometry: {OA: a*z0, AB: lambda*y1}
      pose: {lambda: 1.2*a}
      questions: [{id: an-entrainement, with: {lambda: b}}]
    elevation:
      joints: [{glissiere: 2/1, axis: z0, travel: lambda}]
      geometry: {OA: lambda*z0, AB: b*y1}
      data: {a: {hidden: true}}
      pose: {lambda: a}
