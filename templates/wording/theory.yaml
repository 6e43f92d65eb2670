# Mechanism theory: counts, mobilities, hyperstatism and equivalent joints.
in-space: {fr: du modèle spatial, en: of the model in space}
in-plane: {fr: du modèle plan de normale <normal>, en: of the plane model with normal <normal>}
only: {fr: On ne considère que les liaisons <pairs>., en: Consider the joints <pairs> alone.}
changes: {fr: "Dans cette question, on remplace <changes>.", en: "In this question, replace <changes>."}
replace: {fr: la liaison <pair> par <by>, en: joint <pair> with <by>}
replace-several: {fr: les liaisons <pair> par <by>, en: the joints <pair> with <by>}
mesh-model: {fr: On modélise le contact <pair> par <by>., en: Model the contact <pair> as <by>.}
a-joint: {fr: une liaison <joint>, en: a <joint>}
rolling: {fr: roulement sans glissement, en: rolling without slip}

ask-gamma:
  fr: Donner le nombre cyclomatique $\gamma$ <model>.
  en: Give the number $\gamma$ of independent loops <model>.
ask-Ec:
  fr: Donner le nombre $E_c$ d'équations cinématiques <model>.
  en: Give the number $E_c$ of kinematic equations <model>.
ask-Ic:
  fr: Donner le nombre $I_c$ d'inconnues cinématiques <model>, chaque liaison gardant tous ses degrés de liberté.
  en: Give the number $I_c$ of kinematic unknowns <model>, where each joint keeps all its freedoms.
ask-Es:
  fr: Donner le nombre $E_s$ d'équations statiques <model>.
  en: Give the number $E_s$ of static equations <model>.
ask-Is:
  fr: Donner le nombre $I_s$ d'inconnues statiques <model>.
  en: Give the number $I_s$ of static unknowns <model>.
ask-m:
  fr: Donner la mobilité $m$ <model>, mobilités internes comprises.
  en: Give the mobility $m$ <model>, internal mobilities included.
ask-mu: {fr: Donner la mobilité utile $m_u$ <model>., en: Give the useful mobility $m_u$ <model>.}
ask-mi: {fr: Donner la mobilité interne $m_i$ <model>., en: Give the internal mobility $m_i$ <model>.}
internal-means:
  fr: Une mobilité est interne si elle subsiste lorsque l'on bloque <parameters>.
  en: A mobility is internal if it remains with <parameters> locked.
ask-h:
  fr: Déterminer le degré d'hyperstatisme $h$ <model>.
  en: Find the degree of hyperstatism $h$ <model>.
