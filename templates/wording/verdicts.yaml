# What a verdict says to the student. No sentence gives the answer away.
correct:
  fr: "Réponse juste."
  en: "Correct."
blank:
  fr: "Pas de réponse."
  en: "No answer."
incorrect:
  fr: "Ce n'est pas le résultat attendu."
  en: "This is not the expected result."
unsettled:
  fr: "Cette formule ne peut pas être vérifiée, ses termes étant trop grands ou trop petits : simplifiez-la."
  en: "This formula cannot be checked, as its terms are too large or too small: simplify it."
partly-undefined:
  fr: "Cette formule n'a pas de valeur réelle dans certains cas où le résultat en a une : vérifiez les racines et les dénominateurs."
  en: "This formula has no real value in some cases where the result has one: check the roots and the denominators."

# Shape
scalar-expected:
  fr: "Une expression scalaire est attendue, sans vecteur ni équation."
  en: "A scalar expression is expected, not a vector or an equation."
vector-expected:
  fr: "Un vecteur est attendu : chaque terme doit être porté par un vecteur de base."
  en: "A vector is expected: each term must be along a basis vector."
twist-expected:
  fr: "Un torseur est attendu : écrivez {rotation ; vitesse}_A."
  en: "A twist is expected: write {rotation ; velocity}_A."
equation-expected:
  fr: "Une équation est attendue : il manque le signe « = »."
  en: "An equation is expected: the “=” sign is missing."
scalar-plus-vector:
  fr: "Le terme <term> est un scalaire ajouté à un vecteur : il lui manque un vecteur de base, ou des parenthèses."
  en: "The term <term> is a scalar added to a vector: it lacks a basis vector, or brackets."
scalar-in-cross:
  fr: "Dans <term>, le produit vectoriel doit porter sur deux vecteurs."
  en: "In <term>, the cross product needs two vectors."
misplaced-vector:
  fr: "Dans <term>, un vecteur est à la place d'un scalaire."
  en: "In <term>, a vector stands where a scalar must."
project:
  fr: "Des équations scalaires sont attendues : projetez sur une base."
  en: "Scalar equations are expected: project on a basis."
other-unknown:
  fr: "Vous donnez <name>, alors que la question demande <unknown>."
  en: "You give <name>, but the question asks for <unknown>."
isolate:
  fr: "Isolez <unknown> : la question demande son expression."
  en: "Solve for <unknown>: the question asks for its expression."
false-step:
  fr: "Un membre de votre égalité n'est pas égal à la grandeur demandée : donnez seulement son expression."
  en: "One side of your equality is not the quantity asked for: give its expression alone."

# Symbols
uses-unknown:
  fr: "La réponse utilise <name>, qui est justement ce que l'on cherche."
  en: "The answer uses <name>, which is the very thing asked for."
forbidden-symbol:
  fr: "La réponse ne doit pas contenir <names> : exprimez-la avec les seules grandeurs demandées."
  en: "The answer must not contain <names>: use only the quantities that the question names."
ratio-of-positions:
  fr: "Le rapport des positions (<names>) vaut celui de leurs vitesses, quelle que soit la loi : exprimez-le avec les données."
  en: "The ratio of the positions (<names>) is that of their rates, whatever the law: express it from the data."
vector-products:
  fr: "Calculez les produits de vecteurs : la réponse ne doit plus en contenir."
  en: "Work out the products of vectors: the answer must not contain any."
demanded-base:
  fr: "Le résultat est demandé dans la base (<vectors>) : projetez <name>."
  en: "The result is asked in the basis (<vectors>): project <name>."

# Dimensions
inhomogeneous:
  fr: "La formule n'est pas homogène : <term> [<unit>] et <other> [<other_unit>] n'ont pas la même dimension."
  en: "The formula is not homogeneous: <term> [<unit>] and <other> [<other_unit>] do not have the same dimension."
