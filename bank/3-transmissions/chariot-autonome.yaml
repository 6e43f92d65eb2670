format: 1
id: chariot-autonome
title: {fr: Chariot autonome d'entrepôt, en: Warehouse robot}
level: 3
tags: [transmission, train-epicycloidal, courroie, roulement, chaine-de-transmission, exigence]
context:
  fr: >
    Un chariot autonome déplace des étagères dans un entrepôt. Son moteur entraîne la roue motrice par un train
    épicycloïdal, dont la couronne est fixée au châssis, puis par une courroie crantée. Le cahier des charges demande
    d'atteindre la vitesse $V_{\mathrm{min}}$ en ligne droite, sans que le moteur dépasse sa vitesse nominale $N$.
  en: >
    An autonomous robot moves shelves about a warehouse. Its motor turns the driving wheel through a planetary train,
    whose ring is fixed to the chassis, then through a toothed belt. The specification asks it to reach the speed
    $V_{\mathrm{min}}$ in a straight line, without the motor exceeding its rated speed $N$.
data:
  Z2: {from: 14, to: 21}
  Z3: {from: 30, to: 45}
  Z1: coaxial
  Z4: {from: 18, to: 26, step: 2}
  Z5: {among: [48, 56, 60, 64, 72]}
  D: {among: [160, 180, 200], unit: mm}
  N: {among: [2500, 3000, 3500], unit: tr/min}
  V_min: {among: [1.4, 1.5, 1.6, 1.8], unit: m/s}
require: [D*Z4*Z2*N/(2*Z5*(Z1 + Z2)) <= 2.4 m/s]
solids:
  0: {fr: sol, en: floor}
  1: {fr: châssis et couronne, en: chassis and ring}
  2: {fr: planétaire moteur, en: motor sun}
  3: {name: {fr: satellite, en: planet}, count: 3}
  4: {fr: porte-satellite et poulie, en: carrier and pulley}
  5: {fr: roue motrice, en: driving wheel}
joints:
  - {glissiere: 1/0, axis: x0}
  - {pivot: 2/1, axis: y0}
  - {pivot: 4/1, axis: y0}
  - {pivot: 3/4, axis: y0}
  - {pivot: 5/1, axis: y0}
meshes:
  - {external: 2/3, teeth: [Z2, Z3]}
  - {internal: 3/1, teeth: [Z3, Z1]}
  - {belt: 4/5, teeth: [Z4, Z5]}
  - {wheel: 5/0, diameter: D, sign: 1}
input: omega21
output: V10
figure: {up: z0}
questions:
  - {id: rapport-train, ask: ratio, of: omega41/omega21, points: 2}
  - {id: rapport-courroie, ask: ratio, of: omega51/omega41}
  - {id: roulement, ask: ratio, of: V10/omega51}
  - {id: rapport-global, ask: ratio, symbol: k}
  - {id: an-vitesse, ask: speed, of: V10, with: {omega21: N}, unit: m/s}
  - {id: exigence, ask: requirement, that: V10 >= V_min, with: {omega21: N}}
  - {id: consigne, ask: speed, of: omega21, with: {V10: V_min}, unit: tr/min}
