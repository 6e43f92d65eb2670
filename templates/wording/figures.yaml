# What a screen reader says in place of a figure. None of these may hint at an answer.
linkage: {fr: Schéma cinématique du mécanisme, en: Kinematic diagram of the mechanism}
transmission: {fr: Schéma cinématique de la transmission, en: Kinematic diagram of the transmission}
picture: {fr: Illustration du mécanisme, en: Picture of the mechanism}
graph: {fr: Graphe des liaisons, en: Joint graph}
analysis: {fr: "Graphe d'analyse", en: Joint graph with the loads}
isolated: {fr: Ensemble isolé et ses actions extérieures, en: Isolated set and its external actions}
curve: {fr: Courbe de <y> en fonction de <x>, en: Curve of <y> against <x>}

# In the joint graph, the words before a joint's point or axis.
of-axis: {fr: "d'axe", en: about}
of-direction: {fr: de direction, en: along}
of-centre: {fr: de centre, en: centred at}
of-normal: {fr: de normale, en: with normal}
at-point: {fr: sans glissement en, en: without slip at}

# An action in the graph of an analysis, unless the file names it.
weight: {fr: Pesanteur, en: Gravity}
spring: {fr: Ressort, en: Spring}
resistance: {fr: Résistance, en: Resistance}
pressure: {fr: Pression, en: Pressure}
action-of: {fr: Action de <solid>, en: Action of <solid>}
motor: {fr: Moteur, en: Motor}
force: {fr: Force, en: Force}
torque: {fr: Couple, en: Torque}

# A mesh in the joint graph, on two lines.
external: {fr: Engrenage / extérieur, en: External / mesh}
internal: {fr: Engrenage / intérieur, en: Internal / mesh}
bevel: {fr: Engrenage / conique, en: Bevel / mesh}
worm: {fr: Roue et / vis sans fin, en: Worm / and wheel}
belt: {fr: Poulies / et courroie, en: Belt / and pulleys}
chain: {fr: Pignons / et chaîne, en: Chain / and sprockets}
rack: {fr: Pignon et / crémaillère, en: Rack / and pinion}
carriage: {fr: Poulie / et courroie, en: Belt / and pulley}
cable: {fr: Tambour / et câble, en: Drum / and cable}
wheel: {fr: Roulement / sans glissement, en: Rolling / without slip}
