format: 1
id: deux-glissieres
title: {fr: Deux glissières en série, en: Two sliders in series}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: chariot, en: carriage}
  2: {fr: table, en: table}
joints:
  - {glissiere: 1/0, axis: x0, travel: lambda}
  - {glissiere: 2/1, axis: y0, travel: mu}
geometry: {OA: lambda*x0, AB: mu*y0}
pose: {lambda: 80 mm, mu: 50 mm}
questions:
  - {id: liaison, ask: equivalent-joint, of: 2/0}
  - {id: torseur, ask: equivalent-torsor, of: 2/0, at: B}
