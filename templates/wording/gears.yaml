# Transmissions. First, the meshes of a statement.
size-teeth: {fr: de <size> dents, en: with <size> teeth}
size-radius: {fr: de rayon <size>, en: of radius <size>}
size-diameter: {fr: de diamètre <size>, en: of diameter <size>}
mesh-external:
  fr: engrenage extérieur, roues <one> (**<first>**) et <other> (**<second>**)
  en: external gear pair, wheels <one> (**<first>**) and <other> (**<second>**)
mesh-internal:
  fr: engrenage intérieur, pignon <one> (**<first>**) et couronne <other> (**<second>**)
  en: internal gear pair, pinion <one> (**<first>**) and ring <other> (**<second>**)
mesh-bevel:
  fr: engrenage conique, roues <one> (**<first>**) et <other> (**<second>**)
  en: bevel gear pair, wheels <one> (**<first>**) and <other> (**<second>**)
mesh-worm:
  fr: vis sans fin à <starts> filets (**<first>**) et roue <other> (**<second>**)
  en: worm with <starts> starts (**<first>**) and wheel <other> (**<second>**)
mesh-belt:
  fr: courroie non croisée, sans glissement, sur des poulies <one> (**<first>**) et <other> (**<second>**)
  en: open belt, with no slip, on pulleys <one> (**<first>**) and <other> (**<second>**)
mesh-chain:
  fr: chaîne sur des pignons <one> (**<first>**) et <other> (**<second>**)
  en: chain on sprockets <one> (**<first>**) and <other> (**<second>**)
mesh-rack:
  fr: pignon <one> (**<first>**) et crémaillère (**<second>**)
  en: pinion <one> (**<first>**) and rack (**<second>**)
mesh-carriage:
  fr: poulie <one> (**<first>**), dont la courroie entraîne **<second>** sans glisser
  en: pulley <one> (**<first>**), whose belt pulls **<second>** with no slip
mesh-cable:
  fr: tambour <one> (**<first>**), où s'enroule un câble inextensible attaché à **<second>**
  en: drum <one> (**<first>**), which winds an inextensible cable tied to **<second>**
mesh-wheel:
  fr: roue <one> (**<first>**), qui roule sans glisser sur **<second>**
  en: wheel <one> (**<first>**), which rolls on **<second>** without slipping
with-module: {fr: "<mesh>, de module <module>", en: "<mesh>, of module <module>"}
same-sign: {fr: <a> et <b> sont de même signe, en: <a> and <b> have the same sign}
opposite-signs: {fr: <a> et <b> sont de signes contraires, en: <a> and <b> have opposite signs}
origin:
  fr: Les origines sont choisies pour que l'on ait à la fois <values>.
  en: The origins are chosen so that <values> at the same instant.
planetary-one:
  fr: Les dentures de <wheels> sont coaxiales à **<carrier>**, qui porte le satellite **<planet>**.
  en: The gears of <wheels> are coaxial with **<carrier>**, which carries planet **<planet>**.
planetary-many:
  fr: Les dentures de <wheels> sont coaxiales à **<carrier>**, qui porte <count> satellites identiques (**<planet>**), régulièrement répartis.
  en: The gears of <wheels> are coaxial with **<carrier>**, which carries <count> identical planets (**<planet>**), evenly spaced.
countershaft:
  fr: Les solides <wheels> sont coaxiaux ; l'arbre intermédiaire **<planet>** leur est parallèle.
  en: Solids <wheels> are coaxial, and countershaft **<planet>** is parallel to them.
one-module: {fr: Toutes ces dentures ont le même module., en: All these gears have the same module.}

# Questions.
ratio: {fr: Exprimer le rapport <ratio> en fonction des données., en: Express the ratio <ratio> in terms of the data.}
ratio-any-position:
  fr: Exprimer le rapport <ratio> en fonction des paramètres de position et des données.
  en: Express the ratio <ratio> in terms of the position parameters and the data.
reducer:
  fr: De l'entrée <input> à la sortie <output>, cette transmission est-elle un réducteur ou un multiplicateur de vitesse ?
  en: From the input <input> to the output <output>, is this transmission a speed reducer or a multiplier?
is-reducer: {fr: réducteur, en: reducer}
is-multiplier: {fr: multiplicateur, en: multiplier}
direction-turn:
  fr: Par rapport à **<reference>**, les solides **<other>** et **<solid>** tournent-ils dans le même sens ?
  en: Relative to **<reference>**, do solids **<other>** and **<solid>** turn the same way?
direction-turn-plus: {fr: même sens, en: same way}
direction-turn-minus: {fr: sens contraires, en: opposite ways}
direction-slide:
  fr: Quand <when>, dans quel sens le solide **<solid>** se déplace-t-il le long de <axis>, par rapport à **<reference>** ?
  en: When <when>, which way does solid **<solid>** move along <axis>, relative to **<reference>**?
