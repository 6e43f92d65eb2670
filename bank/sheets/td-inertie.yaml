format: 1
title: {fr: Géométrie des masses, en: Mass properties}
exercises:
  - volant-allege
  - plateau-manivelle
  - equilibrage-roue