by-kinematic: {fr: On suivra l'approche cinématique., en: Use the kinematic count.}
by-static: {fr: On suivra l'approche statique., en: Use the static count.}
by-both:
  fr: On suivra l'approche cinématique, puis l'approche statique.
  en: Use the kinematic count, then the static one.
ask-isostatic:
  fr: Les liaisons <model> forment-elles un ensemble isostatique ?
  en: Do the joints <model> make an isostatic assembly?

recalled: {fr: On a trouvé <count>., en: We found <count>.}
graph:
  fr: "Avec <joints> liaisons et <solids> solides, le nombre de cycles indépendants est :"
  en: "With <joints> joints and <solids> solids, the number of independent loops is:"
loop-equations:
  fr: "La fermeture cinématique de chaque cycle donne <count> équations :"
  en: "The kinematic closure of each loop gives <count> equations:"
static-equations:
  fr: "On isole chacun des <solids> solides, sauf celui qui sert de référence ; chaque isolement donne <count> équations :"
  en: "Each of the <solids> solids is isolated, except the reference; each gives <count> equations:"
Ic-space: {fr: "Degrés de liberté des liaisons : <joints>.", en: "Freedoms of the joints: <joints>."}
Ic-plane: {fr: "Degrés de liberté dans le plan : <joints>.", en: "Freedoms in the plane: <joints>."}
Is-space: {fr: "Inconnues d'effort des liaisons : <joints>.", en: "Unknown components of the joints' actions: <joints>."}
Is-plane: {fr: "Inconnues d'effort dans le plan : <joints>.", en: "Unknown components of the actions in the plane: <joints>."}
no-mobility: {fr: "Aucun mouvement n'est possible : <count>.", en: "Nothing can move: <count>."}
mobilities: {fr: "Ces liaisons permettent <motions> : <count>.", en: "These joints allow <motions>: <count>."}
useful:
  fr: "Mobilité utile : on peut imposer <free>, d'où <count>."
  en: "Useful mobility: <free> can be set, so <count>."
useful-driving:
  fr: "Mobilité utile : on peut imposer <free>, ce qui fixe <driven>, d'où <count>."
  en: "Useful mobility: <free> can be set, which fixes <driven>, so <count>."
internal:
  fr: "Mobilité interne : le mouvement utile étant bloqué, il reste <motions>, d'où <count>."
  en: "Internal mobility: locking the useful motion leaves <motions>, so <count>."
no-internal:
  fr: "Mobilité interne : le mouvement utile étant bloqué, aucune pièce ne peut bouger, d'où <count>."
  en: "Internal mobility: with the useful motion locked no part can move, so <count>."
turn: {fr: la rotation de <who> autour de <line>, en: the rotation of <who> about <line>}
slide: {fr: la translation de <who> suivant <line>, en: the translation of <who> along <line>}
linked-motion: {fr: un mouvement combiné, en: one combined motion}
linked-motions: {fr: <count> mouvements combinés, en: <count> combined motions}
formula-kinematic: {fr: "L'approche cinématique donne :", en: "The kinematic count gives:"}
formula-static: {fr: "L'approche statique donne :", en: "The static count gives:"}
isostatic:
  fr: "Le modèle est isostatique : il se monte sans contrainte malgré de petits défauts, et la statique donne toutes les actions de liaison."
  en: "The model is isostatic: it assembles without strain despite small defects, and statics gives every joint action."
hyperstatic:
  fr: "Le modèle est hyperstatique. Chaque degré est une condition géométrique à garantir pour monter la liaison qui ferme un cycle :"
  en: "The model is hyperstatic. Each degree is a geometric condition to guarantee, so that the joint that closes a loop can be fitted:"
closing: {fr: "<joint> : <conditions>.", en: "<joint>: <conditions>."}
orientation:
  fr: une orientation (parallélisme ou perpendicularité), autour de <directions>
  en: one orientation (parallelism or squareness), about <directions>
orientations:
  fr: les orientations (parallélisme ou perpendicularité) autour de <directions>
  en: the orientations (parallelism or squareness) about <directions>
distance: {fr: "une distance, suivant <directions>", en: "one distance, along <directions>"}
distances: {fr: les distances suivant <directions>, en: the distances along <directions>}
oblique: {fr: une direction oblique, en: an oblique direction}

mistake-other-count:
  fr: Vous confondez les approches cinématique et statique.
  en: You are mixing up the kinematic count and the static one.
mistake-frame:
  fr: Le bâti compte parmi les solides du graphe, mais on ne l'isole pas.
  en: The frame is one of the solids of the graph, but it is not isolated.
mistake-dimension:
  fr: Un cycle ou un solide donne 6 équations dans l'espace, et 3 dans le plan.
  en: A loop or a solid gives 6 equations in space, and 3 in the plane.
mistake-mobility:
  fr: Il manque peut-être une mobilité. Cherchez aussi les pièces qui peuvent bouger seules.
  en: A mobility may be missing. Look also for parts that can move on their own.

ask-equivalent:
  fr: Déterminer la liaison équivalente, entre **<solid>** et **<reference>**, à l'ensemble des liaisons <pairs>.
  en: Find the joint between **<solid>** and **<reference>** that is equivalent to the joints <pairs> together.
ask-action:
  fr: >-
    Écrire en <point>, dans la base <base>, le torseur <label> des actions transmissibles par la liaison équivalente aux
    liaisons <pairs>.
  en: >-
    At <point>, in the basis <base>, write the torsor <label> of the actions that the joint equivalent to the joints
    <pairs> can transmit.
carried:
  fr: On transporte ce torseur de <centre> en <point>, dans la base <base>.
  en: This torsor is carried from <centre> to <point>, in the basis <base>.
parallel:
  fr: "Les liaisons <pairs> sont en parallèle : on ajoute leurs torseurs d'actions transmissibles, écrits au même point <point>."
  en: "The joints <pairs> are in parallel: their action torsors add, once written at the same point <point>."
series:
  fr: "Les liaisons <pairs> sont en série : on ajoute leurs torseurs cinématiques, écrits au même point <point>."
  en: "The joints <pairs> are in series: their twists add, once written at the same point <point>."
member: {fr: "Liaison <pair>, <joint> :", en: "Joint <pair>, <joint>:"}
independent:
  fr: "Nombre de composantes indépendantes : <count>. On reconnaît une liaison <joint>."
  en: "Independent components: <count>. This is a <joint>."
closures-leave:
  fr: >-
    On compose les torseurs cinématiques de **<reference>** à **<solid>**, en tenant compte de la fermeture de chaque cycle.
    Nombre de composantes qui restent indépendantes : <count>.
  en: >-
    The twists are added from **<reference>** to **<solid>**, subject to the closure of each loop. Components that stay
    independent: <count>.
it-is: {fr: On reconnaît une liaison <joint>., en: This is a <joint>.}
found-joint: {fr: Ces liaisons équivalent à une liaison <joint>., en: These joints amount to a <joint>.}
form-action:
  fr: Une liaison parfaite transmet une force là où elle interdit la translation, et un moment là où elle interdit la rotation.
  en: A perfect joint transmits a force where it forbids sliding, and a moment where it forbids turning.