direction-slide-plus: {fr: sens positif, en: positive direction}
direction-slide-minus: {fr: sens négatif, en: negative direction}
direction-sign: {fr: "Quand <when>, quel est le signe de <rate> ?", en: "When <when>, what is the sign of <rate>?"}
direction-sign-plus: {fr: positif, en: positive}
direction-sign-minus: {fr: négatif, en: negative}
convert: {fr: Convertir la vitesse <given> en <unit>., en: Convert the speed <given> to <unit>.}
base-ratio:
  fr: Exprimer la raison de base <ratio> du train épicycloïdal en fonction des données.
  en: Express the base ratio <ratio> of the planetary train in terms of the data.
willis:
  fr: Écrire la relation de Willis entre <rates>, en fonction des données.
  en: Write Willis's relation between <rates>, in terms of the data.
teeth:
  fr: Déterminer le nombre de dents <unknown> qui permet de monter le train épicycloïdal.
  en: Find the tooth count <unknown> that lets the planetary train be assembled.
compute: {fr: Calculer <what>., en: Compute <what>.}
express: {fr: Exprimer <what>., en: Express <what>.}
diameter: {fr: le diamètre primitif <label> de la denture de <count> dents, en: the pitch diameter <label> of the gear with <count> teeth}
pitch: {fr: le pas primitif <label> de l'engrenage **<pair>**, en: the circular pitch <label> of the mesh **<pair>**}
centres: {fr: l'entraxe <label> de l'engrenage **<pair>**, en: the centre distance <label> of the mesh **<pair>**}

# Solutions.
why-external:
  fr: Entre **<first>** et **<second>**, les cercles primitifs roulent sans glisser ; le contact est extérieur, donc le sens s'inverse
  en: Between **<first>** and **<second>** the pitch circles roll without slipping; an external mesh reverses the direction
why-internal:
  fr: Entre **<first>** et **<second>**, les cercles primitifs roulent sans glisser ; le contact est intérieur, donc le sens est conservé
  en: Between **<first>** and **<second>** the pitch circles roll without slipping; an internal mesh keeps the direction
why-bevel:
  fr: Entre **<first>** et **<second>**, les cônes primitifs roulent sans glisser
  en: Between **<first>** and **<second>** the pitch cones roll without slipping
why-worm:
  fr: À chaque tour, la vis **<first>** fait avancer la roue **<second>** d'autant de dents qu'elle a de filets
  en: At each turn, worm **<first>** moves wheel **<second>** on by as many teeth as it has starts
why-belt:
  fr: La courroie ne glisse pas, donc les poulies de **<first>** et de **<second>** ont la même vitesse périphérique ; elles tournent dans le même sens
  en: The belt does not slip, so the pulleys of **<first>** and **<second>** have the same rim speed; they turn the same way
why-chain:
  fr: Les pignons de **<first>** et de **<second>** voient passer autant de maillons l'un que l'autre, et tournent dans le même sens
  en: As many links pass over the sprocket of **<first>** as over that of **<second>**, and both turn the same way
why-rack:
  fr: Le cercle primitif du pignon **<first>** roule sans glisser sur la crémaillère **<second>**, qui avance donc d'un rayon primitif par radian
  en: The pitch circle of pinion **<first>** rolls on rack **<second>** without slipping, so the rack moves by one pitch radius per radian
why-carriage:
  fr: La courroie ne glisse pas, donc **<second>** a la vitesse périphérique de la poulie **<first>**
  en: The belt does not slip, so **<second>** has the rim speed of pulley **<first>**
why-cable:
  fr: Le câble s'enroule sans glisser ni s'allonger, donc **<second>** a la vitesse périphérique du tambour **<first>**
  en: The cable winds without slipping or stretching, so **<second>** has the rim speed of drum **<first>**
why-wheel:
  fr: La roue **<first>** roule sans glisser sur **<second>**, donc son centre avance d'un rayon par radian
  en: Wheel **<first>** rolls on **<second>** without slipping, so its centre moves by one radius per radian
then: {fr: "<why> :", en: "<why>:"}
then-signed: {fr: "<why>. Avec le signe de l'énoncé :", en: "<why>. With the given sign:"}
then-unsigned: {fr: "<why>. En valeur absolue :", en: "<why>. In absolute value:"}
why-rolling:
  fr: "Sans glissement, la vitesse du point de contact dans le mouvement **<pair>** est nulle :"
  en: "With no slip, the velocity of the point of contact in the motion **<pair>** is zero:"
why-right-hand:
  fr: 'Dans la liaison hélicoïdale **<pair>**, un tour ($2\pi$ radians) fait avancer d''un pas ; le filet est à droite, donc les deux vitesses relatives sont de même signe :'
  en: 'In the helical joint **<pair>**, one turn ($2\pi$ radians) gives one pitch of travel; the thread is right-hand, so the two relative rates have the same sign:'
why-left-hand:
  fr: 'Dans la liaison hélicoïdale **<pair>**, un tour ($2\pi$ radians) fait avancer d''un pas ; le filet est à gauche, donc les deux vitesses relatives sont de signes contraires :'
  en: 'In the helical joint **<pair>**, one turn ($2\pi$ radians) gives one pitch of travel; the thread is left-hand, so the two relative rates have opposite signs:'
composition: {fr: "Par composition des vitesses, <rates>.", en: "By composition of motions, <rates>."}
from-carrier:
  fr: Vus du porte-satellite **<carrier>**, tous les axes du train sont fixes.
  en: Seen from carrier **<carrier>**, all the axes of the train are fixed.
base-ratio-product: {fr: "La raison de base est le produit de ces rapports :", en: "The base ratio is the product of these ratios:"}
base-ratio-known:
  fr: "Vu du porte-satellite **<carrier>**, le train a pour raison de base :"
  en: "Seen from carrier **<carrier>**, the train has the base ratio:"
willis-composition:
  fr: "Par composition des vitesses, <rates>, d'où la relation de Willis :"
  en: "By composition of motions, <rates>, which gives Willis's relation:"
willis-known: {fr: "On part de la relation de Willis :", en: "Start from Willis's relation:"}
configuration: {fr: "Ici <still>, donc :", en: "Here <still>, so:"}
cleared: {fr: "On chasse les dénominateurs, puis on isole l'inconnue :", en: "Clear the denominators, then isolate the unknown:"}
together: {fr: "On résout ensemble ces relations :", en: "Solve these relations together:"}
supposed: {fr: "Par hypothèse :", en: "By assumption:"}
known: {fr: "On a déjà établi :", en: "We already have:"}
product: {fr: "Les étages sont en série, donc leurs rapports se multiplient :", en: "The stages are in series, so their ratios multiply:"}
integrate: {fr: "En intégrant depuis la position de référence :", en: "Integrating from the reference position:"}
reducer-rule:
  fr: C'est un réducteur si la sortie tourne moins vite que l'entrée, c'est-à-dire si <ratio>.
  en: It is a reducer if the output turns more slowly than the input, that is if <ratio>.
ratio-positive: {fr: "Ce rapport est positif : les deux vitesses sont de même signe.", en: "This ratio is positive: both rates have the same sign."}
ratio-negative: {fr: "Ce rapport est négatif : les deux vitesses sont de signes contraires.", en: "This ratio is negative: the rates have opposite signs."}
sign-from-data: {fr: Le signe de ce rapport dépend des données., en: The sign of this ratio depends on the data.}
no-conversion: {fr: "Avec <values>, sans changer d'unité :", en: "With <values> (no conversion is needed):"}
turns-and-radians:
  fr: Un tour vaut $2\pi$ radians et une minute $60$ secondes, donc <rule>.
  en: One turn is $2\pi$ radians and one minute is $60$ seconds, so <rule>.
coaxial:
  fr: "L'axe du satellite **<planet>** doit être à la même distance de l'axe du train, qu'on la calcule par son contact avec **<first>** ou avec **<second>** : somme des rayons primitifs pour un contact extérieur, différence pour un contact intérieur."
  en: "The axis of planet **<planet>** must lie at the same distance from the train's axis, whether it is found from its contact with **<first>** or with **<second>**: the sum of the pitch radii for an external contact, their difference for an internal one."
teeth-fixed:
  fr: Déterminer le nombre de dents <unknown> qui rend **<first>** et **<second>** coaxiaux.
  en: Find the number of teeth <unknown> that makes **<first>** and **<second>** coaxial.
coaxial-fixed:
  fr: "Comme **<first>** et **<second>** sont coaxiaux, leurs engrenages avec **<planet>** ont le même entraxe : somme des rayons primitifs pour un contact extérieur, différence pour un contact intérieur."
  en: "Since **<first>** and **<second>** are coaxial, their meshes with **<planet>** have the same centre distance: the sum of the pitch radii for an external contact, their difference for an internal one."
coaxial-one-module:
  fr: "Chaque rayon vaut $mZ/2$, et le module commun se simplifie :"
  en: "Each radius is $mZ/2$, and the common module cancels:"
coaxial-modules: {fr: "Chaque rayon vaut $mZ/2$, avec le module de son engrenage :", en: "Each radius is $mZ/2$, with the module of its own mesh:"}
diameter-rule:
  fr: Un diamètre primitif est le produit du module par le nombre de dents.
  en: A pitch diameter is the module times the number of teeth.
pitch-rule:
  fr: Les $Z$ dents se partagent le cercle primitif, de longueur <rule>.
  en: The $Z$ teeth share the pitch circle, whose length is <rule>.
centres-external:
  fr: "Les cercles primitifs sont tangents extérieurement : l'entraxe est la somme de leurs rayons."
  en: "The pitch circles touch on the outside: the centre distance is the sum of their radii."
centres-internal:
  fr: "Les cercles primitifs sont tangents intérieurement : l'entraxe est la différence de leurs rayons."
  en: "The pitch circles touch on the inside: the centre distance is the difference of their radii."
no-constant:
  fr: Les origines de <positions> sont choisies pour que le non-glissement les lie sans terme constant.
  en: The origins of <positions> are chosen so that no slip ties them with no constant term.
