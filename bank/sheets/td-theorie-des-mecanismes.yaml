format: 1
title: {fr: Hyperstatisme et liaisons équivalentes, en: Hyperstatism and equivalent joints}
exercises:
  - arbre-deux-paliers
  - patin-de-serrage
  - compresseur
