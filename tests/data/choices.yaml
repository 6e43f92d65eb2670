# Answers to the bank's choices, as students write them. Model-labelled.
# Under `means`, each list is that of an option, by its letter. Answers are separated by " | ".
# `correct` and `incorrect` hold details, true or false; `invalid` goes to the teacher whatever the right option.
- exercise: axe-a-vis
  question: moteur
  means:
    A: >-
      oui | Oui. | OUI ! | A | a) | A. oui | réponse A | l'exigence est satisfaite | L’exigence est bien satisfaite. | exigence respectée
      | cahier des charges validé | Le cahier des charges est respecté | oui car 2,1 < 2,5 | oui, 8,2 < 10 N.m | oui (8,2 N.m ≤ 10 N.m)
      | oui 8,2<10 | satisfaite | Oui, l'exigence est vérifiée | le moteur convient | C < Cmax donc oui | C = 8 N.m < Cmax => exigence validée
      | l'exigence est donc satisfaite | CdC respecté | oui car le couple ne dépasse pas Cmax | yes | the requirement is met
      | yes, since 8 < 10 | l'exigence C ≤ Cmax est satisfaite | L'exigence est-elle satisfaite ? Oui | la réponse est oui | Réponse : oui
      | C = 8 N.m or Cmax = 10 N.m donc oui | oui elle est satisfaite | c'est conforme au cahier des charges | vrai | oui, largement
      | oui, le couple ne dépasse pas Cmax | le système répond à l'exigence | exigence satisfaite car C<Cmax | oui parce que C est plus petit
    B: >-
      non | Non. | B | b | B) non | L'exigence n'est pas satisfaite | exigence non respectée | non, 21,5 > 10 N.m | pas satisfaite
      | non satisfaite | Non, l'exigence n'est pas respectée. | non l'exigence n'est pas validée | le moteur ne convient pas
      | le cahier des charges n'est pas validé | 21,5 > 10, non | l'exigence n'est donc pas satisfaite | non car C > Cmax | insatisfaite
      | no | the requirement is not met | No, it isn't met | not satisfied | non, le couple est trop grand | moteur insuffisant
      | non (C = 21,5 N.m > Cmax = 10 N.m) | il ne respecte pas l'exigence | exigence pas respectée | non-respectée | non : C > Cmax
      | C > Cmax, l'exigence n'est pas satisfaite | non, elle ne l'est pas car 21 > 10 | non car l'exigence n'est pas satisfaite
      | Non, le moteur n'est pas assez puissant | Comme C > Cmax, l'exigence n'est pas satisfaite | non, C est supérieur à Cmax
      | C = 21,5 N.m ; C > Cmax ; non | Non pas du tout | ça ne respecte pas l'exigence | non, le couple est insuffisant | l exigence n est pas ok
  invalid: >-
    oui ou non | oui/non | oui non | oui, non | oui et non | oui mais non | peut-être | peut-être oui | peut être: oui | oui ? | presque
    | presque satisfaite | oui, presque | A B | A, B | A ou B | A. non | B. oui | pas oui | pas non | oui, l'exigence n'est pas satisfaite
    | non, l'exigence est satisfaite | non, satisfaite | l'exigence n'est pas non satisfaite | pas insatisfaite | n'est pas pas satisfaite
    | oui si C < Cmax | oui pour C < 10 | oui sauf au démarrage | oui car l'exigence de couple n'est pas satisfaite | oui car 21 < 10
    | oui, 21 N.m < 10 N.m | oui car 2 < 3, ou non | oui car 2 < 3 mais non | oui donc non | je pense que oui | oui je crois | C < Cmax
    | l'exigence | l'exigence est-elle satisfaite | satisfaite ou pas | partiellement satisfaite | pas toujours satisfaite | ≠ oui | != non
    | oui, le couple est trop grand | ni oui ni non | yes or no | yes or not | maybe yes | is the requirement met | oui (pas sûr) | oui bof
    | l'exigence n'est satisfaite | l'exigence serait satisfaite | l'exigence doit être satisfaite | trop grand | oui car je sais pas
    | pas largement satisfaite | l'exigence n'est plus satisfaite | oui (ou pas) | oui car 2 < 3 (non) | C | non satisfaite, satisfaite
    | si C < Cmax alors oui | à vérifié | oui, pas assez puissant | guère satisfaite C inférieur | non, le couple ne dépasse pas Cmax | non car C > Cmax enfin oui
