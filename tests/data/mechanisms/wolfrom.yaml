format: 1
id: wolfrom
title: Réducteur Wolfrom
data:
  Z1: {from: 12, to: 24}
  Z2a: {from: 24, to: 36}
  Z2b: {from: 20, to: 34}
  Z0: coaxial
  Z3: coaxial
  m: {among: [1, 1.5], unit: mm}
  N: 3000 tr/min
solids: {0: bâti, 1: planétaire, 2: {name: satellite, count: 3}, 3: couronne de sortie, 4: porte-satellite}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 3/0, axis: x0}
  - {pivot: 4/0, axis: x0}
  - {pivot: 2/4, axis: x0}
meshes:
  - {external: 1/2, teeth: [Z1, Z2a], module: m}
  - {internal: 2/0, teeth: [Z2a, Z0], module: m}
  - {internal: 2/3, teeth: [Z2b, Z3], module: m}
input: omega10
output: omega30
questions:
  - {id: dents, ask: teeth, of: Z3, expect: Z1+Z2a+Z2b}
  - {id: base, ask: base-ratio, of: 0/1, expect: -Z1/Z0}
  - {id: willis, ask: willis, of: 3/1}
  - {id: rapport, ask: ratio, expect: (1-Z0*Z2b/(Z2a*Z3))/(1+Z0/Z1)}
  - {id: red, ask: reducer}
  - {id: sens, ask: direction}
  - {id: vit, ask: speed, with: {omega10: N}, unit: tr/min}
  - {id: d, ask: diameter, of: Z1, expect: m*Z1}
  - {id: p, ask: circular-pitch, of: 1/2, unit: mm}
  - {id: e, ask: centre-distance, of: 1/2, expect: m*(Z1+Z2a)/2}
