format: 1
id: pierced-disc
title: A disc with a hole half its size
data:
  R: 100 mm
  sigma: 20 kg/m^2
solids: {1: disc}
geometry: {OA: R/2*x1}
masses:
  1:
    density: sigma
    shapes:
      - {shape: disc, radius: R, at: O, axis: z1}
      - {shape: disc, hole: true, radius: R/2, at: A, axis: z1}
questions:
  - {id: centre, ask: centre-of-mass, expect: -R/6*x1}
  - {id: form, ask: inertia-form, at: O, expect: "diag(A, B, A + B)"}
  - {id: moment, ask: moment-of-inertia, at: O, axis: z1, expect: 13*sigma*pi*R^4/32}
  - {id: central, ask: moment-of-inertia, axis: z1, expect: 37*sigma*pi*R^4/96}