- exercise: repartiteur-hybride
  question: exigence
  means:
    A: oui | oui, la voiture peut rouler à cette allure | exigence satisfaite
    B: non, la voiture ne peut pas rouler à cette allure | l'exigence n'est pas satisfaite | non, elle ne peut pas rouler
  invalid: non, la voiture peut rouler | oui, la voiture ne peut pas rouler | la voiture | l'exigence peut être satisfaite
- exercise: renvoi-conique
  question: exigence
  means:
    A: oui, la vitesse reste inférieure à Vmax | exigence respectée
    B: non, elle dépasse Vmax | non, V = 85 m/s > 80 m/s | Exigence non satisfaite
  invalid: non, la vitesse reste inférieure à Vmax
- exercise: came-et-soupape
  question: uniforme
  means:
    A: oui | oui, elle est constante | λ' est constante
    B: >-
      non | non, elle varie | λ' n'est pas constante | non car dλ/dθ dépend de θ | pas constante | non, lambda' n'est pas constante
      | non car θ' est constante mais pas dλ/dθ | no, it is not constant
  invalid: θ' est constante | non, elle est constante | presque constante | exigence satisfaite
- exercise: bras-rr
  question: chaine
  means:
    A: >-
      ouverte | chaine ouverte simple | Chaîne ouverte | c'est une chaîne ouverte | chaîne simple ouverte | chaîne cinématique ouverte
      | ouvert | open chain | ouverte car pas de boucle fermée | ouverte, pas de boucle | ouverte (aucun cycle) | A - ouverte
      | il s'agit d'une chaîne de solides ouverte | ouverte, pas fermée
    B: fermée | chaîne fermée simple | fermee | boucle fermée | closed loop | fermée à une boucle | B. fermée | fermée (1 cycle)
    C: complexe | chaîne fermée complexe | chaine complexe | complex | complexe car plusieurs boucles fermées
  incorrect: ouverte à deux boucles | ouverte, 1 cycle
  invalid: simple | chaîne | pas fermée | ouverte ou fermée | ouverte fermée | semi-ouverte | ouverte complexe | pas ouverte | non ouverte
- exercise: bras-rr
  question: trajectoire
  means:
    A: un point fixe | immobile | un point | B est immobile
    B: segment | une droite | B | un segment de droite | trajectoire rectiligne
    C: >-
      cercle | un arc de cercle | B décrit un cercle | le point B décrit un arc de cercle | La trajectoire de B est un cercle | circulaire
      | C. un cercle ou un arc de cercle | cercle ou arc de cercle | a circle | cercle car B reste à distance constante de A | c
    D: une autre courbe | courbe quelconque
  correct: >-
    cercle de centre A et de rayon b | un cercle de centre A | cercle de rayon b | arc de cercle de centre A, de rayon AB | cercle centré en A
    | cercle de centre A et de rayon 250 mm | cercle de rayon 0,25 m | cercle de rayon R = b | cercle de rayon b = 25 cm | cercle d'axe (A,z0)
    | cercle d'axe (A, z2) et de rayon ||AB|| | cercle (centre A, rayon b) | cercle de centre A dans le plan (O,x0,y0) | cercle de diamètre 2b
    | cercle de centre A et de normale z1 | circle centred at A with radius b | cercle autour de A | cercle, centre : A, rayon : b
    | cercle de centre $A$ et de rayon $b$ | cercle de centre A rayon b | cercle dans le plan (x1, y1) | cercle de centre A donc C
    | T(B,2/1) : cercle de centre A | cercle de rayon b (250 mm) | cercle de centre A fixe dans 1
  incorrect: >-
    cercle de centre O et de rayon a | un cercle de centre O | cercle de centre A et de rayon a | cercle de centre O et de rayon b
    | cercle de rayon a+b | cercle de rayon 325 mm | cercle de rayon OB | cercle d'axe (O,z0) | cercle d'axe (A,x1) | cercle de centre B
    | cercle de centre A dans le plan (A,x0,z0) | cercle de diamètre b | cercle (centre O) | cercle autour de O | cercle de rayon b = 300 mm
    | cercle de centre O donc C | cercle de centre O et de rayon k | cercle de rayon -b | C, de centre O | circle with radius a
    | cercle de rayon b (325 mm) | cercle de rayon a fixe
  invalid: >-
    cercle ou segment | cercle de centre A ou O | cercle de centre Z | cercle de rayon 250 | cercle de rayon variable | demi-cercle | courbe
    | cercle de centre | cercle pas de centre A | B. cercle | pas un cercle | ellipse | cercle, R = a | cercle O | cercle de rayon ≠ b
    | cercle de rayon > b | cercle de centre A, O | grand cercle | cercle (O, a) | T(B,2/0) est un cercle | cercle de rayon d axe z0
