# Marks, feedback and the class report.

student: {fr: Élève, en: Student}
email: {fr: Courriel, en: Email}
mark: {fr: Note, en: Mark}
mark-out-of: {fr: Note sur <scale>, en: Mark out of <scale>}
marks: {fr: Notes, en: Marks}
points: {fr: Points, en: Points}
maximum: {fr: Barème, en: Out of}
remark: {fr: Remarque, en: Remark}
comment: {fr: Commentaire, en: Comment}
question: {fr: Question, en: Question}
answer: {fr: Réponse, en: Answer}
answers: {fr: Réponses, en: Answers}
verdict: {fr: Verdict, en: Verdict}
message: {fr: Message, en: Message}
place: {fr: Fichier, en: File}
exercise: {fr: Exercice <number>, en: Exercise <number>}
copy: {fr: Sujet <code>, en: Copy <code>}

standing-marked: {fr: '', en: ''}
standing-absent: {fr: absent, en: absent}
standing-review: {fr: à vérifier, en: to check}
overridden: {fr: modifié par le professeur, en: changed by the teacher}
provisional:
  fr: "Note provisoire\u00a0: une partie de la copie reste à vérifier par le professeur."
  en: 'Provisional mark: part of this paper is still to be checked by the teacher.'

status-correct: {fr: Juste, en: Correct}
status-partial: {fr: En partie juste, en: Partly correct}
status-incorrect: {fr: Faux, en: Incorrect}
status-invalid: {fr: Illisible, en: Unreadable}
status-blank: {fr: Sans réponse, en: No answer}

your-answer: {fr: Votre réponse, en: Your answer}
read-as: {fr: Lue comme, en: Read as}
teacher-says: {fr: Professeur, en: Teacher}

damaged-date:
  fr: Le tableur a changé cette réponse en date.
  en: The spreadsheet turned this answer into a date.
damaged-formula:
  fr: Le tableur a changé cette réponse en formule.
  en: The spreadsheet turned this answer into a formula.
damaged-number:
  fr: Le tableur a changé cette réponse en nombre, sans ses zéros finaux.
  en: The spreadsheet turned this answer into a number, without its final zeros.
damaged-parts:
  fr: La réponse enregistrée par Moodle n’a pas le nombre de champs de l’exercice.
  en: The response kept by Moodle does not have as many fields as the exercise.
damaged-cut:
  fr: Moodle a coupé cette réponse dans son rapport.
  en: Moodle cut this answer out of its report.
damaged-points:
  fr: Cette case semble contenir des points, et non une réponse.
  en: This cell seems to hold points, and not an answer.
damaged-columns:
  fr: Deux colonnes donnent deux réponses à cette question.
  en: Two columns give two answers to this question.
damaged-structure:
  fr: Cette réponse n’est pas du texte ; il lui manque sans doute des guillemets.
  en: This answer is not text; it probably lacks quotes.

report-title: {fr: Bilan de la classe, en: Class report}
papers: {fr: copies notées, en: papers marked}
absentees: {fr: absents, en: absent}
mean: {fr: moyenne, en: mean}
median: {fr: médiane, en: median}
deviation: {fr: écart type, en: standard deviation}
range: {fr: notes extrêmes, en: lowest and highest}
to-check: {fr: À vérifier, en: To check}
distribution: {fr: Répartition des notes, en: Distribution of marks}
success: {fr: Réussite par question, en: Success per question}
success-note:
  fr: Le pourcentage est la part des points obtenus par les élèves présents.
  en: The percentage is the share of the points earned by the students present.
mistakes: {fr: Erreurs les plus fréquentes, en: Commonest mistakes}
mistake: {fr: Erreur, en: Mistake}
students: {fr: Élèves, en: Students}
example: {fr: Exemple, en: Example}
unreadable: {fr: Réponses illisibles à relire, en: Unreadable answers to review}
unreadable-note:
  fr: >-
    Elles valent 0 tant que vous n’avez pas tranché. Dans <file>, remplissez « Points », ou « Lire comme » pour faire
    corriger la réponse récrite avec les valeurs de chaque élève, puis relancez la correction.
    Une décision vaut pour tous les élèves de la ligne.
  en: >-
    They score 0 until you decide. In <file>, fill in "Points", or "Read instead" to have the retyped answer marked
    with each student's values, then mark again. One decision holds for all the students of a row.
