format: 1
id: frein-a-sabot
title: {fr: Frein à sabot d'un treuil, en: Shoe brake of a winch}
level: 2
tags: [statique, frottement, dimensionnement]
context:
  fr: >
    Pour retenir le tambour d'un treuil, l'opérateur appuie en $D$ sur un levier, dont le sabot frotte en $I$. La
    charge exerce sur le tambour un couple $C$. Le frottement aide le levier à serrer dans un sens de rotation, et le
    contrarie dans l'autre. On vérifie que le frein retient le couple $C_0$ dans les deux sens.
  en: >
    To hold the drum of a winch, the operator presses at $D$ on a lever, whose shoe rubs at $I$. The load exerts a
    torque $C$ on the drum. Friction helps the lever to press for one direction of rotation, and hinders it for the
    other. We check that the brake holds the torque $C_0$ both ways.
data:
  f: {from: 0.3, to: 0.45, step: 0.05}
  F: {from: 150, to: 250, step: 25, unit: N}
  R: {from: 140, to: 200, step: 20, unit: mm}
  L: {from: 700, to: 900, step: 50, unit: mm}
  a: {from: 220, to: 300, step: 20, unit: mm}
  c: {from: 80, to: 120, step: 10, unit: mm}
  C0: {among: [30, 35, 45], unit: N.m}
  C: {unknown: true, unit: N.m}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: tambour, en: drum}
  2: {fr: levier, en: lever}
still: true
joints:
  - {pivot: 1/0, at: O, axis: z0}
  - {pivot: 2/0, at: A, axis: z0}
  - {ponctuelle: 1/2, at: I, normal: -y0, friction: f}
geometry: {OI: R*y0, AI: a*x0 - c*y0, AD: L*x0}
loads:
  - {force: -F*y0, solid: 2, at: D, name: {fr: main, en: hand}}
  - {torque: C*z0, solid: 1, name: {fr: charge, en: load}}
questions:
  - {id: serrage, ask: contact, at: I, slides: {I: -x0}, points: 2}
  - {id: couple-direct, ask: limit, of: C, slides: {I: -x0}, symbol: C1, points: 2}
  - {id: couple-inverse, ask: limit, of: C, slides: {I: x0}, symbol: C2, points: 2}
  - {id: an-couple, ask: value, of: couple-direct, unit: N.m}
  - id: tenue
    before: {fr: Le frein doit tenir dans le sens le moins favorable., en: The brake must hold in the worse direction.}
    ask: requirement
    that: abs(C2) >= C0
