format: 1
id: portique-conteneurs
title: {fr: Ballant d'un portique à conteneurs, en: Sway on a container crane}
level: 3
tags: [dynamique, plan, pfd, equation-du-mouvement, dimensionnement]
context:
  fr: >
    Le chariot d'un portique déplace un conteneur, pendu à un câble qui reste tendu. Un automate règle la force
    motrice $F$ pour limiter le balancement. On établit les deux équations dont il a besoin, puis on vérifie que
    l'entraînement, limité à $F_{\max}$, suffit à donner au chariot l'accélération $\gamma$.
  en: >
    The trolley of a gantry crane moves a container, hung from a cable that stays taut. A controller sets the driving
    force $F$ to limit the sway. We derive the two equations that it needs, then check that the drive, limited to
    $F_{\max}$, can give the trolley the acceleration $\gamma$.
data:
  L: {from: 12, to: 20, step: 1, unit: m}
  m1: {from: 12000, to: 18000, step: 1000, unit: kg}
  m2: {from: 20000, to: 30000, step: 1000, unit: kg}
  g: 9.81 m/s^2
  gamma: {from: 0.5, to: 0.8, step: 0.1, unit: m/s^2}
  theta_an: {from: -9, to: -5, step: 1, unit: deg, name: {fr: ballant extrême, en: extreme sway}}
  F_max: {among: [35, 40, 45], unit: kN}
  F: {unknown: true, unit: N}
solids:
  0: {fr: portique, en: gantry}
  1: {fr: chariot, en: trolley}
  2: {fr: câble et conteneur, en: cable and container}
joints:
  - {glissiere: 1/0, axis: x0, travel: lambda}
  - {pivot: 2/1, at: A, axis: z0, angle: theta}
geometry: {OA: lambda*x0, AG: -L*y2}
pose: {lambda: 10 m, theta: 25 deg}
masses:
  1: {mass: m1, at: A}
  2: {mass: m2, at: G}
gravity: -g*y0
loads:
  - {force: F*x0, solid: 1, at: A, name: mot}
questions:
  - {id: acceleration, ask: acceleration, at: G, of: 2/0}
  - {id: moment-dynamique, ask: dynamic-torsor, of: 2, at: A, along: z0, points: 2}
  - {id: equation-ballant, ask: motion-equation, coordinate: theta, method: pfd, points: 2}
  - {id: ballant, ask: solve-motion, of: theta'', method: pfd}
  - {id: resultante-dynamique, ask: dynamic-torsor, of: [1, 2], along: x0}
  - {id: force, ask: dynamic-effort, of: F, points: 2}
  - id: entrainement
    before: {fr: Le conteneur est au bout de son ballant., en: The container is at the end of its swing.}
    ask: requirement
    that: F <= F_max
    with: {theta: theta_an, theta': 0, lambda'': gamma}
