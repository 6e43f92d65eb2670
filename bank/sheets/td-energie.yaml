format: 1
title: {fr: Théorème de l'énergie cinétique, en: The energy theorem}
exercises:
  - volant-freine
  - monte-charge
  - axe-lineaire
