# Questions between bases.
projection: {fr: Exprimer <vector> dans la base <base>., en: Write <vector> in the basis <base>.}
product: {fr: Calculer <product>., en: Work out <product>.}
derivative: {fr: Calculer <derivative>., en: Work out <derivative>.}
vector: {fr: Exprimer le vecteur <vector>., en: Write the vector <vector>.}
read-figures: {fr: "Les figures de changement de base donnent :", en: "The change-of-basis figures give:"}
chasles: {fr: "D'après la relation de Chasles :", en: "By Chasles's relation:"}
dot-rule:
  fr: Le produit scalaire de deux vecteurs unitaires est le cosinus de leur angle, lu sur une figure qui les contient tous deux.
  en: The dot product of two unit vectors is the cosine of their angle, read on a figure that holds them both.
cross-rule:
  fr: Le produit vectoriel de deux vecteurs unitaires d'une même figure est porté par son axe et vaut le sinus de leur angle orienté.
  en: The cross product of two unit vectors of one figure lies along its axis, and its component is the sine of their signed angle.
derivation-rule:
  fr: 'Pour un vecteur $\vec{u}$ fixe dans une base, la formule de dérivation vectorielle se réduit à $\vec{\Omega} \wedge \vec{u}$ :'
  en: 'For a vector $\vec{u}$ fixed in a basis, the rule for differentiating a vector reduces to $\vec{\Omega} \wedge \vec{u}$:'
