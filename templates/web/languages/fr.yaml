# Les phrases de l’atelier. Celles de templates/languages sont aussi disponibles.
language: Français
jobs: Tâches
skip: Aller au contenu
line: Ligne {line}
working: Calcul en cours…
stop: Arrêter
cancel: Annuler
close: Fermer
download: Télécharger
previous: Précédent
next: Suivant
problems:
  name: Problèmes
  own: Dans ce dossier
  none: Aucun problème pour l’instant.
  search: Rechercher
  no_match: Aucun résultat.
topic:
  bernoulli: Bernoulli
  circuits: Circuits
  flow-rates: Débits
  fluid-power: Hydraulique de puissance
  head-losses: Pertes de charge
  heat: Thermique
  mechanics: Mécanique
  momentum: Quantité de mouvement
  open-channels: Écoulements à surface libre
  potential-flow: Écoulements potentiels
  pumps: Pompes
  similitude: Similitude
  statics: Statique des fluides
  thermodynamics: Thermodynamique
  viscous-flow: Écoulements visqueux
welcome:
  title: Posez les lois. Obtenez le corrigé.
  lead: >-
    Écrivez un problème en équations non résolues, avec leurs unités : le corrigé suit la frappe. Vérifiez ensuite
    une copie, ou donnez à chaque étudiant un sujet différent.
  examples: Partir d’un exemple
write:
  name: Rédiger
  new: Nouveau problème
  new_name: probleme.yaml
  editor: Le fichier du problème
  completions: Suggestions
  sheet: Le corrigé
  edition: Édition
  save: Enregistrer
  saved: Enregistré
  unsaved: Non enregistré
  revert: Rétablir
  save_as: Enregistrer dans ce dossier
  file_name: Nom du fichier
  conflict: Le fichier sur le disque est différent
  conflict_text: Un fichier de ce nom contient autre chose, ou a été modifié depuis son ouverture.
  rename: Choisir un autre nom
  replace: Le remplacer
  data: Essayer d’autres données
  data_hint: Le fichier reste tel quel.
  changed: modifiées
  reset: Revenir aux données du fichier
laws:
  name: Lois
  search: Rechercher une loi
  insert: Insérer
format:
  md: Markdown
  tex: LaTeX
  json: JSON
  html: HTML
  pdf: PDF
  docx: Word
  moodle: Test Moodle
  qti: Test Canvas
  practice: Page d’entraînement
check:
  name: Vérifier
  work: La copie
  placeholder: Tapez ou collez un calcul, ou déposez son fichier ici.
  file: Ouvrir un fichier…
  file_hint: Texte brut, Markdown, LaTeX, Word, PDF ou notebook, jusqu’à {megabytes} Mo.
  attached: est vérifié à la place du texte.
  detach: Le retirer
  against: Problème
  alone: Aucun, relire la copie seule
  verdicts: Verdicts
  lead: Chaque ligne reçoit un verdict motivé. Choisissez le problème pour avoir aussi la note.
  try: Essayer un exemple
  sample: |
    Une balle de masse $m = 0{,}2$ kg tombe de $h = 5$ m, avec $g = 9{,}81$ m/s².
    $$m g h = \frac{1}{2} m v^2$$
    $$v = \sqrt{2 g h}$$
    $$v = \sqrt{2 \times 9{,}81 \times 5} = 7{,}0 \text{ m/s}$$
    $$p = m v = 0{,}2 \times 7{,}0 = 1{,}4 \text{ kg m/s}$$
examine:
  name: Évaluer
  title: Un sujet différent pour chaque étudiant
  earlier: Examens de ce dossier
  problems: Problèmes
  picked: Les problèmes choisis, dans l’ordre
  students: Étudiants
  class: Déposez ici la liste de la classe, ou choisissez-la
  class_hint: CSV, XLSX, un nom par ligne, ou l’export de votre plateforme
  count: Ou un nombre de sujets
  formats: Formats
  formats_hint: Les sujets en HTML et le tableau des réponses sont toujours écrits.
  more: En-tête et options
  header: {title: Titre, institution: Établissement, course: Cours, date: Date, duration: Durée}
  seed: Graine du tirage
  hand_in: Indiquer sur chaque sujet comment rendre le travail
  add: Ajouter des retardataires aux sujets déjà dans ce dossier
  folder: Dossier
  new_name: examen-{number}
  draw: Tirer les sujets
  no_problem: Choisissez au moins un problème.
  nobody: Donnez une liste de classe, ou un nombre de sujets.
  taken: '{name} contient déjà des sujets. Choisissez un autre dossier, ou cochez l’option qui ajoute des retardataires.'
job:
  Starting: Démarrage…
  Drawing: 'Tirage des données : {done} sur {total}'
  Writing: 'Écriture : {done} sur {total}'
  Merging: 'Assemblage des PDF : {done} sur {total}'
  Exporting: 'Export : {done} sur {total}'
  Marking: 'Correction : {done} sur {total}'
papers:
  name: Sujets
  count: ['{count} sujet, tiré avec la graine {seed}.', '{count} sujets, tirés avec la graine {seed}.']
  spread: Dispersion des réponses
  least: Minimum
  greatest: Maximum
  distinct: Distinctes
file:
  statement: Énoncés
  solution: Corrigés
  statement_pdf: Tous les énoncés, à imprimer
  solution_pdf: Tous les corrigés, à imprimer
  key_csv: Réponses
  key_xlsx: Réponses et données
  to-mark_xlsx: Grille de réponses vierge
  moodle_xml: Test Moodle
  qti_zip: Test Canvas
  practice_html: Page d’entraînement
  gradebook_xlsx: Relevé de notes
  gradebook_csv: Relevé de notes
  gradebook-moodle_csv: Notes pour Moodle
  gradebook-canvas_csv: Notes pour Canvas
  report_html: Rapport
  feedback: Retours aux étudiants
marks:
  name: Notes
  lead: Chaque étudiant est corrigé sur son propre sujet. Ce que derive ne peut pas juger vous est laissé, avec un point d’interrogation.
  work: Déposez ici ce que les étudiants ont rendu, ou choisissez-le
  work_hint: Un zip de copies, jusqu’à {megabytes} Mo, ou un tableur de résultats
  tolerance: Tolérance
  unit_penalty: Pénalité d’unité
  mark: Corriger
  again: Recorriger toute la classe, à partir d’un autre fichier
  settle: ['Noter la réponse qui vous est laissée', 'Noter les {count} réponses qui vous sont laissées']
  unwritten: Vos notes sont conservées. Écrivez le relevé pour les reporter dans ses fichiers.
  write: Écrire le relevé de notes
  rewrite: Reprendre les notes saisies dans le relevé
  no_work: Donnez un zip ou un tableur.
  no_number: « {text} » n’est pas un nombre.
review:
  answer: question {heading}
  copy: La copie
  expected: 'Attendu :'
  written: Ce qui est écrit
  now: 'Sa note est {got}/{of}.'
  other: Autre
  give: Noter
  left: Encore {count}
error:
  title: C’est impossible
  back: Revenir à l’atelier
  stopped: Arrêté.
  crash: derive a échoué. Son terminal donne les détails, pour signaler le problème.
  offline: L’atelier ne répond pas. Relancez derive serve, et ouvrez son adresse. Votre texte est conservé.
  400: Cette requête est illisible.
  403: Ouvrez l’adresse affichée par derive serve, avec son jeton.
  404: Il n’y a rien à cette adresse.
  409: Les copies ont été corrigées à nouveau depuis l’affichage de cette page. Rouvrez les notes.
  413: C’est trop volumineux. Un fichier peut faire {megabytes} Mo.
