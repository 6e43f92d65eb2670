mode_homework:
  fr: Vos réponses sont enregistrées au fur et à mesure. Elles seront corrigées quand le professeur aura clos le devoir.
  en: Your answers are saved as you go. They will be marked once your teacher closes the sheet.
mode_practice:
  fr: Vos réponses sont enregistrées au fur et à mesure. La touche Entrée ou le bouton « Vérifier » les corrige.
  en: Your answers are saved as you go. Press Enter or “Check” to have one marked.
mode_bank:
  fr: La touche Entrée ou le bouton « Vérifier » corrige une réponse.
  en: Press Enter or “Check” to have an answer marked.
mode_closed:
  fr: Le devoir est clos. Voici vos réponses et leur correction automatique, que le professeur peut revoir.
  en: The sheet is closed. Here are your answers as marked automatically; your teacher may revise that.
no_script:
  fr: Cette page a besoin de JavaScript pour enregistrer les réponses.
  en: This page needs JavaScript to save your answers.
check: {fr: Vérifier, en: Check}
read_as: {fr: "Lu ainsi :", en: "Read as:"}
saving: {fr: Enregistrement…, en: Saving…}
saved: {fr: Enregistré, en: Saved}
offline:
  fr: "Le serveur ne répond pas : réponse non enregistrée. Gardez cette page ouverte, elle réessaie."
  en: "The server does not answer: not saved. Keep this page open; it is trying again."
correct: {fr: Réponse juste., en: Correct.}
partial: {fr: Réponse en partie juste., en: Partly correct.}
incorrect: {fr: Réponse fausse., en: Incorrect.}
invalid: {fr: Réponse illisible., en: Unreadable answer.}
blank: {fr: Pas de réponse., en: No answer.}
see_solution: {fr: Voir le corrigé, en: See the solution}
my_answers: {fr: Retour à l'énoncé, en: Back to the questions}

not_found:
  fr: Ce lien n'ouvre rien. Vérifiez qu'il est complet, ou demandez le vôtre au professeur.
  en: This link opens nothing. Check that it is whole, or ask your teacher for yours.
not_yet:
  fr: Le corrigé sera visible quand le professeur aura clos le devoir.
  en: The solution will show once your teacher closes the sheet.
closed:
  fr: "Le devoir est clos : cette modification n'est pas enregistrée. Rechargez la page."
  en: "The sheet is closed: this change was not saved. Reload the page."
too_long:
  fr: "Cette réponse est trop longue : elle n'est pas enregistrée."
  en: "This answer is too long: it was not saved."
failed:
  fr: La demande n'a pas abouti. Prévenez le professeur si cela se reproduit.
  en: The request failed. Tell your teacher if it happens again.

teacher: {fr: Page du professeur, en: Teacher's page}
is_homework:
  fr: "Devoir ouvert : les étudiants ne voient ni correction ni corrigé."
  en: "Open as homework: students see no verdict and no solution."
is_practice:
  fr: "Entraînement ouvert : les étudiants voient la correction de chaque réponse, mais pas le corrigé."
  en: "Open as practice: students see each answer's verdict, but not the solution."
is_closed:
  fr: "Devoir clos : les réponses sont figées ; les étudiants voient leur correction et le corrigé."
  en: "Closed: answers are frozen; students see their verdicts and the solution."
close: {fr: Clore le devoir, en: Close the sheet}
close_warning:
  fr: Chaque étudiant verra aussitôt son corrigé.
  en: Each student will see their solution at once.
confirm: {fr: "Oui, clore", en: "Yes, close it"}
reopen: {fr: Rouvrir le devoir, en: Reopen the sheet}
hand_out: {fr: Liens, en: Links}
slips: {fr: Coupons à imprimer, en: Slips to print}
slip_note: {fr: Ce lien est personnel., en: This link is yours alone.}
marks: {fr: Notes, en: Marks}
no_marks: {fr: Les notes n'ont pas pu être calculées., en: The marks could not be made.}
answers: {fr: Réponses, en: Answers}
started: {fr: <count> sur <total> ont commencé., en: <count> of <total> have started.}
refresh: {fr: Actualiser, en: Refresh}
student: {fr: Étudiant, en: Student}
email: {fr: Courriel, en: Email}
code: {fr: Sujet, en: Sheet}
link: {fr: Lien, en: Link}
last_saved: {fr: Dernier envoi, en: Last saved}

bank: {fr: Banque d'exercices, en: Exercise bank}
tag: {fr: "Thème :", en: "Topic:"}
all_tags: {fr: tous, en: all}
questions: {fr: <count> questions, en: <count> questions}
practice_title: {fr: Entraînement, en: Practice}
other_values: {fr: Autres valeurs, en: Other values}
slider: {fr: Faire bouger le mécanisme, en: Move the mechanism}
