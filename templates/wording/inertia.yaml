# Masses, centres of mass, inertia matrices and balancing.

# The solid
has-matrix:
  fr: matrice d'inertie <matrix> dans la base <base>
  en: inertia matrix <matrix> in the basis <base>
described-below: {fr: "Solide **<solid>** : sa masse est décrite plus bas.", en: "Solid **<solid>**: its mass is described below."}
lone:
  fr: La base orthonormée directe <base> est liée au solide étudié (<solid>).
  en: The right-handed orthonormal basis <base> is attached to the solid under study (<solid>).
shapes:
  fr: "Le solide **<solid>**, de centre d'inertie <centre>, est formé d'éléments homogènes :"
  en: "Solid **<solid>**, whose centre of mass is <centre>, is made of homogeneous parts:"
shapes-mass:
  fr: "Le solide **<solid>** est homogène, de masse <mass> et de centre d'inertie <centre>. On le décrit ainsi :"
  en: "Solid **<solid>** is homogeneous, of mass <mass>, and its centre of mass is <centre>. It is made of:"
shapes-density:
  fr: "Le solide **<solid>** est homogène, <material> et de centre d'inertie <centre>. On le décrit ainsi :"
  en: "Solid **<solid>** is homogeneous, <material>, and its centre of mass is <centre>. It is made of:"
item: {fr: "<name> : <text>.", en: "<name>: <text>."}
hole: {fr: "évidement en forme de <text>", en: "cavity shaped as a <text>"}
repeated:
  fr: <text> ; il y en a <count>, à intervalles réguliers autour de l'axe <axis>
  en: <text>; there are <count>, evenly spaced round the axis <axis>
