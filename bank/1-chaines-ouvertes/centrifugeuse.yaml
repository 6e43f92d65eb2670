format: 1
id: centrifugeuse
title: {fr: Centrifugeuse de laboratoire, en: Laboratory centrifuge}
level: 2
tags: [chaine-ouverte, spatial, bases, vitesse, acceleration]
context:
  fr: >
    Les godets d'une centrifugeuse sont articulés sur le rotor et s'inclinent d'eux-mêmes quand il tourne,
    jusqu'à une butée. L'échantillon est au point $G$. Le protocole d'analyse demande une accélération
    d'au moins $a_{\min}$.
  en: >
    The buckets of a centrifuge are hinged on the rotor and swing out as it spins, until they meet a stop. The
    sample is at point $G$. The test protocol calls for an acceleration of at least $a_{\min}$.
data:
  R: {from: 70, to: 110, step: 5, unit: mm}
  l: {from: 50, to: 90, step: 5, unit: mm}
  N: {from: 2000, to: 4000, step: 250, unit: tr/min}
  beta_an: {from: 70, to: 85, step: 5, unit: deg}
  a_min: {among: [12000, 15000, 18000], unit: m/s^2}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: rotor, en: rotor}
  2: {fr: godet, en: bucket}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: alpha}
  - {pivot: 2/1, at: A, axis: x1, angle: beta}
geometry: {OA: R*y1, AG: -l*z2}
pose: {alpha: 20 deg, beta: 40 deg}
questions:
  - {id: projection, ask: projection, of: z2, base: 1}
  - {id: derivee, ask: derivative, of: z2, points: 2}
  - {id: vitesse, ask: velocity, at: G, of: 2/0, points: 2}
  - id: acceleration
    before: {fr: "Le régime est établi, godet en butée.", en: The speed is steady and the bucket is against its stop.}
    ask: acceleration
    at: G
    of: 2/0
    suppose: [alpha'' = 0, beta' = 0]
    points: 2
  - {id: protocole, ask: requirement, that: "norm(Gamma(G,2/0)) >= a_min", suppose: [alpha'' = 0, beta' = 0], with: {beta: beta_an, alpha': N}, points: 2}
