format: 1
id: train-epicycloidal-4
title: {fr: Train épicycloïdal de type 4, en: Type 4 planetary train}
level: 2
tags: [transmission, train-epicycloidal]
context: {fr: A., en: A.}
data:
  Z1: {from: 16, to: 40}
  Z2a: {from: 16, to: 40}
  Z2b: {from: 16, to: 40}
  Z3: coaxial
  N1: {among: [750, 1000, 1500], unit: tr/min}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: planétaire d'entrée, en: input sun}
  2: {name: {fr: satellite double, en: double planet}, count: 3}
  3: {fr: planétaire, en: sun}
  4: {fr: porte-satellite, en: carrier}
joints:
  - {pivot: 1/0, axis: x0}
  - {pivot: 4/0, axis: x0}
  - {pivot: 2/4, axis: x0}
  - {pivot: 3/0, axis: x0}
meshes:
  - {external: 1/2, teeth: [Z1, Z2a]}
  - {external: 3/2, teeth: [Z3, Z2b]}
held: 3
input: omega10
output: omega40
questions:
  - {id: rapport, ask: rate, of: omega40}
  - {id: an, ask: value, of: rapport, with: {omega10: N1}, unit: tr/min}
