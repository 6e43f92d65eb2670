format: 1
id: patin-de-serrage
title: {fr: Patin d'une bride de serrage, en: Pad of a clamp}
level: 2
tags: [theorie-des-mecanismes, hyperstatisme, liaison-equivalente]
context:
  fr: >
    Le levier d'une bride pousse un coulisseau par un patin monté sur rotule. Un simple appui du levier sur le
    coulisseau marquerait la pièce. On vérifie que le patin, qui répartit l'effort sur une surface, joue le même
    rôle sans ajouter de condition de montage.
  en: >
    The lever of a clamp pushes a slide through a pad on a ball joint. If the lever bore directly on the slide,
    it would dent it. We check that the pad, which spreads the force over a surface, plays the same part and adds
    no condition to the assembly.
data:
  R: {from: 60, to: 120, step: 5, unit: mm}
  e: {from: 14, to: 24, step: 2, unit: mm}
  c: {from: 40, to: 55, step: 5, unit: mm}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: levier, en: lever}
  2: {fr: patin, en: pad}
  3: {fr: coulisseau, en: slide}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {rotule: 2/1, at: A}
  - {appui-plan: 2/3, at: B, normal: y0, travel: mu}
  - {glissiere: 3/0, axis: y0, travel: lambda}
geometry: {OA: R*x1, AB: e*y0, OC: c*x0 + lambda*y0, CB: mu*x0}
input: theta
output: lambda
pose: {theta: 25 deg}
motion: {theta: {from: 10, to: 40, unit: deg}}
questions:
  - {id: liaison-equivalente, ask: equivalent-joint, of: 1/3, joints: [2/1, 2/3], points: 2}
  - {id: torseur-equivalent, ask: equivalent-torsor, of: 1/3, joints: [2/1, 2/3], at: A, base: 0}
  - {id: mobilite-interne, ask: count, of: mi}
  - {id: hyperstatisme, ask: hyperstatism, points: 2}
