format: 1
id: table-deux-colonnes
title: {fr: Table d'imprimante 3D, en: 3D printer table}
level: 2
tags: [theorie-des-mecanismes, hyperstatisme, liaison-equivalente]
context:
  fr: >
    La table d'une imprimante 3D coulisse sur deux colonnes, et une vis la déplace. Un prototype se coince en
    bout de course. On compte les conditions géométriques qu'exige son montage, puis on cherche à les réduire.
  en: >
    The table of a 3D printer slides on two columns, and a screw moves it. A prototype jams at the end of its
    travel. We count the geometric conditions that its assembly needs, then try to have fewer.
data:
  a: {from: 60, to: 120, step: 5, unit: mm}
  b: {from: 60, to: 120, step: 5, unit: mm}
  p: {among: [2, 4, 8], unit: mm}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: vis, en: screw}
  2: {fr: table, en: table}
joints:
  - {pivot-glissant: 2/0, at: A, axis: x0, travel: lambda}
  - {pivot-glissant: 2/0, at: B, axis: x0}
  - {pivot: 1/0, at: O, axis: x0, angle: theta}
  - {helicoidale: 2/1, at: C, axis: x0, pitch: p}
geometry: {OC: lambda*x0, CA: a*y0, CB: -b*y0}
input: theta
output: lambda
pose: {lambda: 150 mm}
motion: {lambda: {from: 80, to: 250, unit: mm}}
questions:
  - {id: liaison-equivalente, ask: equivalent-joint, of: 2/0, points: 2}
  - {id: hyperstatisme-guidage, ask: hyperstatism, joints: 2/0, method: static}
  - {id: hyperstatisme, ask: hyperstatism, points: 2}
  - id: modification
    ask: hyperstatism
    before:
      fr: On ne garde de la colonne $B$ qu'un arrêt en rotation.
      en: Column $B$ is kept only to stop the table from turning.
    replace:
      - {pivot-glissant: 2/0, at: A, axis: x0}
      - {ponctuelle: 2/0, at: B, normal: z0}
