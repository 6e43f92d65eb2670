# Actions, isolations and equilibrium.
agent-weight: {fr: pes, en: grav}
agent-spring: {fr: ressort, en: spring}
agent-load: {fr: ext, en: ext}
agent-resistance: {fr: rés, en: res}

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

# Solutions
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
of-teeth: {fr: denture <pair>, en: teeth <pair>}
of-mesh-part: {fr: "transmission <pair>, pour sa part motrice", en: "transmission <pair>, for the part that drives"}
of-force: {fr: force sur **<solid>**, en: force on **<solid>**}
of-torque: {fr: couple sur **<solid>**, en: torque on **<solid>**}
of-weight: {fr: pesanteur sur **<solid>**, en: weight of **<solid>**}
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
theorem-gives:
  fr: "<theorem> : <equation>, d'où <result>."
  en: "<theorem>: <equation>, hence <result>."
hence: {fr: "D'où :", en: "Hence:"}
system: {fr: "On combine ces équations :", en: "Combine these equations:"}
recall: {fr: On a déjà obtenu <results>., en: We already have <results>.}
