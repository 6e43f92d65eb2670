# All the words of each row of the table of joints. Rolling is never an option, so it has only two.
#   name         an option of a question
#   label        on an edge of the joint graph
#   description  in the statement. <axis> is the first direction, with the centre if the joint has one, and <direction>
#                is that direction alone. <line> is the centre with the second direction. Also <point>, <pitch>, <hand>
#   symbol       how a solution recognises it on the diagram
#   spellings    what students may write, as in choices.yaml. They must include the name

pivot:
  name: {fr: pivot, en: pivot}
  label: {fr: Pivot, en: Pivot}
  description: {fr: pivot d'axe <axis>, en: pivot about <axis>}
  symbol:
    fr: "Le symbole ne laisse qu'une rotation : <description>."
    en: "The symbol leaves one rotation only: <description>."
  spellings: {fr: pivot | rotoïde, en: pivot | revolute | hinge}

slider:
  name: {fr: glissière, en: slider}
  label: {fr: Glissière, en: Slider}
  description: {fr: glissière de direction <axis>, en: slider along <axis>}
  symbol:
    fr: "Le symbole ne laisse qu'une translation : <description>."
    en: "The symbol leaves one translation only: <description>."
  spellings: {fr: glissière | prismatique, en: slider | prismatic}

sliding-pivot:
  name: {fr: pivot glissant, en: sliding pivot}
  label: {fr: Pivot glissant, en: Sliding pivot}
  description: {fr: pivot glissant d'axe <axis>, en: sliding pivot about <axis>}
  symbol:
    fr: "Le symbole laisse une rotation et une translation indépendantes, de même axe : <description>."
    en: "The symbol leaves a rotation and a translation about one axis, independent of each other: <description>."
  spellings: {fr: pivot glissant, en: sliding pivot | cylindrical}

helical:
  name: {fr: hélicoïdale, en: helical}
  label: {fr: Hélicoïdale, en: Helical joint}
  description:
    fr: hélicoïdale d'axe <axis>, de pas <pitch> <hand>
    en: helical joint about <axis>, <hand> thread of pitch <pitch>
  symbol:
    fr: "Le filet lie la rotation et la translation : <description>."
    en: "The thread ties the rotation to the translation: <description>."
  spellings: {fr: hélicoïdale | glissière hélicoïdale | vis écrou, en: helical | screw}

ball:
  name: {fr: rotule, en: ball}
  label: {fr: Rotule, en: Ball joint}
  description: {fr: rotule de centre <point>, en: ball joint centred at <point>}
  symbol:
    fr: "Le symbole laisse trois rotations et aucune translation : <description>."
    en: "The symbol leaves three rotations and no translation: <description>."
  spellings: {fr: rotule | sphérique, en: ball | spherical | ball and socket}

contact:
  name: {fr: ponctuelle, en: point contact}
  label: {fr: Ponctuelle, en: Point contact}
  description: {fr: ponctuelle de normale <axis>, en: point contact with normal <axis>}
  symbol:
    fr: "Les deux solides se touchent en un point : <description>."
    en: "The two solids touch at one point: <description>."
  spellings:
    fr: ponctuelle | contact ponctuel | appui ponctuel | sphère plan | sphère/plan | sphère sur plan
    en: point contact | sphere plane | sphere on plane

pinned-ball:
  name: {fr: rotule à doigt, en: pinned ball}
  label: {fr: Rotule à doigt, en: Pinned ball joint}
  description:
    fr: rotule à doigt de centre <point>, de doigt d'axe <line> et de rainure de normale <direction>
    en: pinned ball joint centred at <point>, with its pin along <line> in a slot of normal <direction>
  symbol:
    fr: "Le doigt ôte une des trois rotations de la rotule : <description>."
    en: "The pin removes one of the ball joint's three rotations: <description>."
  spellings:
    fr: rotule à doigt | sphérique à doigt | rotule à ergot
    en: pinned ball | ball with pin | spherical with pin | slotted ball

planar:
  name: {fr: appui plan, en: planar}
  label: {fr: Appui plan, en: Planar joint}
  description: {fr: appui plan de normale <direction>, en: planar joint with normal <direction>}
  symbol:
    fr: "Le symbole laisse deux translations dans le plan et une rotation autour de sa normale : <description>."
    en: "The symbol leaves two translations in the plane and a rotation about its normal: <description>."
  spellings: {fr: appui plan | plane | plan sur plan | plan/plan, en: planar | plane on plane}

sphere-cylinder:
  name: {fr: sphère-cylindre, en: sphere-cylinder}
  label: {fr: Sphère-cylindre, en: Sphere-cylinder}
  description:
    fr: sphère-cylindre (linéaire annulaire) de centre <point> et d'axe <axis>
    en: sphere-cylinder joint centred at <point>, with axis <axis>
  symbol:
    fr: "Le symbole laisse trois rotations et une translation : <description>."
    en: "The symbol leaves three rotations and one translation: <description>."
  spellings:
    fr: sphère cylindre | sphère/cylindre | linéaire annulaire | linéique annulaire | sphère dans cylindre
    en: sphere cylinder | sphere in cylinder | ball in cylinder

cylinder-plane:
  name: {fr: cylindre-plan, en: cylinder-plane}
  label: {fr: Cylindre-plan, en: Cylinder-plane}
  description:
    fr: cylindre-plan (linéaire rectiligne) de droite de contact <line> et de normale <direction>
    en: cylinder-plane joint along the line <line>, with normal <direction>
  symbol:
    fr: "Les deux solides se touchent le long d'une droite : <description>."
    en: "The two solids touch along a line: <description>."
  spellings:
    fr: cylindre plan | cylindre/plan | linéaire rectiligne | linéique rectiligne | cylindre sur plan
    en: cylinder plane | cylinder on plane | line contact

fixed:
  name: {fr: encastrement, en: fixed}
  label: {fr: Encastrement, en: Fixed joint}
  description: {fr: encastrement, en: fixed joint}
  symbol:
    fr: "Le symbole ne laisse aucun mouvement : <description>."
    en: "The symbol leaves no motion: <description>."
  spellings: {fr: encastrement | complète | fixe | encastrée, en: fixed | rigid | welded}

rolling:
  label: {fr: Roulement, en: Rolling}
  description: {fr: roulement sans glissement en <point>, en: rolling without slip at <point>}
