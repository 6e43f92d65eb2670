# Questions on the model itself.
chain:
  fr: Tracer le graphe des liaisons. De quel type est la chaîne de solides ?
  en: Draw the joint graph. What kind of chain is it?
chain-open: {fr: ouverte, en: open}
chain-closed: {fr: fermée, en: closed}
chain-complex: {fr: complexe, en: complex}
chain-because-open: {fr: Le graphe ne contient aucun cycle., en: The graph has no loop.}
chain-because-closed: {fr: Le graphe contient un seul cycle., en: The graph has exactly one loop.}
chain-because-complex: {fr: Le graphe contient plusieurs cycles indépendants., en: The graph has several independent loops.}
graph-count:
  fr: Le graphe compte <solids> solides, bâti compris, et <links> liaisons.
  en: The graph has <solids> solids, frame included, and <links> joints.
loops:
  fr: Combien de cycles indépendants le graphe des liaisons contient-il ?
  en: How many independent loops does the joint graph have?
loops-with-meshes:
  fr: Combien de cycles indépendants le graphe des liaisons contient-il, chaque engrènement ou lien comptant pour une liaison ?
  en: How many independent loops does the joint graph have, counting each mesh or belt as one joint?
mobility:
  fr: Donner la mobilité utile $m_u$ du mécanisme, c'est-à-dire le nombre de paramètres que l'on peut imposer indépendamment.
  en: Give the useful mobility $m_u$, the number of parameters that can be set independently.
mobility-free:
  fr: Aucune fermeture ne lie les paramètres <symbols> ; ils sont tous indépendants.
  en: No closure ties the parameters <symbols>; they are all independent.
mobility-tied:
  fr: "Le mouvement est décrit par <count> paramètres (<symbols>). Nombre de relations indépendantes entre eux : <relations>."
  en: "The motion is described by <count> parameters (<symbols>). Number of independent relations between them: <relations>."
parameter-input: {fr: "Quel est le paramètre d'entrée ?", en: "Which parameter is the input?"}
parameter-output: {fr: "Quel est le paramètre de sortie ?", en: "Which parameter is the output?"}
parameter-intermediate:
  fr: Lequel de ces paramètres est intermédiaire, donc à éliminer de la loi entrée-sortie ?
  en: Which of these parameters is intermediate, and so must be eliminated from the input-output law?
parameter-roles:
  fr: L'actionneur impose <input>, qui est l'entrée. Le mouvement utile est décrit par <output>, qui est la sortie. Tout autre paramètre est intermédiaire.
  en: The actuator sets <input>, the input. The useful motion is described by <output>, the output. Any other parameter is intermediate.
joint:
  fr: D'après le schéma, quelle est la liaison entre les solides **<first>** et **<second>** ?
  en: From the diagram, what is the joint between solids **<first>** and **<second>**?
motion:
  fr: Quelle est la nature du mouvement de **<solid>** par rapport à **<reference>** ?
  en: What kind of motion does **<solid>** have relative to **<reference>**?
motion-rotation: {fr: rotation autour d'un axe fixe, en: rotation about a fixed axis}
motion-straight: {fr: translation rectiligne, en: straight translation}
motion-circular: {fr: translation circulaire, en: circular translation}
motion-helical: {fr: hélicoïdal, en: helical}
motion-general: {fr: quelconque, en: general}
because-rotation:
  fr: Le solide **<solid>** tourne, et une droite de **<solid>** reste fixe dans **<reference>**.
  en: Solid **<solid>** turns, and one line of **<solid>** stays fixed in **<reference>**.
because-straight:
  fr: Le solide **<solid>** ne tourne pas par rapport à **<reference>**, et ses points décrivent des segments.
  en: Solid **<solid>** does not turn relative to **<reference>**, and its points move along segments.
because-circular:
  fr: Le solide **<solid>** ne tourne pas par rapport à **<reference>**, et ses points décrivent des arcs de cercle de même rayon.
  en: Solid **<solid>** does not turn relative to **<reference>**, and its points move on arcs of equal radius.
because-helical:
  fr: Le solide **<solid>** tourne autour d'un axe fixe dans **<reference>**, et avance le long de cet axe en proportion.
  en: Solid **<solid>** turns about an axis fixed in **<reference>**, and advances along it in proportion.
because-general:
  fr: Aucune droite de **<solid>** ne reste fixe dans **<reference>**, et ce n'est pas une translation rectiligne ou circulaire.
  en: No line of **<solid>** stays fixed in **<reference>**, and the motion is neither a straight nor a circular translation.
path:
  fr: Quelle est la trajectoire du point <point> de **<solid>** par rapport à **<reference>** ?
  en: What is the path of point <point> of **<solid>** relative to **<reference>**?
path-still: {fr: un point fixe, en: a fixed point}
path-segment: {fr: un segment de droite, en: a straight segment}
path-circle: {fr: un cercle ou un arc de cercle, en: a circle or an arc}
path-curve: {fr: une autre courbe, en: another curve}
because-still: {fr: Le point <point> ne bouge pas dans **<reference>**., en: Point <point> does not move in **<reference>**.}
because-segment:
  fr: La vitesse de <point> garde une direction fixe dans **<reference>**.
  en: The velocity of <point> keeps a fixed direction in **<reference>**.
because-circle:
  fr: Le point <point> reste dans un plan, à distance constante d'un point fixe de **<reference>**.
  en: Point <point> stays in a plane, at a constant distance from a point fixed in **<reference>**.
because-curve:
  fr: Le point <point> ne reste ni sur une droite ni sur un cercle fixes dans **<reference>**.
  en: Point <point> stays neither on a line nor on a circle fixed in **<reference>**.
from-anchor:
  fr: "On repère <point> depuis le point <anchor>, fixe dans **<reference>** :"
  en: "Locate <point> from point <anchor>, which is fixed in **<reference>**:"
along-one-vector:
  fr: "Seule varie la composante sur <axis>, vecteur fixe dans **<reference>** : ce point reste sur une droite."
  en: "Only the component along <axis> varies, and that vector is fixed in **<reference>**: this point stays on a line."
constant-part:
  fr: Le vecteur <part> est constant dans **<reference>**.
  en: The vector <part> is constant in **<reference>**.
constant-radius:
  fr: "Le vecteur <arm> garde la norme <radius> et reste orthogonal au vecteur fixe <normal> : ce point reste sur un cercle de rayon <radius>."
  en: "The vector <arm> keeps the norm <radius> and stays square to the fixed vector <normal>: this point stays on a circle of radius <radius>."
parametric:
  fr: Ces composantes sont les équations paramétriques de la trajectoire. Elles ne sont celles ni d'une droite ni d'un cercle.
  en: These components are the parametric equations of the path. They are those neither of a line nor of a circle.
