format: 1
id: roue-cycloide
title: {fr: Valve d'une roue de vélo, en: Valve of a bicycle wheel}
level: 2
tags: [chaine-ouverte, plan, roulement, vitesse, acceleration]
context:
  fr: >
    Une roue de vélo roule sans glisser sur une route droite. Un capteur de pression est vissé sur la valve
    $M$. Pour choisir ce capteur, on cherche l'accélération qu'il subit lorsque le vélo avance à la vitesse $v$.
  en: >
    A bicycle wheel rolls without slip on a straight road. A pressure sensor is screwed on the valve $M$. To
    choose this sensor, we want the acceleration that it feels when the bicycle moves at speed $v$.
data:
  R: {from: 310, to: 370, step: 10, unit: mm}
  r: {from: 240, to: 300, step: 10, unit: mm}
  v: {from: 18, to: 50, step: 2, unit: km/h}
require: [R >= r + 0.1*R]
solids:
  0: {fr: route, en: road}
  1: {fr: roue, en: wheel}
joints:
  - {roulement: 1/0, at: I, centre: C, axis: z0, angle: theta, travel: lambda}
geometry: {OI: lambda*x0, IC: R*y0, CM: r*x1}
input: theta
pose: {theta: -130 deg}
questions:
  - {id: roulement, ask: rate, of: lambda, points: 2}
  - {id: trajectoire-centre, ask: path, at: C, of: 1/0}
  - {id: trajectoire-valve, ask: path, at: M, of: 1/0}
  - {id: torseur, ask: twist, at: C, of: 1/0}
  - {id: vitesse, ask: velocity, at: M, of: 1/0, points: 2}
  - {id: acceleration, ask: acceleration, at: M, of: 1/0, suppose: theta'' = 0, points: 2}
  - {id: an-acceleration, ask: value, of: acceleration, with: {lambda': v}, unit: m/s^2}