reference: {fr: Référence, en: Reference}
read-instead: {fr: Lire comme, en: Read instead}
read-by-teacher: {fr: Réponse déchiffrée par le professeur., en: The teacher made out this answer.}
expected: {fr: Attendu, en: Expected}
expected-varies: {fr: Dépend du sujet, en: Depends on the copy}
decision: {fr: Décision, en: Decision}
undecided: {fr: À trancher, en: To decide}
lookalikes: {fr: Résultats justes pour un autre sujet, en: Results that are right for another variant}
lookalikes-note:
  fr: >-
    Ces résultats sont faux avec les valeurs de l’élève et justes avec celles d’un autre sujet.
    Dans une classe, une coïncidence isolée est fréquente et ne prouve rien.
  en: >-
    These results are wrong with the student's values and right with those of another variant.
    In a class, a single coincidence is common and proves nothing.
right-for: {fr: Justes pour, en: Right for}
nothing: {fr: Rien à signaler., en: Nothing to report.}
more: {fr: … et <count> de plus., en: … and <count> more.}

diagnosis-none: {fr: Même réponse fausse, en: Same wrong answer}
diagnosis-dimension: {fr: Défaut d’homogénéité, en: Wrong dimension}
diagnosis-forbidden-symbol: {fr: Symbole à éliminer, en: Symbol to eliminate}
diagnosis-shape: {fr: Nature de la réponse, en: Wrong kind of answer}
diagnosis-sign: {fr: Erreur de signe, en: Wrong sign}
diagnosis-inverse: {fr: Rapport inversé, en: Reciprocal}
diagnosis-factor: {fr: Facteur constant, en: Constant factor}
diagnosis-sin-cos: {fr: Sinus et cosinus échangés, en: Sine and cosine exchanged}
diagnosis-missing-term: {fr: Terme oublié, en: Missing term}
diagnosis-wrong-base: {fr: Mauvaise base, en: Wrong basis}
diagnosis-wrong-point: {fr: Torseur non déplacé, en: Twist not moved}
diagnosis-unit: {fr: Unité absente ou fausse, en: Unit missing or wrong}
diagnosis-rpm: {fr: tr/min pris pour des rad/s, en: rpm taken for rad/s}
diagnosis-degrees: {fr: Degrés pris pour des radians, en: Degrees taken for radians}
diagnosis-rounding: {fr: Arrondi, en: Rounding}
diagnosis-action-reaction: {fr: Action prise pour sa réciproque, en: Action taken for its reaction}
diagnosis-count: {fr: Erreur de dénombrement, en: Miscount}
diagnosis-huygens: {fr: Théorème de Huygens, en: Parallel-axis theorem}
diagnosis-efficiency: {fr: Rendement mal placé, en: Efficiency misplaced}
diagnosis-friction: {fr: Loi de Coulomb, en: Coulomb’s law}
diagnosis-direction: {fr: Inégalité dans le mauvais sens, en: Inequality the wrong way}
diagnosis-boundary: {fr: Limite fausse, en: Wrong limit}
diagnosis-strategy: {fr: Démarche qui n’aboutit pas, en: Strategy that does not work}
diagnosis-carried: {fr: Erreur reportée, en: Carried error}

notice-unknown-student:
  fr: Absent de la liste de la classe. Ses réponses ne sont pas notées.
  en: not in the class list, so not marked; correct the name, or add the code of the copy
notice-misspelt-student:
  fr: Absent de la liste de la classe. Ses réponses ne sont pas notées. S’agit-il de <names> ?
  en: not in the class list, so not marked; is it <names>? If so, correct the name
notice-namesakes:
  fr: Plusieurs élèves portent ce nom (<names>). Ces réponses ne sont pas notées ; ajoutez le courriel ou le code du sujet.
  en: several students have this name (<names>), so not marked; add the e-mail or the code of the copy
notice-same-name:
  fr: Porte le même nom que <names>, et compte pour un autre élève.
  en: has the same name as <names>, and is marked as another student
notice-contradiction:
  fr: Le nom, le courriel et le code ne désignent pas le même élève (<names>). Ces réponses ne sont pas notées.
  en: the name, e-mail and code are not those of one student (<names>), so not marked; correct the row
notice-other-name:
  fr: Reconnu à son code ou à son courriel comme <names>.
  en: marked as <names>, going by the code or the e-mail
notice-other-email:
  fr: Reconnu à son nom comme <names>, malgré un autre courriel.
  en: marked as <names>, going by the name although the e-mail differs
notice-nameless:
  fr: Des réponses sans nom ni code ne sont pas notées.
  en: answers with no name or code are not marked; say whose they are
