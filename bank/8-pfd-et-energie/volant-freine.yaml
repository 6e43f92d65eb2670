format: 1
id: volant-freine
title: {fr: Arrêt d'urgence d'une presse à volant, en: Emergency stop of a flywheel press}
level: 1
tags: [dynamique, energie, courroie, inertie-equivalente, exigence]
context:
  fr: >
    Le moteur d'une presse entraîne un lourd volant par une courroie. À l'arrêt d'urgence, le moteur, qui tournait à
    la vitesse $\omega_0$, est coupé, et un frein serre son arbre. Les paliers du volant le ralentissent aussi. Le
    carter se déverrouille au bout du temps $t_{\max}$ : le volant est-il alors arrêté ?
  en: >
    The motor of a press drives a heavy flywheel through a belt. In an emergency stop the motor, which was running
    at the speed $\omega_0$, is cut off, and a brake grips its shaft. The flywheel's bearings slow it too. The guard
    unlocks after the time $t_{\max}$: has the flywheel stopped by then?
data:
  D1: {from: 120, to: 160, step: 10, unit: mm}
  D2: {from: 600, to: 800, step: 50, unit: mm}
  J1: {from: 0.04, to: 0.09, step: 0.01, unit: kg.m^2}
  J2: {from: 18, to: 32, step: 2, unit: kg.m^2}
  Cf: {from: 30, to: 50, step: 5, unit: N.m}
  Cr: {from: 12, to: 24, step: 2, unit: N.m}
  omega0: {from: 1420, to: 1480, step: 20, unit: tr/min}
  t_max: {among: [3, 3.5, 4], unit: s}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: arbre moteur, en: motor shaft}
  2: {fr: volant, en: flywheel}
joints:
  - {pivot: 1/0, at: A, axis: x0, angle: theta1}
  - {pivot: 2/0, at: B, axis: x0, angle: theta2}
meshes:
  - {belt: 1/2, diameter: [D1, D2]}
input: theta1
output: theta2
masses:
  1: {inertia: J1}
  2: {inertia: J2}
loads:
  - {torque: Cf, opposes: theta1}
  - {torque: Cr, opposes: theta2}
questions:
  - {id: energie, ask: kinetic-energy, points: 2}
  - id: an-energie
    before: {fr: Toute cette énergie sera dissipée en chaleur., en: All this energy will be turned into heat.}
    ask: value
    of: energie
    with: {theta1': omega0}
    unit: kJ
  - {id: puissance-exterieure, ask: power, of: external, points: 2}
  - {id: deceleration, ask: solve-motion, of: theta1'', symbol: epsilon, method: energy, points: 2}
  - id: duree
    text:
      fr: Cette accélération angulaire est constante. Calculer la durée $t_f$ du freinage.
      en: This angular acceleration is constant. Work out the time $t_f$ that braking takes.
    ask: value
    of: -omega0/epsilon
    symbol: t_f
    unit: s
  - id: securite
    text: {fr: "Conclure : le volant est-il arrêté quand le carter se déverrouille ?", en: "Conclude: has the flywheel stopped when the guard unlocks?"}
    ask: requirement
    that: -omega0/epsilon <= t_max
