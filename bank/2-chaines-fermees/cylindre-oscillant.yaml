format: 1
id: cylindre-oscillant
title: {fr: Pompe à cylindre oscillant, en: Oscillating-cylinder pump}
level: 2
tags: [chaine-fermee, fermeture-geometrique, loi-entree-sortie, debit]
context:
  fr: >
    Dans une petite pompe de graissage, le piston est articulé directement sur la manivelle. Le cylindre oscille
    et découvre tour à tour les orifices d'aspiration et de refoulement, ce qui évite tout clapet. Le piston a
    une section $S$.
  en: >
    In a small lubrication pump, the piston is hinged directly on the crank. The cylinder rocks, uncovering the
    inlet and outlet ports in turn, so that no valve is needed. The piston has cross-section $S$.
data:
  R: {from: 10, to: 20, step: 2, unit: mm}
  d: {from: 45, to: 75, step: 5, unit: mm}
  S: {from: 50, to: 200, step: 25, unit: mm^2}
  N: {from: 200, to: 600, step: 100, unit: tr/min}
  theta_an: {from: 30, to: 150, step: 10, unit: deg}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: manivelle, en: crank}
  2: {fr: piston, en: piston}
  3: {fr: cylindre, en: cylinder}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {pivot: 2/1, at: A, axis: z0}
  - {pivot-glissant: 2/3, at: A, axis: x3, travel: lambda}
  - {pivot: 3/0, at: B, axis: z0, angle: phi}
geometry: {BO: d*x0, OA: R*x1, BA: lambda*x3}
input: theta
output: lambda
pose: {theta: 70 deg, phi: 15 deg}
questions:
  - {id: liaison, ask: joint, of: 2/3}
  - {id: fermeture, ask: closure, points: 2}
  - {id: loi-position, ask: position, of: lambda, points: 2}
  - {id: angle-cylindre, ask: position, of: phi, points: 2}
  - {id: loi-vitesse, ask: rate, of: lambda, from: [theta, theta'], points: 2}
  - id: debit
    text:
      fr: Exprimer le débit instantané $q = -S\dot{\lambda}$ en fonction de $\dot{\theta}$.
      en: Express the instantaneous flow $q = -S\dot{\lambda}$ in terms of $\dot{\theta}$.
    ask: formula
    of: -S*lambda'
    symbol: q
  - {id: an-debit, ask: value, of: debit, with: {theta: theta_an, theta': N}, unit: L/min}