notice-unknown-code:
  fr: Aucun sujet ne porte le code <code>. Ces réponses ne sont pas notées ; vont-elles avec cette feuille ?
  en: no copy has the code <code>, so not marked; correct it, or check that these answers go with this sheet
notice-no-code:
  fr: Sans le code du sujet, ces réponses ne peuvent pas être notées.
  en: not marked, as nothing says which copy was answered; add a column Code
notice-unknown-variant:
  fr: Cette tentative porte sur une variante absente de la clé, et n’est pas notée.
  en: this attempt drew a variant that is not in the key, so not marked; use the key of the export that the quiz uses
notice-shifted:
  fr: Cette ligne a plus de cases que l’en-tête, et n’est pas notée. Mettez entre guillemets les réponses qui contiennent le séparateur.
  en: the row has more cells than the header, so not marked; put quotes around answers that hold the separator
notice-unreadable-file:
  fr: Ce fichier n’a pas pu être lu (<reason>).
  en: 'not read: <reason>'
notice-skipped-sheet:
  fr: La feuille <number> du classeur ne nomme aucune question, et n’est pas lue.
  en: sheet <number> of the workbook names no question, and is left out
notice-unknown-question:
  fr: « <name> » ne désigne aucune question ; ce qui s’y trouve n’est pas noté.
  en: '`<name>` names no question, so what is under it is not marked; use a label such as Q1.2'
notice-ambiguous-question:
  fr: « <name> » peut désigner plusieurs questions (<labels>) ; ce qui s’y trouve n’est pas noté.
  en: '`<name>` may mean several questions (<labels>), so what is under it is not marked; use a label such as Q1.2'
notice-never-answered:
  fr: >-
    Aucun fichier ne mentionne les questions <labels> pour <count> élève(s), dont la note reste à vérifier (<names>).
    Ajoutez le fichier qui les contient, ou donnez leurs points dans overrides.csv. Sinon, relancez avec --missing zero
    si elles sont restées sans réponse, ou avec --missing skip si elles n’étaient pas à traiter.
  en: >-
    no file mentions questions <labels> for <count> student(s), who are to check (<names>); add the file that has them,
    or enter their points in overrides.csv; else use --missing zero if they were left unanswered, or --missing skip if
    they were not set
notice-missing-zero:
  fr: Aucun fichier ne mentionne les questions <labels> pour <count> élève(s) (<names>). Elles comptent pour zéro, comme demandé.
  en: no file mentions questions <labels> for <count> student(s) (<names>); they count as unanswered, as asked
notice-missing-skip:
  fr: Aucun fichier ne mentionne les questions <labels> pour <count> élève(s) (<names>). Elles sont retirées de leur barème, comme demandé.
  en: no file mentions questions <labels> for <count> student(s) (<names>); they are left out of their total, as asked
notice-foreign-questions:
  fr: Les questions <numbers> du test ne viennent pas de cet export, et ne comptent pas dans la note.
  en: questions <numbers> of the quiz do not come from this export, and are left out of the mark
notice-quiz-order:
  fr: Les questions du test sont supposées suivre l’ordre de la feuille.
  en: the questions of the quiz are taken to be in the order of the sheet
notice-repeated-last:
  fr: 'Plusieurs tentatives (<attempts>). La dernière compte : <kept>.'
  en: 'repeated attempts (<attempts>); the last counts: <kept>. See --attempt'
notice-repeated-first:
  fr: 'Plusieurs tentatives (<attempts>). La première compte : <kept>.'
  en: 'repeated attempts (<attempts>); the first counts: <kept>. See --attempt'
notice-repeated-best:
  fr: 'Plusieurs tentatives (<attempts>). La meilleure compte : <kept>.'
  en: 'repeated attempts (<attempts>); the best counts: <kept>. See --attempt'
notice-unfinished:
  fr: Tentative non terminée, dont le rapport de Moodle peut cacher les réponses. Terminez-la dans Moodle et téléchargez à nouveau le rapport, ou donnez la note dans overrides.csv.
  en: the attempt was not submitted, and Moodle's report may hide its answers; have it submitted and download the report again, or override the mark
notice-unfinished-ignored:
  fr: Une tentative non terminée est laissée de côté, au profit d’une tentative terminée.
  en: an unfinished attempt is left aside in favour of a finished one
notice-damaged-date:
  fr: Question <label>, le tableur a changé la réponse en date (<text>). Ressaisissez-la comme du texte.
  en: 'question <label>: the spreadsheet turned the answer into a date (<text>); type it again as text, or override it'
