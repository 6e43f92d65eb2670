format: 1
title: {fr: Transmissions de puissance, en: Power transmissions}
exercises:
  - train-simple
  - pignon-cremaillere
  - train-epicycloidal-1
  - coffre-motorise
