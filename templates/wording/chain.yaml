# Velocities, accelerations and twists.
rotation: {fr: Exprimer le vecteur rotation <vector>., en: Give the rotation vector <vector>.}
rotation-sum: {fr: "Par composition des rotations :", en: "By composition of rotations:"}
rotation-single:
  fr: "Une seule rotation fait passer de la base de **<reference>** à celle de **<solid>** :"
  en: "One rotation leads from the basis of **<reference>** to that of **<solid>**:"
rotation-none:
  fr: "Les bases de **<solid>** et de **<reference>** restent confondues :"
  en: "The bases of **<solid>** and **<reference>** stay parallel:"
velocity: {fr: Déterminer <vector>., en: Find <vector>.}
velocity-by-derivation:
  fr: Déterminer <vector> en dérivant le vecteur position.
  en: Find <vector> by differentiating the position vector.
velocity-by-composition:
  fr: Déterminer <vector> par composition des vitesses.
  en: Find <vector> by composition of velocities.
sliding: {fr: Déterminer la vitesse de glissement <vector>., en: Find the sliding velocity <vector>.}
acceleration: {fr: Déterminer l'accélération <vector>., en: Find the acceleration <vector>.}
twist: {fr: Écrire le torseur cinématique <vector> au point <point>., en: Write the twist <vector> at point <point>.}
twist-anywhere:
  fr: Écrire le torseur cinématique <vector> en un point de votre choix, que vous préciserez.
  en: Write the twist <vector> at a point of your choice, and say which.
in-base: {fr: Donner le résultat dans la base <base>., en: Give the result in the basis <base>.}
composition: {fr: "Par composition des vitesses :", en: "By composition of velocities:"}
translates:
  fr: "Le solide **<solid>** est en translation par rapport à **<reference>**, donc tous ses points ont la même vitesse :"
  en: "Solid **<solid>** translates relative to **<reference>**, so all its points have the same velocity:"
at-centre:
  fr: "Le point <centre> est le centre de la liaison entre **<solid>** et **<reference>** :"
  en: "Point <centre> is the centre of the joint between **<solid>** and **<reference>**:"
transport:
  fr: "On part du point <centre>, où la liaison entre **<solid>** et **<reference>** donne la vitesse :"
  en: "Start from point <centre>, where the joint between **<solid>** and **<reference>** gives the velocity:"
other-way: {fr: "*Autre méthode.*", en: "*Another way.*"}
derivation:
  fr: "Le point <point> est fixe dans **<solid>** et le point <anchor> dans **<reference>** ; on dérive donc le vecteur position :"
  en: "Point <point> is fixed in **<solid>** and point <anchor> in **<reference>**, so differentiate the position vector:"
acceleration-rule:
  fr: "On dérive <velocity> terme à terme, coefficients et vecteurs de base :"
  en: "Differentiate <velocity> term by term, both coefficients and basis vectors:"
gather: {fr: "En regroupant les termes :", en: "Gathering the terms:"}
known-velocity: {fr: La vitesse <velocity> est déjà connue., en: The velocity <velocity> is already known.}
constraint:
  fr: Traduire cette condition par une équation scalaire.
  en: Turn this condition into one scalar equation.
constraints:
  fr: Traduire cette condition par <count> équations scalaires.
  en: Turn this condition into <count> scalar equations.
constraint-steps:
  fr: "On projette à l'aide des figures de changement de base :"
  en: "Project with the change-of-basis figures:"
one-direction:
  fr: "D'après les équations de fermeture, seule la composante sur <axis> n'est pas nulle :"
  en: "By the closure equations, only the component along <axis> is not zero:"
in-columns:
  fr: On pourra donner ses six composantes dans la base <base>.
  en: You may give its six components in the basis <base>.
