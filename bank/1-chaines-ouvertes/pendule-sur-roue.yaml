format: 1
id: pendule-sur-roue
title: {fr: Gyropode, en: Self-balancing scooter}
level: 3
tags: [chaine-ouverte, plan, roulement, vitesse, acceleration]
context:
  fr: >
    Un gyropode avance en ligne droite. Son châssis et son passager, de centre d'inertie $G$, forment un pendule
    inversé articulé sur l'axe des roues. Le moteur, placé entre le châssis et les roues, maintient l'équilibre.
  en: >
    A self-balancing scooter moves in a straight line. Its chassis and rider, with centre of mass $G$, form an
    inverted pendulum hinged on the axle. The motor, between the chassis and the wheels, keeps the balance.
data:
  R: {from: 200, to: 260, step: 10, unit: mm}
  h: {from: 650, to: 950, step: 50, unit: mm}
  v: {from: 6, to: 20, step: 2, unit: km/h}
solids:
  0: {fr: sol, en: ground}
  1: {fr: roues, en: wheels}
  2: {fr: châssis et passager, en: chassis and rider}
bases:
  - {base: 2/0, axis: z0, angle: psi}
joints:
  - {roulement: 1/0, at: I, centre: C, axis: z0, angle: theta, travel: lambda}
  - {pivot: 1/2, at: C, axis: z0, angle: phi}
geometry: {OI: lambda*x0, IC: R*y0, CG: h*y2}
input: [theta, psi]
pose: {theta: -140 deg, psi: -20 deg}
questions:
  - {id: mobilite, ask: mobility}
  - {id: roulement, ask: rate, of: lambda, from: [phi', psi'], points: 2}
  - {id: vitesse, ask: velocity, at: G, of: 2/0, points: 2}
  - {id: acceleration, ask: acceleration, at: G, of: 2/0, points: 3}
  - id: an-moteur
    before: {fr: Le passager garde une inclinaison constante., en: The rider keeps a constant lean.}
    ask: value
    of: phi'
    suppose: psi' = 0
    with: {lambda': v}
    unit: tr/min
