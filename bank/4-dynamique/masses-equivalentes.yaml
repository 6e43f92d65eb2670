format: 1
id: masses-equivalentes
title: {fr: Masses équivalentes d'une bielle, en: Equivalent masses of a connecting rod}
level: 2
tags: [dynamique, lagrange, masses-equivalentes, chaine-fermee]
context:
  fr: >
    Pour équilibrer un moteur, on remplace sa bielle par deux masses ponctuelles : l'une tourne avec le maneton
    $A$, l'autre suit le piston en $B$. Ce modèle est commode, mais il ne respecte pas le moment d'inertie de la
    bielle. On évalue l'erreur commise.
  en: >
    To balance an engine, its rod is replaced by two point masses: one turns with the crankpin $A$, the other
    follows the piston at $B$. This model is handy, but it does not keep the rod's moment of inertia. We work out
    the error that it makes.
data:
  R: {from: 38, to: 46, step: 2, unit: mm}
  la: {from: 34, to: 48, step: 2, unit: mm}
  lb: {from: 95, to: 115, step: 5, unit: mm}
  m: {from: 0.45, to: 0.75, step: 0.05, unit: kg}
  IG: {from: 0.0012, to: 0.0028, step: 0.0002, unit: kg.m^2}
require: [IG <= 0.9*m*la*lb, IG >= 0.6*m*la*lb]
solids:
  0: {fr: bloc, en: block}
  1: {fr: vilebrequin, en: crankshaft}
  2: {fr: bielle, en: rod}
  3: {fr: piston, en: piston}
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {pivot: 2/1, at: A, axis: z0}
  - {pivot: 2/3, at: B, axis: z0, angle: phi}
  - {glissiere: 3/0, axis: x0, travel: lambda}
geometry: {OA: R*x1, AG: la*x2, GB: lb*x2, OB: lambda*x0}
input: theta
pose: {theta: 60 deg, phi: -15 deg}
masses:
  2: {mass: m, at: G, inertia: IG}
questions:
  - {id: masse-a, ask: equivalent-masses, of: 2, between: [A, B], want: first}
  - {id: masse-b, ask: equivalent-masses, of: 2, between: [A, B], want: second}
  - {id: an-masse-b, ask: value, of: masse-b, unit: kg}
  - {id: inertie, ask: equivalent-masses, of: 2, between: [A, B], want: inertia}
  - {id: erreur, ask: equivalent-masses, of: 2, between: [A, B], want: error}
  - {id: an-erreur, ask: value, of: erreur, unit: "%"}
  - {id: distance-exacte, ask: equivalent-masses, of: 2, between: [A, B], want: exact-distance, points: 2}
  - {id: masse-exacte, ask: equivalent-masses, of: 2, between: [A, B], want: exact-mass}