notice-damaged-formula:
  fr: Question <label>, le tableur a changé la réponse en formule (<text>). Ressaisissez-la comme du texte.
  en: 'question <label>: the spreadsheet turned the answer into a formula (<text>); type it again as text, or override it'
notice-damaged-number:
  fr: Question <label>, le tableur a pu retirer les zéros finaux de <text>. Ressaisissez la réponse comme du texte.
  en: 'question <label>: the spreadsheet may have dropped final zeros of <text>; type it again as text, or override it'
notice-damaged-parts:
  fr: Question <label>, la réponse n’a pas le nombre de champs de l’exercice (<text>).
  en: 'question <label>: the response does not have as many fields as the exercise (<text>); override it'
notice-damaged-structure:
  fr: Question <label>, la réponse n’est pas du texte (<text>). Mettez-la entre guillemets.
  en: 'question <label>: the answer is not text (<text>); put it between quotes'
notice-no-email:
  fr: Sans courriel, ces élèves ne figurent pas dans moodle.csv (<names>).
  en: left out of moodle.csv for want of an e-mail (<names>); give a list that has them with --students
notice-damaged-cut:
  fr: Question <label>, Moodle a retiré du rapport ce qui suit un signe « < ». Téléchargez le rapport au format « Tableau HTML », qui garde tout, ou donnez les points dans overrides.csv.
  en: 'question <label>: Moodle drops from its report what follows a typed `<`; download the report as an HTML table, which keeps it, or override these answers'
notice-report-may-be-cut:
  fr: Dans ce format, Moodle retire ce qui suit un signe « < », parfois sans trace. Téléchargez le rapport au format « Tableau HTML », qui garde tout, et corrigez ce fichier.
  en: in this format Moodle drops what follows a typed `<`, at times with no trace; download the report as an HTML table, which keeps everything, and mark that file
notice-damaged-points:
  fr: Question <label>, ces cases semblent contenir des points et non des réponses. Saisissez les points dans overrides.csv, une ligne par question (Élève;Q1.2;1,5) ou une pour la note (Élève;;14).
  en: 'question <label>: these look like points, and this file is for answers; enter points in overrides.csv, a row per question (Name;Q1.2;1.5) or one for the mark (Name;;14)'
notice-damaged-columns:
  fr: Question <label>, deux colonnes donnent deux réponses (<text>). Renommez ou supprimez l’une d’elles.
  en: 'question <label>: two columns give two answers (<text>); rename or remove one of them'
notice-illegible:
  fr: Aucune réponse de cette copie n’a pu être lue. Tranchez dans unreadable.csv.
  en: no answer of this paper could be read; decide on them in unreadable.csv
notice-decisions-locked:
  fr: Ce fichier n’a pas pu être mis à jour. Fermez-le s’il est ouvert, et relancez la correction.
  en: could not be brought up to date; close it if it is open, and mark again
notice-identical-papers:
  fr: <count> copies ont les mêmes réponses, à la lettre, aux questions <labels> (<names>). Leurs notes ne sont pas modifiées.
  en: '<count> papers are identical in questions <labels> (<names>); their marks are unchanged'
notice-online-too:
  fr: Les réponses données en ligne par <count> élève(s) sont aussi notées, avant celles des fichiers.
  en: the answers that <count> student(s) gave online are marked too, before those of the files; --no-online leaves them out
notice-online-left-out:
  fr: Les réponses données en ligne dans ce dossier ne sont pas notées, à cause de --no-online ou d’un autre fichier .sqlite.
  en: the answers given online in this folder are left out, because of --no-online or of another .sqlite file
notice-empty-store:
  fr: Ce fichier ne contient aucune réponse. Si des élèves ont répondu en ligne, copiez aussi le fichier answers.sqlite-wal du dossier servi.
  en: holds no answer; if students did answer online, copy answers.sqlite-wal too from the folder that was served
notice-feedback-removed:
  fr: <count> page(s) de retour d’une correction précédente sont supprimées, faute de note cette fois (<names>). S’il manque un fichier de réponses, relancez la correction avec tous les fichiers.
  en: '<count> feedback page(s) of an earlier run are removed, as these students now have no mark (<names>); if a file of answers was left out, mark again with all the files'
notice-left-class:
  fr: A une date de sortie (<date>), et reste dans la classe. Supprimez sa ligne pour l’en retirer.
  en: has left the class (<date>) but is kept; remove the row to leave them out
notice-lone-names:
  fr: Les noms, tels que <example>, n’ont pas de prénom. Si une colonne les contient, intitulez-la Prénom.
  en: names such as `<example>` have no first name; if a column holds them, head it `Prénom` or `First name`
