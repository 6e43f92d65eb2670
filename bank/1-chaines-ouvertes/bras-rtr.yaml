format: 1
id: bras-rtr
title: {fr: Chariot élévateur télescopique, en: Telescopic handler}
level: 2
tags: [chaine-ouverte, plan, vitesse, torseur]
context:
  fr: >
    La flèche d'un chariot de chantier se lève, s'allonge, et porte une fourche orientable. Le centre de la
    palette est en $B$. Pour ne pas renverser la charge, la commande doit garder la fourche horizontale.
  en: >
    The boom of a site handler lifts, extends, and carries a tilting fork. The pallet's centre is at $B$. So as
    not to spill the load, the controller must keep the fork level.
data:
  b: {from: 0.8, to: 1.4, step: 0.1, unit: m}
  L: {from: 4, to: 7, step: 0.5, unit: m}
  v: {from: 0.2, to: 0.6, step: 0.05, unit: m/s}
  alpha_an: {from: 20, to: 65, step: 5, unit: deg}
solids:
  0: {fr: châssis, en: chassis}
  1: {fr: flèche, en: boom}
  2: {fr: télescope, en: telescope}
  3: {fr: fourche, en: fork}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: alpha}
  - {glissiere: 2/1, axis: x1, travel: lambda}
  - {pivot: 3/2, at: A, axis: z0, angle: beta}
geometry: {OA: lambda*x1, AB: b*x3}
pose: {alpha: 35 deg, lambda: 3*b, beta: -50 deg}
questions:
  - {id: mobilite, ask: mobility}
  - {id: rotation, ask: rotation, of: 3/0}
  - {id: vitesse-b, ask: velocity, at: B, of: 3/0, points: 2}
  - {id: torseur, ask: twist, at: A, of: 3/0}
  - id: levee-verticale
    before:
      fr: La fourche reste horizontale et la palette monte verticalement à la vitesse $v$.
      en: The fork stays level and the pallet rises vertically at speed $v$.
    ask: rate
    of: alpha
    suppose: [alpha + beta = 0, "V(B,3/0) = v*y0"]
    points: 2
  - {id: an-levee, ask: value, of: levee-verticale, with: {alpha: alpha_an, lambda: L}, unit: rad/s}