drawing: {fr: Dessin coté du solide, en: Dimensioned drawing of the solid}
kind-point: {fr: masse ponctuelle, en: particle}
kind-rod: {fr: tige mince, en: thin rod}
kind-plate: {fr: plaque rectangulaire mince, en: thin rectangular plate}
kind-box: {fr: parallélépipède rectangle, en: rectangular block}
kind-triangle: {fr: plaque mince en triangle rectangle, en: thin right-angled triangular plate}
kind-prism: {fr: prisme droit sur un triangle rectangle, en: right-angled triangular prism}
kind-ring: {fr: cerceau mince, en: thin ring}
kind-disc: {fr: disque mince, en: thin disc}
kind-cylinder: {fr: cylindre, en: cylinder}
kind-tube: {fr: cylindre creux, en: tube}
kind-shell: {fr: tube mince, en: thin-walled tube}
kind-half-ring: {fr: demi-cerceau mince, en: thin half-ring}
kind-half-disc: {fr: demi-disque mince, en: thin half-disc}
kind-half-cylinder: {fr: demi-cylindre, en: half-cylinder}
kind-sector: {fr: secteur de cylindre, en: sector of a cylinder}
kind-sphere: {fr: boule, en: solid sphere}
kind-hemisphere: {fr: demi-boule, en: solid hemisphere}
kind-cone: {fr: cône de révolution, en: cone}
mass: {fr: de masse <value>, en: of mass <value>}
removed-mass: {fr: de masse retirée <value>, en: of removed mass <value>}
density-1: {fr: de masse linéique <value>, en: of mass per unit length <value>}
density-2: {fr: de masse surfacique <value>, en: of mass per unit area <value>}
density-3: {fr: de masse volumique <value>, en: of density <value>}
radius: {fr: de rayon <value>, en: of radius <value>}
diameter: {fr: de diamètre <value>, en: of diameter <value>}
inner-radius: {fr: de rayon intérieur <value>, en: of inner radius <value>}
inner-diameter: {fr: de diamètre intérieur <value>, en: of inner diameter <value>}
half-angle: {fr: de demi-angle <value>, en: of half-angle <value>}
length: {fr: de longueur <value>, en: of length <value>}
height: {fr: de hauteur <value>, en: of height <value>}
side: {fr: <value> selon <axis>, en: <value> along <axis>}
sides: {fr: de côtés <sides>, en: with sides <sides>}
legs: {fr: de côtés de l'angle droit <sides>, en: with legs <sides>}
thickness: {fr: d'épaisseur <value>, en: of thickness <value>}
at-point: {fr: en <point>, en: at <point>}
at-centre: {fr: de centre <point>, en: centred at <point>}
at-axial: {fr: d'axe <axis> et de centre <point>, en: with axis <axis> and centre <point>}
at-middle: {fr: "d'axe <axis>, avec <point> à mi-longueur", en: "with axis <axis> and <point> at mid-length"}
at-base:
  fr: d'axe <axis>, s'étendant depuis <point> selon <direction>
  en: with axis <axis>, running from <point> along <direction>
at-end: {fr: s'étendant depuis <point> selon <direction>, en: running from <point> along <direction>}
at-edge:
  fr: s'étendant selon <direction> depuis le milieu <point> d'un côté
  en: running along <direction> from the middle <point> of an edge
at-face:
  fr: s'étendant selon <direction> depuis le centre <point> d'une face
  en: running along <direction> from the centre <point> of a face
at-corner: {fr: à partir du sommet <point>, en: from the corner <point>}
at-right-angle: {fr: à partir de l'angle droit <point>, en: from the right angle <point>}
at-prism: {fr: avec l'angle droit en <point> à mi-épaisseur, en: with the right angle at <point> at mid-thickness}
at-hemisphere:
  fr: de face plane centrée en <point>, du côté de <direction>
  en: with its flat face centred at <point>, on the side of <direction>
at-cone:
  fr: de base centrée en <point>, pointant selon <direction>
  en: with its base centred at <point>, pointing along <direction>
at-apex: {fr: "de sommet <point>, s'ouvrant selon <direction>", en: "with apex <point>, widening along <direction>"}
towards: {fr: du côté de <direction>, en: on the side of <direction>}

# What the statement gives
letters:
  fr: >-
    Une matrice d'inertie se note $\begin{pmatrix} A & -F & -E \\ -F & B & -D \\ -E & -D & C \end{pmatrix}$, avec
    $D = \int y\,z\,\mathrm{d}m$, $E = \int x\,z\,\mathrm{d}m$ et $F = \int x\,y\,\mathrm{d}m$.
  en: >-
    An inertia matrix is written $\begin{pmatrix} A & -F & -E \\ -F & B & -D \\ -E & -D & C \end{pmatrix}$, with
    $D = \int y\,z\,\mathrm{d}m$, $E = \int x\,z\,\mathrm{d}m$ and $F = \int x\,y\,\mathrm{d}m$.
table:
  fr: "On rappelle, pour un solide homogène de masse <mass> et de centre d'inertie <centre>, dans une base $(\\vec{u}, \\vec{v}, \\vec{w})$ :"
  en: "For a homogeneous solid of mass <mass> and centre of mass <centre>, in a basis $(\\vec{u}, \\vec{v}, \\vec{w})$:"
table-rod:
  fr: tige de longueur <length> selon $\vec{w}$
  en: rod of length <length> along $\vec{w}$
table-plate:
  fr: plaque de côtés <a> selon $\vec{u}$ et <b> selon $\vec{v}$
  en: plate with sides <a> along $\vec{u}$ and <b> along $\vec{v}$
table-box:
  fr: parallélépipède de côtés <a>, <b>, <c> selon $\vec{u}$, $\vec{v}$, $\vec{w}$
  en: block with sides <a>, <b>, <c> along $\vec{u}$, $\vec{v}$, $\vec{w}$
table-triangle:
  fr: triangle rectangle en <origin>, de côtés <a> selon $\vec{u}$ et <b> selon $\vec{v}$
  en: triangle with its right angle at <origin> and legs <a> along $\vec{u}$ and <b> along $\vec{v}$
table-prism:
  fr: prisme d'épaisseur <c>, de section médiane rectangle en <origin> et de côtés <a> selon $\vec{u}$ et <b> selon $\vec{v}$
  en: prism of thickness <c>, whose middle section has its right angle at <origin> and legs <a> along $\vec{u}$ and <b> along $\vec{v}$
table-ring:
  fr: cerceau de rayon <big> et d'axe $\vec{w}$
  en: ring of radius <big> and axis $\vec{w}$
table-disc:
  fr: disque de rayon <big> et d'axe $\vec{w}$
  en: disc of radius <big> and axis $\vec{w}$
table-cylinder:
  fr: cylindre de rayon <big>, de longueur <length> selon $\vec{w}$
  en: cylinder of radius <big> and length <length> along $\vec{w}$
table-tube:
  fr: cylindre creux de rayons <big> et <small>, de longueur <length> selon $\vec{w}$
  en: tube of radii <big> and <small> and length <length> along $\vec{w}$
table-shell:
  fr: tube mince de rayon <big>, de longueur <length> selon $\vec{w}$
  en: thin-walled tube of radius <big> and length <length> along $\vec{w}$
table-half-ring:
  fr: demi-cerceau de centre <origin>, de rayon <big>, d'axe $\vec{w}$, du côté de $\vec{u}$
  en: half-ring of centre <origin>, radius <big> and axis $\vec{w}$, on the side of $\vec{u}$
table-half-disc:
  fr: demi-disque de centre <origin>, de rayon <big>, d'axe $\vec{w}$, du côté de $\vec{u}$
  en: half-disc of centre <origin>, radius <big> and axis $\vec{w}$, on the side of $\vec{u}$
table-half-cylinder:
  fr: demi-cylindre de rayon <big>, de longueur <length> selon $\vec{w}$, du côté de $\vec{u}$, <origin> étant le milieu de son axe
  en: half-cylinder of radius <big> and length <length> along $\vec{w}$, on the side of $\vec{u}$, <origin> being the middle of its axis
table-sector:
  fr: secteur de rayon <big>, de longueur <length> selon $\vec{w}$, de demi-angle <angle> autour de $\vec{u}$, <origin> étant le milieu de son axe
  en: sector of radius <big>, length <length> along $\vec{w}$ and half-angle <angle> from $\vec{u}$, <origin> being the middle of its axis
table-sphere:
  fr: boule de rayon <big>
  en: solid sphere of radius <big>
table-hemisphere:
  fr: demi-boule de centre <origin>, de rayon <big>, du côté de $\vec{w}$
  en: hemisphere of centre <origin> and radius <big>, on the side of $\vec{w}$
table-cone:
  fr: cône de base de centre <origin> et de rayon <big>, de hauteur <length>, pointant selon $\vec{w}$
  en: cone with a base of centre <origin> and radius <big>, of height <length>, pointing along $\vec{w}$
balancing-static:
  fr: "Pour équilibrer statiquement le solide **<solid>** autour de l'axe <axis> :"
  en: "To balance solid **<solid>** statically about the axis <axis>:"
balancing-dynamic:
  fr: "Pour équilibrer statiquement et dynamiquement le solide **<solid>** autour de l'axe <axis> :"
  en: "To balance solid **<solid>** statically and dynamically about the axis <axis>:"
adds: {fr: on ajoute une masse ponctuelle <mass> en <place>., en: a point mass <mass> is added at <place>.}
removes: {fr: on retire une masse ponctuelle <mass> en <place>., en: a point mass <mass> is removed at <place>.}
any-angle:
  fr: Sur le dessin, la position angulaire d'une masse d'équilibrage est arbitraire.
  en: In the drawing, a balancing mass is shown at an arbitrary angle.
such-that: {fr: "<point>, avec <vector>", en: "<point>, where <vector>"}

# Questions
of-solid: {fr: du solide **<solid>**, en: of solid **<solid>**}
of-part: {fr: de l'élément <part>, en: of part <part>}
of-hole: {fr: de la matière retirée <part>, en: of the removed material <part>}
ask-mass: {fr: Exprimer la masse <mass> du solide **<solid>**., en: Find the mass <mass> of solid **<solid>**.}
ask-centre:
  fr: Déterminer le vecteur <vector> qui situe le centre d'inertie du solide **<solid>**.
  en: Find the vector <vector> that locates the centre of mass of solid **<solid>**.
ask-coordinate:
  fr: Déterminer la coordonnée <vector> du centre d'inertie du solide **<solid>**.
  en: Find the coordinate <vector> of the centre of mass of solid **<solid>**.
ask-matrix:
  fr: Déterminer la matrice d'inertie <label> <subject> en <point>, dans la base <base>.
  en: Find the inertia matrix <label> <subject> at <point>, in the basis <base>.
ask-moment:
  fr: Déterminer le moment d'inertie <label> <subject> autour de l'axe <axis>.
  en: Find the moment of inertia <label> <subject> about the axis <axis>.
ask-product:
  fr: Déterminer le produit d'inertie <label> <subject>, dans le repère <frame>.
  en: Find the product of inertia <label> <subject>, in the frame <frame>.
ask-form:
  fr: À l'aide des symétries du solide **<solid>**, donner la forme la plus simple de sa matrice d'inertie en <point>, dans la base <base>.
  en: From the symmetries of solid **<solid>**, give the simplest form of its inertia matrix at <point>, in the basis <base>.
ask-form-flat:
  fr: Tenir compte de la relation entre les moments qu'entraîne son épaisseur négligeable.
  en: Include the relation between the moments that its negligible thickness implies.
ask-balance: {fr: Déterminer la masse d'équilibrage <unknown>., en: Find the balancing mass <unknown>.}
ask-angle: {fr: "Déterminer l'angle <unknown>, dans le bon quadrant.", en: "Find the angle <unknown>, in the right quadrant."}

# Solutions
masses: {fr: "Masse de chaque élément :", en: "The mass of each part:"}
shared-masses:
  fr: "Le solide est homogène : sa masse se répartit en proportion de la taille des éléments."
  en: "The solid is homogeneous: its mass is shared in proportion to the size of its parts."
part-centres: {fr: "On situe le centre d'inertie de chaque élément :", en: "The centre of mass of each part is at:"}
other-centres:
  fr: "Le centre d'inertie de <parts> est en <point>. Pour le reste :"
  en: "The centre of mass of <parts> is at <point>. For the rest:"
one-centre:
  fr: Chaque élément a son centre d'inertie en <point>, donc le solide aussi.
  en: Each part has its centre of mass at <point>, and so has the solid.
barycentre:
  fr: "<centre> est le barycentre de ces points, affectés de leurs masses :"
  en: "<centre> is the barycentre of these points, weighted by their masses:"
barycentre-holes:
  fr: "<centre> est le barycentre de ces points, affectés de leurs masses ; celle d'un évidement compte négativement :"
  en: "<centre> is the barycentre of these points, weighted by their masses; that of a cavity counts negatively:"
part: {fr: "Élément <name>, en <point> :", en: "Part <name>, at <point>:"}
part-repeated:
  fr: "Éléments <name>. Pour le premier, noté <one>, en <point> :"
  en: "Parts <name>. For the first one, called <one>, at <point>:"
part-known: {fr: "Élément <name>, d'après ce qui précède :", en: "Part <name>, as found above:"}
part-point:
  fr: "Élément <name>. Toute sa masse est en un point, avec <arm> :"
  en: "Part <name>. All its mass is at one point, with <arm>:"
its-centre: {fr: son centre d'inertie <point>, en: its centre of mass <point>}
tilted:
  fr: "Sa matrice est connue dans la base <base> ; on la ramène dans celle du solide avec la matrice de passage :"
  en: "Its matrix is known in the basis <base>, and the change-of-basis matrix brings it to that of the solid:"
only-part: {fr: "D'après l'énoncé, en <point> :", en: "From the statement, at <point>:"}
huygens:
  fr: "Théorème de Huygens, avec <arm> :"
  en: "By the parallel-axis theorem, with <arm>:"
copies-axial:
  fr: "Les <count> éléments ont le même moment d'inertie autour de l'axe :"
  en: "The <count> parts have the same moment of inertia about the axis:"
copies-two:
  fr: "Le second s'en déduit par un demi-tour : les produits qui font intervenir l'axe se compensent, les autres termes doublent."
  en: "The second is the first after a half-turn: the products that involve the axis cancel, and the other terms double."
copies:
  fr: >-
    D'un élément à l'autre, le moment autour de l'axe et la somme des deux autres moments se conservent. Pour les <count>
    éléments réunis, ces deux moments sont égaux et les produits sont nuls :
  en: >-
    From one part to the next, the moment about the axis and the sum of the two other moments stay the same. For the
    <count> parts together, those two moments are equal and the products vanish:
sum:
  fr: "Tout est écrit en <point>, dans la même base : on peut sommer."
  en: "All is now at <point>, in one basis, and can be added up."
sum-holes:
  fr: "Tout est écrit en <point>, dans la même base : on peut sommer, en retranchant la matière retirée."
  en: "All is now at <point>, in one basis, and can be added up, less the removed material."
read-moment: {fr: On lit le moment sur la diagonale de <matrix>., en: The moment is read on the diagonal of <matrix>.}
read-product:
  fr: Le produit est l'opposé du terme correspondant de <matrix>.
  en: The product is the opposite of its entry in <matrix>.
change-base:
  fr: "On change de base avec la matrice de passage, dont les colonnes sont les nouveaux vecteurs, et sa transposée :"
  en: "The basis is changed with the matrix whose columns are the new vectors, and with its transpose:"
any-axis:
  fr: "On applique la matrice au vecteur unitaire de l'axe, puis on projette sur ce vecteur :"
  en: "The matrix is applied to the axis's unit vector, and the result is projected on that vector:"
revolution: {fr: "Le solide est de révolution autour de <axis> : <facts>.", en: "The solid is one of revolution about <axis>: <facts>."}
repetition:
  fr: "Autour de <axis>, chaque groupe d'éléments est invariant par une rotation de moins d'un demi-tour : <facts>."
  en: "About <axis>, each group of parts is unchanged by a rotation of less than a half-turn: <facts>."
plane: {fr: "Le plan <plane> est un plan de symétrie matérielle : <facts>.", en: "The plane <plane> is one of material symmetry: <facts>."}
bisector:
  fr: "Le plan <plane> est un plan de symétrie matérielle, qui échange deux axes : <facts>."
  en: "The plane <plane> is one of material symmetry, which swaps two axes: <facts>."
half-turn: {fr: "L'axe <axis> est un axe de symétrie matérielle : <facts>.", en: "The axis <axis> is one of material symmetry: <facts>."}
flat: {fr: "Toute la masse est dans le plan <plane> : <facts>.", en: "All the mass lies in the plane <plane>: <facts>."}
no-symmetry:
  fr: Aucun plan ni aucun axe de ce repère n'est un élément de symétrie du solide.
  en: No plane or axis of this frame is one of symmetry for the solid.
static:
  fr: "Équilibrage statique : le centre d'inertie de l'ensemble doit être sur l'axe <axis>."
  en: "Static balance: the centre of mass of the whole must lie on the axis <axis>."
dynamic:
  fr: "Équilibrage dynamique : en <point>, les produits d'inertie de l'ensemble qui font intervenir cet axe doivent être nuls."
  en: "Dynamic balance: at <point>, the products of inertia of the whole that involve this axis must vanish."
eliminate:
  fr: "On élimine <other> entre les conditions statique et dynamique :"
  en: "Eliminating <other> between the static and the dynamic conditions:"
as-found: {fr: "On reprend les deux composantes déjà obtenues :", en: "From the two components found above:"}
squares: {fr: La somme des carrés élimine l'angle., en: The sum of the squares eliminates the angle.}
quotient:
  fr: Le quotient donne la tangente de l'angle, et les signes donnent son quadrant.
  en: The quotient gives the angle's tangent, and the signs give its quadrant.

# Diagnoses
mistake-hole:
  fr: "La matière d'un évidement est retirée : sa masse compte négativement."
  en: "The material of a cavity is taken out: its mass counts negatively."
mistake-product:
  fr: "Vérifiez le signe des produits d'inertie : la matrice contient leurs opposés."
  en: "Check the sign of the products of inertia: the matrix holds their opposites."