dimensioned-argument:
  fr: "La formule n'est pas homogène : <term> [<unit>] devrait être sans dimension à cet endroit."
  en: "The formula is not homogeneous: <term> [<unit>] should have no dimension there."
dimension:
  fr: "Votre réponse a pour dimension [<unit>], et la grandeur demandée [<expected>]."
  en: "Your answer has the dimension [<unit>], and the quantity asked for has [<expected>]."

# Typical mistakes
sign:
  fr: "Il y a une erreur de signe : vérifiez les orientations."
  en: "There is a sign error: check the orientations."
term-sign:
  fr: "Un terme a le mauvais signe : vérifiez les projections et les orientations."
  en: "A term has the wrong sign: check the projections and the orientations."
inverse:
  fr: "Un rapport est à l'envers : relisez quel quotient est demandé."
  en: "A ratio is upside down: check which quotient is asked for."
factor:
  fr: "Le résultat est faux d'un facteur constant."
  en: "The result is off by a constant factor."
term-factor:
  fr: "Un terme n'a pas le bon coefficient."
  en: "A term has the wrong coefficient."
sin-cos:
  fr: "Un sinus et un cosinus sont échangés : refaites la figure de changement de base."
  en: "A sine and a cosine are exchanged: draw the change-of-basis figure again."
missing-term:
  fr: "Il manque au moins un terme."
  en: "At least one term is missing."
wrong-base:
  fr: "Les composantes ne sont pas portées par les bons vecteurs : vérifiez la base de chacun."
  en: "The components are not along the right vectors: check the basis of each."
brackets:
  fr: "Vérifiez les parenthèses d'un dénominateur : a/bc se lit (a/b)c."
  en: "Check the brackets of a denominator: a/bc reads as (a/b)c."
exact-constants:
  fr: "Presque : dans une expression littérale, gardez les constantes exactes (pi, fractions, racines)."
  en: "Nearly: in a formula, keep constants exact (pi, fractions, roots)."

# Twists
twist-wrong-point:
  fr: "Cette vitesse est celle d'un autre point que <point> : utilisez la relation de changement de point."
  en: "This is the velocity of another point than <point>: move the twist to it."
twist-other-point:
  fr: "Ce torseur est juste au point <point>, mais il est demandé au point <demanded> : utilisez la relation de changement de point."
  en: "This twist is right at <point>, but it is asked for at <demanded>: move it to that point."
twist-resultant:
  fr: "Le vecteur rotation est faux."
  en: "The angular velocity is wrong."
twist-moment:
  fr: "Le vecteur rotation est juste, mais pas la vitesse."
  en: "The angular velocity is right, but the velocity is not."

# Equations
false-equation:
  fr: "Le mécanisme ne vérifie pas cette équation."
  en: "The mechanism does not satisfy this equation."
equation-number:
  fr: "Équation <number> :"
  en: "Equation <number>:"
identity:
  fr: "Cette égalité est toujours vraie : elle ne dit rien du mouvement."
  en: "This equality is always true: it says nothing of the motion."
other-equation:
  fr: "C'est vrai pour ce mécanisme, mais ce n'est pas la relation demandée."
  en: "This is true of the mechanism, but it is not the relation asked for."
own-solutions:
  fr: "Cette équation a des solutions en trop : cherchez un facteur à simplifier, ou une mise au carré."
  en: "This equation has extra solutions: look for a factor to cancel, or a squaring."
other-solutions:
  fr: "Cette équation n'a pas les solutions attendues."
  en: "This equation does not have the expected solutions."
partial-system:
  fr: "Équations justes et indépendantes : <found> sur <wanted>."
  en: "Right and independent equations: <found> of <wanted>."
too-many-equations:
  fr: "Il y a trop d'équations (plus de <limit>)."
  en: "There are too many equations (over <limit>)."

# Numbers and choices
missing-unit:
  fr: "La valeur est juste, mais il manque l'unité."
  en: "The value is right, but the unit is missing."
also-missing-unit:
  fr: "Il manque aussi l'unité."
  en: "The unit is missing too."
