format: 1
id: arbre-deux-paliers
title: {fr: Arbre de ventilateur sur deux roulements, en: Fan shaft on two bearings}
level: 1
tags: [theorie-des-mecanismes, hyperstatisme, liaison-equivalente]
context:
  fr: >
    L'arbre d'un ventilateur d'extraction est porté par deux roulements à billes, tous deux arrêtés axialement.
    Les fumées chaudes l'allongent. On cherche si ce montage le laisse se dilater, et sinon comment le modifier.
  en: >
    The shaft of an extractor fan runs in two ball bearings, both located axially. Hot fumes make it longer.
    We want to know whether this mounting lets it expand and, if not, how to change it.
data:
  a: {from: 200, to: 500, step: 10, unit: mm}
  b: {from: 80, to: 150, step: 5, unit: mm}
solids:
  0: {fr: bâti, en: frame}
  1: {fr: arbre, en: shaft}
joints:
  - {rotule: 1/0, at: A, axis: x0, angle: theta}
  - {rotule: 1/0, at: B}
geometry: {AB: a*x0, BC: b*x0}
input: theta
pose: {theta: 30 deg}
questions:
  - {id: liaison-equivalente, ask: equivalent-joint, of: 1/0, points: 2}
  - {id: inconnues-statiques, ask: count, of: Is}
  - {id: hyperstatisme, ask: hyperstatism, method: static, points: 2}
  - id: palier-libre
    ask: isostatic
    before:
      fr: On laisse coulisser la bague extérieure du roulement $B$.
      en: The outer ring of bearing $B$ is left free to slide.
    replace:
      - {rotule: 1/0, at: A}
      - {lineaire-annulaire: 1/0, at: B, axis: x0}
