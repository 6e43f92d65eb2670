# Actions, isolations and equilibrium.
agent-weight: {fr: pes, en: grav}
agent-spring: {fr: ressort, en: spring}
agent-load: {fr: ext, en: ext}
agent-resistance: {fr: rés, en: res}

# Statements
assumptions:
  fr: "Les liaisons sont parfaites et le bâti est galiléen. Outre celles des liaisons, on ne retient que ces actions :"
  en: "The joints are perfect and the frame is inertial. Besides those of the joints, only these actions are counted:"
called: {fr: " (action « <name> »)", en: " (action “<name>”)"}
mesh-force:
  fr: Effort de denture dans l'engrenage <pair>, dont la composante tangentielle a pour norme <force>.
  en: Tooth force in the mesh <pair>, whose tangential part has the magnitude <force>.

# Questions
effort:
  fr: Déterminer <effort> à l'équilibre.
  en: Find <effort> at equilibrium.
plane-problem: {fr: Le problème est plan., en: The problem is plane.}
action-of: {fr: l'action de <source> sur **<solid>**, en: the action of <source> on **<solid>**}
action-named: {fr: l'action <pair>, en: the action <pair>}
action-in-joint: {fr: <action> dans la liaison en <points>, en: <action> in the joint at <points>}
action-in-joints: {fr: <action> dans les liaisons en <points> réunies, en: <action> in the joints at <points> together}
reaction-torsor:
  fr: Déterminer à l'équilibre le torseur <label> de <action>.
  en: Find the torsor <label> of <action>, at equilibrium.
reaction-torsor-at:
  fr: Déterminer à l'équilibre, au point <point>, le torseur <label> de <action>.
  en: Find the torsor <label> of <action> at point <point>, at equilibrium.
reaction-resultant:
  fr: Déterminer à l'équilibre la résultante <label> de <action>.
  en: Find the resultant <label> of <action>, at equilibrium.
reaction-moment:
  fr: Déterminer à l'équilibre le moment <label> de <action>.
  en: Find the moment <label> of <action>, at equilibrium.
reaction-component:
  fr: Déterminer à l'équilibre la composante <label> de <action>.
  en: Find the component <label> of <action>, at equilibrium.
action:
  fr: Écrire le torseur <label> de <action>, au point de votre choix.
  en: Write the torsor <label> of <action>, at a point of your choice.
action-at:
  fr: Écrire au point <point> le torseur <label> de <action>.
  en: Write the torsor <label> of <action> at point <point>.
plane-of: {fr: "On suppose le problème plan, de normale <normal>.", en: "Take the problem as plane, with normal <normal>."}
strategy:
  fr: >-
    Proposer un isolement et une seule équation scalaire qui donnent <effort> à l'équilibre, sans aucune inconnue
    de liaison.
  en: >-
    Choose a set to isolate and one scalar equation that give <effort> at equilibrium, without any unknown of a joint.
strategy-after-links:
  fr: >-
    Les ensembles soumis à deux actions étant étudiés, proposer un isolement et une seule équation scalaire qui
    donnent <effort> à l'équilibre, sans autre inconnue.
  en: >-
    Once the sets under two actions have been studied, choose a set to isolate and one scalar equation that give
    <effort> at equilibrium, with no other unknown.
lever-backwards:
  fr: "Le transport du moment est à l'envers : M(B) = M(A) + BA ∧ R, avec le vecteur qui part du nouveau point."
  en: "The moment is carried the wrong way: M(B) = M(A) + BA ∧ R, with the vector that starts from the new point."

# Solutions
applied-at:
  fr: Cette action est donnée au point <point>.
  en: This action is given at point <point>.
tooth-force:
  fr: >-
    La denture exerce un glisseur en <point>, normal aux flancs. Sa composante tangentielle est motrice sur la roue
    menée ; sa composante radiale écarte les deux roues.
  en: >-
    The teeth exert a force at <point>, normal to their flanks. Its tangential part drives the driven wheel; its radial
    part pushes the wheels apart.
transmits:
  fr: >-
    La liaison <joint> permet <freedoms>. Elle est parfaite : elle transmet toutes les composantes qui ne
    travaillent pas dans ces mouvements, et elles seules.
  en: >-
    The joint (<joint>) allows <freedoms>. It is perfect: it transmits all the components that do no work in those motions,
    and no other.
transmits-all:
  fr: "Cette liaison ne permet ici aucun mouvement : elle transmet toutes les composantes."
  en: "This joint allows no motion here: it transmits every component."
freedom-turn: {fr: la rotation autour de <axis>, en: rotation about <axis>}
freedom-slide: {fr: la translation selon <direction>, en: translation along <direction>}
freedom-screw: {fr: le mouvement hélicoïdal d'axe <axis>, en: a screw motion about <axis>}
link-first:
  fr: "On isole d'abord <solids>, soumis à deux glisseurs : ils sont portés par <direction>."
  en: "First isolate <solids>, which bears two forces: they lie along <direction>."
strategy-reason:
  fr: >-
    On isole <solids>, pour que <effort> soit une action extérieure. Il faut une équation où n'entre aucune inconnue
    des liaisons (<joints>). <theorem> : elles n'y ont pas de composante.
  en: >-
    Isolate <solids>, so that <effort> is an external action. The equation must hold no unknown of the joints
    (<joints>). <theorem>: they have no component there.
by-closure: {fr: "La fermeture géométrique, projetée, donne :", en: "The geometric closure, once projected, gives:"}
substitute: {fr: "On développe, puis on reporte ces valeurs :", en: "Expand, then put these values in:"}
by-laws:
  fr: "En éliminant les autres paramètres de la fermeture géométrique, il vient :"
  en: "Eliminating the other parameters from the geometric closure leaves:"
plane:
  fr: "Le problème est plan, de normale <normal> : les liaisons ne gardent que leurs composantes dans ce plan."
  en: "The problem is plane, with normal <normal>: the joints keep only their components in that plane."
two-forces:
  fr: >-
    On isole <solids>, soumis à deux glisseurs seulement, en <first> et en <second>. D'après le principe
    fondamental de la statique, ils sont opposés et portés par la droite <line>. On pose donc :
  en: >-
    Isolate <solids>, which bears only two forces, at <first> and at <second>. For equilibrium they are opposite
    and lie along the line <line>. So write:
isolate:
  fr: "On isole <solids>. Bilan des actions mécaniques extérieures :"
  en: "Isolate <solids>. Its external actions are:"
isolate-again:
  fr: On isole de nouveau <solids>, avec le même bilan.
  en: Isolate <solids> again, with the same actions.
item: {fr: "<what> : <value>", en: "<what>: <value>"}
item-idle:
  fr: "<what> : sans composante dans l'équation écrite"
  en: "<what>: no component in the equation below"
of-joint: {fr: "liaison <joint>, avec **<source>**", en: "<joint>, with **<source>**"}
rolling: {fr: par roulement sans glissement, en: rolling contact}
joint-at: {fr: <joint> en <point>, en: <joint> at <point>}
of-teeth: {fr: denture <pair>, en: teeth <pair>}
of-mesh-part: {fr: "transmission <pair>, pour sa part motrice", en: "transmission <pair>, for the part that drives"}
of-force: {fr: force sur **<solid>**, en: force on **<solid>**}
of-torque: {fr: couple sur **<solid>**, en: torque on **<solid>**}
of-weight: {fr: pesanteur sur **<solid>**, en: weight of **<solid>**}
of-pressure: {fr: pression sur **<solid>**, en: pressure on **<solid>**}
of-spring: {fr: ressort, en: spring}
of-resistance: {fr: effort résistant sur **<solid>**, en: resisting effort on **<solid>**}
carry: {fr: "On transporte les moments en <point> :", en: "Carry the moments to <point>:"}
static-resultant:
  fr: Théorème de la résultante statique, en projection sur <axis>
  en: Balance of forces along <axis>
static-moment:
  fr: Théorème du moment statique en <point>, en projection sur <axis>
  en: Balance of moments at <point>, along <axis>
static-axial-moment:
  fr: Théorème du moment statique autour de l'axe de rotation, de direction <axis>
  en: Balance of moments about the axis of rotation, along <axis>
dynamic-resultant:
  fr: Théorème de la résultante dynamique, en projection sur <axis>
  en: Dynamic resultant theorem, along <axis>
dynamic-moment:
  fr: Théorème du moment dynamique en <point>, en projection sur <axis>
  en: Dynamic moment theorem at <point>, along <axis>
dynamic-axial-moment:
  fr: Théorème du moment dynamique autour de l'axe de rotation, de direction <axis>
  en: Dynamic moment theorem about the axis of rotation, along <axis>
theorem: {fr: "<theorem> :", en: "<theorem>:"}
so: {fr: "d'où", en: hence}
with-efforts: {fr: "Soit, avec les efforts déjà obtenus :", en: "That is, with the efforts already found:"}
hence: {fr: "D'où :", en: "Hence:"}
system: {fr: "On combine ces équations :", en: "Combine these equations:"}
recall: {fr: On a déjà obtenu <results>., en: We already have <results>.}
