format: 1
id: plateau
title: Pompe à pistons axiaux
data:
  R: {from: 30, to: 45, step: 5, unit: mm}
  alpha: {from: 12, to: 20, step: 2, unit: deg}
  S: {from: 1, to: 3, step: 0.5, unit: cm^2}
  d: 80 mm
solids: {0: corps, 1: barillet, 2: piston}
joints:
  - {pivot: 1/0, at: O, axis: x0, angle: theta}
  - {pivot-glissant: 2/1, at: A, axis: x0, travel: lambda}
  - {ponctuelle: 2/0, at: B, normal: xp}
bases: [{base: p/0, axis: z0, angle: alpha}]
geometry: {OA: R*y1, AB: lambda*x0, OC: d*x0, CB.xp: 0}
input: theta
output: lambda
pose: {theta: 30 deg}
questions:
  - {id: par, ask: parameter, role: output}
  - {id: li, ask: joint, of: 2/1}
  - {id: pos, ask: position, of: lambda, expect: d-R*tan(alpha)*cos(theta)}
  - {id: course, ask: stroke, of: lambda, expect: 2*R*tan(alpha)}
  - {id: debit, ask: formula, of: S*lambda', symbol: q, expect: S*R*tan(alpha)*sin(theta)*theta'}
  - {id: gl, ask: velocity, at: B, of: 2/0}
