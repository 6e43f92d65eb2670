format: 1
id: shaft-on-a-stop
title: Shaft on a stop
data: {a: 40 mm, b: 25 mm, c: 60 mm}
solids: {0: frame, 1: shaft}
joints: [{pivot-glissant: 1/0, at: A, axis: x0, angle: theta}, {ponctuelle: 1/0, at: B, normal: x0}]
geometry: {AB: -c*x0, AC: a*y1}
questions: [{id: l, ask: loops}]
