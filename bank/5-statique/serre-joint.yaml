format: 1
id: serre-joint
title: {fr: Arc-boutement d'un serre-joint, en: Jamming of a bar clamp}
level: 3
tags: [statique, frottement, arc-boutement]
context:
  fr: >
    Le coulisseau d'un serre-joint glisse librement sur son rail, d'épaisseur $e$. Dès que la pièce serrée le repousse
    en $C$, à la distance $d$ de l'axe du rail, il s'incline dans son jeu et ne touche plus le rail qu'en $A$ et en
    $B$. Rien d'autre ne le retient. On vérifie qu'il reste bloqué, aussi fort que l'on serre.
  en: >
    The jaw of a bar clamp slides freely on its bar, of thickness $e$. Once the clamped part pushes it back at $C$, a
    distance $d$ from the bar's axis, it tilts within its play and touches the bar at $A$ and $B$ only. Nothing else
    holds it. We check that it stays locked, however hard the clamp is tightened.
data:
  f: {from: 0.12, to: 0.2, step: 0.02}
  F: {from: 800, to: 2000, step: 200, unit: N}
  d: {from: 70, to: 120, step: 10, unit: mm}
  l: {from: 24, to: 36, step: 2, unit: mm}
  e: {from: 20, to: 30, step: 5, unit: mm}
solids:
  0: {fr: rail, en: bar}
  1: {fr: coulisseau, en: sliding jaw}
still: true
joints:
  - {ponctuelle: 1/0, at: A, normal: -y0, friction: f}
  - {ponctuelle: 1/0, at: B, normal: y0, friction: f}
geometry: {OA: -e/2*y0, OB: l*x0 + e/2*y0, OC: d*y0}
loads:
  - {force: F*x0, solid: 1, at: C, name: {fr: pièce, en: part}}
questions:
  - {id: arc-boutement, ask: condition, of: d, slides: {A: x0}, so-that: jams, points: 4}
  - {id: adherence, ask: limit, of: f, slides: {A: x0}, symbol: f_min, points: 2}
  - {id: an-adherence, ask: value, of: adherence}
  - id: blocage
    before: {fr: Le coulisseau doit rester bloqué., en: The jaw must stay locked.}
    ask: requirement
    that: f >= f_min
