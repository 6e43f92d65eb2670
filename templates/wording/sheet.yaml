default_title: {fr: Travaux dirigés, en: Exercise sheet}
exercise: {fr: Exercice <number>, en: Exercise <number>}
solution: {fr: Corrigé, en: Solution}
code: {fr: Sujet <code>, en: Sheet <code>}
name: {fr: "Nom :", en: "Name:"}
point: {fr: <number> pt, en: <number> pt}
points: {fr: <number> pts, en: <number> pts}
level: {fr: Difficulté <level>, en: Level <level>}
hints: {fr: Éléments de réponse, en: Final results}

results_title: {fr: "<title> : résultats", en: "<title>: results"}
results_student: {fr: Étudiant, en: Student}
results_code: {fr: Sujet, en: Sheet}
results_forms:
  fr: Un numéro entre parenthèses renvoie à l'une des formes du résultat, données ci-dessous.
  en: A number in brackets stands for one of the forms of the result, given below.

answer: {fr: Réponse <label>, en: Answer <label>}
typing:
  fr: "Pour taper : theta, theta' (dérivée), sqrt(…), x^2, x1 (vecteur), {Ω ; V}_A (torseur), 1,5 m/s. Séparer les équations par un point-virgule."
  en: "To type: theta, theta' (derivative), sqrt(…), x^2, x1 (vector), {Ω ; V}_A (twist), 1.5 m/s. Separate equations with a semicolon."
save: {fr: Enregistrer mes réponses, en: Save my answers}
reopen: {fr: Reprendre un fichier, en: Reopen a file}
save_help:
  fr: Le bouton crée un fichier à remettre au professeur. Rien n'est envoyé automatiquement.
  en: The button makes a file to hand in to your teacher. Nothing is sent by itself.
saved: {fr: Fichier créé. Pensez à le remettre., en: File made. Remember to hand it in.}
reopened: {fr: Réponses reprises., en: Answers restored.}
other_file:
  fr: Ce fichier ne contient pas les réponses de ce sujet.
  en: This file does not hold the answers to this sheet.
answers_file: {fr: reponses, en: answers}

demo_title: {fr: Cinématique des mécanismes, en: Kinematics of mechanisms}
demo_course: {fr: Classe fictive – Sciences de l’ingénieur, en: Fictitious class – Engineering science}
demo_student: {fr: Élève-Test <name>, en: Test-Student <name>}
demo_name: {fr: Élève, en: Student}
demo_question: {fr: Question, en: Question}
demo_answer: {fr: Réponse, en: Answer}
