# Masses, centres of mass and inertia matrices.
has-matrix:
  fr: matrice d'inertie <matrix> dans la base <base>
  en: inertia matrix <matrix> in the basis <base>
