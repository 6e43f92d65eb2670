# Powers, efficiency, the energy theorem and speed laws.
assumptions:
  fr: "Le bâti est galiléen. Hormis les pertes décrites plus bas, les liaisons sont parfaites. On ne retient que les inerties et les actions suivantes :"
  en: "The frame is inertial. But for the losses described below, the joints are perfect. Only the following inertias and loads are counted:"
assumptions-weightless:
  fr: "Le bâti est galiléen et la pesanteur est négligée. Hormis les pertes décrites plus bas, les liaisons sont parfaites. On ne retient que :"
  en: "The frame is inertial and gravity is neglected. But for the losses described below, the joints are perfect. Only the following are counted:"
viscous-torque:
  fr: "Frottement visqueux : couple <effort> sur **<solid>**<by>."
  en: "Viscous friction: torque <effort> on **<solid>**<by>."
viscous-force:
  fr: "Frottement visqueux : force <effort> sur **<solid>**<by>."
  en: "Viscous friction: force <effort> on **<solid>**<by>."
motor-drives: {fr: Le moteur entraîne la charge., en: The motor drives the load.}
load-drives:
  fr: "La charge est entraînante : la puissance remonte vers l'entrée, où elle est comptée négative."
  en: "The load drives: power flows back to the input, where it is counted as negative."
whole-loss:
  fr: "<flow> La transmission a un rendement <efficiency> : on modélise ses pertes, même hors régime permanent, par la puissance intérieure <lost>."
  en: "<flow> The transmission has an efficiency <efficiency>: even while the speed changes, its losses are modelled by the internal power <lost>."
stage-losses:
  fr: "<flow> Même hors régime permanent, on modélise ainsi les pertes :"
  en: "<flow> Even while the speed changes, the losses are modelled as follows:"
stage-loss:
  fr: "Étage **<pair>**, de rendement <efficiency> : <lost>, où <entering> est la puissance que <upstream> fournit à cet étage."
  en: "Stage **<pair>**, of efficiency <efficiency>: <lost>, where <entering> is the power that <upstream> supplies to this stage."
loss-index: {fr: pertes, en: loss}
by-energy:
  fr: Appliquer le théorème de l'énergie cinétique à <solids>.
  en: Apply the work-energy theorem to <solids>.
by-lagrange: {fr: Utiliser l'équation de Lagrange., en: Use Lagrange's equation.}
equation:
  fr: En déduire, après simplification par <rate>, l'équation du mouvement qui donne <acceleration>.
  en: Cancel <rate>, and so write the equation of motion that gives <acceleration>.
express: {fr: En déduire <unknown>., en: Hence express <unknown>.}
ask-external:
  fr: On isole <solids>. Exprimer la puissance galiléenne <power> des actions extérieures.
  en: Isolate <solids>. Express the power <power> of the external actions, relative to the frame.
ask-internal:
  fr: On isole <solids>. Exprimer la puissance <power> des actions intérieures.
  en: Isolate <solids>. Express the power <power> of the internal actions.
ask-gravity:
  fr: Exprimer la puissance galiléenne <power> de la pesanteur sur <solids>.
  en: Express the power <power> of gravity on <solids>, relative to the frame.
ask-gravity-on:
  fr: Exprimer la puissance galiléenne <power> de la pesanteur sur **<solid>**.
  en: Express the power <power> of gravity on **<solid>**, relative to the frame.
ask-one:
  fr: Exprimer la puissance <power> que développe l'action associée à <datum>.
  en: Express the power <power> developed by the action that <datum> describes.
spring-external:
  fr: L'action du ressort de raideur <stiffness> est comptée comme extérieure.
  en: The spring of stiffness <stiffness> counts as external.
spring-internal:
  fr: L'action du ressort de raideur <stiffness> est comptée comme intérieure.
  en: The spring of stiffness <stiffness> counts as internal.
