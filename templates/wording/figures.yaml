# What a screen reader says in place of a figure. None of these may hint at an answer.
linkage: {fr: Schéma cinématique du mécanisme, en: Kinematic diagram of the mechanism}
picture: {fr: Illustration du mécanisme, en: Picture of the mechanism}
