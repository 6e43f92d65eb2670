# What students read in Moodle. Backquotes mark something to type.
default_title:
  fr: "Test Moodle"
  en: "Moodle quiz"
question:
  fr: "Question <number>."
  en: "Question <number>."
solution:
  fr: "Corrigé"
  en: "Solution"
numbers:
  fr: "Donnez chaque nombre dans l'unité indiquée, sans l'écrire, avec un point décimal et au moins trois chiffres significatifs : `-1.25`, `4.78e-3`."
  en: "Give each number in the unit shown, without typing that unit, with a decimal point and three significant figures or more: `-1.25`, `4.78e-3`."
precision:
  fr: "(au moins <figures> chiffres significatifs)"
  en: "(<figures> significant figures or more)"

# Free text
text_formulas:
  fr: "Tapez les formules comme sur une calculatrice, avec les noms ci-dessous : `a*cos(b)^2/sqrt(c)`."
  en: "Type formulas as on a calculator, with the names below: `a*cos(b)^2/sqrt(c)`."
text_twist:
  fr: "Un torseur au point A s'écrit `{rotation ; vitesse}_A`."
  en: "A twist at point A is written `{rotation ; velocity}_A`."
text_system:
  fr: "Séparez les équations d'un système par `;`."
  en: "Separate the equations of a system with `;`."
text_number:
  fr: "Donnez chaque nombre avec son unité : `-1,25 m/s`."
  en: "Give each number with its unit: `-1.25 m/s`."
text_signs:
  fr: "Ne tapez que le résultat, sans signe « inférieur à » ni flèche d'équivalence : Moodle peut effacer ce qui les suit."
  en: "Type the result alone, with no less-than sign or equivalence arrow: Moodle may erase what follows them."
marked_later:
  fr: "Les réponses sont corrigées après le test : la note que Moodle affiche ne compte pas."
  en: "Answers are marked after the quiz: the mark that Moodle shows does not count."

# STACK
stack_formulas:
  fr: "Tapez les formules avec les noms ci-dessous et `*` pour chaque produit : `a*cos(b)^2/sqrt(c)`, `atan(a/b)`, `abs(a)`, `pi`."
  en: "Type formulas with the names below and `*` for every product: `a*cos(b)^2/sqrt(c)`, `atan(a/b)`, `abs(a)`, `pi`."
stack_vectors:
  fr: "Un vecteur est une somme de multiples des vecteurs de base, sans produit vectoriel ; le vecteur nul s'écrit `0`."
  en: "A vector is a sum of multiples of basis vectors, with no cross product; the zero vector is `0`."
stack_components:
  fr: "Les composantes se tapent trois par case, sous la forme `<example>`."
  en: "Components are typed three to a box, as `<example>`."
stack_system:
  fr: "Dans un système, tapez une équation par ligne."
  en: "In a system, type one equation a line."
unknown_symbol:
  fr: "Symboles inconnus, ou que cette réponse ne doit pas contenir :"
  en: "Symbols that are unknown, or that this answer must not contain:"
star_expected:
  fr: "Tapez `*` entre un symbole et la parenthèse qui le suit."
  en: "Type `*` between a symbol and the bracket that follows it."
equation_expected:
  fr: "Une équation est attendue, avec un signe `=`."
  en: "An equation is expected, with an `=` sign."
formula_expected:
  fr: "Tapez seulement l'expression, sans signe `=` ni crochets."
  en: "Type the expression alone, with no `=` sign or square brackets."
incomplete_system:
  fr: "Il manque au moins une équation indépendante."
  en: "At least one independent equation is missing."
right:
  fr: "Réponse juste."
  en: "Correct."
partly_right:
  fr: "Réponse en partie juste."
  en: "Partly correct."
wrong:
  fr: "Réponse fausse."
  en: "Incorrect."
test_right:
  fr: "Réponses justes"
  en: "Right answers"
test_wrong:
  fr: "Erreurs courantes"
  en: "Typical mistakes"

# Torsors, matrices, conditions and strategies
text_torsor:
  fr: "Un torseur au point A s'écrit `{résultante ; moment}_A`."
  en: "A torsor at point A is written `{resultant ; moment}_A`."
text_matrix:
  fr: "Une matrice se tape ligne par ligne : `[[a, b, c], [d, e, f], [g, h, i]]`."
  en: "A matrix is typed row by row: `[[a, b, c], [d, e, f], [g, h, i]]`."
text_inequality:
  fr: "Écrivez une inégalité avec `>` ou `>=`, le plus grand membre à gauche."
  en: "Write an inequality with `>` or `>=`, the greater side on the left."
text_strategy:
  fr: "Une démarche s'écrit `on isole {4+5}, TMS en P selon x0`."
  en: "A strategy is written `isolate {4+5}, moment at P along x0`."
stack_matrix:
  fr: "Une matrice d'inertie est symétrique : tapez ses six termes, avec leur signe. Les indices sont la ligne et la colonne."
  en: "An inertia matrix is symmetric: type its six entries, with their signs. The indices are the row and the column."
stack_inequality:
  fr: "Tapez une inégalité par case, avec `<`, `<=`, `>` ou `>=`."
  en: "Type one inequality to a box, with `<`, `<=`, `>` or `>=`."
