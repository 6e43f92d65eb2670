format: 1
title: {fr: Lois entrée-sortie des chaînes fermées, en: Input-output laws of closed chains}
exercises:
  - bielle-manivelle
  - excentrique
  - barriere-a-coulisse
  - portail
