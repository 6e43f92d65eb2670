format: 1
title: {fr: Essai, en: Trial}
course: PCSI
language: fr
exercises:
  - exercise: exercise.yaml
    questions: [vitesse, an]
    points: {an: 3}
    set: {R: 50 mm}
  - bras-rr
  - {pick: 1, tags: [engrenage], level: [1]}
credits: {carried: 0.75}
options: {boxes: true, hints: true}
