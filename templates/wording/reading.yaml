# Why a typed answer could not be read.
stopped:
  fr: "Lecture arrêtée ici : <place>"
  en: "Reading stopped here: <place>"
too-long:
  fr: "La réponse est trop longue (plus de <limit> caractères)."
  en: "The answer is too long (over <limit> characters)."
too-deep:
  fr: "La formule est trop imbriquée (plus de <limit> niveaux) : simplifiez-la."
  en: "The formula is nested too deeply (over <limit> levels): simplify it."
huge-number:
  fr: "Ce nombre est hors limites : au plus <digits> chiffres, et une puissance de dix d'au plus <exponent>."
  en: "This number is out of bounds: at most <digits> digits, and a power of ten of at most <exponent>."
overflow:
  fr: "Cette valeur est trop grande pour être calculée : vérifiez les exposants."
  en: "This value is too large to compute: check the exponents."
division-by-zero:
  fr: "La réponse contient une division par zéro."
  en: "The answer divides by zero."
not-real:
  fr: "La réponse n'a pas de valeur réelle : vérifiez ce qui est sous une racine, dans un logarithme, un arcsin ou un arccos."
  en: "The answer has no real value: check what is under a root, or in a logarithm, an arcsin or an arccos."
character:
  fr: "Le caractère « <character> » n'a pas de sens dans une formule."
  en: "The character “<character>” means nothing in a formula."
plus-minus:
  fr: "Choisissez un signe à la place de « <character> »."
  en: "Choose one sign in place of “<character>”."
several-answers:
  fr: "Donnez une seule réponse."
  en: "Give one answer only."
shorthand:
  fr: "Définissez au plus <limit> notations, comme k = Z1/Z2."
  en: "Define at most <limit> names of your own, such as k = Z1/Z2."
slash-between-equations:
  fr: "On ne sait pas si « / » divise ou sépare deux équations : séparez-les par « ; » ou par un retour à la ligne."
  en: "It is not clear whether “/” divides or separates two equations: separate them with “;” or a new line."
torsor-in-pieces:
  fr: "Réunissez les six composantes entre accolades, comme dans {p, q, r | u, v, w}_(A, 0)."
  en: "Gather the six components in braces, as in {p, q, r | u, v, w}_(A, 0)."
too-many-lines:
  fr: "La réponse a trop de lignes (plus de <limit>) : gardez le résultat."
  en: "The answer has too many lines (over <limit>): keep the result."
comparison:
  fr: "Une inégalité ou un intervalle ne donne pas le résultat : écrivez une égalité."
  en: "An inequality or an interval does not give the result: write an equality."
doubtful-words:
  fr: "Ces mots nient le résultat, le nuancent ou le modifient : donnez le résultat seul."
  en: "These words deny the result, hedge it or change it: give the result alone."
not-a-label:
  fr: "Isolez la grandeur demandée : seul son nom peut précéder le signe « = »."
  en: "Isolate the quantity asked for: only its name may come before the “=” sign."
false-line:
  fr: "Une égalité qui accompagne le résultat est fausse pour ce mécanisme : corrigez-la, ou retirez-la."
  en: "An equality that comes with the result is false for this mechanism: correct it, or remove it."
ambiguous-divisor:
  fr: "On ne sait pas si π divise ou multiplie : écrivez p/(2π) ou (p/2)π."
  en: "It is not clear whether π divides or multiplies: write p/(2π) or (p/2)π."
vector-derivative:
  fr: "Calculez la dérivée du vecteur <name> : elle ne peut pas rester dans la réponse."
  en: "Work out the derivative of the vector <name>: it cannot stay in the answer."
no-derivative:
  fr: "Cette dérivée de <name> n'est pas une grandeur de la question."
  en: "This derivative of <name> is not a quantity of this question."
stray-prime:
  fr: "Une apostrophe ne dérive qu'un symbole ou une somme, comme dans theta' : développez la dérivée."
  en: "An apostrophe only differentiates a symbol or a sum, as in theta': work the derivative out."
unknown-word:
  fr: "« <word> » n'est pas un symbole de l'énoncé. Symboles connus : <names>."
  en: "“<word>” is not a symbol of this question. Known symbols: <names>."
not-a-number:
  fr: "Un nombre est attendu, pas « <word> »."
  en: "A number is expected, not “<word>”."
misspelt:
  fr: "« <word> » n'est pas un symbole de l'énoncé. Vouliez-vous écrire <fix> ?"
  en: "“<word>” is not a symbol of this question. Did you mean <fix>?"
wrong-case:
  fr: "« <word> » n'est pas un symbole de l'énoncé : les majuscules comptent. Vouliez-vous écrire <fix> ?"
  en: "“<word>” is not a symbol of this question: case matters. Did you mean <fix>?"
lost-exponent:
  fr: "« <word> » est ambigu. Pour une puissance, écrivez <fix> ; pour un produit, mettez le nombre devant."
  en: "“<word>” is ambiguous. For a power, write <fix>; for a product, put the number first."
ambiguous-word:
  fr: "« <word> » est ambigu : écrivez <first> ou <second>."
  en: "“<word>” is ambiguous: write <first> or <second>."
ambiguous-power:
  fr: "La puissance est ambiguë : écrivez <function>(x)^2 ou <function>(x^2)."
  en: "The power is ambiguous: write <function>(x)^2 or <function>(x^2)."