not-converted:
  fr: "Il s'agit d'une conversion : donnez la valeur dans l'unité demandée."
  en: "This is a conversion: give the value in the unit asked for."
wrong-unit:
  fr: "Cette unité ne convient pas à la grandeur demandée."
  en: "This unit does not suit the quantity asked for."
no-unit-expected:
  fr: "La grandeur demandée est un nombre sans unité."
  en: "The quantity asked for is a number with no unit."
conversion:
  fr: "Il y a une erreur d'unité : vérifiez les conversions et les préfixes."
  en: "There is an error of unit: check the conversions and the prefixes."
rpm:
  fr: "Vérifiez la conversion entre tr/min et rad/s."
  en: "Check the conversion between rpm and rad/s."
degrees:
  fr: "Des degrés et des radians sont confondus : vérifiez aussi le mode de la calculatrice."
  en: "Degrees and radians are mixed up: check the calculator's mode too."
rounding:
  fr: "La valeur est proche, mais pas assez précise : n'arrondissez qu'à la fin, à trois chiffres significatifs au moins."
  en: "The value is close, but not precise enough: round only at the end, to three significant figures or more."
figures:
  fr: "La valeur est juste, mais elle est demandée avec <figures> chiffres significatifs."
  en: "The value is right, but it is asked with <figures> significant figures."
wrong-choice:
  fr: "Ce n'est pas le bon choix."
  en: "This is not the right choice."
carried:
  fr: "Ce résultat est faux, mais il découle correctement de votre réponse précédente."
  en: "This result is wrong, but it follows rightly from your earlier answer."

# Other torsors
torsor-expected:
  fr: "Un torseur est attendu : écrivez {résultante ; moment}_A."
  en: "A torsor is expected: write {resultant ; moment}_A."
torsor-resultant:
  fr: "La résultante est fausse."
  en: "The resultant is wrong."
torsor-moment:
  fr: "La résultante est juste, mais pas le moment."
  en: "The resultant is right, but the moment is not."
torsor-wrong-point:
  fr: "Ce moment est celui d'un autre point que <point> : utilisez la relation de changement de point."
  en: "This is the moment at another point than <point>: move the torsor to it."
torsor-other-point:
  fr: "Ce torseur est juste au point <point>, mais il est demandé au point <demanded> : utilisez la relation de changement de point."
  en: "This torsor is right at <point>, but it is asked for at <demanded>: move it to that point."
joint-too-many:
  fr: "Ce torseur a une composante que la liaison ne peut pas transmettre : regardez quels mouvements elle permet."
  en: "This torsor has a component that the joint cannot transmit: look at the motions that it allows."
joint-too-few:
  fr: "Il manque une composante que la liaison peut transmettre : regardez quels mouvements elle empêche."
  en: "A component that the joint can transmit is missing: look at the motions that it prevents."

# The mistakes that a question lists
own-words:
  fr: "<message>"
  en: "<message>"
action-reaction:
  fr: "Vérifiez quel solide agit sur lequel : une action et sa réciproque sont opposées."
  en: "Check which solid acts on which: an action and its reaction are opposite."
moment-not-carried:
  fr: "Un moment n'a pas été déplacé : écrivez tous les moments au même point."
  en: "A moment was not moved: write all the moments at the same point."
count: {fr: "Reprenez le dénombrement, liaison par liaison.", en: "Count again, joint by joint."}
huygens:
  fr: "Vérifiez le théorème de Huygens : il part du centre d'inertie, où les moments d'inertie sont les plus petits."
  en: "Check the parallel-axis theorem: it starts from the centre of mass, where the moments of inertia are least."
efficiency:
  fr: "Le rendement est mal placé : relisez quelle puissance est perdue."
  en: "The efficiency is misplaced: check which power is lost."
friction:
  fr: "Vérifiez la loi de Coulomb : l'effort normal, et le sens de l'effort tangentiel."
  en: "Check Coulomb's law: the normal force, and the direction of the tangential force."

