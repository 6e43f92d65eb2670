# An exercise for Manivelle. Describe the mechanism: every answer is derived from it.
#   manivelle verify THIS-FILE          checks the answers against a simulation
#   manivelle sheet THIS-FILE -o td     prints the statement and the solution
format: 1
id: my-exercise
title: {fr: Presse à manivelle, en: Crank press}   # or one plain text
level: 1                                           # 1 to 3 stars
tags: [chaine-fermee]
context: >
  Le coulisseau d'une presse est entraîné par une manivelle de rayon $R$.

# Each student gets their own values. Write decimals with a point: 1.5.
data:
  R: {from: 40, to: 80, step: 5, unit: mm}
  L: {from: 200, to: 320, step: 10, unit: mm}
  N: {among: [60, 90, 120], unit: tr/min}
  theta0: {from: 20, to: 70, step: 10, unit: deg}
require: [L >= 3*R]

# The first solid is the frame. Solid 2 has the base (x2, y2, z2).
solids: {0: bâti, 1: manivelle, 2: bielle, 3: coulisseau}

# "pivot: 2/1" guides 2 relative to 1. Name only the angles and travels that your course uses.
# Other joints: glissiere, pivot-glissant, helicoidale, rotule, ponctuelle, roulement.
joints:
  - {pivot: 1/0, at: O, axis: z0, angle: theta}
  - {pivot: 2/1, at: A, axis: z0}
  - {pivot: 2/3, at: B, axis: z0, angle: phi}
  - {glissiere: 3/0, axis: x0, travel: lambda}

# Gears need no geometry, only a pivot for each shaft and their meshes:
# meshes:
#   - {external: 1/2, teeth: [Z1, Z2]}

# Vectors between points. One that joins two points already tied together closes a loop.
geometry: {OA: R*x1, AB: L*x2, OB: lambda*x0}

input: theta
output: lambda
# Rough values. They pick the assembly branch, and the diagram shows them.
pose: {theta: 50 deg, phi: -15 deg}
# An input that does not turn fully needs its range:
# motion: {theta: {from: 0, to: 90, unit: deg}}

questions:
  - {id: fermeture, ask: closure, points: 2}
  - {id: loi-position, ask: position, of: lambda, points: 2}
  - {id: course, ask: stroke, of: lambda}
  - {id: loi-vitesse, ask: rate, of: lambda, points: 2}
  # `expect:` is optional: your own result, which `manivelle verify` compares with the derived one.
  - {id: vitesse-a, ask: velocity, at: A, of: 1/0, expect: R*theta'*y1}
  - {id: an-vitesse, ask: value, of: loi-vitesse, with: {theta: theta0, theta': N}, unit: m/s}