- exercise: anemometre
  question: trajectoire
  correct: cercle de centre O et de rayon a | A décrit un cercle de centre O, de rayon a, d'axe (O,z0) | cercle de rayon OA
  incorrect: cercle de centre O et de rayon R | cercle de centre A
- exercise: essuie-glace
  question: trajectoire
  correct: arc de cercle de rayon L | cercle de rayon AB | cercle de rayon CD
  incorrect: arc de cercle de centre A et de rayon L | cercle de centre D | cercle de rayon h
- exercise: roue-cycloide
  question: trajectoire-centre
  correct: >-
    droite de direction x0 | segment de droite (C,x0) | droite parallèle à x0 | une droite passant par C et de direction -x0
    | droite dans le plan (O,x0,y0)
  incorrect: droite (O,x0) | droite de direction y0 | segment selon x1 | droite (OI) | droite passant par I
  invalid: segment [OC] | segment selon x | segment de longueur 2R | segment de centre O
- exercise: bras-deux-axes
  question: liaison
  means:
    A: pivot | liaison pivot | une liaison pivot | Pivot. | La liaison entre 1 et 2 est une pivot | revolute joint | pivot car une seule rotation
    B: glissière | liaison glissière | prismatique | Glissière, car il ne reste pas de pivot
    C: pivot glissant | pivot-glissant | liaison pivot glissante
    D: hélicoïdale | liaison helicoidale | vis-écrou | glissière hélicoïdale
    E: rotule | sphérique | rotule ou sphérique | liaison sphérique (rotule) | ball joint
    F: ponctuelle | contact ponctuel | liaison sphère-plan | sphère/plan | ponctuelle (sphère-plan) | appui ponctuel | point contact
  invalid: >-
    pivot ou glissière | pas une pivot | pivot glissière | pivot, glissière | pivot (ou rotule) | pivot (glissant) | pivot: glissière
    | rotule à doigt | appui plan | liaison | non pivot | pivot car c'est une glissière | A. glissière | A glissière | pivot non glissant ?
    | pivot et glissière | pivot + glissière | ce n'est pas donc une pivot | sphère-cylindre | pivot? | pivot : non
    | pivot car une rotation, voire rotule
- exercise: bras-a-vis
  question: liaison
  correct: >-
    pivot d'axe (A,z0) | pivot d'axe (A, z4) | pivot d'axe z0 | pivot d'axe -z0 | pivot (A,z0) | pivot de centre A et d'axe z0 | pivot en A
    | liaison pivot d'axe Az0 | pivot d'axe (Az0) | pivot d'axe $(A, \vec{z}_0)$ | pivot d'axe (A;z0) | pivot autour de z0 | pivot d'axe x0∧y0
    | pivot about (A, z0) | pivot d’axe (A,z⃗0) | pivot d'axe (A,z0) entre 4 et 0 | pivot d'axe z0 = z1 | pivot d'axe (A, \vec{z_0})
    | L4/0 : pivot d axe A,z0
  incorrect: >-
    pivot d'axe (B,z0) | pivot d'axe x0 | pivot (C,z0) | pivot de centre B | pivot d'axe (A,y4) | pivot d'axe Bz0 | pivot d'axe 0*z0
    | pivot d'axe B,z0
  invalid: pivot d'axe vertical | pivot d'axe (Q,z0) | pivot d'axe z0 ou x0 | pivot de rayon a | pivot d'axe a
- exercise: bras-glissiere-pivot
  question: liaison
  correct: glissière de direction x0 | glissière d'axe (O,x0) | glissière d'axe (B, x1) | glissière suivant -x0
  incorrect: glissière de direction y0 | glissière d'axe (O,x2)
- exercise: cylindre-oscillant
  question: liaison
  correct: pivot glissant d'axe (A,x3) | pivot glissant d'axe (B,x3) | pivot glissant d'axe (B,x2) | pivot glissant d'axe (AB)
  incorrect: pivot glissant d'axe (O,x3) | pivot glissant d'axe (A,x1) | pivot glissant d'axe (OA)
