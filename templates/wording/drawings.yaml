# Words in the joint graph, and the descriptions of figures for those who cannot see them.
transmission: {fr: Schéma cinématique de la transmission, en: Kinematic diagram of the transmission}
graph: {fr: Graphe des liaisons, en: Joint graph}
curve: {fr: Courbe de <y> en fonction de <x>, en: Curve of <y> against <x>}
pivot: {fr: Pivot, en: Pivot}
slider: {fr: Glissière, en: Slider}
sliding-pivot: {fr: Pivot glissant, en: Sliding pivot}
helical: {fr: Hélicoïdale, en: Helical joint}
ball: {fr: Rotule, en: Ball joint}
contact: {fr: Ponctuelle, en: Point contact}
rolling: {fr: Roulement, en: Rolling}
of-axis: {fr: "d'axe", en: about}
of-direction: {fr: de direction, en: along}
of-centre: {fr: de centre, en: centred at}
of-normal: {fr: de normale, en: with normal}
at-point: {fr: sans glissement en, en: without slip at}
external: {fr: Engrenage, en: External}
external-more: {fr: extérieur, en: mesh}
internal: {fr: Engrenage, en: Internal}
internal-more: {fr: intérieur, en: mesh}
bevel: {fr: Engrenage, en: Bevel}
bevel-more: {fr: conique, en: mesh}
worm: {fr: Roue et, en: Worm}
worm-more: {fr: vis sans fin, en: and wheel}
belt: {fr: Poulies, en: Belt}
belt-more: {fr: et courroie, en: and pulleys}
chain: {fr: Pignons, en: Chain}
chain-more: {fr: et chaîne, en: and sprockets}
rack: {fr: Pignon et, en: Rack}
rack-more: {fr: crémaillère, en: and pinion}
carriage: {fr: Poulie, en: Belt}
carriage-more: {fr: et courroie, en: and pulley}
cable: {fr: Tambour, en: Drum}
cable-more: {fr: et câble, en: and cable}
wheel: {fr: Roulement, en: Rolling}
wheel-more: {fr: sans glissement, en: without slip}
