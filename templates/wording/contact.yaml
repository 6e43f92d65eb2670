# Distributed pressures, and Coulomb friction at points.
loads:
  fr: "Les autres liaisons éventuelles sont parfaites. On retient les actions suivantes :"
  en: "Any other joint is perfect. The following loads are counted:"
loads-weightless:
  fr: "Les autres liaisons éventuelles sont parfaites, et la pesanteur est négligée. On retient :"
  en: "Any other joint is perfect, and gravity is neglected. The following are counted:"

# Pressures: the statement
on-ring:
  fr: Une pression s'exerce sur une face plane de **<solid>**, d'axe <axis>.
  en: A pressure acts on a flat face of **<solid>**, of axis <axis>.
on-rectangle:
  fr: Une pression s'exerce sur une face rectangulaire de **<solid>**, de normale <axis>.
  en: A pressure acts on a rectangular face of **<solid>**, of normal <axis>.
on-cone:
  fr: Une pression s'exerce sur un cône de **<solid>**, de sommet <origin>, d'axe <axis> et de demi-angle au sommet <angle>.
  en: A pressure acts on a cone of **<solid>**, of apex <origin>, axis <axis> and half-angle <angle>.
on-cylinder:
  fr: Une pression s'exerce sur un cylindre de **<solid>**, d'axe <axis> et de rayon <radius>.
  en: A pressure acts on a cylinder of **<solid>**, of axis <axis> and radius <radius>.
current-point:
  fr: Un point <point> de cette surface est repéré par <place>, avec <bounds>.
  en: A point <point> of this surface is located by <place>, with <bounds>.
polar-base:
  fr: La base <base> est directe, et <angle>.
  en: The base <base> is right-handed, and <angle>.
pressure-uniform:
  fr: La pression <pressure> est uniforme, et pousse vers <way>.
  en: The pressure <pressure> is uniform, and pushes towards <way>.
pressure-varies:
  fr: La pression vaut <pressure>, et pousse vers <way>.
  en: The pressure is <pressure>, and pushes towards <way>.
