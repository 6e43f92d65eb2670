format: 1
title: {fr: Frottement et actions réparties, en: Friction and distributed loads}
exercises:
  - caisse-tiree
  - serre-joint
  - frein-a-disque
