format: 1
id: bielle-manivelle-dynamique
title: {fr: Compresseur à piston, en: Piston compressor}
level: 3
tags: [dynamique, lagrange, chaine-fermee, lois-d-espace, inertie-equivalente, equation-du-mouvement, efforts-d-inertie]
context:
  fr: >
    Un moteur exerce le couple $C_m$ sur la manivelle d'un compresseur, et l'air comprimé repousse le piston.
    La bielle est assez légère pour être négligée. L'inertie vue par le moteur change au cours du tour : c'est
    l'origine des irrégularités de rotation.
  en: >
    A motor applies the torque $C_m$ to the crank of a compressor, and the compressed air pushes back on the
    piston. The rod is light enough to be neglected. The inertia that the motor sees changes during each turn,
    which is why the rotation is uneven.
data:
  R: {from: 20, to: 60, step: 5, unit: mm}
  l: {from: 80, to: 200, step: 10, unit: mm}
  J1: {from: 0.002, to: 0.008, step: 0.001, unit: kg.m^2}
  m3: {from: 0.4, to: 1.2, step: 0.1, unit: kg}
  Cm: {from: 20, to: 60, step: 5, unit: N.m}
  F: {from: 800, to: 2000, step: 100, unit: N}
  N: {among: [750, 1000, 1500], unit: tr/min}
  # Near 75° the piston's acceleration vanishes, and rounding would spoil the inertia force.
  theta_an: {among: [20, 30, 40, 50, 110, 120, 130, 140, 150, 160], unit: deg}
require: [l >= 2.5*R]
solids:
  0: {fr: bâti, en: frame}
  1: {fr: manivelle, en: crank}
  2: {fr: bielle, en: rod}
  3: {fr: piston, en: piston}
joints:
  - {pivot: 1/0, at: A, axis: z0, angle: theta}
  - {pivot: 2/1, at: B, axis: z0, angle: gamma}
  - {pivot: 2/3, at: C, axis: z0, angle: alpha}
  - {glissiere: 3/0, axis: y0, travel: lambda}
geometry: {AB: R*y1, BC: l*y2, AC: lambda*y0}
input: theta
output: lambda
pose: {theta: 50 deg, alpha: -15 deg}
masses:
  1: {inertia: J1}
  3: {mass: m3, at: C}
loads:
  - {torque: Cm*z0, solid: 1}
  - {force: -F*y0, solid: 3, at: C}
questions:
  - {id: loi-espace, ask: space-law, of: lambda, points: 2}
  - {id: inertie-reduite, ask: inertia, points: 2}
  - {id: an-inertie, ask: value, of: inertie-reduite, with: {theta: theta_an}, unit: kg.m^2}
  - {id: effort-reduit, ask: effort, points: 2}
  - {id: equation-mouvement, ask: motion-equation, points: 3}
  - {id: force-inertie, ask: inertia-force, of: 3, suppose: theta'' = 0, points: 2}
  - {id: an-force, ask: value, of: force-inertie, with: {theta: theta_an, theta': N}, unit: N}