inwards: {fr: l'intérieur, en: the inside}
outwards: {fr: l'extérieur, en: the outside}
turns-forwards:
  fr: Le solide **<solid>** glisse sur **<source>** en tournant dans le sens positif autour de <way>, avec un coefficient de frottement <friction>.
  en: Solid **<solid>** slips on **<source>**, turning positively about <way>, with a coefficient of friction <friction>.
turns-backwards:
  fr: Le solide **<solid>** glisse sur **<source>** en tournant dans le sens négatif autour de <way>, avec un coefficient de frottement <friction>.
  en: Solid **<solid>** slips on **<source>**, turning negatively about <way>, with a coefficient of friction <friction>.
slides:
  fr: Le solide **<solid>** glisse sur **<source>** selon <way>, avec un coefficient de frottement <friction>.
  en: Solid **<solid>** slides on **<source>** along <way>, with a coefficient of friction <friction>.
faces:
  fr: Il y a <count> faces frottantes identiques, toutes soumises à cette pression.
  en: There are <count> identical rubbing faces, all under this pressure.
faces-paired:
  fr: Il y a <count> faces frottantes, deux à deux symétriques par rapport au plan médian, qui passe par <origin>.
  en: There are <count> rubbing faces, in pairs that mirror each other in the mid-plane, through <origin>.
force-is: {fr: On note <force> <clamping>., en: <force> is <clamping>.}
clamping:
  fr: la résultante, selon <direction>, des seules forces de pression
  en: the resultant along <direction> of the pressure alone
clamping-face:
  fr: la résultante, selon <direction>, des forces de pression sur une face
  en: the resultant along <direction> of the pressure on one face
drawing: {fr: Surface de contact et son élément, en: The surface of contact and its element}

# Pressures: the questions
action: {fr: l'action <pair>, en: the action <pair>}
action-faces: {fr: l'action <pair> sur les <count> faces, en: the action <pair> on the <count> faces}
force: {fr: "Déterminer <force>, <clamping>.", en: "Find <force>, <clamping>."}
force-from: {fr: Exprimer <force> en fonction de <level>., en: Express <force> in terms of <level>.}
level: {fr: Exprimer <level> en fonction de <force>., en: Express <level> in terms of <force>.}
torque:
  fr: Déterminer le couple de frottement <torque>, valeur absolue du moment autour de <axis> de <action>.
  en: Find the friction torque <torque>, the magnitude of the moment about <axis> of <action>.
resultant: {fr: Déterminer la résultante <label> de <action>., en: Find the resultant <label> of <action>.}
moment: {fr: Déterminer le moment <label> de <action>., en: Find the moment <label> of <action>.}
component: {fr: Déterminer la composante <label> de <action>., en: Find the component <label> of <action>.}
torsor:
  fr: Déterminer au point <point> le torseur <label> de <action>.
  en: Find the torsor <label> of <action> at point <point>.
centre:
  fr: Déterminer <label>, où <point> est le centre de poussée, point de la face où le moment des forces de pression est nul.
  en: Find <label>, where <point> is the centre of pressure, the point of the face where the pressure has no moment.
using: {fr: "Utiliser <kept>, et non <dropped>.", en: "Use <kept>, not <dropped>."}
one-face:
  fr: "C'est le couple d'une seule face : comptez toutes celles qui frottent."
  en: "This is the torque of one face: count all those that rub."

# Pressures: the solutions
element:
  fr: Autour de <point>, l'élément de surface est <area>.
  en: Around <point>, the element of area is <area>.
element-cone:
  fr: Autour de <point>, l'élément de surface, mesuré le long de la génératrice inclinée, est <area>.
  en: Around <point>, the element of area, measured along the slanted side, is <area>.
local-pressure:
  fr: "Modèle local : sans frottement, la force élémentaire est normale à la surface."
  en: "Local model: without friction, the element of force is normal to the surface."
local-friction:
  fr: >-
    Modèle local : la vitesse de glissement de **<solid>** est dirigée selon <way>. D'après la loi de Coulomb, la
    force tangentielle lui est opposée, et proportionnelle à la pression.
  en: >-
    Local model: solid **<solid>** slips along <way>. By Coulomb's law, the tangential force opposes that slip, and
    is proportional to the pressure.
local-moment: {fr: "Le moment élémentaire en <point> est :", en: "The element of moment at <point> is:"}
sum-pressure:
  fr: "On intègre les forces de pression, projetées sur <direction> :"
  en: "Integrate the pressure, projected on <direction>:"
sum-torque:
  fr: "On intègre la composante du moment sur <axis>, en valeur absolue :"
  en: "Integrate the magnitude of the moment's component along <axis>:"
sum-torque-faces:
  fr: "On intègre la composante du moment sur <axis>, en valeur absolue. Elle est la même sur les <count> faces :"
  en: "Integrate the magnitude of the moment's component along <axis>. It is the same on the <count> faces:"
faces-cancel:
  fr: Sur deux faces opposées, les forces de pression se compensent, et les forces de frottement s'ajoutent.
  en: On two opposite faces the pressures cancel, and the friction forces add up.
turning-unit:
  fr: Le vecteur <unit> varie sur la surface, et ne sort pas de l'intégrale.
  en: The vector <unit> varies over the surface, and cannot leave the integral.
sum-components: {fr: "On intègre chaque composante :", en: "Integrate each component:"}
barycentre:
  fr: "Le moment est nul en <point> si ce point est le barycentre de la face, pondérée par la pression :"
  en: "The moment is zero at <point> if that point is the centroid of the face, weighted by the pressure:"
eliminate: {fr: "On élimine la pression, avec <level>.", en: "Eliminate the pressure, with <level>."}

# Friction at points: the statement
coulomb:
  fr: "Le problème est plan. Un contact ponctuel ne peut que pousser, et son frottement suit la loi de Coulomb :"
  en: "The problem is plane. A point contact can only push, and its friction follows Coulomb's law:"
rough:
  fr: En <point>, **<source>** exerce sur **<solid>** la force <force>, avec un coefficient de frottement <friction>.
  en: At <point>, **<source>** exerts the force <force> on **<solid>**, with a coefficient of friction <friction>.
smooth:
  fr: En <point>, **<source>** exerce sur **<solid>** la force <force>, sans frottement.
  en: At <point>, **<source>** exerts the force <force> on **<solid>**, without friction.

# Friction at points: the questions
event-slides:
  fr: "**<solid>** glisse sur **<source>** en <point> selon <way>"
  en: "**<solid>** slides on **<source>** at <point> along <way>"
event-lifts: {fr: le contact en <point> se rompt, en: the contact at <point> opens}
state-rest:
  fr: On suppose l'équilibre, sans glissement ni décollement.
  en: Suppose equilibrium, with no contact sliding or opening.
state-slides:
  fr: On se place à la limite où <slip>, aucun contact n'étant rompu.
  en: Consider the limit at which <slip>, no contact having opened.
state-lifts:
  fr: On se place à la limite où <lifting>, en supposant qu'il n'y a pas de glissement.
  en: Consider the limit at which <lifting>, supposing that nothing slides.
state-both:
  fr: On se place à la limite où <slip> au moment même où <lifting>.
  en: Consider the limit at which <slip> just as <lifting>.
find: {fr: <state> Déterminer <quantity>., en: <state> Find <quantity>.}
find-without:
  fr: <state> Cette limite est atteinte en faisant varier <datum>. Déterminer <quantity>, sans utiliser <datum>.
  en: <state> This limit is reached by varying <datum>. Find <quantity>, without using <datum>.
find-named:
  fr: <state> Déterminer la valeur <name> de <quantity>.
  en: <state> Find the value <name> of <quantity>.
so-that-holds-sliding:
  fr: À quelle condition sur <datum> évite-t-on que <slip> ? On suppose qu'aucun contact n'est rompu.
  en: On what condition on <datum> does it not happen that <slip>? Suppose that no contact opens.
so-that-jams-sliding:
  fr: À quelle condition sur <datum> l'arc-boutement évite-t-il que <slip>, quelle que soit la charge ?
  en: On what condition on <datum> is there jamming, so that under no load <slip>?
so-that-slides-sliding:
  fr: À quelle condition sur <datum> observe-t-on que <slip> ? On suppose qu'aucun contact n'est rompu.
  en: On what condition on <datum> does it happen that <slip>? Suppose that no contact opens.
so-that-holds-lifting:
  fr: On suppose qu'il n'y a pas de glissement. À quelle condition sur <datum> le contact en <point> est-il maintenu ?
  en: Suppose that nothing slides. On what condition on <datum> does the contact at <point> stay closed?
so-that-lifts-lifting:
  fr: On suppose qu'il n'y a pas de glissement. À quelle condition sur <datum> observe-t-on que <lifting> ?
  en: Suppose that nothing slides. On what condition on <datum> does it happen that <lifting>?
so-that-slides-first:
  fr: La charge croît. À quelle condition sur <datum> le glissement commence-t-il avant le décollement en <point> ?
  en: The load grows. On what condition on <datum> does sliding start before the contact at <point> opens?
so-that-lifts-first:
  fr: La charge croît. À quelle condition sur <datum> le décollement en <point> précède-t-il le glissement ?
  en: The load grows. On what condition on <datum> does the contact at <point> open before sliding starts?

# Friction at points: the solutions
at-lifting:
  fr: "À la limite du décollement, l'action en <point> s'annule : <zero>."
  en: "As the contact at <point> opens, its force vanishes: <zero>."
at-sliding:
  fr: "À la limite du glissement, l'effort tangentiel est sur le cône de frottement, opposé au glissement : <laws>."
  en: "At the limit of sliding, the tangential force is on the cone of friction, against the slip: <laws>."
law: {fr: <law> (glissement selon <way> en <point>), en: <law> (slip along <way> at <point>)}
last-sliding:
  fr: "En <point>, le glissement se ferait selon <way>. À sa limite, la loi de Coulomb donne <law>, soit :"
  en: "At <point>, the slip would be along <way>. At its limit, Coulomb's law gives <law>, that is:"
last-lifting:
  fr: "Le contact en <point> se rompt quand <law>, soit :"
  en: "The contact at <point> opens when <law>, that is:"
same-load:
  fr: "Les deux limites sont atteintes ensemble si les deux valeurs de <load> déjà trouvées sont égales :"
  en: "Both limits are reached together if the two values of <load> already found are equal:"
put-in:
  fr: "On en tire <limit>, que l'on reporte dans l'effort cherché :"
  en: "Hence <limit>. Put it into the force that is sought:"
limit-known: {fr: La limite est atteinte pour <limit>., en: The limit is reached for <limit>.}
above: {fr: au-dessus, en: above}
below: {fr: en dessous, en: below}
side-sticks:
  fr: L'effort reste dans le cône de frottement tant que <datum> est <side> de sa valeur limite.
  en: The force stays within the cone of friction while <datum> is <side> its limiting value.
side-pushes:
  fr: L'effort normal reste positif tant que <datum> est <side> de sa valeur limite.
  en: The normal force stays positive while <datum> is <side> its limiting value.
side-first:
  fr: Quand <datum> est <side> de sa valeur limite, le décollement demande une charge plus faible que le glissement.
  en: When <datum> is <side> its limiting value, opening the contact takes a smaller load than sliding.
no-load:
  fr: "Cette condition ne dépend pas de la charge : c'est l'arc-boutement."
  en: "This condition does not depend on the load: that is jamming."
