format: 1
id: portail
title: {fr: Ouvre-portail à bras articulé, en: Gate opener with a jointed arm}
level: 2
tags: [chaine-fermee, quatre-barres, fermeture-geometrique, loi-entree-sortie]
context:
  fr: >
    Un motoréducteur fixé au pilier fait tourner un bras, qui tire le vantail par une biellette. Le mécanisme est
    vu de dessus. Par sécurité, on surveille la vitesse du vantail pendant l'ouverture.
  en: >
    A geared motor on the gatepost turns an arm, which pulls the gate leaf through a link. The mechanism is seen
    from above. For safety, the speed of the leaf is checked as it opens.
data:
  a: {from: 100, to: 140, step: 10, unit: mm}
  b: {from: 220, to: 280, step: 10, unit: mm}
  L1: {from: 260, to: 320, step: 10, unit: mm}
  L2: {from: 300, to: 360, step: 10, unit: mm}
  L3: {from: 380, to: 440, step: 10, unit: mm}
  N: {from: 1, to: 2, step: 0.25, unit: tr/min}
  alpha_an: {from: 20, to: 80, step: 10, unit: deg}
solids:
  0: {fr: pilier, en: gatepost}
  1: {fr: bras, en: arm}
  2: {fr: biellette, en: link}
  3: {fr: vantail, en: leaf}
bases:
  - {base: 2/0, axis: z0, angle: beta}
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: alpha}
  - {pivot: 2/1, at: B, axis: z0}
  - {pivot: 2/3, at: C, axis: z0}
  - {pivot: 3/0, at: O, axis: z0, angle: theta}
geometry: {OA: -a*x0 + b*y0, AB: L1*x1, BC: L2*x2, OC: L3*x3}
input: alpha
output: theta
pose: {alpha: 35 deg, beta: -40 deg, theta: 25 deg}
motion: {alpha: {from: 0, to: 100, unit: deg}}
questions:
  - {id: entree, ask: parameter, role: input}
  - {id: mouvement, ask: motion, of: 2/0}
  - {id: fermeture, ask: closure, points: 2}
  - {id: relation, ask: relation, between: [alpha, theta], points: 2}
  - {id: loi-vitesse, ask: rate, of: theta, points: 2}
  - id: an-angle
    before:
      fr: La relation peut être résolue numériquement, pour le montage de la figure.
      en: The relation may be solved numerically, for the configuration shown.
    ask: value
    of: theta
    with: {alpha: alpha_an}
    unit: deg
    points: 2
  - {id: an-vitesse, ask: value, of: loi-vitesse, with: {alpha: alpha_an, alpha': N}, unit: rad/s}
