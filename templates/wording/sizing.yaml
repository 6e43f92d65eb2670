# Formulas of the teacher's, numerical applications and requirements.
formula: {fr: Exprimer <quantity>., en: Express <quantity>.}
formula-in: {fr: Exprimer <quantity> en fonction de <known>., en: Express <quantity> in terms of <known>.}
value: {fr: Calculer <quantity><instant>., en: Compute <quantity><instant>.}
instant: {fr: " pour <settings>", en: " for <settings>"}
size:
  fr: Déterminer la valeur de <unknown> qui donne <condition><instant>.
  en: Find the value of <unknown> that gives <condition><instant>.
condition: {fr: "La condition s'écrit :", en: "The condition reads:"}
requirement:
  fr: L'exigence <condition> est-elle satisfaite<instant> ?
  en: Is the requirement <condition> met<instant>?
"yes": {fr: oui, en: "yes"}
"no": {fr: non, en: "no"}
conversions: {fr: "On a <values>.", en: "We have <values>."}
from-closure:
  fr: "Dans cette position, les équations de fermeture, résolues numériquement, donnent <values>."
  en: "In this position the closure equations, solved numerically, give <values>."

# Over the whole motion.
range: {fr: <position> varie de <low> à <high>, en: <position> goes from <low> to <high>}
full-turn: {fr: <position> fait un tour complet, en: <position> makes a full turn}
requirement-over:
  fr: L'exigence <condition> est-elle satisfaite<instant> pendant tout le mouvement, lorsque <range> ?
  en: Is the requirement <condition> met<instant> throughout the motion, as <range>?
value-max:
  fr: Calculer la valeur maximale de <quantity><instant>, lorsque <range>.
  en: Compute the greatest value of <quantity><instant>, as <range>.
value-min:
  fr: Calculer la valeur minimale de <quantity><instant>, lorsque <range>.
  en: Compute the least value of <quantity><instant>, as <range>.
may-plot: {fr: On pourra tracer <quantity> à la calculatrice., en: You may plot <quantity> on a calculator.}
curve-given: {fr: La courbe de <quantity> est donnée., en: The curve of <quantity> is given.}
worst-case:
  fr: L'exigence est satisfaite pendant tout le mouvement si elle l'est dans la position la plus défavorable.
  en: The requirement is met throughout the motion if it is met in the worst position.
greatest: {fr: maximum, en: maximum}
least: {fr: minimum, en: minimum}
peak-plot:
  fr: "On trace <quantity> en fonction de <position>, avec les valeurs de l'énoncé :"
  en: "We plot <quantity> against <position>, with the given values:"
peak-read: {fr: "On cherche le <extreme> sur la courbe donnée :", en: "We look for the <extreme> on the given curve:"}
peak-inside: {fr: Le <extreme> est atteint pour <at>., en: The <extreme> is reached at <at>.}
peak-at-end:
  fr: Le <extreme> est atteint en fin de course, pour <at>.
  en: The <extreme> is reached at an end of the range, at <at>.
peak-curve:
  fr: Courbe de la grandeur étudiée en fonction de <position>
  en: Curve of the quantity against <position>
