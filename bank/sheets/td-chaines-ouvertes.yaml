format: 1
title: {fr: Cinématique des chaînes ouvertes, en: Kinematics of open chains}
exercises:
  - bras-glissiere-pivot
  - bras-rt
  - anemometre
  - helicoptere
