format: 1
id: bras-glissiere-pivot
title: {fr: Bras de chargement sur rail, en: Loading arm on a rail}
level: 1
tags: [chaine-ouverte, plan, bases, vitesse]
context:
  fr: >
    Un chariot se déplace sur un rail devant une rangée de machines-outils. Il porte un bras pivotant dont la
    pince, au point $B$, dépose les pièces à usiner. Pour régler la commande, on cherche la vitesse de la pince
    lorsque les deux axes bougent en même temps.
  en: >
    A carriage runs on a rail along a row of machine tools. It carries a swinging arm whose gripper, at point
    $B$, loads the workpieces. To tune the controller, we want the gripper's velocity when both axes move at once.
data:
  L: {from: 400, to: 900, step: 50, unit: mm}
  v: {from: 0.3, to: 1.2, step: 0.1, unit: m/s}
  N: {from: 10, to: 30, step: 2, unit: tr/min}
  theta_an: {from: 20, to: 70, step: 10, unit: deg}
solids:
  0: {fr: rail, en: rail}
  1: {fr: chariot, en: carriage}
  2: {fr: bras, en: arm}
joints:
  - {glissiere: 1/0, axis: x0, travel: lambda}
  - {pivot: 2/1, at: A, axis: z0, angle: theta}
geometry: {OA: lambda*x0, AB: L*x2}
pose: {lambda: L, theta: 40 deg}
questions:
  - {id: liaison, ask: joint, of: 1/0}
  - {id: mobilite, ask: mobility}
  - {id: position, ask: vector, of: OB, base: 0}
  - {id: derivee, ask: derivative, of: x2}
  - {id: vitesse-a, ask: velocity, at: A, of: 1/0}
  - {id: vitesse-b, ask: velocity, at: B, of: 2/0, points: 2}
  - {id: an-vitesse, ask: value, of: vitesse-b, with: {theta: theta_an, lambda': v, theta': N}, unit: m/s, points: 2}
