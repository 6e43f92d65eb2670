# Kinetic and dynamic torsors, and the fundamental principle of dynamics.

# Questions
kinetic-torsor:
  fr: Déterminer le torseur cinétique <label> de <solids>, au point de votre choix.
  en: Find the kinetic torsor <label> of <solids>, at a point of your choice.
kinetic-torsor-at:
  fr: Déterminer le torseur cinétique <label> au point <point>.
  en: Find the kinetic torsor <label> at point <point>.
kinetic-resultant: {fr: Déterminer la résultante cinétique <label>., en: Find the linear momentum <label>.}
kinetic-moment: {fr: Déterminer le moment cinétique <label>., en: Find the angular momentum <label>.}
dynamic-torsor:
  fr: Déterminer le torseur dynamique <label> de <solids>, au point de votre choix.
  en: Find the dynamic torsor <label> of <solids>, at a point of your choice.
dynamic-torsor-at:
  fr: Déterminer le torseur dynamique <label> au point <point>.
  en: Find the dynamic torsor <label> at point <point>.
dynamic-resultant: {fr: Déterminer la résultante dynamique <label>., en: Find the dynamic resultant <label>.}
dynamic-moment: {fr: Déterminer le moment dynamique <label>., en: Find the dynamic moment <label>.}
component: {fr: Déterminer la seule projection <label>., en: Find the one component <label>.}
principal-axis:
  fr: L'axe du moment d'inertie donné pour **<solid>** est un axe principal d'inertie.
  en: The moment of inertia given for **<solid>** is about a principal axis.
by-theorem:
  fr: On isolera <solids> et on appliquera le <theorem>.
  en: Isolate <solids> and apply the <theorem>.
by-theorems:
  fr: On appliquera <theorems>, puis on éliminera les inconnues de liaison.
  en: Apply <theorems>, then eliminate the unknowns of the joints.
theorem-on: {fr: à <solids> le <theorem>, en: to <solids> the <theorem>}
find:
  fr: Par le principe fondamental de la dynamique, déterminer <effort>.
  en: By the fundamental principle of dynamics, find <effort>.
equation:
  fr: Par le principe fondamental de la dynamique, établir l'équation du mouvement en <q>.
  en: By the fundamental principle of dynamics, derive the equation of motion in <q>.
one-equation: {fr: Établir une équation du mouvement., en: Derive an equation of motion.}
either-way:
  fr: L'effort tangentiel peut être dans un sens ou dans l'autre.
  en: The tangential force may point either way.
resultant-theorem:
  fr: théorème de la résultante dynamique en projection sur <axis>
  en: dynamic resultant theorem along <axis>
moment-theorem:
  fr: théorème du moment dynamique en <point> en projection sur <axis>
  en: dynamic moment theorem at <point> along <axis>
axial-theorem:
  fr: théorème du moment dynamique autour de son axe
  en: dynamic moment theorem about its axis
reaction-torsor:
  fr: Déterminer, au cours du mouvement, le torseur <label> de <action>.
  en: Find the torsor <label> of <action>, during the motion.
reaction-torsor-at:
  fr: Déterminer au point <point>, au cours du mouvement, le torseur <label> de <action>.
  en: Find the torsor <label> of <action> at point <point>, during the motion.
reaction-resultant:
  fr: Déterminer, au cours du mouvement, la résultante <label> de <action>.
  en: Find the resultant <label> of <action>, during the motion.
reaction-moment:
  fr: Déterminer, au cours du mouvement, le moment <label> de <action>.
  en: Find the moment <label> of <action>, during the motion.
reaction-component:
  fr: Déterminer, au cours du mouvement, la composante <label> de <action>.
  en: Find the component <label> of <action>, during the motion.
no-slip:
  fr: >-
    Déterminer le plus petit coefficient de frottement <label> pour lequel **<solid>** roule sans glisser en
    <point>, le contact étant maintenu.
  en: >-
    Find the least coefficient of friction <label> for which **<solid>** rolls without slip at <point>, as long as
    it keeps in contact.

# Solutions
recall: {fr: "On a déjà obtenu :", en: "We already have:"}
recall-short: {fr: On a déjà obtenu <result>., en: We already have <result>.}
acceleration: {fr: "On dérive la vitesse :", en: "Differentiate the velocity:"}
kinetic-resultant-is: {fr: "D'où la résultante cinétique :", en: "Hence the linear momentum:"}
dynamic-resultant-is: {fr: "D'où la résultante dynamique :", en: "Hence the dynamic resultant:"}
resultant-component: {fr: "D'où la résultante dynamique, sur <axis> :", en: "Hence the dynamic resultant, along <axis>:"}
projected: {fr: "En projection sur <axis> :", en: "Along <axis>:"}
same-axis:
  fr: "<first> et <second> sont sur un même axe de direction <axis>, donc <same>."
  en: "<first> and <second> lie on one axis along <axis>, so <same>."
one-counts: {fr: "Le reste de l'ensemble n'y contribue pas :", en: "The rest of the set adds nothing:"}
slides: {fr: "Le solide **<solid>** est en translation :", en: "Solid **<solid>** translates:"}
centre-still: {fr: "Le centre d'inertie de **<solid>** est immobile :", en: "The centre of mass of **<solid>** stays still:"}
velocity:
  fr: "Le centre d'inertie de **<solid>** est repéré par <position>. On dérive :"
  en: "The centre of mass of **<solid>** is at <position>. Differentiate:"