# Matrices
matrix-expected:
  fr: "Une matrice est attendue : écrivez ses trois lignes, [[a, b, c], [d, e, f], [g, h, i]]."
  en: "A matrix is expected: write its three rows, [[a, b, c], [d, e, f], [g, h, i]]."
matrix-point:
  fr: "Cette matrice est donnée au point <point>, mais elle est demandée au point <demanded>."
  en: "This matrix is given at <point>, but it is asked for at <demanded>."
matrix-base:
  fr: "La matrice est demandée dans la base (<vectors>)."
  en: "The matrix is asked for in the basis (<vectors>)."
matrix-products:
  fr: "Vérifiez le signe des termes hors de la diagonale : ce sont les opposés des produits d'inertie."
  en: "Check the sign of the entries off the diagonal: they are the opposites of the products of inertia."
matrix-symmetry:
  fr: "Une matrice d'inertie est symétrique."
  en: "An inertia matrix is symmetric."
matrix-entries:
  fr: "Termes faux (ligne, colonne) : <places>."
  en: "Wrong entries (row, column): <places>."
form-too-simple:
  fr: "Cette forme suppose un terme nul, ou une égalité, que les symétries du solide ne donnent pas."
  en: "This form assumes a zero, or an equality, that the solid's symmetries do not give."
form-too-general:
  fr: "Les symétries du solide permettent de simplifier davantage cette matrice."
  en: "The solid's symmetries make this matrix simpler still."

# Inequalities
inequality-expected:
  fr: "Une inégalité est attendue."
  en: "An inequality is expected."
direction:
  fr: "La limite est juste, mais l'inégalité est dans le mauvais sens."
  en: "The limit is right, but the inequality points the wrong way."
boundary:
  fr: "La limite de cette condition n'est pas la bonne."
  en: "The limit of this condition is not the right one."
too-weak:
  fr: "Cette condition ne suffit pas : elle est aussi vérifiée dans des cas à exclure."
  en: "This condition is not enough: it also holds in cases that must be ruled out."
too-strong:
  fr: "Cette condition est trop restrictive : elle exclut des cas qui conviennent."
  en: "This condition is too strict: it rules out cases that are fine."
no-boundary:
  fr: "Cette condition ne peut pas être vérifiée : aucun état du mécanisme n'atteint la limite attendue."
  en: "This condition cannot be checked: no state of the mechanism reaches the expected limit."

# Strategies
strategy-set:
  fr: "Cet isolement ne donne pas le résultat en une équation : faites le bilan des actions extérieures inconnues."
  en: "This set does not give the result in one equation: list the unknown external actions."
strategy-theorem:
  fr: "L'isolement convient, mais pas le théorème."
  en: "The set will do, but the theorem will not."
strategy-static:
  fr: "L'ensemble isolé n'est pas à l'équilibre : un théorème de la statique ne s'applique pas."
  en: "The isolated set is not in equilibrium: a theorem of statics does not apply."
strategy-incomplete:
  fr: "Précisez l'axe de projection, et le point s'il s'agit d'un moment."
  en: "Give the axis to project on, and the point if it is a moment."
strategy-axis:
  fr: "L'isolement et le théorème conviennent, mais pas la direction de projection."
  en: "The set and the theorem will do, but the direction of projection will not."
strategy-point:
  fr: "L'isolement, le théorème et la direction conviennent, mais pas le point."
  en: "The set, the theorem and the direction will do, but the point will not."
theorem-resultant:
  fr: "TRD"
  en: "resultant theorem"
theorem-resultant-static:
  fr: "TRS"
  en: "static resultant theorem"
theorem-moment:
  fr: "TMD"
  en: "moment theorem"
theorem-moment-static:
  fr: "TMS"
  en: "static moment theorem"
theorem-energy:
  fr: "TEC"
  en: "energy theorem"
at-point:
  fr: "en <point>"
  en: "at <point>"
along-axis:
  fr: "selon <axis>"
  en: "along <axis>"
