format: 1
id: convoyeur-incline
title: {fr: Convoyeur incliné d'une carrière, en: Inclined quarry conveyor}
level: 3
tags: [dynamique, energie, rendement, pesanteur, roue-et-vis, dimensionnement, exigence]
context:
  fr: >
    Une bande transporteuse monte des granulats sur une pente d'angle $\alpha$ ; $\vec{x}_0$ est dirigé vers le haut
    de la pente. Son tambour est entraîné par un réducteur à roue et vis sans fin. Après une coupure, le moteur doit
    relancer la bande chargée avec une accélération d'au moins $a_{\min}$. Son couple de démarrage $C_m$ y suffit-il ?
  en: >
    A conveyor belt carries gravel up a slope of angle $\alpha$; $\vec{x}_0$ points up the slope. Its drum is driven
    through a worm reducer. After a power cut, the motor must restart the loaded belt with an acceleration of at
    least $a_{\min}$. Is its starting torque $C_m$ enough?
data:
  Z1: {among: [2, 3]}
  Z2: {from: 53, to: 67, step: 2}
  R: {from: 160, to: 200, step: 20, unit: mm}
  J1: {from: 0.02, to: 0.04, step: 0.005, unit: kg.m^2}
  J2: {from: 1.5, to: 3, step: 0.5, unit: kg.m^2}
  M: {from: 600, to: 1000, step: 50, unit: kg}
  alpha: {from: 12, to: 18, step: 1, unit: deg}
  F: {from: 300, to: 500, step: 50, unit: N}
  eta: {from: 0.7, to: 0.8, step: 0.02}
  g: 9.81 m/s^2
  Cm: {from: 32, to: 44, step: 2, unit: N.m}
  a_min: {among: [0.8, 1, 1.2], unit: m/s^2}
require: [eta*Cm*Z2 >= 1.2*Z1*R*(M*g*sin(alpha) + F)]
solids:
  0: {fr: châssis, en: frame}
  1: {fr: rotor et vis, en: rotor and worm}
  2: {fr: roue et tambour, en: wheel and drum}
  3: {fr: charge portée par la bande, en: load on the belt}
joints:
  - {pivot: 1/0, at: A, axis: x0, angle: theta1}
  - {pivot: 2/0, at: B, axis: z0, angle: theta2}
  - {glissiere: 3/0, axis: x0, travel: lambda}
meshes:
  - {worm: 1/2, teeth: [Z1, Z2], sign: -1}
  - {carriage: 2/3, radius: R, sign: -1}
input: theta1
output: lambda
masses:
  1: {inertia: J1}
  2: {inertia: J2}
  3: {mass: M}
loads:
  - {torque: Cm*x0, solid: 1, name: mot}
  - {force: F, opposes: lambda}
gravity: -g*sin(alpha)*x0 - g*cos(alpha)*y0
efficiency: {1/2: eta}
questions:
  - {id: vitesse-bande, ask: rate, of: lambda}
  - {id: inertie-equivalente, ask: inertia, points: 2}
  - {id: puissance-exterieure, ask: power, of: external, points: 2}
  - {id: equation-mouvement, ask: motion-equation, method: energy, points: 3}
  - {id: acceleration, ask: solve-motion, of: theta1'', symbol: epsilon}
  - id: an-acceleration
    text: {fr: Calculer l'accélération $a$ de la bande., en: Work out the acceleration $a$ of the belt.}
    ask: value
    of: R*Z1*epsilon/Z2
    symbol: a
    unit: m/s^2
  - id: redemarrage
    text: {fr: "Conclure : la bande redémarre-t-elle assez vite ?", en: "Conclude: does the belt restart quickly enough?"}
    ask: requirement
    that: R*Z1*epsilon/Z2 >= a_min
