format: 1
id: pompe-palettes
title: {fr: Pompe à palettes, en: Vane pump}
level: 2
tags: [chaine-fermee, contact, loi-entree-sortie, debit]
context:
  fr: >
    Le rotor d'une pompe de direction assistée tourne dans un alésage de centre $A$ et de rayon $R$, excentré de
    $e$. Chaque palette coulisse dans le rotor et frotte sur l'alésage en $B$. Le pied de la palette, de section
    $S$, refoule lui aussi de l'huile. La base 3 repère la direction $AB$.
  en: >
    The rotor of a power-steering pump turns in a bore of centre $A$ and radius $R$, offset by $e$. Each vane
    slides in the rotor and rubs on the bore at $B$. The vane's root, of cross-section $S$, also pumps oil.
    Basis 3 follows the direction $AB$.
data:
  e: {from: 4, to: 9, step: 1, unit: mm}
  R: {from: 24, to: 40, step: 2, unit: mm}
  S: {from: 40, to: 90, step: 10, unit: mm^2}
  N: {from: 1000, to: 3000, step: 500, unit: tr/min}
  theta_an: {from: 30, to: 150, step: 10, unit: deg}
solids:
  0: {fr: stator, en: stator}
  1: {fr: rotor, en: rotor}
  2: {fr: palette, en: vane}
bases:
  - {base: 3/0, axis: z0, angle: phi}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {glissiere: 2/1, axis: x1, travel: lambda}
  - {ponctuelle: 0/2, at: B, normal: x3, centre: A}
geometry: {OA: e*x0, AB: R*x3, OB: lambda*x1}
input: theta
output: lambda
pose: {theta: 45 deg, phi: 55 deg}
questions:
  - {id: fermeture, ask: closure, points: 2}
  - {id: loi-position, ask: position, of: lambda, points: 2}
  - {id: course, ask: stroke, of: lambda}
  - {id: loi-vitesse, ask: rate, of: lambda, points: 2}
  - id: debit
    text:
      fr: Exprimer le débit instantané $q = -S\dot{\lambda}$ en fonction de $\dot{\theta}$.
      en: Express the instantaneous flow $q = -S\dot{\lambda}$ in terms of $\dot{\theta}$.
    ask: formula
    of: -S*lambda'
    symbol: q
  - {id: an-debit, ask: value, of: debit, with: {theta: theta_an, theta': N}, unit: L/min}
