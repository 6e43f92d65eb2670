# The words in which students name a choice, and what they are told about its details.
# Spellings are separated by |. Case, accents, hyphens, gender and number do not count, and the words of both
# languages are read whatever the sheet's. An option is known by its label, which must stay among its spellings.

false-centre: {fr: Le centre ou le point indiqué est faux., en: The centre or the point given is wrong.}
false-axis: {fr: L'axe ou la direction indiquée est fausse., en: The axis or the direction given is wrong.}
false-normal: {fr: La normale indiquée est fausse., en: The normal given is wrong.}
false-plane: {fr: Le plan indiqué est faux., en: The plane given is wrong.}
false-radius: {fr: La dimension indiquée est fausse., en: The size given is wrong.}
false-pitch: {fr: Le pas ou le sens d'hélice indiqué est faux., en: The pitch or the hand given is wrong.}
false-loops: {fr: Le nombre de cycles indiqué est faux., en: The number of loops given is wrong.}
unchecked:
  fr: Les précisions ajoutées à ce choix ne peuvent pas être vérifiées automatiquement. Le choix seul suffit.
  en: The details added to this choice cannot be checked automatically. The choice alone is enough.

# Any question

fillers:
  fr: >-
    un | une | le | la | les | l' | de | du | des | d' | à | au | c' | ce | ça | cela | cet | cette | s' | se | agit | est | sont | il | ils
    | elle | en | dans | on | y | nous | avons | ici | par | rapport | entre | avec | son | sa | type | nature | réponse | choix
    | solide | pièce | mécanisme | système | bâti | comme
  en: >-
    a | an | the | it | its | is | s | are | they | this | we | have | has | does | do | in | of | to | with | here | relative
    | between | kind | answer | choice | option | solid | mechanism | system | frame
stresses: {fr: bien | largement | évidemment | forcément | clairement, en: indeed | clearly | easily}
negations: {fr: pas | pas du tout | non | jamais, en: not | never | no}
# These make an answer a guess, even in its justification.
doubts:
  fr: >-
    peut être | presque | probablement | sans doute | je pense | je crois | je sais | je ne sais | sais pas | je dirais | pas sûr
    | suis pas sur | hasard | semble | sauf | sinon | à peu près | plutôt | possiblement | éventuellement | quasiment | bof | jsp
    | voire | enfin | quasi | à moitié | partiellement | en partie
  en: >-
    or not | maybe | perhaps | almost | nearly | probably | possibly | I think | I guess | not sure | not know | unless | seems
    | either | otherwise | partly
alternative: {fr: ou, en: or}
# These are not dropped, even where the question uses them.
conditions:
  fr: si | quand | lorsque | pour | sans | ni | plus | moins | ou | sauf | seulement | mais | quel | quelle | lequel | après | faux
  en: if | when | for | without | nor | more | less | may | only | but | what | which | or | wrong | false
supposing: {fr: si | à condition | en supposant, en: if | provided | assuming}
because:
  fr: car | puisque | puisqu' | parce que | parce qu' | en effet | vu que | étant donné que
  en: because | since
therefore:
  fr: donc | d'où | d'ou | alors | ainsi | par conséquent | conclusion
  en: so | hence | thus | therefore
comparatives: {fr: supérieur | inférieur, en: greater | higher | lower | above | below}
verbs: {fr: décrit | est | reste | suit | se | a, en: describes | is | stays | follows | moves | has}

# Details

detail-centre:
  fr: centre | centré en | centré sur | en | au point
  en: center | centred at | centered at | centred on | centered on | at
detail-through: {fr: passant par, en: through}
detail-axis:
  fr: axe | autour | direction | selon | suivant | le long | parallèle | dirigé | porté | vecteur directeur | sur
  en: axis | about | around | along | parallel
detail-normal: {fr: normale | perpendiculaire | orthogonal, en: normal | perpendicular}
detail-plane: {fr: plan, en: plane | planar}
detail-radius: {fr: rayon, en: radius}
detail-diameter: {fr: diamètre, en: diameter}
detail-pitch: {fr: de pas, en: pitch}
detail-right-hand: {fr: à droite | pas à droite | de pas à droite, en: right hand | right handed}
detail-left-hand: {fr: à gauche | pas à gauche | de pas à gauche, en: left hand | left handed}
before-value: {fr: point | vecteur | droite | fixe | axe | égal | valant | contact, en: vector | line | fixed | axis | equal}
loops: {fr: cycle | boucle | cycle indépendant | boucle indépendante | seul cycle | seule boucle, en: loop | independent loop}
count-0: {fr: sans | aucun | pas de | 0, en: "no | without"}
count-1: {fr: un | une | 1, en: one}
count-2: {fr: deux | 2, en: two}
count-3: {fr: trois | 3, en: three}
count-4: {fr: quatre | 4, en: four}

# The families of options

chain-fillers: {fr: chaîne | cinématique | graphe | liaison, en: chain | kinematic | graph}
chain-open: {fr: ouverte | ouverte simple | simple ouverte, en: open | simple open}
chain-closed: {fr: fermée | fermée simple | simple fermée | bouclée simple | boucle fermée, en: closed | simple closed | closed loop}
chain-complex: {fr: complexe | fermée complexe | complexe fermée, en: complex | complex closed}

# The spellings of each joint are in joints.yaml.
joint-fillers: {fr: liaison | parfaite | filet | hélice, en: joint | pair | thread}

motion-fillers: {fr: mouvement | mvt | animé | fixe | repère, en: motion | movement | fixed}
motion-rotation:
  fr: rotation autour d'un axe fixe | rotation | rotation pure
  en: rotation about a fixed axis | pure rotation
motion-straight:
  fr: translation rectiligne | translation à trajectoire rectiligne
  en: straight translation | rectilinear translation | linear translation | straight line translation
motion-circular: {fr: translation circulaire | translation à trajectoire circulaire, en: circular translation}
motion-helical: {fr: hélicoïdal, en: helical | screw}
motion-general: {fr: quelconque, en: general}
# A straight one, once its direction is given.
translation: {fr: translation, en: translation}

path-fillers: {fr: trajectoire | décrit | suit | reste | déplace | repère | fixe | constant, en: path | trajectory | describes | follows | moves | stays}
path-still: {fr: un point fixe | point | immobile | point immobile | réduite à un point, en: a fixed point | stationary}
path-segment:
  fr: un segment de droite | segment | droite | ligne droite | portion de droite | rectiligne
  en: a straight segment | line | straight line | line segment | straight line segment
path-circle:
  fr: un cercle ou un arc de cercle | cercle | arc de cercle | portion de cercle | circulaire
  en: a circle or an arc | circle | arc | arc of a circle | circular | circular arc
path-curve: {fr: une autre courbe | autre | courbe quelconque | quelconque, en: another curve | other curve | other}

gearing-fillers: {fr: transmission | train | vitesse | engrenage, en: speed | gear}
gearing-reducer: {fr: réducteur | réductrice | réduction | réduit | démultiplicateur, en: reducer | reduces}
gearing-multiplier: {fr: multiplicateur | multiplicatrice | multiplication | multiplie, en: multiplier | multiplies | increaser}

turn-fillers:
  fr: tourne | tournent | rotation | entrée | sortie | arbre | roue | deux | que | sens
  en: turn | rotate | input | output | shaft | wheel | both | as | way | direction
turn-same: {fr: même sens | identique, en: same way}
turn-opposite:
  fr: sens contraires | inverse | opposé | différent
  en: opposite ways | opposite | reverse | reversed

slide-fillers: {fr: sens | vers | selon | suivant | déplace | direction, en: moves | along | towards | way}
slide-plus: {fr: sens positif | positive | croissant, en: positive direction}
slide-minus: {fr: sens négatif | négative | décroissant, en: negative direction}

sign-fillers: {fr: signe, en: sign}
sign-plus: {fr: positif, en: positive}
sign-minus: {fr: négatif, en: negative}

answer-fillers: {fr: aussi, en: too | also}
answer-yes: {fr: oui | vrai, en: "yes | true"}
answer-no: {fr: non | faux, en: "no | false"}

# What a question may ask in place of `yes` and `no`. It is read only where the question uses one of these words.

# Other words by which a question asks whether all is well, and those that tell of a failure.
requirement-asked:
  fr: assez | peut elle | peut il | permet | capable | reste inférieure | reste t elle | reste t il
  en: enough | can | able | stay | remain
requirement-failure:
  fr: dépasse | dépassée | excède | trop | surchargé | sous dimensionné | risque | basculer | glisser | casser | rompre
  en: exceed | exceeded | too high | too low | too fast | too slow | too weak | overloaded | risk | tip | slip | break
requirement-fillers:
  fr: >-
    exigence | cahier des charges | cdc | cdcf | critère | condition | contrainte | moteur | protocole | performance
    | vitesse | couple | accélération
  en: requirement | specification | criterion | motor | speed | torque | acceleration
requirement-yes:
  fr: >-
    satisfaite | respectée | validée | vérifiée | remplie | tenue | exigence atteinte | conforme | convient | adapté | répond
    | suffit | suffisant | ok | bon
  en: met | meets | satisfied | satisfies | fulfilled | respected | verified | holds | suitable | sufficient
requirement-no: {fr: insatisfaite | invalidée | insuffisant | inadapté | violée, en: unmet | violated | fails | insufficient}

constant-fillers: {fr: vitesse | sortie | reste, en: speed | output | stays}
constant-yes: {fr: constante | uniforme, en: constant | uniform}
constant-no: {fr: varie | variable, en: varies}

isostatic-fillers: {fr: modèle | montage | ensemble | devient, en: model | assembly | becomes}
isostatic-yes: {fr: isostatique, en: isostatic}
isostatic-no: {fr: hyperstatique, en: hyperstatic | overconstrained}

# Where the options are symbols.

symbol-fillers: {fr: paramètre | angle | longueur | position | déplacement | translation, en: parameter | length | travel}
