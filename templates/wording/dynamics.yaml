# Space laws, masses, loads and energies.
assumptions:
  fr: "Les liaisons sont parfaites et le bâti est galiléen. On ne retient que les inerties et les actions suivantes :"
  en: "The joints are perfect and the frame is inertial. Only the following inertias and loads are counted:"
assumptions-weightless:
  fr: "Les liaisons sont parfaites, le bâti est galiléen et la pesanteur est négligée. On ne retient que :"
  en: "The joints are perfect, the frame is inertial and gravity is neglected. Only the following are counted:"
mass-item: {fr: "Solide **<solid>** : <text>.", en: "Solid **<solid>**: <text>."}
has-mass: {fr: masse <mass>, en: mass <mass>}
has-centre: {fr: centre d'inertie <point>, en: centre of mass <point>}
has-moment: {fr: moment d'inertie <moment> autour de <axis>, en: moment of inertia <moment> about <axis>}
has-axial-moment: {fr: moment d'inertie <moment> autour de son axe, en: moment of inertia <moment> about its axis}
each: {fr: " (pour chacun)", en: " (for each)"}
by: {fr: ", de la part de **<source>**", en: ", from **<source>**"}
at: {fr: " en <point>", en: " at <point>"}
force-on: {fr: Force <force> sur **<solid>**<at><by>., en: Force <force> on **<solid>**<at><by>.}
torque-on: {fr: Couple <torque> sur **<solid>**<by>., en: Torque <torque> on **<solid>**<by>.}
resisting-torque:
  fr: Couple résistant de norme <magnitude> sur **<solid>**, opposé à sa rotation ; on étudie le cas où <input> est positive.
  en: Load torque of magnitude <magnitude> on **<solid>**, opposing its rotation; <input> is taken to be positive.
resisting-force:
  fr: Force résistante de norme <magnitude> sur **<solid>**, opposée à son mouvement ; on étudie le cas où <input> est positive.
  en: Load force of magnitude <magnitude> on **<solid>**, opposing its motion; <input> is taken to be positive.
spring:
  fr: Ressort de raideur <stiffness> et d'allongement <stretch>.
  en: Spring of stiffness <stiffness> and extension <stretch>.
torsion-spring:
  fr: Ressort de torsion de raideur <stiffness>, tordu de l'angle <stretch>.
  en: Torsion spring of stiffness <stiffness>, twisted by the angle <stretch>.
gravity: {fr: Pesanteur <gravity>., en: Gravity <gravity>.}
in-input: {fr: "On ramène toutes les vitesses à <rate> :", en: "Write every rate in terms of <rate>:"}
where: {fr: "où :", en: "where:"}
space-law: {fr: Exprimer la loi d'espace <derivative>., en: Give the derivative <derivative> of the position law.}
differentiate: {fr: "On dérive la loi de position par rapport à <q> :", en: "Differentiate the position law with respect to <q>:"}
again: {fr: "On dérive à nouveau par rapport à <q> :", en: "Differentiate again with respect to <q>:"}
again-implicit:
  fr: "On dérive à nouveau par rapport à <q>, dont dépendent aussi les autres paramètres :"
  en: "Differentiate again with respect to <q>, on which the other parameters depend too:"
chain-rule:
  fr: À partir des lois d'espace, exprimer <unknown> en fonction de <known>.
  en: From the derivatives of the position law, express <unknown> in terms of <known>.
chain-rule-steps:
  fr: "Le paramètre <x> ne dépend du temps que par <q> ; on dérive une fonction composée :"
  en: "The parameter <x> depends on time only through <q>; by the chain rule:"
uniform:
  fr: Lorsque <input> est constante, <output> l'est-elle aussi ?
  en: When <input> is constant, is <output> constant too?
constant: {fr: Ce rapport ne dépend pas de la position., en: This ratio does not depend on the position.}
varies: {fr: Ce rapport dépend de la position., en: This ratio depends on the position.}
kinetic:
  fr: Exprimer l'énergie cinétique <energy> de l'ensemble en fonction de <rates>.
  en: Express the kinetic energy <energy> of the whole mechanism in terms of <rates>.
kinetic-of:
  fr: Exprimer l'énergie cinétique <energy> du solide **<solid>** en fonction de <rates>.
  en: Express the kinetic energy <energy> of solid **<solid>** in terms of <rates>.
each-solid:
  fr: 'Chaque solide apporte $\frac{1}{2}mV^2$ pour sa translation et $\frac{1}{2}J\omega^2$ pour sa rotation :'
  en: 'Each solid contributes $\frac{1}{2}mV^2$ for its translation and $\frac{1}{2}J\omega^2$ for its rotation:'
one-solid:
  fr: 'Le solide apporte $\frac{1}{2}mV^2$ pour sa translation et $\frac{1}{2}J\omega^2$ pour sa rotation :'
  en: 'The solid contributes $\frac{1}{2}mV^2$ for its translation and $\frac{1}{2}J\omega^2$ for its rotation:'
inertia:
  fr: Exprimer l'inertie équivalente <inertia>, définie par <rule>.
  en: Give the equivalent inertia <inertia>, defined by <rule>.
mass:
  fr: Exprimer la masse équivalente <inertia>, définie par <rule>.
  en: Give the equivalent mass <inertia>, defined by <rule>.
identify: {fr: "En identifiant avec <rule> :", en: "Comparing with <rule>:"}
effort:
  fr: Exprimer l'effort réduit <effort>, tel que la puissance des actions appliquées soit <rule>.
  en: Give the generalised force <effort>, such that the power of the applied loads is <rule>.
effort-without:
  fr: On n'y compte pas les actions qui dérivent d'une énergie potentielle.
  en: Leave out the loads that derive from a potential energy.
powers:
  fr: "Les liaisons parfaites ne travaillent pas. Dans un mouvement virtuel compatible avec elles, les actions fournissent :"
  en: "Perfect joints do no work. In a virtual motion that they allow, the loads supply:"
potential: {fr: Exprimer l'énergie potentielle <energy> de l'ensemble., en: Give the potential energy <energy> of the whole mechanism.}
zero-at:
  fr: L'énergie de pesanteur est prise nulle à l'altitude du point <point>.
  en: Take the gravitational energy to be zero at the height of point <point>.
zero-when:
  fr: L'énergie de pesanteur de **<solid>** est prise nulle pour <travels>.
  en: Take the gravitational energy of **<solid>** to be zero for <travels>.
potentials: {fr: "On ajoute les énergies :", en: "Add up the energies:"}
spring-index: {fr: ressort, en: spring}
equation:
  fr: Écrire l'équation du mouvement, qui lie <acceleration> aux actions mécaniques.
  en: Write the equation of motion, which relates <acceleration> to the loads.
recall: {fr: "On rassemble les termes de l'équation :", en: "Gather the terms of the equation:"}
lagrange:
  fr: "L'équation de Lagrange, qui équivaut ici au théorème de l'énergie cinétique, s'écrit :"
  en: "Lagrange's equation, which here amounts to the work-energy theorem, reads:"
from-equation: {fr: "On part de l'équation du mouvement :", en: "Start from the equation of motion:"}
solve: {fr: Déduire de l'équation du mouvement l'expression de <unknown>., en: "From the equation of motion, express <unknown>."}
index-total: {fr: in, en: in}
index-centrifugal: {fr: cf, en: cf}
index-euler: {fr: Euler, en: Euler}
index-coriolis: {fr: Cor, en: Cor}
force-total:
  fr: Exprimer la force d'inertie <load> du solide **<solid>**, au sens de d'Alembert.
  en: Give d'Alembert's inertia force <load> of solid **<solid>**.
force-centrifugal:
  fr: Exprimer la force centrifuge <load> que subit le solide **<solid>** dans le repère tournant.
  en: Give the centrifugal force <load> on solid **<solid>** in the rotating frame.
force-euler:
  fr: Exprimer la force d'Euler <load>, due à l'accélération angulaire, que subit **<solid>** dans le repère tournant.
  en: Give the Euler force <load>, due to the angular acceleration, on **<solid>** in the rotating frame.
force-coriolis:
  fr: Exprimer la force de Coriolis <load> que subit le solide **<solid>** dans le repère tournant.
  en: Give the Coriolis force <load> on solid **<solid>** in the rotating frame.
moment:
  fr: Exprimer le couple d'inertie <load> du solide **<solid>** en son centre d'inertie, au sens de d'Alembert.
  en: Give d'Alembert's inertia moment <load> of solid **<solid>**, about its centre of mass.
moment-rule:
  fr: "C'est l'opposé de la dérivée du moment cinétique :"
  en: "It is minus the derivative of the angular momentum:"
by-chain-rule: {fr: "On ramène le mouvement à celui de l'entrée :", en: "In terms of the input's motion:"}
in-terms-of: {fr: Donner le résultat en fonction de <known>., en: Give the result in terms of <known>.}
conserve-two:
  fr: "Les deux masses conservent la masse totale et le centre d'inertie :"
  en: "The two masses keep the total mass and the centre of mass:"
conserve-three:
  fr: "Les deux masses conservent la masse totale, le centre d'inertie et le moment d'inertie :"
  en: "The two masses keep the total mass, the centre of mass and the moment of inertia:"
exact-solve:
  fr: "En reportant les deux premières équations dans la troisième :"
  en: "Putting the first two equations into the third:"
pair-inertia:
  fr: "On ajoute les moments des deux masses ponctuelles, puis on les remplace par leurs valeurs :"
  en: "Add the moments of the two point masses, then put in their values:"
masses-first:
  fr: On remplace **<solid>** par deux masses ponctuelles en <a> et <b>, de même masse totale et de même centre d'inertie. Exprimer <unknown>.
  en: Replace **<solid>** by two point masses at <a> and <b>, with the same total mass and centre of mass. Give <unknown>.
masses-second:
  fr: Exprimer la masse <unknown> placée en <b>, dans le modèle statique à deux masses en <a> et <b>.
  en: Give the mass <unknown> at <b>, in the static model with two masses at <a> and <b>.
masses-inertia:
  fr: Exprimer le moment d'inertie <unknown>, en <centre>, du modèle statique à deux masses en <a> et <b>.
  en: Give the moment of inertia <unknown>, about <centre>, of the static model with two masses at <a> and <b>.
masses-error:
  fr: Exprimer l'erreur relative <unknown> que le modèle statique commet sur le moment d'inertie <true>, comptée positive s'il le surestime.
  en: Give the static model's relative error <unknown> in the moment of inertia <true>, positive if it is too large.
masses-exact-distance:
  fr: Un modèle exact garde une masse en <b> et place l'autre en un point $E$, du côté de <a>. Exprimer la distance <unknown> de <centre> à $E$.
  en: An exact model keeps one mass at <b> and puts the other at a point $E$, on the side of <a>. Give the distance <unknown> from <centre> to $E$.
masses-exact-mass:
  fr: Exprimer la masse <unknown> que place en <b> le modèle exact, dont l'autre masse est en un point $E$ du côté de <a>.
  en: Give the mass <unknown> at <b> in the exact model, whose other mass is at a point $E$ on the side of <a>.
find: {fr: "Par une méthode énergétique, exprimer <unknown>.", en: "By an energy method, express <unknown>."}
kinetic-symbol: {fr: E_c, en: E_k}
kinetic-of-all:
  fr: Exprimer l'énergie cinétique totale <energy> de tous les solides **<solid>** en fonction de <rates>.
  en: Express the total kinetic energy <energy> of all the solids **<solid>** together, in terms of <rates>.
powers-resisting:
  fr: 'Les liaisons parfaites ne travaillent pas. Un effort résistant $C$ fournit $-C\,|\dot{q}|$, où le signe de $\dot{q}$ découle de celui de l''entrée :'
  en: 'Perfect joints do no work. A resisting load $C$ supplies $-C\,|\dot{q}|$, where the sign of $\dot{q}$ follows from that of the input:'
equation-for:
  fr: Écrire l'équation de Lagrange relative au paramètre <q>.
  en: Write Lagrange's equation for the parameter <q>.
lagrange-for:
  fr: "L'équation de Lagrange relative à <q> s'écrit :"
  en: "Lagrange's equation for <q> reads:"
with-free-rates:
  fr: "On écrit l'énergie cinétique en laissant libres <rates> :"
  en: "Write the kinetic energy with <rates> left free:"
imposed-motion:
  fr: "On ne tient compte du mouvement imposé qu'après avoir dérivé :"
  en: "The imposed motion is put in only after differentiating:"
virtual-power:
  fr: "Dans un mouvement virtuel où seul <q> varie, la puissance des actions appliquées donne :"
  en: "In a virtual motion of <q> alone, the power of the applied loads gives:"