comoment:
  fr: 'La puissance d''une action est le comoment $\{\mathcal{T}\} \otimes \{\mathcal{V}\}$ de son torseur et du torseur cinématique :'
  en: 'The power of an action is the product $\{\mathcal{T}\} \otimes \{\mathcal{V}\}$ of its wrench and the twist:'
external:
  fr: '**Puissances extérieures.** Les liaisons parfaites avec le bâti ne développent aucune puissance. Pour chaque autre action, on calcule le comoment $\{\mathcal{T}\} \otimes \{\mathcal{V}\}$ :'
  en: '**External powers.** Perfect joints with the frame develop no power. For each other action, work out the product $\{\mathcal{T}\} \otimes \{\mathcal{V}\}$:'
external-rolling:
  fr: '**Puissances extérieures.** Ni les liaisons parfaites ni le roulement sans glissement ne développent de puissance. Pour chaque autre action, on calcule le comoment $\{\mathcal{T}\} \otimes \{\mathcal{V}\}$ :'
  en: '**External powers.** Neither perfect joints nor rolling without slipping develop any power. For each other action, work out the product $\{\mathcal{T}\} \otimes \{\mathcal{V}\}$:'
internal:
  fr: "**Puissances intérieures.** Les liaisons parfaites n'en développent pas. Il reste :"
  en: "**Internal powers.** Perfect joints develop none. What remains is:"
internal-stages:
  fr: "**Puissances intérieures.** Les liaisons parfaites n'en développent pas, mais chaque étage perd une part de la puissance qui le traverse."
  en: "**Internal powers.** Perfect joints develop none, but each stage loses a share of the power that goes through it."
no-external:
  fr: "**Puissances extérieures.** Seules agissent les liaisons parfaites avec le bâti : <zero>."
  en: "**External powers.** Only the perfect joints with the frame act: <zero>."
no-internal:
  fr: "**Puissances intérieures.** Aucune liaison ne dissipe d'énergie : <zero>."
  en: "**Internal powers.** No joint dissipates energy: <zero>."
known-external: {fr: "**Puissances extérieures.** On a trouvé :", en: "**External powers.** As found above:"}
known-internal: {fr: "**Puissances intérieures.** On a trouvé :", en: "**Internal powers.** As found above:"}
backward:
  fr: "Quand <input> est positive, <rate> est négative ; l'action qui s'y oppose est donc comptée positivement :"
  en: "When <input> is positive, <rate> is negative, so the action that opposes it is counted as positive:"
isolate: {fr: On isole <solids>., en: Isolate <solids>.}
no-inertia: {fr: Son énergie cinétique est négligée., en: Its kinetic energy is neglected.}
kinetic: {fr: "**Énergie cinétique.** Elle s'écrit <rule>, avec :", en: "**Kinetic energy.** It reads <rule>, with:"}
each-solid:
  fr: '**Énergie cinétique.** Un solide apporte $\frac{1}{2}mV^2$ pour sa translation et $\frac{1}{2}J\omega^2$ pour sa rotation :'
  en: '**Kinetic energy.** A solid contributes $\frac{1}{2}mV^2$ for its translation and $\frac{1}{2}J\omega^2$ for its rotation:'
gathered: {fr: "Ainsi <rule>, avec :", en: "Thus <rule>, with:"}
inertia-varies: {fr: "Cette inertie dépend de <q>, donc :", en: "This inertia depends on <q>, so:"}
upstream:
  fr: "Le théorème appliqué à <solids> donne la puissance fournie à l'étage suivant :"
  en: "The theorem applied to <solids> gives the power supplied to the next stage:"
theorem:
  fr: "**Théorème de l'énergie cinétique**, dans le référentiel galiléen du bâti :"
  en: "**Work-energy theorem**, in the inertial frame:"
