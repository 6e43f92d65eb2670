format: 1
id: ravigneaux
title: Train Ravigneaux
data: {Z1: 30, Z2: 38, Z3: 19, Z4: 22, Z5: 82}
solids: {0: carter, 1: petit planétaire, 2: grand planétaire, 3: satellite court, 4: satellite long, 5: couronne, 6: porte-satellite}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 2/0, axis: x0}
  - {pivot: 5/0, axis: x0}
  - {pivot: 6/0, axis: x0}
  - {pivot: 3/6, axis: x0}
  - {pivot: 4/6, axis: x0}
meshes:
  - {external: 1/3, teeth: [Z1, Z3]}
  - {external: 3/4, teeth: [Z3, Z4]}
  - {external: 2/4, teeth: [Z2, Z4]}
  - {internal: 4/5, teeth: [Z4, Z5]}
held: 6
input: omega10
output: omega50
questions:
  - {id: w, ask: willis, of: 5/1}
  - {id: r1, ask: ratio, expect: Z1/Z5}
  - {id: r2, ask: ratio, held: 2, expect: Z1*(Z2+Z5)/(Z5*(Z1+Z2))}
  - {id: r3, ask: ratio, held: [], suppose: omega20 = omega10, expect: 1}
  - {id: ar, ask: ratio, of: omega50/omega20, expect: -Z2/Z5}