no-spin: {fr: "Le solide **<solid>** ne tourne pas :", en: "Solid **<solid>** does not turn:"}
particle:
  fr: "Le solide **<solid>** n'a pas d'inertie propre en rotation :"
  en: "Solid **<solid>** has no rotational inertia of its own:"
one-axis:
  fr: "Le solide **<solid>** tourne autour d'un axe principal d'inertie, avec <rotation> :"
  en: "Solid **<solid>** turns about a principal axis, with <rotation>:"
in-matrix-base:
  fr: "On écrit le vecteur rotation dans la base de **<solid>**, qui est celle de sa matrice d'inertie :"
  en: "Write the rotation vector in the basis of **<solid>**, which is that of its inertia matrix:"
spin-at-centre: {fr: "Au centre d'inertie <point> :", en: "At the centre of mass <point>:"}
spin-at-fixed: {fr: "Le point <point> de **<solid>** est fixe :", en: "Point <point> of **<solid>** is fixed:"}
spin-at-axis: {fr: "En tout point :", en: "At any point:"}
huygens:
  fr: "L'inertie est donnée en <point>, qui est mobile. Le théorème de Huygens la ramène en <centre> :"
  en: "The inertia is given at <point>, which moves. Huygens's theorem brings it to <centre>:"
derive-at-centre:
  fr: "Au centre d'inertie <point>, le moment dynamique est la dérivée du moment cinétique :"
  en: "At the centre of mass <point>, the dynamic moment is the derivative of the angular momentum:"
derive-at-fixed:
  fr: "Au point fixe <point>, le moment dynamique est la dérivée du moment cinétique :"
  en: "At the fixed point <point>, the dynamic moment is the derivative of the angular momentum:"
derive-at-axis:
  fr: "La résultante cinétique est nulle, donc le moment dynamique est la dérivée du moment cinétique :"
  en: "There is no linear momentum, so the dynamic moment is the derivative of the angular momentum:"
project-at-centre:
  fr: "En <point>, centre d'inertie de **<solid>**, on dérive le moment cinétique, en projection seulement :"
  en: "At <point>, the centre of mass of **<solid>**, differentiate just one component of the angular momentum:"
project-at-fixed:
  fr: "Le point <point> étant fixe, on dérive le moment cinétique de **<solid>**, en projection seulement :"
  en: "Point <point> is fixed: differentiate just one component of the angular momentum of **<solid>**:"
project-at-axis:
  fr: "La résultante cinétique de **<solid>** étant nulle, on dérive son moment cinétique, en projection :"
  en: "Solid **<solid>** has no linear momentum: differentiate one component of its angular momentum:"
project-acceleration:
  fr: "Une seule composante de l'accélération est utile :"
  en: "Only one component of the acceleration is needed:"
carry: {fr: "On transporte en <point>, avec <lever> :", en: "Carry it to <point>, with <lever>:"}
sum: {fr: "On somme sur les solides :", en: "Add up over the solids:"}
tied: {fr: "Les liaisons imposent :", en: "The joints impose:"}
tied-rolling: {fr: "Le roulement sans glissement impose :", en: "Rolling without slip imposes:"}
eliminate:
  fr: "On élimine les inconnues de liaison entre ces équations :"
  en: "Eliminate the unknowns of the joints from these equations:"
so: {fr: "Il vient :", en: "This gives:"}
two-forces:
  fr: >-
    On isole <solids>, sans masse et soumis à deux glisseurs seulement, en <first> et en <second>. Son torseur
    dynamique est nul : ils sont opposés et portés par la droite <line>. On pose donc :
  en: >-
    Isolate <solids>, which has no mass and bears only two forces, at <first> and at <second>. Its dynamic torsor is
    zero, so they are opposite and lie along the line <line>. So write:
coulomb:
  fr: "D'après la loi de Coulomb, il y a adhérence tant que le coefficient de frottement vaut au moins :"
  en: "By Coulomb's law, the contact sticks as long as the coefficient of friction is at least:"

# Typical mistakes
not-carried:
  fr: "Le moment n'a pas été transporté au point demandé : il manque le terme du bras de levier."
  en: "The moment was not carried to the point asked for: the lever's term is missing."
lever-reversed:
  fr: "Le bras de levier est à l'envers : le moment en A est celui en G, plus AG ∧ R."
  en: "The lever is the wrong way round: the moment at A is that at G, plus AG ∧ R."
base-still:
  fr: "Les vecteurs de la base tournent : il faut aussi les dériver dans le moment cinétique."
  en: "The basis vectors turn: they must be differentiated too, in the angular momentum."
moving-point:
  fr: "Le moment dynamique n'est la dérivée du moment cinétique qu'en un point fixe ou au centre d'inertie."
  en: "The dynamic moment is the derivative of the angular momentum only at a fixed point or at the centre of mass."
at-rest:
  fr: "C'est le résultat de la statique : il manque le torseur dynamique."
  en: "This is the result at rest: the dynamic torsor is missing."
weight-reversed:
  fr: "Le terme dû à la pesanteur a le mauvais signe."
  en: "The term due to gravity has the wrong sign."
