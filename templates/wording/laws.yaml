# Closures and input-output laws.
closure:
  fr: Écrire la fermeture géométrique de la boucle <loop> et en déduire les équations scalaires, en projection dans la base <base>.
  en: Write the closure of the loop <loop> as scalar equations in the basis <base>.
closure-single:
  fr: Écrire la fermeture géométrique de la boucle <loop> et en déduire une équation scalaire.
  en: Write the closure of the loop <loop> as one scalar equation.
closure-offset:
  fr: En projetant <vector> sur <axis>, écrire l'équation scalaire de fermeture.
  en: Project <vector> on <axis> to write the scalar closure equation.
closure-orthogonal:
  fr: Traduire par une équation scalaire le fait que <first> et <second> restent orthogonaux.
  en: Write the scalar equation which says that <first> and <second> stay orthogonal.
chasles: {fr: "La relation de Chasles ferme la boucle :", en: "Chasles's relation closes the loop:"}
project: {fr: "En projection sur <axes> :", en: "Projecting on <axes>:"}
offset:
  fr: "La composante de <vector> sur <axis> est imposée ; la relation de Chasles donne :"
  en: "The component of <vector> along <axis> is set; Chasles's relation gives:"
orthogonal:
  fr: "Les vecteurs <first> et <second> sont liés à un même solide et orthogonaux. Leur produit scalaire est nul, avec :"
  en: "The vectors <first> and <second> are fixed in one solid and orthogonal. Their dot product is zero, with:"
relation:
  fr: Écrire une relation entre <kept> et les données.
  en: Write one relation between <kept> and the data.
relation-without:
  fr: Éliminer <removed> pour obtenir une relation entre <kept>.
  en: Eliminate <removed> to get one relation between <kept>.
position: {fr: Exprimer <unknown> en fonction de <known> et des données., en: Express <unknown> in terms of <known> and the data.}
direct: {fr: "On part de la relation :", en: "Start from the relation:"}
direct-rates: {fr: "Entre les vitesses, on a la relation :", en: "The rates are related by:"}
system: {fr: "On résout le système linéaire :", en: "Solve the linear system:"}
squares:
  fr: "Pour éliminer <removed>, on isole ses termes, puis on élève au carré et on ajoute :"
  en: "To eliminate <removed>, isolate its terms, then square and add:"
quotient:
  fr: "Pour éliminer <removed>, on l'isole dans chaque équation, puis on fait le quotient :"
  en: "To eliminate <removed>, isolate it in each equation, then take the quotient:"
combination: {fr: "On élimine <removed> entre les deux relations :", en: "Eliminate <removed> between the two relations:"}
combination-rates:
  fr: "On dérive les équations par rapport au temps, puis on élimine <removed> :"
  en: "Differentiate the equations with respect to time, then eliminate <removed>:"
harmonic:
  fr: 'En développant, l''équation prend la forme <form>, où $u$ est <angle> et :'
  en: 'Once expanded, the equation has the form <form>, where $u$ is <angle> and:'
gathered:
  fr: "En développant, on reconnaît une formule d'addition :"
  en: "Multiplied out, this holds an addition formula:"
harmonic-rule:
  fr: 'Avec <cosine> et <sine>, elle s''écrit <form> et a deux solutions, une par montage.'
  en: 'With <cosine> and <sine>, it reads <form> and has two solutions, one for each way of assembling the linkage.'
identity:
  fr: Cette relation est vérifiée quand <unknown> vaut <value>, ce qui est le montage de la figure.
  en: This relation holds when <unknown> equals <value>, which is the configuration shown.
branch:
  fr: Dans le montage de la figure, <condition> pendant tout le mouvement, ce qui fixe la solution à retenir.
  en: In the configuration shown, <condition> throughout the motion, which selects the solution.
substitute: {fr: "En reportant :", en: "Substituting:"}
stroke:
  fr: Déterminer la course <stroke>, écart entre les valeurs extrêmes de <position>.
  en: Find the stroke <stroke>, the distance between the extreme values of <position>.
