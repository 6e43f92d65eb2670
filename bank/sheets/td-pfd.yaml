format: 1
title: {fr: Principe fondamental de la dynamique, en: The fundamental principle of dynamics}
exercises:
  - touret-sur-rampe
  - portique-conteneurs
  - antenne-radar