cancel: {fr: "On regroupe les termes et on simplifie par <rate> :", en: "Gather the terms and cancel <rate>:"}
speed-law:
  fr: "La vitesse <rate> suit une loi en trapèze, de l'arrêt à l'arrêt : accélération constante, palier, puis freinage de même durée que l'accélération. On impose <given>."
  en: "The speed <rate> follows a trapezoidal law, from rest to rest: a constant acceleration, a steady speed, then braking that lasts as long as the acceleration. The law sets <given>."
given-distance: {fr: la course <value>, en: the distance <value>}
given-distance-angle: {fr: l'angle parcouru <value>, en: the angle turned <value>}
given-duration: {fr: la durée totale <value>, en: the total time <value>}
given-speed: {fr: la vitesse du palier <value>, en: the steady speed <value>}
given-acceleration: {fr: l'accélération <value>, en: the acceleration <value>}
given-ramp: {fr: la durée d'accélération <value>, en: the acceleration time <value>}
speed-law-figure: {fr: Loi de vitesse en trapèze, en: Trapezoidal speed law}
find-distance: {fr: Exprimer la course <name>., en: Express the distance <name>.}
find-distance-angle: {fr: Exprimer l'angle parcouru <name>., en: Express the angle turned <name>.}
find-duration: {fr: Exprimer la durée totale <name> du mouvement., en: Express the total time <name> of the motion.}
find-speed: {fr: Exprimer la vitesse maximale <name> de cette loi., en: Express the top speed <name> of this law.}
find-acceleration:
  fr: Exprimer l'accélération <name> de la première phase.
  en: Express the acceleration <name> of the first phase.
find-ramp:
  fr: Exprimer la durée <name> de la phase d'accélération.
  en: Express the time <name> that the acceleration takes.
find-cruise: {fr: Exprimer la durée <name> du palier., en: Express the time <name> spent at steady speed.}
by-slope:
  fr: "L'accélération <rate> est la pente de la première rampe :"
  en: "The acceleration <rate> is the slope of the first ramp:"
by-area:
  fr: "Le déplacement est l'aire sous la courbe de vitesse, soit deux triangles et un rectangle :"
  en: "The displacement is the area under the speed curve, two triangles and a rectangle:"
by-both:
  fr: "Le déplacement est l'aire sous la courbe de vitesse, et <speed> est le produit de <rate> par <ramp> :"
  en: "The displacement is the area under the speed curve, and <speed> is <rate> times <ramp>:"
by-phases: {fr: "On retire les deux rampes de la durée totale :", en: "Take the two ramps from the total time:"}
smaller-root:
  fr: "Des deux racines de cette équation en <ramp>, seule la plus petite laisse le temps de freiner :"
  en: "Of the two roots of this equation in <ramp>, only the smaller leaves time to brake:"
peak:
  fr: Exprimer la plus grande valeur <peak> que prend <quantity> au cours du mouvement.
  en: Express the greatest value <peak> that <quantity> takes during the motion.
all-along: {fr: "À chaque instant :", en: "At every instant:"}
peak-at:
  fr: "On compare les trois phases : le maximum est atteint <instant>, quand <rate> vaut <speed> et <second> vaut <acceleration>."
  en: "Compare the three phases: the peak comes <instant>, when <rate> is <speed> and <second> is <acceleration>."
peak-during:
  fr: "Cette grandeur est constante dans chaque phase. Elle est la plus forte pendant <phase>, où <second> vaut <acceleration>."
  en: "This quantity is constant in each phase. It is largest during <phase>, where <second> is <acceleration>."
instant-end-of-ramp: {fr: à la fin de l'accélération, en: at the end of the acceleration}
instant-cruise: {fr: sur le palier, en: at steady speed}
instant-start-of-braking: {fr: au début du freinage, en: as braking starts}
instant-start: {fr: au démarrage, en: at the start}
instant-stop: {fr: juste avant l'arrêt, en: just before the stop}
phase-ramp: {fr: l'accélération, en: the acceleration}
phase-cruise: {fr: le palier, en: the steady phase}
phase-braking: {fr: le freinage, en: braking}
