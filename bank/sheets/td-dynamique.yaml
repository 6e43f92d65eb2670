format: 1
title: {fr: Dynamique à un degré de liberté, en: Dynamics with one degree of freedom}
exercises:
  - reducteur-dynamique
  - palan
  - masses-equivalentes
  - bielle-manivelle-dynamique
