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