- exercise: excentrique
  question: liaison
  correct: >-
    ponctuelle de normale y0 | sphère-plan de normale (I,y0) | contact ponctuel en I | ponctuelle en I de normale y2 | sphère-plan (I, y0)
    | sphère-plan de centre A et de normale y0 | ponctuelle de normale (A,y0) | ponctuelle au point I
  incorrect: ponctuelle de normale x0 | ponctuelle de normale (O,y0) | contact ponctuel en B | ponctuelle de normale y1
- exercise: bras-rt
  question: mouvement
  means:
    A: rotation | rotation autour d'un axe fixe | mouvement de rotation | A. rotation autour d'un axe fixe | rotation about a fixed axis
    B: translation rectiligne | mouvement de translation rectiligne | 2/1 est une translation rectiligne | translation rectiligne car glissière
    C: translation circulaire | C
    D: hélicoïdal | mouvement hélicoïdal | hélicoïdal car rotation et translation
    E: quelconque | mouvement quelconque
  correct: translation rectiligne de direction x1 | translation selon x1 | translation d'axe (O,x2) | translation rectiligne suivant OA
  incorrect: translation rectiligne de direction x0 | translation selon y1
  invalid: translation | rotation et translation | translation rectiligne uniforme | rotation ou translation rectiligne | rotation autour d'un point
- exercise: essuie-glace
  question: mouvement
  correct: translation circulaire de rayon L | translation circulaire dans le plan (x0,y0)
  incorrect: translation circulaire de rayon d
  invalid: translation circulaire de centre A
- exercise: portail
  question: mouvement
  correct: mouvement plan quelconque | quelconque dans le plan (A,x0,y0) | mouvement plan quelconque de normale z0
  incorrect: quelconque dans le plan (x0,z0)
- exercise: renvoi-conique
  question: nature
  means:
    A: >-
      réducteur | c'est un réducteur | un réducteur de vitesse | la transmission est un réducteur | réducteur car k < 1 | réducteur (|r| < 1)
      | speed reducer | elle réduit la vitesse | réducteur, pas un multiplicateur | r = 0,3 < 1 donc c'est un réducteur
    B: multiplicateur | Il s'agit d'un multiplicateur de vitesse | multiplicateur, ω2/ω1 > 1 | multiplicateur (rapport > 1)
  invalid: oui | réducteur ou multiplicateur | pas un multiplicateur | réducteur de rapport 5 | réducteur multiplicateur | réducteur, k = 7
- exercise: train-simple
  question: sens
  means:
    A: >-
      même sens | meme sens | oui | oui, même sens | ils tournent dans le même sens | 1 et 4 tournent dans le même sens | le même
      | même sens de rotation | même sens car deux contacts extérieurs | sens identiques | same direction | même sens (r > 0)
    B: >-
      sens contraires | sens opposé | non | en sens inverse | ils ne tournent pas dans le même sens | non, sens opposés | pas le même sens
      | la sortie tourne en sens inverse de l'entrée | opposite directions | Non, ils tournent en sens contraire
  invalid: sens | oui, sens contraires | non, même sens | non même sens | même sens ou sens contraire | sens horaire | 2 et 3 tournent dans le même sens
- exercise: vis-ecrou
  question: sens
  means:
    A: sens positif | positif | dans le sens positif | selon +x0 | vers les x positifs | sens des x0 croissants
    B: sens négatif | selon -x0 | il se déplace dans le sens négatif de x0
  invalid: pas positif | selon +y0 | vers la droite | positif ou négatif
- exercise: prothese-cheville
  question: entree
  correct: λ | lambda | Lambda | $\lambda$ | λ(t) | le paramètre d'entrée est λ | entrée = λ | la longueur λ | λ car le vérin l'impose
  incorrect: θ | l'angle theta
  invalid: λ' | λ ou θ | λ, θ | pas λ | λ est la sortie | -λ | 2λ
- exercise: vis-differentielle
  question: mvt
  correct: hélicoïdal d'axe x0 | mouvement hélicoïdal de pas p1 à droite | hélicoïdal d'axe x0, pas à droite
  incorrect: hélicoïdal d'axe y0 | hélicoïdal de pas p2 | hélicoïdal à gauche | hélicoïdal de pas 40 mm
- exercise: ciseaux
  question: chaine
  correct: complexe à 2 boucles | complexe car 2 boucles fermées | complexe (deux cycles indépendants)
  incorrect: complexe à 3 boucles
- exercise: echelle
  question: traj
  correct: cercle de centre O et de rayon L/2 | cercle de rayon OG
  incorrect: cercle de centre A et de rayon L/2 | cercle de rayon L
