format: 1
title: {fr: Statique, en: Statics}
exercises:
  - robot-charge
  - grue-atelier
  - arbre-pignon
