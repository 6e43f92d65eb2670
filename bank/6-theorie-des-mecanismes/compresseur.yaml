format: 1
id: compresseur
title: {fr: Compresseur d'air, en: Air compressor}
level: 2
tags: [theorie-des-mecanismes, hyperstatisme, liaison-equivalente]
context:
  fr: >
    Dans ce compresseur, le vilebrequin tourne dans un palier long et s'appuie sur un épaulement. Le bureau
    d'études veut savoir quelles conditions géométriques ce modèle impose à la fabrication, et si un autre
    choix de liaisons permet de s'en passer.
  en: >
    In this compressor, the crank turns in a long bearing and rests on a shoulder. The designers want to know
    which geometric conditions this model imposes on manufacture, and whether other joints would do without them.
data:
  R: {from: 20, to: 40, step: 2, unit: mm}
  l: {from: 90, to: 140, step: 5, unit: mm}
  d: {from: 30, to: 50, step: 5, unit: mm}
require: [l >= 3*R]
solids:
  0: {fr: carter, en: crankcase}
  1: {fr: vilebrequin, en: crank}
  2: {fr: bielle, en: rod}
  3: {fr: piston, en: piston}
joints:
  - {pivot-glissant: 1/0, at: A, axis: z0, angle: theta}
  - {appui-plan: 1/0, at: D, normal: z0}
  - {pivot-glissant: 2/1, at: B, axis: z0}
  - {pivot: 3/2, at: C, axis: z0}
  - {pivot-glissant: 3/0, at: A, axis: y0, travel: lambda}
bases:
  - {base: 2/0, axis: z0, angle: alpha}
geometry: {AB: R*y1, BC: l*y2, AC: lambda*y0, AD: -d*z0}
input: theta
output: lambda
pose: {theta: 50 deg, alpha: -15 deg}
questions:
  - {id: liaison-equivalente, ask: equivalent-joint, of: 1/0, points: 2}
  - {id: hyperstatisme-guidage, ask: hyperstatism, joints: 1/0}
  - {id: inconnues-cinematiques, ask: count, of: Ic}
  - {id: hyperstatisme, ask: hyperstatism, method: both, points: 2}
  - id: modification
    ask: isostatic
    points: 2
    replace:
      - {pivot: 1/0, at: A, axis: z0}
      - {rotule: 2/1, at: B}
      - {rotule: 3/2, at: C}
