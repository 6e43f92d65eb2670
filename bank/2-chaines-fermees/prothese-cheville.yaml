format: 1
id: prothese-cheville
title: {fr: Prothèse active de cheville, en: Powered ankle prosthesis}
level: 2
tags: [chaine-fermee, fermeture-geometrique, loi-entree-sortie, dimensionnement]
context:
  fr: >
    Une prothèse de cheville restitue la poussée du mollet grâce à un vérin électrique, articulé sur le tibia et
    sur le talon. Pour suivre une marche normale, le pied doit basculer à la vitesse $\Omega$, sans que la tige
    du vérin dépasse sa vitesse limite $v_{\max}$.
  en: >
    An ankle prosthesis restores the push of the calf with an electric actuator, hinged on the shin and on the
    heel. To keep up with normal walking, the foot must tilt at the rate $\Omega$, without the actuator's rod
    exceeding its top speed $v_{\max}$.
data:
  a: {from: 110, to: 160, step: 5, unit: mm}
  b: {from: 40, to: 65, step: 5, unit: mm}
  Omega: {from: 2.5, to: 4.5, step: 0.25, unit: rad/s}
  # No question uses this angle. Sheet files may still set it, and removing it would change the other draws.
  theta_an: {among: [-20, -15, -10, 10, 15, 20], unit: deg, hidden: true}
  theta_m: {among: [25, 30], unit: deg}
  v_max: {among: [150, 175, 200], unit: mm/s}
solids:
  0: {fr: tibia, en: shin}
  1: {fr: pied, en: foot}
  2: {fr: corps du vérin, en: actuator body}
  3: {fr: tige, en: rod}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {pivot: 2/0, at: A, axis: z0, angle: beta}
  - {glissiere: 2/3, axis: y2, travel: lambda}
  - {rotule: 3/1, at: B}
geometry: {OA: a*y0, BO: b*x1, BA: lambda*y2}
input: lambda
output: theta
pose: {theta: 18 deg, beta: -20 deg}
motion: {theta: {from: -theta_m, to: theta_m}}
questions:
  - {id: entree, ask: parameter, role: input}
  - {id: fermeture, ask: closure, points: 2}
  - {id: longueur, ask: position, of: lambda, from: theta, points: 2}
  - {id: loi-position, ask: position, of: theta, points: 2}
  - {id: course, ask: stroke, of: lambda}
  - {id: vitesse-tige, ask: rate, of: lambda, from: [theta, theta'], symbol: v, points: 2}
  - {id: exigence, ask: requirement, that: abs(v) <= v_max, with: {theta': Omega}, over: theta}
