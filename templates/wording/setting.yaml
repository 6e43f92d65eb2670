# The description of a mechanism, and what surrounds each question.
and: {fr: <first> et <last>, en: <first> and <last>}
separator: {fr: " ; ", en: "; "}
solids: {fr: "Solides du modèle : <solids>.", en: "Solids of the model: <solids>."}
bases:
  fr: La base orthonormée directe <base> est liée au solide <index>.
  en: The right-handed orthonormal basis <base> is attached to solid <index>.
item: {fr: "**<pair>** : <text>.", en: "**<pair>**: <text>."}
joint-to-find: {fr: liaison à identifier, en: joint to be identified}
hand-right: {fr: à droite, en: right-hand}
hand-left: {fr: à gauche, en: left-hand}
pitch-point: {fr: contact en <point>, en: contact at <point>}
pressure-angle: {fr: angle de pression <angle>, en: pressure angle <angle>}
helix: {fr: hélice <hand> d'angle <angle> sur **<wheel>**, en: <hand> helix of angle <angle> on **<wheel>**}
travel: {fr: de paramètre <travel>, en: with parameter <travel>}
travels: {fr: de paramètres <travel>, en: with parameters <travel>}
no-rotation: {fr: sans rotation dans le mouvement étudié, en: with no rotation in the motion studied}
angular-speed: {fr: de vitesse angulaire <speed>, en: with angular speed <speed>}
speed: {fr: de vitesse <speed>, en: with speed <speed>}
parallel:
  fr: La base **<new>** reste confondue avec la base **<old>**.
  en: Basis **<new>** stays parallel to basis **<old>**.
base-angle: {fr: "On note <angle>, autour de <axis>.", en: "Let <angle>, about <axis>."}
constant-angle:
  fr: L'angle <angle>, autour de <axis>, est constant.
  en: The angle <angle>, about <axis>, is constant.
geometry: {fr: On pose <vectors>., en: Let <vectors>.}
held:
  fr: Sauf mention contraire, le solide <solids> est bloqué par rapport au bâti.
  en: Unless stated otherwise, solid <solids> is held still relative to the frame.
held-many:
  fr: Sauf mention contraire, les solides <solids> sont bloqués par rapport au bâti.
  en: Unless stated otherwise, solids <solids> are held still relative to the frame.
now-held:
  fr: Dans cette question, seul le solide <solids> est bloqué.
  en: In this question, only solid <solids> is held.
now-held-many:
  fr: Dans cette question, seuls les solides <solids> sont bloqués.
  en: In this question, only solids <solids> are held.
none-held:
  fr: Dans cette question, aucun solide n'est bloqué.
  en: In this question, no solid is held.
input: {fr: L'entrée est <input>., en: The input is <input>.}
input-output: {fr: L'entrée est <input> et la sortie <output>., en: The input is <input> and the output <output>.}
range:
  fr: En fonctionnement, <position> reste entre <low> et <high>.
  en: In use, <position> stays between <low> and <high>.
data: {fr: "**Données :** <data>.", en: "**Data:** <data>."}
suppose: {fr: On impose <equations>., en: Suppose that <equations>.}
call-it: {fr: On notera <symbol> ce résultat., en: Call this result <symbol>.}
hint-symbols: {fr: "Symboles permis : <symbols>.", en: "Allowed symbols: <symbols>."}
hint-any-base:
  fr: "Symboles permis : <symbols> et les vecteurs de toutes les bases."
  en: "Allowed symbols: <symbols> and the vectors of any basis."
hint-one-base:
  fr: "Symboles permis : <symbols> et les vecteurs de cette base."
  en: "Allowed symbols: <symbols> and the vectors of that basis."
hint-matrix-form:
  fr: Trois lignes de trois termes, avec des zéros et des lettres ; la même lettre pour des termes égaux.
  en: Three rows of three entries, with zeros and letters; the same letter for equal entries.
hint-torsor-form:
  fr: Notez les composantes inconnues X, Y, Z, L, M, N, suivies des numéros des deux solides. Précisez le point et la base.
  en: Call the unknown components X, Y, Z, L, M, N, followed by the numbers of the two solids. Give the point and the basis.
hint-strategy:
  fr: Les solides isolés, le théorème, son point et son axe.
  en: The isolated solids, the theorem, its point and its axis.
hint-unit:
  fr: En <unit>, avec <figures> chiffres significatifs et l'unité.
  en: In <unit>, to <figures> significant figures, with the unit.
hint-number: {fr: Avec <figures> chiffres significatifs., en: To <figures> significant figures.}
hint-whole: {fr: Un nombre entier., en: A whole number.}
hint-degrees:
  fr: En degrés, avec <figures> chiffres significatifs et l'unité.
  en: In degrees, to <figures> significant figures, with the unit.
length: {fr: La longueur <lengths> varie., en: The length <lengths> varies.}
lengths: {fr: Les longueurs <lengths> varient., en: The lengths <lengths> vary.}
only-the-last: {fr: Seul ce dernier résultat est à rendre., en: Only this last result is to be handed in.}
application-index: {fr: an, en: num}
in-terms-of: {fr: Répondre en fonction <what>., en: Answer in terms of <what>.}
of-data: {fr: des données, en: the data}
of-positions: {fr: des paramètres de position, en: the position parameters}
of-rates: {fr: de <rates>, en: <rates>}
may-use: {fr: On pourra utiliser <symbols>., en: You may use <symbols>.}
only-data:
  fr: Parmi les constantes, n'utiliser que <symbols>.
  en: Of the constants, use only <symbols>.
in-given: {fr: "Soit, avec les grandeurs demandées :", en: "That is, in the quantities asked for:"}
