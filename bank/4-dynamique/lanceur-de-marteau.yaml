format: 1
id: lanceur-de-marteau
title: {fr: Lancer du marteau, en: Hammer throw}
level: 2
tags: [dynamique, lagrange, efforts-d-inertie, chaine-ouverte]
context:
  fr: >
    Vue de dessus, une athlète tourne sur elle-même de plus en plus vite. En tendant les bras, elle éloigne de
    l'axe le boulet $G$. Le modèle fait coulisser le boulet le long des bras, pour séparer les forces d'inertie
    qu'elle doit vaincre.
  en: >
    Seen from above, an athlete spins faster and faster. By straightening her arms, she moves the ball $G$ away
    from the axis. The model lets the ball slide along the arms, to tell apart the inertia forces that she must
    overcome.
data:
  m: {among: [3, 4, 5], unit: kg}
  L: {from: 1.6, to: 2, step: 0.05, unit: m}
  N: {from: 90, to: 140, step: 5, unit: tr/min}
  v: {from: 0.2, to: 0.6, step: 0.1, unit: m/s}
solids:
  0: {fr: sol, en: ground}
  1: {fr: athlète, en: athlete}
  2: {fr: boulet, en: ball}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {glissiere: 2/1, axis: x1, travel: rho}
geometry: {OG: rho*x1}
pose: {theta: 35 deg, rho: L}
masses:
  2: {mass: m, at: G}
questions:
  - {id: energie, ask: kinetic-energy}
  - {id: centrifuge, ask: inertia-force, of: 2, term: centrifugal}
  - {id: euler, ask: inertia-force, of: 2, term: euler}
  - {id: coriolis, ask: inertia-force, of: 2, term: coriolis}
  - {id: force-inertie, ask: inertia-force, of: 2, points: 2}
  - {id: an-centrifuge, ask: value, of: centrifuge, with: {rho: L, theta': N}, unit: N}
  - {id: an-coriolis, ask: value, of: coriolis, with: {rho': v, theta': N}, unit: N}