swing:
  fr: Déterminer le débattement <stroke>, écart entre les valeurs extrêmes de <position>.
  en: Find the swing <stroke>, the angle between the extreme values of <position>.
stroke-greatest: {fr: "Le maximum est atteint pour <at> :", en: "The maximum is reached at <at>:"}
stroke-least: {fr: "Le minimum est atteint pour <at> :", en: "The minimum is reached at <at>:"}
stroke-limit:
  fr: 'Vue comme une équation en <driver>, la loi entrée-sortie est de la forme <form> :'
  en: 'As an equation in <driver>, the input-output law has the form <form>:'
stroke-double-root:
  fr: 'Elle n''a de solution que si <condition>. L''égalité donne les positions extrêmes :'
  en: 'It has a solution only if <condition>. Equality gives the extreme positions:'
rate: {fr: Exprimer <unknown> en fonction de <known> et des données., en: Express <unknown> in terms of <known> and the data.}
rate-any-position:
  fr: Exprimer <unknown> en fonction de <known>, des paramètres de position et des données.
  en: Express <unknown> in terms of <known>, the position parameters and the data.
rate-from-data:
  fr: Exprimer <unknown> en fonction des paramètres de position et des données.
  en: Express <unknown> in terms of the position parameters and the data.
differentiate: {fr: "On dérive la loi de position par rapport au temps :", en: "Differentiate the position law with respect to time:"}
differentiate-again: {fr: "On dérive la loi de vitesse par rapport au temps :", en: "Differentiate the rate law with respect to time:"}
shorter-way: {fr: "*Autre méthode*, qui donne une forme plus courte.", en: "*Another way*, which gives a shorter form."}
replace-positions:
  fr: "On remplace les autres paramètres par leurs lois :"
  en: "Replace the other parameters by their laws:"
replace-rates: {fr: "On remplace les autres vitesses :", en: "Replace the other rates:"}
twists:
  fr: Écrire la fermeture cinématique du cycle <loop> au point <point> et en déduire les équations scalaires dans la base <base>.
  en: Write the kinematic closure of the loop <loop> at point <point>, and give its scalar equations in the basis <base>.
twists-contact:
  fr: Écrire la fermeture cinématique du cycle <loop> au point <point> et en déduire l'équation scalaire qui traduit le maintien du contact.
  en: Write the kinematic closure of the loop <loop> at point <point>, and give the scalar equation which says that contact is kept.
twists-rolling:
  fr: Traduire le roulement sans glissement en <point> par une relation scalaire entre les vitesses.
  en: Turn rolling without slip at <point> into a scalar relation between the rates.
twist-sum: {fr: "Par composition des mouvements le long du cycle :", en: "By composition of motions round the loop:"}
twist-move:
  fr: 'On déplace chaque torseur en <point> par <rule> :'
  en: 'Move each twist to <point> by <rule>:'
twist-components: {fr: "Les composantes non nulles donnent :", en: "The components that are not zero give:"}
no-penetration:
  fr: "Le contact est maintenu si cette vitesse n'a pas de composante sur la normale <normal> :"
  en: "Contact is kept if this velocity has no component along the normal <normal>:"
no-slip: {fr: "Sans glissement, cette vitesse est nulle :", en: "With no slip, this velocity is zero:"}
found: {fr: "On a déjà établi :", en: "We already have:"}
with-atan2:
  fr: 'On pourra noter $\operatorname{atan2}(y\,;\,x)$ l''angle polaire du point $(x, y)$.'
  en: 'You may write $\operatorname{atan2}(y, x)$ for the polar angle of the point $(x, y)$.'
stroke-stationary:
  fr: "La dérivée de la loi entrée-sortie par rapport à <driver> s'annule lorsque :"
  en: "The derivative of the input-output law with respect to <driver> is zero when:"
