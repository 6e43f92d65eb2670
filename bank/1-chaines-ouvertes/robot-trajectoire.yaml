format: 1
id: robot-trajectoire
title: {fr: Robot de dépose de colle, en: Glue-laying robot}
level: 3
tags: [chaine-ouverte, plan, vitesse, contrainte]
context:
  fr: >
    Un robot plan à deux bras de même longueur dépose un cordon de colle sur un pare-brise. La buse $B$ doit
    suivre la droite d'ordonnée $h$ à la vitesse constante $v$, sans quoi le cordon est irrégulier. On cherche
    les vitesses à donner aux deux moteurs.
  en: >
    A planar robot with two arms of equal length lays a bead of glue on a windscreen. The nozzle $B$ must follow
    the line at height $h$ at the constant speed $v$, or the bead is uneven. We want the speeds at which the
    two motors must turn.
data:
  L: {from: 400, to: 700, step: 50, unit: mm}
  h: {from: 250, to: 450, step: 50, unit: mm, hidden: true}
  v: {from: 80, to: 200, step: 20, unit: mm/s}
  alpha_an: {from: 50, to: 80, step: 5, unit: deg}
  beta_an: {from: -110, to: -60, step: 10, unit: deg}
require: [alpha_an + beta_an >= -30 deg]
solids:
  0: {fr: socle, en: base}
  1: {fr: bras, en: arm}
  2: {fr: avant-bras, en: forearm}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: alpha}
  - {pivot: 2/1, at: A, axis: z0, angle: beta}
geometry: {OA: L*x1, AB: L*x2}
pose: {alpha: 65 deg, beta: -80 deg}
questions:
  - {id: position, ask: vector, of: OB, base: 0}
  - {id: hauteur, ask: constraint, suppose: OB.y0 = h}
  - {id: vitesse-b, ask: velocity, at: B, of: 2/0, points: 2}
  - {id: suivi, ask: constraint, suppose: "V(B,2/0) = v*x0", points: 2}
  - {id: moteur-epaule, ask: rate, of: alpha, suppose: "V(B,2/0) = v*x0", points: 2}
  - {id: moteur-coude, ask: rate, of: beta, suppose: "V(B,2/0) = v*x0", points: 2}
  - {id: an-epaule, ask: value, of: moteur-epaule, with: {alpha: alpha_an, beta: beta_an}, unit: rad/s}