unfinished:
  fr: "La formule s'arrête trop tôt : il manque un terme."
  en: "The formula stops too soon: a term is missing."
missing-operand:
  fr: "Il manque un nombre ou un symbole à cet endroit."
  en: "A number or a symbol is missing here."
unexpected:
  fr: "« <character> » est inattendu à cet endroit."
  en: "“<character>” is not expected here."
unclosed:
  fr: "« <opening> » n'est pas refermé : il manque « <closing> »."
  en: "“<opening>” is never closed: “<closing>” is missing."
unopened:
  fr: "« <character> » ne referme rien : retirez-le, ou ajoutez l'ouverture qui manque."
  en: "“<character>” closes nothing: remove it, or add the opening bracket."
separator:
  fr: "Une seule formule est attendue : « <character> » en commence une autre."
  en: "One formula is expected: “<character>” starts another."
equals:
  fr: "Le signe « = » est inattendu ici : vérifiez les parenthèses."
  en: "The “=” sign is not expected here: check the brackets."
no-equals:
  fr: "Il manque le signe « = » dans cette équation."
  en: "This equation lacks its “=” sign."
two-numbers:
  fr: "Deux nombres se suivent : mettez un opérateur entre eux."
  en: "Two numbers follow each other: put an operator between them."
no-argument:
  fr: "Il manque l'argument de <function> : écrivez <function>(…)."
  en: "<function> lacks its argument: write <function>(…)."
two-arguments:
  fr: "atan2 prend deux arguments : écrivez atan2(y ; x)."
  en: "atan2 takes two arguments: write atan2(y ; x)."
twist-points:
  fr: "La vitesse est donnée au point <first> et le torseur au point <second> : gardez un seul point."
  en: "The velocity is given at <first> and the twist at <second>: keep one point."
other-derivative:
  fr: "« <word> » ne se lit que dans une dérivée par rapport au temps : remplacez toute autre dérivée par son expression."
  en: "“<word>” is read only in a time derivative: replace any other derivative by its expression."
earlier-result:
  fr: "« <word> » est le résultat d'une autre question : remplacez-le par son expression."
  en: "“<word>” is the result of another question: write its expression instead."
twist-point:
  fr: "Indiquez le point du torseur, comme dans {rotation ; vitesse}_A. Points connus : <points>."
  en: "Give the point of the twist, as in {rotation ; velocity}_A. Known points: <points>."
column-base:
  fr: "Indiquez la base de ces composantes, comme dans (a ; b ; c)_<base> ou {p, q, r | u, v, w}_(A, <base>)."
  en: "Give the basis of these components, as in (a ; b ; c)_<base> or {p, q, r | u, v, w}_(A, <base>)."
unit:
  fr: "« <unit> » n'est pas une unité connue. Exemples : mm, m/s, rad/s, tr/min, N.m, kg.m^2."
  en: "“<unit>” is not a known unit. Examples: mm, m/s, rad/s, rpm, N.m, kg.m^2."
choice:
  fr: "Cette réponse n'est aucun des choix proposés : donnez une seule lettre (<letters>) ou recopiez le choix."
  en: "This is none of the choices: give one letter (<letters>), or copy the choice."
torsor-points:
  fr: "Le moment est donné au point <first> et le torseur au point <second> : gardez un seul point."
  en: "The moment is given at <first> and the torsor at <second>: keep one point."
torsor-point:
  fr: "Indiquez le point du torseur, comme dans {résultante ; moment}_A. Points connus : <points>."
  en: "Give the point of the torsor, as in {resultant ; moment}_A. Known points: <points>."
matrix-rows:
  fr: "Écrivez trois lignes de trois termes : [[a, b, c], [d, e, f], [g, h, i]]."
  en: "Write three rows of three entries: [[a, b, c], [d, e, f], [g, h, i]]."
matrix-place:
  fr: "Donnez à la matrice un seul point et une seule base de l'énoncé, comme dans [[…], […], […]]_(O, 1)."
  en: "Give the matrix one point and one basis of the statement, as in [[…], […], […]]_(O, 1)."
matrix-form:
  fr: "Écrivez trois lignes de trois termes, avec des lettres et des zéros."
  en: "Write three rows of three entries, with letters and zeros."
no-comparison:
  fr: "Une inégalité est attendue : il manque un signe <, ≤, > ou ≥."
  en: "An inequality is expected: a sign <, ≤, > or ≥ is missing."
strategy:
  fr: "Donnez un seul isolement et un seul théorème, avec son point et son axe, comme dans « on isole {4+5}, TMS en P selon x0 »."
  en: "Give one isolated set and one theorem, with its point and its axis, as in “isolate {4+5}, moment at P along x0”."
strategy-word:
  fr: "« <word> » n'est pas compris : donnez seulement les solides isolés, le théorème, son point et son axe."
  en: "“<word>” is not understood: give only the isolated solids, the theorem, its point and its axis."
torsor-form:
  fr: "Écrivez un torseur dont les composantes sont des zéros, ou des inconnues notées X12, Y12, Z12, L12, M12, N12."
  en: "Write a torsor whose components are zeros, or unknowns named X12, Y12, Z12, L12, M12, N12."
