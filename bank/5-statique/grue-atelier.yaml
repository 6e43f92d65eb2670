format: 1
id: grue-atelier
title: {fr: Grue d'atelier, en: Workshop crane}
level: 2
tags: [statique, chaine-fermee, deux-glisseurs, verin, dimensionnement]
context:
  fr: >
    Une grue d'atelier soulève un moteur de masse $m$, suspendu en $C$ au bout de sa flèche. Un vérin hydraulique,
    d'alésage $D$, maintient la flèche. On vérifie que la pression de l'huile reste sous celle que fournit la pompe.
  en: >
    A workshop crane lifts an engine of mass $m$, hung at $C$ from the tip of its boom. A hydraulic cylinder of bore
    $D$ holds the boom. We check that the oil's pressure stays below what the pump can supply.
data:
  a: {from: 0.55, to: 0.75, step: 0.05, unit: m}
  c: {from: 0.3, to: 0.45, step: 0.05, unit: m}
  L: {from: 1.1, to: 1.5, step: 0.1, unit: m}
  m: {from: 300, to: 700, step: 50, unit: kg}
  g: 9.81 m/s^2
  D: {among: [40, 50, 63], unit: mm}
  p_max: {among: [120, 160, 200], unit: bar}
  theta_an: {from: 10, to: 40, step: 5, unit: deg, name: {fr: position étudiée, en: position studied}}
  F: {unknown: true, unit: N}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: flèche, en: boom}
  2: {fr: corps du vérin, en: cylinder body}
  3: {fr: tige, en: piston rod}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {pivot: 2/0, at: A, axis: z0, angle: beta}
  - {glissiere: 3/2, axis: x2, travel: lambda}
  - {pivot: 3/1, at: B, axis: z0}
geometry: {OA: -a*y0, OB: c*x1, OC: L*x1, AB: lambda*x2}
pose: {theta: 20 deg, beta: 65 deg}
motion: {theta: {from: -15, to: 55, unit: deg}}
figure: {outer: {3/2: 2}}
loads:
  - {force: -m*g*y0, solid: 1, at: C, name: {fr: charge, en: load}}
  - {force: F*x2, solid: 3, by: 2, at: B, name: {fr: huile, en: oil}}
questions:
  - {id: torseur-pivot, ask: action, of: 0->1, plane: z0}
  - {id: demarche, ask: strategy, of: F}
  - {id: effort-verin, ask: equilibrium, of: F, points: 3}
  - {id: effort-theta, ask: equilibrium, of: F, from: theta, points: 2}
  - {id: action-pivot, ask: reaction, of: 0->1, points: 2}
  - id: an-pression
    before: {fr: La pression de l'huile s'exerce sur tout le piston., en: The oil's pressure acts on the whole piston.}
    ask: value
    of: 4*F/(pi*D^2)
    symbol: p
    with: {theta: theta_an}
    unit: bar
  - id: pompe
    before: {fr: 'La pompe fournit au plus $p_{\max}$.', en: 'The pump supplies at most $p_{\max}$.'}
    ask: requirement
    that: 4*F/(pi*D^2) <= p_max
    over: theta
