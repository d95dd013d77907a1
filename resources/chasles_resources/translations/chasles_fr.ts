<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR">
  <context>
    <name>Chasles</name>
    <message>
      <source>&amp;About Chasles</source>
      <translation>À &amp;propos de Chasles</translation>
    </message>
    <message>
      <source>&amp;Acceleration arrows</source>
      <translation>Vecteurs &amp;accélération</translation>
    </message>
    <message>
      <source>&amp;Bases</source>
      <translation>&amp;Bases</translation>
    </message>
    <message>
      <source>&amp;Copy the plots</source>
      <translation>&amp;Copier les courbes</translation>
    </message>
    <message>
      <source>&amp;Curves</source>
      <translation>&amp;Courbes</translation>
    </message>
    <message>
      <source>&amp;Dark</source>
      <translation>S&amp;ombre</translation>
    </message>
    <message>
      <source>&amp;Design a linkage…</source>
      <translation>Conce&amp;voir un mécanisme…</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>Éditio&amp;n</translation>
    </message>
    <message>
      <source>&amp;Edit the mechanism</source>
      <translation>&amp;Modifier le mécanisme</translation>
    </message>
    <message>
      <source>&amp;Edit the motion…</source>
      <translation>Modifier le mou&amp;vement…</translation>
    </message>
    <message>
      <source>&amp;Export…</source>
      <translation>E&amp;xporter…</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Fichier</translation>
    </message>
    <message>
      <source>&amp;Fit the diagram</source>
      <translation>&amp;Cadrer le schéma</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>A&amp;ide</translation>
    </message>
    <message>
      <source>&amp;Library…</source>
      <translation>&amp;Bibliothèque…</translation>
    </message>
    <message>
      <source>&amp;Light</source>
      <translation>&amp;Clair</translation>
    </message>
    <message>
      <source>&amp;Motion</source>
      <translation>&amp;Mouvement</translation>
    </message>
    <message>
      <source>&amp;Mouse and keys</source>
      <translation>&amp;Souris et clavier</translation>
    </message>
    <message>
      <source>&amp;Names and numbers</source>
      <translation>&amp;Noms et numéros</translation>
    </message>
    <message>
      <source>&amp;New</source>
      <translation>&amp;Nouveau</translation>
    </message>
    <message>
      <source>&amp;Open…</source>
      <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
      <source>&amp;Paste measurements</source>
      <translation>Co&amp;ller des mesures</translation>
    </message>
    <message>
      <source>&amp;Play / pause</source>
      <translation>&amp;Lecture / pause</translation>
    </message>
    <message>
      <source>&amp;Quit</source>
      <translation>&amp;Quitter</translation>
    </message>
    <message>
      <source>&amp;Redo</source>
      <translation>&amp;Rétablir</translation>
    </message>
    <message>
      <source>&amp;Save</source>
      <translation>&amp;Enregistrer</translation>
    </message>
    <message>
      <source>&amp;Side panel</source>
      <translation>Panneau latéral</translation>
    </message>
    <message>
      <source>&amp;Theme</source>
      <translation>&amp;Thème</translation>
    </message>
    <message>
      <source>&amp;Undo</source>
      <translation>&amp;Annuler</translation>
    </message>
    <message>
      <source>&amp;Velocity arrows</source>
      <translation>Vecteurs &amp;vitesse</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>&amp;Affichage</translation>
    </message>
    <message>
      <source>'{name}'</source>
      <translation>« {name} »</translation>
    </message>
    <message>
      <source>'{name}' cannot be a name: use up to {limit} letters, digits and _, a letter first.</source>
      <translation>« {name} » ne peut pas être un nom : prenez jusqu'à {limit} lettres, chiffres et _, une lettre en premier.</translation>
    </message>
    <message>
      <source>'{name}' could be any of: {names}.</source>
      <translation>« {name} » peut désigner : {names}.</translation>
    </message>
    <message>
      <source>'{name}' is both a unit and a parameter. For the parameter, put spaces round *.</source>
      <translation>« {name} » est à la fois une unité et un paramètre. Pour le paramètre, entourez * d’espaces.</translation>
    </message>
    <message>
      <source>'{name}' is neither a built-in mechanism nor a file. {hint}</source>
      <translation>« {name} » n'est ni un mécanisme de la bibliothèque ni un fichier. {hint}</translation>
    </message>
    <message>
      <source>'{name}' names both a parameter and a variable.</source>
      <translation>« {name} » désigne à la fois un paramètre et une variable.</translation>
    </message>
    <message>
      <source>'{text}' ends too early.</source>
      <translation>« {text} » se termine trop tôt.</translation>
    </message>
    <message>
      <source>'{text}' is ambiguous: write {whole} or {decimal}.</source>
      <translation>« {text} » est ambigu : écrivez {whole} ou {decimal}.</translation>
    </message>
    <message>
      <source>'{text}' is ambiguous: {whole} or {decimal}. Choose the decimal mark.</source>
      <translation>« {text} » est ambigu : {whole} ou {decimal}. Choisissez le séparateur décimal.</translation>
    </message>
    <message>
      <source>'{text}' may be negative: write it with its sign.</source>
      <translation>« {text} » est peut-être négatif : écrivez-le avec son signe.</translation>
    </message>
    <message>
      <source>'{text}' may be one number or two. Copy whole rows, with tabs or semicolons.</source>
      <translation>« {text} » peut être un nombre ou deux. Copiez des lignes entières, avec tabulations ou points-virgules.</translation>
    </message>
    <message>
      <source>'{text}' may be {whole} or {decimal}. In the spreadsheet, show no thousands separator, or one more decimal.</source>
      <translation>« {text} » peut valoir {whole} ou {decimal}. Dans le tableur, retirez le séparateur de milliers, ou affichez une décimale de plus.</translation>
    </message>
    <message>
      <source>--columns needs at least one name.</source>
      <translation>--columns attend au moins un nom.</translation>
    </message>
    <message>
      <source>--from and --to must differ.</source>
      <translation>--from et --to doivent être différents.</translation>
    </message>
    <message>
      <source>0.5</source>
      <translation>0,5</translation>
    </message>
    <message>
      <source>1 input</source>
      <translation>1 entrée</translation>
    </message>
    <message>
      <source>A GIF plays 50 frames a second at most.</source>
      <translation>Un GIF affiche au plus 50 images par seconde.</translation>
    </message>
    <message>
      <source>A Geneva drive's two parts must turn about parallel axes.</source>
      <translation>Les deux pièces d'une croix de Malte doivent tourner autour d'axes parallèles.</translation>
    </message>
    <message>
      <source>A Geneva wheel has three slots at least.</source>
      <translation>Une croix de Malte a au moins trois rainures.</translation>
    </message>
    <message>
      <source>A Monte Carlo takes from 2 to {limit} draws.</source>
      <translation>Un Monte-Carlo prend de 2 à {limit} tirages.</translation>
    </message>
    <message>
      <source>A barrel carries its pistons round, pressed against a tilted plate.
The tilt sets their stroke, and so the flow.</source>
      <translation>Un barillet entraîne ses pistons, en appui sur un plateau incliné.
L'inclinaison règle leur course, donc le débit.</translation>
    </message>
    <message>
      <source>A belt's two pulleys must have parallel axes.</source>
      <translation>Les deux poulies d'une courroie doivent avoir des axes parallèles.</translation>
    </message>
    <message>
      <source>A bevel wheel cannot be where the two axes meet. Give each wheel's centre, with `at`: its side decides which way it turns.</source>
      <translation>Une roue conique ne peut pas être au point de concours des axes. Donnez le centre de chaque roue avec `at` : son côté décide de son sens de rotation.</translation>
    </message>
    <message>
      <source>A body may have {limit} shapes at most.</source>
      <translation>Un solide peut avoir {limit} formes au plus.</translation>
    </message>
    <message>
      <source>A body needs 2 poses or more: there are {count}.</source>
      <translation>Un solide demande au moins 2 positions : il y en a {count}.</translation>
    </message>
    <message>
      <source>A body's key is its number, from 0 for the frame up to 999.</source>
      <translation>La clé d'un solide est son numéro, de 0 pour le bâti à 999.</translation>
    </message>
    <message>
      <source>A branch is a whole number from 1, not {number}.</source>
      <translation>Une branche est un entier à partir de 1, et non {number}.</translation>
    </message>
    <message>
      <source>A cam lifts a follower through a roller that rolls on its profile.
The profile is a formula of the angle φ round the cam; a table of points would do too.</source>
      <translation>Une came soulève un poussoir par un galet qui roule sur son profil.
Le profil est une formule de l'angle φ autour de la came ; un tableau de points conviendrait aussi.</translation>
    </message>
    <message>
      <source>A cam takes either its profile, or its follower's moves.</source>
      <translation>Une came se définit soit par son profil, soit par les déplacements de son poussoir.</translation>
    </message>
    <message>
      <source>A cam turns on the frame: click a body that is pinned to it, or an empty place.</source>
      <translation>Une came tourne sur le bâti : cliquez sur un solide qui y est articulé, ou dans le vide.</translation>
    </message>
    <message>
      <source>A coefficient of friction cannot be negative.</source>
      <translation>Un coefficient de frottement ne peut pas être négatif.</translation>
    </message>
    <message>
      <source>A comma or a closing bracket is missing, here or just above.</source>
      <translation>Il manque une virgule, un crochet ou une accolade, ici ou juste au-dessus.</translation>
    </message>
    <message>
      <source>A crank drives a piston through a connecting rod, as in an engine or a compressor.
The ratio r of rod to crank sets how far the piston's motion is from a sine.</source>
      <translation>Une manivelle entraîne un piston par une bielle, comme dans un moteur ou un compresseur.
Le rapport r de la bielle à la manivelle règle l'écart entre le mouvement du piston et une sinusoïde.</translation>
    </message>
    <message>
      <source>A crank drives a piston whose cylinder rocks on a pivot of the frame.
The flow follows the piston's speed in the cylinder.</source>
      <translation>Une manivelle entraîne un piston dont le cylindre oscille sur un pivot du bâti.
Le débit suit la vitesse du piston dans le cylindre.</translation>
    </message>
    <message>
      <source>A crank swings a rocker through a coupler, whose point E draws a coupler curve.
Change the lengths to go through Grashof's classes.</source>
      <translation>Une manivelle fait osciller un balancier par une bielle, dont le point E trace une courbe.
Changez les longueurs pour parcourir les classes de Grashof.</translation>
    </message>
    <message>
      <source>A crank's pin slides a block in the slot of a yoke.
The yoke moves as a pure cosine.</source>
      <translation>Le maneton d'une manivelle fait glisser une noix dans la rainure d'une coulisse.
La coulisse suit un cosinus pur.</translation>
    </message>
    <message>
      <source>A crank's roller runs in the slot of a toll barrier's arm.
The arm slows to a stop by itself at both ends of its swing.</source>
      <translation>Le galet d'une manivelle roule dans la rainure de la lisse d'une barrière de péage.
La lisse ralentit d'elle-même jusqu'à l'arrêt aux deux bouts de sa course.</translation>
    </message>
    <message>
      <source>A cross links two shafts that meet at an angle.
The output speeds up and slows down twice in each turn.</source>
      <translation>Un croisillon relie deux arbres concourants.
La sortie accélère et ralentit deux fois par tour.</translation>
    </message>
    <message>
      <source>A density must be from 0 to {limit} kg/m³.</source>
      <translation>Une masse volumique doit être comprise entre 0 et {limit} kg/m³.</translation>
    </message>
    <message>
      <source>A density needs `shapes` to fill. Without them, give a mass.</source>
      <translation>Une masse volumique s'applique à des formes (`shapes`). Sans elles, donnez une masse.</translation>
    </message>
    <message>
      <source>A density needs its unit, as in "7800 kg/m^3" or "7.8 g/cm^3".</source>
      <translation>`density` est une masse volumique et demande son unité : "7800 kg/m^3" ou "7,8 g/cm^3".</translation>
    </message>
    <message>
      <source>A designed cam and its follower must move square to the cam's axis.</source>
      <translation>Une came à tracer et son poussoir doivent se déplacer perpendiculairement à l'axe de la came.</translation>
    </message>
    <message>
      <source>A direction cannot be zero.</source>
      <translation>Une direction ne peut pas être nulle.</translation>
    </message>
    <message>
      <source>A dwell has only a duration: first say where the move goes.</source>
      <translation>Un arrêt n'a qu'une durée : indiquez d'abord où va le déplacement.</translation>
    </message>
    <message>
      <source>A fairground car goes round on an arm, its wheel rolling over a humped track.
The wheel rolls, pivots and, on the slopes, slips sideways.</source>
      <translation>Une voiture de manège tourne au bout d'un bras, sa roue roulant sur une piste bosselée.
La roue roule, pivote et, dans les pentes, glisse de côté.</translation>
    </message>
    <message>
      <source>A figure of merit</source>
      <translation>Un critère</translation>
    </message>
    <message>
      <source>A file may have {limit} bodies at most.</source>
      <translation>Un fichier peut compter {limit} solides au plus.</translation>
    </message>
    <message>
      <source>A file may have {limit} couplings at most.</source>
      <translation>Un fichier peut compter {limit} couplages au plus.</translation>
    </message>
    <message>
      <source>A file may have {limit} joints at most.</source>
      <translation>Un fichier peut compter {limit} liaisons au plus.</translation>
    </message>
    <message>
      <source>A file may have {limit} loads at most.</source>
      <translation>Un fichier peut compter {limit} charges au plus.</translation>
    </message>
    <message>
      <source>A file may have {limit} outputs at most.</source>
      <translation>Un fichier peut compter {limit} sorties au plus.</translation>
    </message>
    <message>
      <source>A file may have {limit} parameters at most.</source>
      <translation>Un fichier peut compter {limit} paramètres au plus.</translation>
    </message>
    <message>
      <source>A file may have {limit} points at most.</source>
      <translation>Un fichier peut compter {limit} points au plus.</translation>
    </message>
    <message>
      <source>A file may have {limit} presets at most.</source>
      <translation>Un fichier peut compter {limit} préréglages au plus.</translation>
    </message>
    <message>
      <source>A film has 1 to 60 frames a second, and {limit} frames at most.</source>
      <translation>Un film compte de 1 à 60 images par seconde, et {limit} images au plus.</translation>
    </message>
    <message>
      <source>A fit needs a parameter to adjust, and more measured values than parameters.</source>
      <translation>Un ajustement demande un paramètre à régler, et plus de mesures que de paramètres.</translation>
    </message>
    <message>
      <source>A fixed joint cannot be the input.</source>
      <translation>Un encastrement ne peut pas être l'entrée.</translation>
    </message>
    <message>
      <source>A flat follower cannot reach into the profile at {place}, where it is hollow or flat.</source>
      <translation>Un plateau ne peut pas toucher le profil à {place}, où celui-ci est creux ou plat.</translation>
    </message>
    <message>
      <source>A flat follower takes no {key}.</source>
      <translation>Un poussoir à plateau n'accepte pas {key}.</translation>
    </message>
    <message>
      <source>A follower turns or slides on the frame: click a point of such a body, or an empty place.</source>
      <translation>Un poussoir tourne ou coulisse sur le bâti : cliquez sur un point d'un tel solide, ou dans le vide.</translation>
    </message>
    <message>
      <source>A formula may have {limit} characters at most.</source>
      <translation>Une formule peut compter {limit} caractères au plus.</translation>
    </message>
    <message>
      <source>A formula may have {limit} operations at most.</source>
      <translation>Une formule peut compter {limit} opérations au plus.</translation>
    </message>
    <message>
      <source>A formula may nest {limit} deep at most.</source>
      <translation>Une formule peut avoir {limit} niveaux d'imbrication au plus.</translation>
    </message>
    <message>
      <source>A four-stroke cycle over 720°. The driving torque is negative while the engine delivers power.</source>
      <translation>Un cycle à quatre temps sur 720°. Le couple d'entraînement est négatif quand le moteur fournit de la puissance.</translation>
    </message>
    <message>
      <source>A free drive has no motor to choose: impose its motion first.</source>
      <translation>Une entrée libre n'a pas de moteur à choisir : imposez d'abord son mouvement.</translation>
    </message>
    <message>
      <source>A free drive obeys the loads, so it takes no {key}.</source>
      <translation>Une entrée libre obéit aux charges : elle ne prend donc pas de {key}.</translation>
    </message>
    <message>
      <source>A free input obeys the loads. Its imposed motion is kept, to come back to.</source>
      <translation>Une entrée libre obéit aux charges. Son mouvement imposé est conservé, pour y revenir.</translation>
    </message>
    <message>
      <source>A function needs 3 rows or more: there are {count}.</source>
      <translation>Une fonction demande au moins 3 lignes : il y en a {count}.</translation>
    </message>
    <message>
      <source>A further drive can only move if the input has a speed.</source>
      <translation>Une entrée supplémentaire ne peut bouger que si l'entrée principale a une vitesse.</translation>
    </message>
    <message>
      <source>A gear couples the angles of two different joints.</source>
      <translation>Un engrenage relie les angles de deux liaisons différentes.</translation>
    </message>
    <message>
      <source>A joint needs two different bodies.</source>
      <translation>Une liaison relie deux solides différents.</translation>
    </message>
    <message>
      <source>A key or a number may have {limit} characters at most.</source>
      <translation>Une clé ou un nombre peut compter {limit} caractères au plus.</translation>
    </message>
    <message>
      <source>A knife edge cannot roll: give it a radius, or write rolls = false.</source>
      <translation>Une pointe ne peut pas rouler : donnez-lui un rayon, ou écrivez rolls = false.</translation>
    </message>
    <message>
      <source>A length may be {limit} m at most.</source>
      <translation>Une longueur peut valoir {limit} m au plus.</translation>
    </message>
    <message>
      <source>A line must be 'key = value', a [table], or a # comment.</source>
      <translation>Une ligne doit être « clé = valeur », une [table] ou un # commentaire.</translation>
    </message>
    <message>
      <source>A link needs two different ends.</source>
      <translation>Une barre doit avoir deux extrémités distinctes.</translation>
    </message>
    <message>
      <source>A list in [ ] is needed here.</source>
      <translation>Il faut ici une liste entre [ ].</translation>
    </message>
    <message>
      <source>A list of 1 to {limit} moves is needed here.</source>
      <translation>Il faut ici une liste de 1 à {limit} déplacements.</translation>
    </message>
    <message>
      <source>A list of {count} values in [ ] is needed here.</source>
      <translation>Il faut ici une liste de {count} valeurs entre [ ].</translation>
    </message>
    <message>
      <source>A measured drive needs a [measurement] with one column as t, and one as {name}.</source>
      <translation>Une entrée mesurée demande une table [measurement] avec une colonne pour t et une pour {name}.</translation>
    </message>
    <message>
      <source>A measured drive needs five rows at least, some of them after t = 0.</source>
      <translation>Une entrée mesurée demande au moins cinq lignes, dont certaines après t = 0.</translation>
    </message>
    <message>
      <source>A mechanism animator for teaching and sizing linkages. Free, under the MIT licence.</source>
      <translation>Un animateur de mécanismes pour enseigner et dimensionner. Libre, sous licence MIT.</translation>
    </message>
    <message>
      <source>A motor brings a flywheel up to speed, and a crank drives the ram through the work once a turn.
The flywheel gives up the energy for each blow, so the motor only has to supply the mean.</source>
      <translation>Un moteur lance un volant, et une manivelle pousse le coulisseau dans la pièce à chaque tour.
Le volant fournit l'énergie de chaque coup : le moteur n'a donc à fournir que la moyenne.</translation>
    </message>
    <message>
      <source>A motor lifts a load through two stages of gears, with a trapezoid of speed.
Its torque must speed up every shaft, as well as hold the weight.</source>
      <translation>Un moteur lève une charge par deux étages d'engrenages, avec un trapèze de vitesse.
Son couple doit accélérer chaque arbre, en plus de tenir le poids.</translation>
    </message>
    <message>
      <source>A motor turns a screw, whose nut raises a robot's arm.
It takes 25 turns of the motor to raise the arm by 90°.</source>
      <translation>Un moteur fait tourner une vis, dont l'écrou lève un bras de robot.
Il faut 25 tours de moteur pour lever le bras de 90°.</translation>
    </message>
    <message>
      <source>A motor's crank swings a barrier's arm, about an axis square to its own, through a ball joint.
Half a turn of the motor raises the arm, with a gentle start and stop.</source>
      <translation>La manivelle d'un moteur fait basculer une lisse, autour d'un axe perpendiculaire au sien, par une rotule.
Un demi-tour de moteur lève la lisse, avec un départ et un arrêt en douceur.</translation>
    </message>
    <message>
      <source>A move takes either a duration, or the speed and acceleration to keep within.</source>
      <translation>Un déplacement prend soit une durée, soit la vitesse et l'accélération à ne pas dépasser.</translation>
    </message>
    <message>
      <source>A number or a formula is needed here.</source>
      <translation>Il faut ici un nombre ou une formule.</translation>
    </message>
    <message>
      <source>A path needs 3 points or more: there are {count}.</source>
      <translation>Une trajectoire demande au moins 3 points : il y en a {count}.</translation>
    </message>
    <message>
      <source>A picture's sides must be from {least} to {most} pixels.</source>
      <translation>Les côtés d'une image doivent mesurer de {least} à {most} pixels.</translation>
    </message>
    <message>
      <source>A pinion rolls on a rack, as in the steering of a car.
The rack advances by the pitch radius for each radian.</source>
      <translation>Un pignon roule sur une crémaillère, comme dans une direction de voiture.
La crémaillère avance d'un rayon primitif par radian.</translation>
    </message>
    <message>
      <source>A point contact takes friction only in a mechanism that moves in a plane.</source>
      <translation>Un contact ponctuel n'admet de frottement que dans un mécanisme qui se meut dans un plan.</translation>
    </message>
    <message>
      <source>A point of the frame cannot be driven.</source>
      <translation>Un point du bâti ne peut pas être piloté.</translation>
    </message>
    <message>
      <source>A quote is not closed.</source>
      <translation>Un guillemet n’est pas refermé.</translation>
    </message>
    <message>
      <source>A rack couples an angle, given first, and a slide.</source>
      <translation>Une crémaillère relie un angle, donné en premier, et une translation.</translation>
    </message>
    <message>
      <source>A radius cannot be negative. That of a knife edge is zero.</source>
      <translation>Un rayon ne peut pas être négatif. Celui d'une pointe est nul.</translation>
    </message>
    <message>
      <source>A ram opens two pairs of scissors, and the platform rises level.
The ram pushes hardest at the bottom, where it has the least leverage.</source>
      <translation>Un vérin ouvre deux paires de ciseaux, et le plateau monte en restant horizontal.
Le vérin pousse le plus fort en bas, où son bras de levier est le plus court.</translation>
    </message>
    <message>
      <source>A ramp of {ramp} is longer than half its move, which lasts {duration}.</source>
      <translation>Une rampe de {ramp} dépasse la moitié de son déplacement, qui dure {duration}.</translation>
    </message>
    <message>
      <source>A real tool</source>
      <translation>Un outil réel</translation>
    </message>
    <message>
      <source>A rocker's swing must be between 0° and 180°.</source>
      <translation>Le débattement d'un balancier doit être entre 0° et 180°.</translation>
    </message>
    <message>
      <source>A scale cannot be zero.</source>
      <translation>Une échelle ne peut pas être nulle.</translation>
    </message>
    <message>
      <source>A second figure of merit</source>
      <translation>Un second critère</translation>
    </message>
    <message>
      <source>A seed is a whole number from 0.</source>
      <translation>Une graine est un nombre entier à partir de 0.</translation>
    </message>
    <message>
      <source>A shaper's crank swings a slotted lever, which drives the ram through a link.
The cutting stroke is slow and the return is quick.</source>
      <translation>La manivelle d'un étau-limeur fait osciller un levier, qui entraîne le coulisseau par une biellette.
La course de coupe est lente et le retour rapide.</translation>
    </message>
    <message>
      <source>A slider-crank whose slide misses the crank's axis by an offset.
One stroke then takes longer than the other.</source>
      <translation>Un système bielle-manivelle dont la glissière ne passe pas par l'axe de la manivelle.
Une course dure alors plus longtemps que l'autre.</translation>
    </message>
    <message>
      <source>A small pulley drives a large one. The two strands differ in tension by the torque over the radius.
Both of them pull the shafts together.</source>
      <translation>Une petite poulie en entraîne une grande. L'écart de tension des deux brins vaut le couple divisé par le rayon.
Tous deux tirent les arbres l'un vers l'autre.</translation>
    </message>
    <message>
      <source>A spatial mechanism is edited in the inspector, or as text.</source>
      <translation>Un mécanisme spatial se modifie dans l'inspecteur, ou dans le texte.</translation>
    </message>
    <message>
      <source>A spring joins two different bodies, or a body and the frame.</source>
      <translation>Un ressort relie deux solides différents, ou un solide et le bâti.</translation>
    </message>
    <message>
      <source>A square thread lifts a load, and friction takes most of the power.
While the thread's slope is less than the angle of friction, the load cannot turn it back.</source>
      <translation>Un filet carré soulève une charge, et le frottement prend l'essentiel de la puissance.
Tant que l'angle d'hélice est inférieur à l'angle de frottement, la charge ne peut pas le faire tourner.</translation>
    </message>
    <message>
      <source>A stiffness or a damping cannot be negative.</source>
      <translation>Une raideur ou un amortissement ne peut pas être négatif.</translation>
    </message>
    <message>
      <source>A structure does not move. The first tab has its forces.</source>
      <translation>Une structure ne bouge pas. Ses efforts sont dans le premier onglet.</translation>
    </message>
    <message>
      <source>A structure does not move: `chasles plot` draws it with its forces.</source>
      <translation>Une structure ne bouge pas : `chasles plot` la dessine avec ses efforts.</translation>
    </message>
    <message>
      <source>A structure has no motion to compare with measurements.</source>
      <translation>Une structure n'a pas de mouvement à comparer à des mesures.</translation>
    </message>
    <message>
      <source>A structure has one pose, at t = 0.</source>
      <translation>Une structure n'a qu'une position, à t = 0.</translation>
    </message>
    <message>
      <source>A strut props a beam that carries a load at its end. Nothing moves: this is a structure.
The strut is under two forces only, so they lie along it.</source>
      <translation>Une contrefiche soutient une poutre chargée à son extrémité. Rien ne bouge : c'est une structure.
La contrefiche n'est soumise qu'à deux forces, qui sont donc portées par son axe.</translation>
    </message>
    <message>
      <source>A sun, three planets on a carrier, and a ring. Willis's relation ties their three speeds.
Hold any one of them, with a preset, and the train is a different reducer.</source>
      <translation>Un planétaire, trois satellites sur leur porte-satellites, et une couronne. La relation de Willis lie leurs trois vitesses.
Bloquez l'un d'eux avec un préréglage : le train devient un autre réducteur.</translation>
    </message>
    <message>
      <source>A sweep may have {limit} values at most.</source>
      <translation>Une étude peut compter {limit} valeurs au plus.</translation>
    </message>
    <message>
      <source>A table may have {limit} cells at most.</source>
      <translation>Un tableau peut compter {limit} cellules au plus.</translation>
    </message>
    <message>
      <source>A table may have {limit} columns at most.</source>
      <translation>Un tableau peut compter {limit} colonnes au plus.</translation>
    </message>
    <message>
      <source>A table may have {limit} lines at most.</source>
      <translation>Un tableau peut compter {limit} lignes au plus.</translation>
    </message>
    <message>
      <source>A table of keys and values is needed here.</source>
      <translation>Il faut ici une table de clés et de valeurs.</translation>
    </message>
    <message>
      <source>A table of {least} to {most} pairs is needed here.</source>
      <translation>Il faut ici un tableau de {least} à {most} couples.</translation>
    </message>
    <message>
      <source>A table's name must be closed by its brackets.</source>
      <translation>Le nom d’une table doit être fermé par ses crochets.</translation>
    </message>
    <message>
      <source>A tension cannot be negative.</source>
      <translation>Une tension ne peut pas être négative.</translation>
    </message>
    <message>
      <source>A tolerance means ±, so it cannot be negative.</source>
      <translation>Une tolérance signifie ± : elle ne peut pas être négative.</translation>
    </message>
    <message>
      <source>A torque acts on an angle, and a force on a slide.</source>
      <translation>Un couple agit sur un angle, et une force sur une translation.</translation>
    </message>
    <message>
      <source>A tube's inner radius must be below its radius.</source>
      <translation>Le rayon intérieur d’un tube doit être inférieur à son rayon.</translation>
    </message>
    <message>
      <source>A value is missing.</source>
      <translation>Il manque une valeur.</translation>
    </message>
    <message>
      <source>A vane slides in a rotor, and its tip follows the inside of a ring that is set off centre.
The flow is the vane's section times the speed at which it slides.</source>
      <translation>Une palette glisse dans un rotor, et son extrémité suit l'intérieur d'un anneau excentré.
Le débit est le produit de la section de la palette par sa vitesse de glissement.</translation>
    </message>
    <message>
      <source>A wheel cannot mesh with itself: click another body, or further away.</source>
      <translation>Une roue ne peut pas engrener avec elle-même : cliquez sur un autre solide, ou plus loin.</translation>
    </message>
    <message>
      <source>A wheel hangs between two arms, with a track rod to hold its steering, and a spring with its damper.
The road's push arrives at once: the wheel rises, overshoots and settles.</source>
      <translation>Une roue est tenue entre deux triangles, avec une biellette qui fixe son braquage, et un ressort avec son amortisseur.
La poussée de la route arrive d'un coup : la roue monte, dépasse, puis se stabilise.</translation>
    </message>
    <message>
      <source>A wheel that rolls does not rub: write rolls = false to let it slide.</source>
      <translation>Une roue qui roule ne frotte pas : écrivez rolls = false pour la laisser glisser.</translation>
    </message>
    <message>
      <source>A wheel's contact counts for six of the unknowns: its three variables, and the sideways skid, lean and swivel that a single point of contact allows.</source>
      <translation>Le contact d'une roue compte pour six des inconnues : ses trois variables, ainsi que le glissement latéral, l'inclinaison et le pivotement que permet un contact ponctuel.</translation>
    </message>
    <message>
      <source>A whole number from 1 is needed here.</source>
      <translation>Il faut ici un entier à partir de 1.</translation>
    </message>
    <message>
      <source>About Chasles</source>
      <translation>À propos de Chasles</translation>
    </message>
    <message>
      <source>Acceleration</source>
      <translation>Accélération</translation>
    </message>
    <message>
      <source>Acceleration by forward difference</source>
      <translation>Accélération par différence avant</translation>
    </message>
    <message>
      <source>Acceleration of the load</source>
      <translation>Accélération de la charge</translation>
    </message>
    <message>
      <source>Acceleration of the rod's centre</source>
      <translation>Accélération du centre d'inertie de la bielle</translation>
    </message>
    <message>
      <source>Across the joint of</source>
      <translation>Dans la liaison de</translation>
    </message>
    <message>
      <source>Action (N, N·m)</source>
      <translation>Action (N, N·m)</translation>
    </message>
    <message>
      <source>Action of the {mesh}</source>
      <translation>Action transmise : {mesh}</translation>
    </message>
    <message>
      <source>Actions on body {body}</source>
      <translation>Actions sur le solide {body}</translation>
    </message>
    <message>
      <source>Actuator</source>
      <translation>Actionneur</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Ajouter</translation>
    </message>
    <message>
      <source>Add a dwell</source>
      <translation>Ajouter un arrêt</translation>
    </message>
    <message>
      <source>Add a load</source>
      <translation>Ajouter une charge</translation>
    </message>
    <message>
      <source>Add a move</source>
      <translation>Ajouter un déplacement</translation>
    </message>
    <message>
      <source>Add a plot</source>
      <translation>Ajouter un graphique</translation>
    </message>
    <message>
      <source>Add a plot…</source>
      <translation>Ajouter un graphique…</translation>
    </message>
    <message>
      <source>Add a point</source>
      <translation>Ajouter un point</translation>
    </message>
    <message>
      <source>Add a row, below the selected one</source>
      <translation>Ajouter une ligne sous la ligne sélectionnée</translation>
    </message>
    <message>
      <source>Add, overlay or remove curves</source>
      <translation>Ajouter, superposer ou retirer des courbes</translation>
    </message>
    <message>
      <source>Added to the measured time</source>
      <translation>Ajouté au temps mesuré</translation>
    </message>
    <message>
      <source>Adjust the chosen parameters by least squares</source>
      <translation>Ajuster les paramètres choisis par moindres carrés</translation>
    </message>
    <message>
      <source>After</source>
      <translation>Après</translation>
    </message>
    <message>
      <source>Against</source>
      <translation>Selon</translation>
    </message>
    <message>
      <source>All columns, not only those plotted</source>
      <translation>Toutes les colonnes, pas seulement celles tracées</translation>
    </message>
    <message>
      <source>An angle of a ball joint cannot be driven or coupled.</source>
      <translation>Un angle de rotule ne peut être ni piloté ni couplé.</translation>
    </message>
    <message>
      <source>An arm turns while its slide runs out: two independent inputs, one turning and one sliding.
The slide's speed adds a Coriolis term to the torque.</source>
      <translation>Un bras tourne pendant que son coulisseau sort : deux entrées indépendantes, en rotation et en translation.
La vitesse du coulisseau ajoute un terme de Coriolis au couple.</translation>
    </message>
    <message>
      <source>An efficiency is 1 at most: write 0.85, or "85 %".</source>
      <translation>Un rendement vaut 1 au plus : écrivez 0.85, ou "85 %".</translation>
    </message>
    <message>
      <source>An efficiency needs teeth to act at: give the two bodies and their teeth.</source>
      <translation>Un rendement s'applique à une denture : donnez les deux solides et leurs nombres de dents.</translation>
    </message>
    <message>
      <source>An exponent may be {limit} at most.</source>
      <translation>Un exposant peut valoir {limit} au plus.</translation>
    </message>
    <message>
      <source>An opacity is from 0 to 1: write 0.6, or "60 %".</source>
      <translation>Une opacité va de 0 à 1 : écrivez 0.6, ou "60 %".</translation>
    </message>
    <message>
      <source>An ordinary train: the ring turns against the sun, at Z1 / Z3 of its speed.</source>
      <translation>Un train simple : la couronne tourne en sens inverse du planétaire, à Z1 / Z3 de sa vitesse.</translation>
    </message>
    <message>
      <source>Analysis</source>
      <translation>Analyse</translation>
    </message>
    <message>
      <source>Angle</source>
      <translation>Angle</translation>
    </message>
    <message>
      <source>Angle between the shafts</source>
      <translation>Angle entre les arbres</translation>
    </message>
    <message>
      <source>Angle of BC in the guided body</source>
      <translation>Angle de BC dans le solide guidé</translation>
    </message>
    <message>
      <source>Angle of the frame</source>
      <translation>Angle du bâti</translation>
    </message>
    <message>
      <source>Angle of the rise, and of the return</source>
      <translation>Angle de la montée, et de la descente</translation>
    </message>
    <message>
      <source>Angular closure. By both ways round the loop, {axis} is:</source>
      <translation>Fermeture angulaire. Par les deux chemins de la boucle, {axis} s'écrit :</translation>
    </message>
    <message>
      <source>Angular closure:</source>
      <translation>Fermeture angulaire :</translation>
    </message>
    <message>
      <source>Angular velocities:</source>
      <translation>Vecteurs taux de rotation :</translation>
    </message>
    <message>
      <source>Answers</source>
      <translation>Réponses</translation>
    </message>
    <message>
      <source>Arm</source>
      <translation>Bras</translation>
    </message>
    <message>
      <source>Arm and car</source>
      <translation>Bras et voiture</translation>
    </message>
    <message>
      <source>Arm length AB</source>
      <translation>Longueur du bras AB</translation>
    </message>
    <message>
      <source>Arm of the cross</source>
      <translation>Bras du croisillon</translation>
    </message>
    <message>
      <source>Arm's centre of mass, AG</source>
      <translation>Centre d'inertie du bras, AG</translation>
    </message>
    <message>
      <source>As a matrix, Kc·C = 0:</source>
      <translation>Sous forme matricielle, Kc·C = 0 :</translation>
    </message>
    <message>
      <source>As the &amp;system</source>
      <translation>Comme le &amp;système</translation>
    </message>
    <message>
      <source>Assembly</source>
      <translation>Assemblage</translation>
    </message>
    <message>
      <source>At constant speed:</source>
      <translation>À vitesse constante :</translation>
    </message>
    <message>
      <source>At most, or at least</source>
      <translation>Au plus, ou au moins</translation>
    </message>
    <message>
      <source>At one point and in one basis, the matrices add up:</source>
      <translation>En un même point et dans une même base, les matrices s'ajoutent :</translation>
    </message>
    <message>
      <source>At point</source>
      <translation>Au point</translation>
    </message>
    <message>
      <source>At points</source>
      <translation>Aux points</translation>
    </message>
    <message>
      <source>At rest</source>
      <translation>Au repos</translation>
    </message>
    <message>
      <source>At rest, any effort from {low} to {high} holds it. The other columns leave friction out.</source>
      <translation>Au repos, tout effort de {low} à {high} le maintient. Les autres colonnes négligent le frottement.</translation>
    </message>
    <message>
      <source>At t = 0 s, {cause}</source>
      <translation>À t = 0 s, {cause}</translation>
    </message>
    <message>
      <source>At the centre of mass, δ is the derivative of σ:</source>
      <translation>Au centre d'inertie, le moment dynamique est la dérivée du moment cinétique :</translation>
    </message>
    <message>
      <source>At the centre of mass, σ is the inertia matrix times Ω:</source>
      <translation>Au centre d'inertie, le moment cinétique est le produit de la matrice d'inertie par Ω :</translation>
    </message>
    <message>
      <source>At the joint</source>
      <translation>À la liaison</translation>
    </message>
    <message>
      <source>At the motor</source>
      <translation>Au moteur</translation>
    </message>
    <message>
      <source>At the present pose, in SI units, with U = ({names}):</source>
      <translation>Dans la position actuelle, en unités SI, avec U = ({names}) :</translation>
    </message>
    <message>
      <source>At this pose</source>
      <translation>Dans cette position</translation>
    </message>
    <message>
      <source>Axial piston pump</source>
      <translation>Pompe à pistons axiaux</translation>
    </message>
    <message>
      <source>Axis</source>
      <translation>Axe</translation>
    </message>
    <message>
      <source>B goes from pose to pose.</source>
      <translation>B passe d’une configuration à la suivante.</translation>
    </message>
    <message>
      <source>Back to the &amp;motion</source>
      <translation>Revenir au &amp;mouvement</translation>
    </message>
    <message>
      <source>Back to the &amp;start</source>
      <translation>Revenir au &amp;départ</translation>
    </message>
    <message>
      <source>Back to the file's &amp;defaults</source>
      <translation>&amp;Revenir aux valeurs du fichier</translation>
    </message>
    <message>
      <source>Back to the file's own values and plots</source>
      <translation>Revenir aux valeurs et aux courbes du fichier</translation>
    </message>
    <message>
      <source>Bar P2 P3</source>
      <translation>Barre P2 P3</translation>
    </message>
    <message>
      <source>Bar P2 P7</source>
      <translation>Barre P2 P7</translation>
    </message>
    <message>
      <source>Bar P4 P6</source>
      <translation>Barre P4 P6</translation>
    </message>
    <message>
      <source>Bar P5 P7</source>
      <translation>Barre P5 P7</translation>
    </message>
    <message>
      <source>Barrel</source>
      <translation>Barillet</translation>
    </message>
    <message>
      <source>Base</source>
      <translation>Socle</translation>
    </message>
    <message>
      <source>Base radius of the cam</source>
      <translation>Rayon de base de la came</translation>
    </message>
    <message>
      <source>Bases {first} and {second} stay parallel.</source>
      <translation>Les bases {first} et {second} restent parallèles.</translation>
    </message>
    <message>
      <source>Basis {second} is basis {first} turned by a constant {angle} about z.</source>
      <translation>La base {second} est la base {first} tournée d'un angle constant de {angle} autour de z.</translation>
    </message>
    <message>
      <source>Basis {second} is basis {first} turned by {angle} about {axis}.</source>
      <translation>La base {second} est la base {first} tournée de {angle} autour de {axis}.</translation>
    </message>
    <message>
      <source>Beam</source>
      <translation>Poutre</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>Avant</translation>
    </message>
    <message>
      <source>Belt</source>
      <translation>Courroie</translation>
    </message>
    <message>
      <source>Belt drive</source>
      <translation>Transmission par courroie</translation>
    </message>
    <message>
      <source>Between bodies</source>
      <translation>Entre les solides</translation>
    </message>
    <message>
      <source>Between the fixed pivots</source>
      <translation>Entre les pivots fixes</translation>
    </message>
    <message>
      <source>Between {first} and {second}, in parallel: {joints}. Their wrenches add up, and the twists that all allow leave {count} freedom(s): {joint}. Its hyperstatism is {held} − {rank} = {degree}.</source>
      <translation>Entre {first} et {second}, en parallèle : {joints}. Leurs torseurs statiques s'ajoutent, et les mouvements que toutes permettent laissent {count} degré(s) de liberté : {joint}. Son degré d'hyperstatisme est {held} − {rank} = {degree}.</translation>
    </message>
    <message>
      <source>Between {first} and {second}, in series: {joints}. Their twists add up, to {count} freedom(s): {joint}.</source>
      <translation>Entre {first} et {second}, en série : {joints}. Leurs torseurs cinématiques s'ajoutent, soit {count} degré(s) de liberté : {joint}.</translation>
    </message>
    <message>
      <source>Block</source>
      <translation>Noix</translation>
    </message>
    <message>
      <source>Block's mass</source>
      <translation>Masse de la noix</translation>
    </message>
    <message>
      <source>Bodies</source>
      <translation>Solides</translation>
    </message>
    <message>
      <source>Bodies {first} and {second} are coupled already.</source>
      <translation>Les solides {first} et {second} sont déjà couplés.</translation>
    </message>
    <message>
      <source>Bodies {first} and {second} both have a point {name}, but no joint pins them together there. Rename one of the two points.</source>
      <translation>Les solides {first} et {second} ont chacun un point {name}, mais aucune liaison ne les y articule. Renommez l'un des deux points.</translation>
    </message>
    <message>
      <source>Bodies {first} and {second} do not turn about parallel axes, so they have no angle {name}.</source>
      <translation>Les solides {first} et {second} ne tournent pas autour d'axes parallèles : l'angle {name} n'existe pas.</translation>
    </message>
    <message>
      <source>Bodies: {bodies}.</source>
      <translation>Solides : {bodies}.</translation>
    </message>
    <message>
      <source>Body</source>
      <translation>Solide</translation>
    </message>
    <message>
      <source>Body 0, the frame, is missing.</source>
      <translation>Il manque le solide 0, le bâti.</translation>
    </message>
    <message>
      <source>Body {bodies} could spin freely, and these loads would spin it. They are computed with a couple that holds it still.</source>
      <translation>Le solide {bodies} pourrait tourner librement, et ces efforts le feraient tourner. Ils sont calculés avec un couple qui le maintient.</translation>
    </message>
    <message>
      <source>Body {body}</source>
      <translation>Solide {body}</translation>
    </message>
    <message>
      <source>Body {body} has no point '{name}'. {hint}</source>
      <translation>Le solide {body} n'a pas de point « {name} ». {hint}</translation>
    </message>
    <message>
      <source>Body {body} receives the power. As long as it does, it gets only the share {efficiency} of it: the rest is a loss that resists its motion.</source>
      <translation>Le solide {body} est récepteur. Tant qu'il le reste, il ne reçoit que la fraction {efficiency} de la puissance : le reste est une perte qui s'oppose à son mouvement.</translation>
    </message>
    <message>
      <source>Body {body} slides, but must turn.</source>
      <translation>Le solide {body} glisse, alors qu'il doit tourner.</translation>
    </message>
    <message>
      <source>Body {body} turns, but must slide.</source>
      <translation>Le solide {body} tourne, alors qu'il doit glisser.</translation>
    </message>
    <message>
      <source>Body {body}, {name}</source>
      <translation>Solide {body}, {name}</translation>
    </message>
    <message>
      <source>Boom</source>
      <translation>Flèche</translation>
    </message>
    <message>
      <source>Boom ram</source>
      <translation>Vérin de flèche</translation>
    </message>
    <message>
      <source>Boom ram's rod</source>
      <translation>Tige du vérin de flèche</translation>
    </message>
    <message>
      <source>Both wheels turn with the case, and the planet does not spin.</source>
      <translation>Les deux roues tournent avec le boîtier, et le satellite ne tourne pas sur lui-même.</translation>
    </message>
    <message>
      <source>Box</source>
      <translation>Pavé</translation>
    </message>
    <message>
      <source>Braced beam</source>
      <translation>Poutre à contrefiche</translation>
    </message>
    <message>
      <source>Brackets and dotted keys may nest {limit} deep at most.</source>
      <translation>Les crochets et les clés à points peuvent avoir {limit} niveaux d'imbrication au plus.</translation>
    </message>
    <message>
      <source>Branch</source>
      <translation>Branche</translation>
    </message>
    <message>
      <source>Branch {number}</source>
      <translation>Branche {number}</translation>
    </message>
    <message>
      <source>Browse…</source>
      <translation>Parcourir…</translation>
    </message>
    <message>
      <source>Bucket</source>
      <translation>Godet</translation>
    </message>
    <message>
      <source>Bucket ram</source>
      <translation>Vérin de godet</translation>
    </message>
    <message>
      <source>Bucket ram's rod</source>
      <translation>Tige du vérin de godet</translation>
    </message>
    <message>
      <source>Bucket with its load</source>
      <translation>Godet et sa charge</translation>
    </message>
    <message>
      <source>By Huygens' theorem, the inertia of body {body} about {point} is, in its own basis:</source>
      <translation>D'après le théorème de Huygens, l'inertie du solide {body} en {point} est, dans sa base :</translation>
    </message>
    <message>
      <source>By composition through body {body}, then transport:</source>
      <translation>Par composition en passant par le solide {body}, puis changement de point :</translation>
    </message>
    <message>
      <source>By differentiating its position:</source>
      <translation>En dérivant le vecteur position :</translation>
    </message>
    <message>
      <source>By differentiating {name} in basis 0:</source>
      <translation>En dérivant {name} dans la base 0 :</translation>
    </message>
    <message>
      <source>By the law of cosines:</source>
      <translation>D'après le théorème d'Al-Kashi :</translation>
    </message>
    <message>
      <source>By the static count, the joints' actions have {actions} unknowns, and {bodies} moving bodies give {balances} equations: h = {actions} − {balances} + {mobility} = {degree}.</source>
      <translation>Par l'approche statique, les actions de liaison ont {actions} inconnues, et {bodies} solides mobiles donnent {balances} équations : h = {actions} − {balances} + {mobility} = {degree}.</translation>
    </message>
    <message>
      <source>By transport from {point}:</source>
      <translation>Par changement de point, depuis {point} :</translation>
    </message>
    <message>
      <source>CSV table</source>
      <translation>Tableau CSV</translation>
    </message>
    <message>
      <source>Cable</source>
      <translation>Câble</translation>
    </message>
    <message>
      <source>Cam</source>
      <translation>Came</translation>
    </message>
    <message>
      <source>Cam and follower</source>
      <translation>Came et poussoir</translation>
    </message>
    <message>
      <source>Cam and roller follower</source>
      <translation>Came et poussoir à galet</translation>
    </message>
    <message>
      <source>Cam {body} is undercut near φ = {place}: its radius of curvature is {short} short of zero, so no real profile gives this motion. Make the cam larger, the roller smaller, or the move slower.</source>
      <translation>Le profil de la came {body} se recoupe vers φ = {place} : il manque {short} à son rayon de courbure pour être positif, et aucun profil réel ne donne ce mouvement. Agrandissez la came, réduisez le galet ou ralentissez le mouvement.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <source>Cancelled: nothing was changed.</source>
      <translation>Annulé : rien n'a été modifié.</translation>
    </message>
    <message>
      <source>Cancelled: these are the best designs so far.</source>
      <translation>Annulé : voici les meilleures solutions trouvées jusque-là.</translation>
    </message>
    <message>
      <source>Cancelled: this shows the values done so far.</source>
      <translation>Annulé : voici les valeurs déjà calculées.</translation>
    </message>
    <message>
      <source>Cannot be assembled</source>
      <translation>Impossibles à assembler</translation>
    </message>
    <message>
      <source>Cannot combine {first} with {second}.</source>
      <translation>Impossible de combiner {first} et {second}.</translation>
    </message>
    <message>
      <source>Cannot open this mechanism</source>
      <translation>Impossible d'ouvrir ce mécanisme</translation>
    </message>
    <message>
      <source>Cannot read '{text}' from '{rest}' on.</source>
      <translation>Impossible de lire « {text} » à partir de « {rest} ».</translation>
    </message>
    <message>
      <source>Cannot read {path}: {reason}</source>
      <translation>Impossible de lire {path} : {reason}</translation>
    </message>
    <message>
      <source>Cannot save</source>
      <translation>Impossible d'enregistrer</translation>
    </message>
    <message>
      <source>Cannot write to standard output: {reason}.</source>
      <translation>Impossible d'écrire sur la sortie standard : {reason}.</translation>
    </message>
    <message>
      <source>Cannot write {path}: {reason}</source>
      <translation>Impossible d'écrire {path} : {reason}</translation>
    </message>
    <message>
      <source>Car</source>
      <translation>Nacelle</translation>
    </message>
    <message>
      <source>Car differential</source>
      <translation>Différentiel d'automobile</translation>
    </message>
    <message>
      <source>Cardan joint</source>
      <translation>Joint de Cardan</translation>
    </message>
    <message>
      <source>Carrier</source>
      <translation>Porte-satellites</translation>
    </message>
    <message>
      <source>Carrier held</source>
      <translation>Porte-satellites bloqué</translation>
    </message>
    <message>
      <source>Case</source>
      <translation>Boîtier</translation>
    </message>
    <message>
      <source>Caterpillar ride</source>
      <translation>Manège la chenille</translation>
    </message>
    <message>
      <source>Centre</source>
      <translation>Centre</translation>
    </message>
    <message>
      <source>Centro&amp;des of a body</source>
      <translation>Base et ro&amp;ulante d'un solide</translation>
    </message>
    <message>
      <source>Centrodes</source>
      <translation>Base et roulante</translation>
    </message>
    <message>
      <source>Chain</source>
      <translation>Chaîne</translation>
    </message>
    <message>
      <source>Changes of basis</source>
      <translation>Figures de changement de base</translation>
    </message>
    <message>
      <source>Chasles could not start.

{trace}</source>
      <translation>Chasles n'a pas pu démarrer.

{trace}</translation>
    </message>
    <message>
      <source>Chasles met an error of its own. Your mechanism is still open and can be saved. To report the error, copy the details.</source>
      <translation>Chasles a rencontré une erreur interne. Votre mécanisme est toujours ouvert et peut être enregistré. Pour signaler l'erreur, copiez les détails.</translation>
    </message>
    <message>
      <source>Chasles stopped with unsaved changes to {name}. Get them back?</source>
      <translation>Chasles s'est arrêté sans enregistrer les modifications de {name}. Les récupérer ?</translation>
    </message>
    <message>
      <source>Chassis</source>
      <translation>Châssis</translation>
    </message>
    <message>
      <source>Check, at the dead centre {input} = {value}:</source>
      <translation>Vérification, au point mort {input} = {value} :</translation>
    </message>
    <message>
      <source>Check, at {input} = {value}:</source>
      <translation>Vérification, pour {input} = {value} :</translation>
    </message>
    <message>
      <source>Choose a photograph</source>
      <translation>Choisir une photo</translation>
    </message>
    <message>
      <source>Choose from 1 to {limit} parameters to vary.</source>
      <translation>Choisissez de 1 à {limit} paramètres à faire varier.</translation>
    </message>
    <message>
      <source>Choose from: {names}.</source>
      <translation>Choisissez parmi : {names}.</translation>
    </message>
    <message>
      <source>Choose moves or a formula, and the plots will be against time.</source>
      <translation>Choisissez des déplacements ou une formule : les courbes seront tracées en fonction du temps.</translation>
    </message>
    <message>
      <source>Choose the cam's body, from: {bodies}.</source>
      <translation>Choisissez le solide de la came parmi : {bodies}.</translation>
    </message>
    <message>
      <source>Choose where it starts, and let it go</source>
      <translation>Choisir d'où il part, et le lâcher</translation>
    </message>
    <message>
      <source>Choose, drop or paste a photograph to trace. Drag to move it.</source>
      <translation>Choisissez, déposez ou collez une photo à décalquer. Faites-la glisser pour la déplacer.</translation>
    </message>
    <message>
      <source>Class</source>
      <translation>Classe</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>Effacer</translation>
    </message>
    <message>
      <source>Click a body that turns on the frame, or an empty place for a new cam.</source>
      <translation>Cliquez sur un solide en pivot sur le bâti, ou dans le vide pour une nouvelle came.</translation>
    </message>
    <message>
      <source>Click a body that turns on the frame, or an empty place for a new wheel.</source>
      <translation>Cliquez sur un solide en pivot sur le bâti, ou dans le vide pour une nouvelle roue.</translation>
    </message>
    <message>
      <source>Click a body to set it free. F1 helps.</source>
      <translation>Cliquez sur un solide pour l'isoler. F1 pour l'aide.</translation>
    </message>
    <message>
      <source>Click a joint to drive it with a motor.</source>
      <translation>Cliquez sur une liaison pour l'entraîner par un moteur.</translation>
    </message>
    <message>
      <source>Click a joint.</source>
      <translation>Cliquez sur une liaison.</translation>
    </message>
    <message>
      <source>Click a link where you want a path traced, or drag from it to a place beside it.</source>
      <translation>Cliquez sur une barre là où tracer une trajectoire, ou faites glisser de la barre vers un endroit voisin.</translation>
    </message>
    <message>
      <source>Click a point to pin it to the frame.</source>
      <translation>Cliquez sur un point pour l'articuler au bâti.</translation>
    </message>
    <message>
      <source>Click any part to delete it.</source>
      <translation>Cliquez sur un élément pour le supprimer.</translation>
    </message>
    <message>
      <source>Click one end of the spring: a point, a link, or an empty place for the frame.</source>
      <translation>Cliquez sur une extrémité du ressort : un point, une barre, ou le vide pour le bâti.</translation>
    </message>
    <message>
      <source>Click one to put the mechanism there. Friction and damping are left out.</source>
      <translation>Cliquez sur l'un d'eux pour y placer le mécanisme. Le frottement et l'amortissement sont négligés.</translation>
    </message>
    <message>
      <source>Click points in order, or draw a curve. Right-click removes a point.</source>
      <translation>Cliquez les points dans l'ordre, ou tracez une courbe. Un clic droit retire un point.</translation>
    </message>
    <message>
      <source>Click the joint that drives the mechanism.</source>
      <translation>Cliquez sur la liaison qui entraîne le mécanisme.</translation>
    </message>
    <message>
      <source>Click two places on the photograph whose true distance you know.</source>
      <translation>Cliquez sur deux endroits de la photo dont vous connaissez la distance réelle.</translation>
    </message>
    <message>
      <source>Click where the follower touches the cam, away from its own pivot.</source>
      <translation>Cliquez là où le poussoir touche la came, à l'écart de son propre pivot.</translation>
    </message>
    <message>
      <source>Close</source>
      <translation>Fermer</translation>
    </message>
    <message>
      <source>Closed</source>
      <translation>Fermée</translation>
    </message>
    <message>
      <source>Coefficient</source>
      <translation>Coefficient</translation>
    </message>
    <message>
      <source>Cognates</source>
      <translation>Apparentés</translation>
    </message>
    <message>
      <source>Colour</source>
      <translation>Couleur</translation>
    </message>
    <message>
      <source>Column</source>
      <translation>Colonne</translation>
    </message>
    <message>
      <source>Column(s) left out, as they are not plain numbers: {numbers}.</source>
      <translation>Colonne(s) ignorée(s), faute de nombres seuls : {numbers}.</translation>
    </message>
    <message>
      <source>Columns that share a plot must have the same unit.</source>
      <translation>Les colonnes d'un même graphique doivent avoir la même unité.</translation>
    </message>
    <message>
      <source>Columns, units and time shift…</source>
      <translation>Colonnes, unités et décalage temporel…</translation>
    </message>
    <message>
      <source>Components</source>
      <translation>Composantes</translation>
    </message>
    <message>
      <source>Condition of existence:</source>
      <translation>Condition d'existence :</translation>
    </message>
    <message>
      <source>Constant angle</source>
      <translation>Angle constant</translation>
    </message>
    <message>
      <source>Contact</source>
      <translation>Contact</translation>
    </message>
    <message>
      <source>Contact holds, so the velocity along n is zero:</source>
      <translation>Le contact est maintenu, donc la vitesse selon n est nulle :</translation>
    </message>
    <message>
      <source>Content</source>
      <translation>Contenu</translation>
    </message>
    <message>
      <source>Copied to the clipboard.</source>
      <translation>Copié dans le presse-papiers.</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Copier</translation>
    </message>
    <message>
      <source>Copy as LaTeX</source>
      <translation>Copier en LaTeX</translation>
    </message>
    <message>
      <source>Copy as MathML, for Word</source>
      <translation>Copier en MathML, pour Word</translation>
    </message>
    <message>
      <source>Copy as numpy code</source>
      <translation>Copier en code numpy</translation>
    </message>
    <message>
      <source>Copy as text</source>
      <translation>Copier en texte</translation>
    </message>
    <message>
      <source>Copy the details</source>
      <translation>Copier les détails</translation>
    </message>
    <message>
      <source>Copy the whole table, for a spreadsheet</source>
      <translation>Copier tout le tableau, pour un tableur</translation>
    </message>
    <message>
      <source>Copy to clipboard</source>
      <translation>Copier dans le presse-papiers</translation>
    </message>
    <message>
      <source>Coulomb's law, at each end of the guide:</source>
      <translation>Loi de Coulomb, à chaque extrémité du guidage :</translation>
    </message>
    <message>
      <source>Coulomb's law. The force is on the cone of friction, against the slip:</source>
      <translation>Loi de Coulomb. La force est sur le cône de frottement, et s’oppose au glissement :</translation>
    </message>
    <message>
      <source>Coulomb's law. The force is tangent to the friction circle, so:</source>
      <translation>Loi de Coulomb. La force est tangente au cercle de frottement, donc :</translation>
    </message>
    <message>
      <source>Coulomb's law. Unrolled, the thread is a slope, and its force leans from the normal by the angle of friction:</source>
      <translation>Loi de Coulomb. Déroulé, le filet est un plan incliné, et sa force s’écarte de la normale de l’angle de frottement :</translation>
    </message>
    <message>
      <source>Count the mobility and the hyperstatism.</source>
      <translation>Déterminer la mobilité et le degré d'hyperstatisme.</translation>
    </message>
    <message>
      <source>Counterweight</source>
      <translation>Contrepoids</translation>
    </message>
    <message>
      <source>Counterweight, opposite A</source>
      <translation>Contrepoids, opposé à A</translation>
    </message>
    <message>
      <source>Coupler</source>
      <translation>Bielle</translation>
    </message>
    <message>
      <source>Coupler length BC</source>
      <translation>Longueur de bielle BC</translation>
    </message>
    <message>
      <source>Course problems</source>
      <translation>Problèmes du cours</translation>
    </message>
    <message>
      <source>Crank</source>
      <translation>Manivelle</translation>
    </message>
    <message>
      <source>Crank P1 P2</source>
      <translation>Manivelle P1 P2</translation>
    </message>
    <message>
      <source>Crank axis, along x</source>
      <translation>Axe de manivelle, selon x</translation>
    </message>
    <message>
      <source>Crank axis, along y</source>
      <translation>Axe de manivelle, selon y</translation>
    </message>
    <message>
      <source>Crank length AB</source>
      <translation>Longueur de manivelle AB</translation>
    </message>
    <message>
      <source>Crank length BC</source>
      <translation>Longueur de manivelle BC</translation>
    </message>
    <message>
      <source>Crank length ED</source>
      <translation>Longueur de manivelle ED</translation>
    </message>
    <message>
      <source>Crank radius OA</source>
      <translation>Rayon de manivelle OA</translation>
    </message>
    <message>
      <source>Cross</source>
      <translation>Croisillon</translation>
    </message>
    <message>
      <source>Crossing</source>
      <translation>Croisement</translation>
    </message>
    <message>
      <source>Curves</source>
      <translation>Courbes</translation>
    </message>
    <message>
      <source>Cylinder</source>
      <translation>Cylindre</translation>
    </message>
    <message>
      <source>DXF drawing, in mm</source>
      <translation>Dessin DXF, en mm</translation>
    </message>
    <message>
      <source>Damped</source>
      <translation>Amorti</translation>
    </message>
    <message>
      <source>Damper</source>
      <translation>Amortisseur</translation>
    </message>
    <message>
      <source>Damper in a joint</source>
      <translation>Amortisseur dans une liaison</translation>
    </message>
    <message>
      <source>Damping</source>
      <translation>Amortissement</translation>
    </message>
    <message>
      <source>Damping of the hinge</source>
      <translation>Amortissement de l'articulation</translation>
    </message>
    <message>
      <source>Damping of the pivot</source>
      <translation>Amortissement du pivot</translation>
    </message>
    <message>
      <source>Data</source>
      <translation>Données</translation>
    </message>
    <message>
      <source>Dead centres</source>
      <translation>Points morts</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Séparateur décimal</translation>
    </message>
    <message>
      <source>Default plots</source>
      <translation>Courbes par défaut</translation>
    </message>
    <message>
      <source>Defaults</source>
      <translation>Valeurs par défaut</translation>
    </message>
    <message>
      <source>Delete</source>
      <translation>Effacer</translation>
    </message>
    <message>
      <source>Delta robot</source>
      <translation>Robot delta</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Masse volumique</translation>
    </message>
    <message>
      <source>Description</source>
      <translation>Description</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>Conception</translation>
    </message>
    <message>
      <source>Designed cam with a flat follower</source>
      <translation>Came tracée, à plateau</translation>
    </message>
    <message>
      <source>Designed to meet the targets that are drawn with it.</source>
      <translation>Conçu pour atteindre les cibles dessinées avec lui.</translation>
    </message>
    <message>
      <source>Diagram</source>
      <translation>Schéma</translation>
    </message>
    <message>
      <source>Diagram over faint parts</source>
      <translation>Schéma sur pièces estompées</translation>
    </message>
    <message>
      <source>Did you mean '{name}'?</source>
      <translation>Vouliez-vous dire « {name} » ?</translation>
    </message>
    <message>
      <source>Differentiating again:</source>
      <translation>En dérivant à nouveau :</translation>
    </message>
    <message>
      <source>Differentiating the law of {name}:</source>
      <translation>En dérivant la loi de {name} :</translation>
    </message>
    <message>
      <source>Differentiating, while the pin is in the slot:</source>
      <translation>En dérivant, tant que le doigt est dans la rainure :</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Direction</translation>
    </message>
    <message>
      <source>Display</source>
      <translation>Affichage</translation>
    </message>
    <message>
      <source>Distance AB</source>
      <translation>Distance AB</translation>
    </message>
    <message>
      <source>Distance AC</source>
      <translation>Distance AC</translation>
    </message>
    <message>
      <source>Distance AD</source>
      <translation>Distance AD</translation>
    </message>
    <message>
      <source>Distance AE</source>
      <translation>Distance AE</translation>
    </message>
    <message>
      <source>Distance OA</source>
      <translation>Distance OA</translation>
    </message>
    <message>
      <source>Distance between the shafts</source>
      <translation>Entraxe</translation>
    </message>
    <message>
      <source>Divided by {speed}, it gives the equation of motion:</source>
      <translation>En divisant par {speed}, on obtient l'équation du mouvement :</translation>
    </message>
    <message>
      <source>Double click</source>
      <translation>Double clic</translation>
    </message>
    <message>
      <source>Double pendulum</source>
      <translation>Pendule double</translation>
    </message>
    <message>
      <source>Drag a body</source>
      <translation>Faire glisser un solide</translation>
    </message>
    <message>
      <source>Drag a body to move the mechanism. Space plays, S changes the style, F1 helps.</source>
      <translation>Faites glisser un solide pour mouvoir le mécanisme. Espace anime, S change de style, F1 ouvre l'aide.</translation>
    </message>
    <message>
      <source>Drag a body, and let it go. Space plays, F1 helps.</source>
      <translation>Faites glisser un solide, puis lâchez-le. Espace anime, F1 ouvre l'aide.</translation>
    </message>
    <message>
      <source>Drag a box for the fixed pivots</source>
      <translation>Tracez un cadre pour les pivots fixes</translation>
    </message>
    <message>
      <source>Drag a free body</source>
      <translation>Faire glisser un solide libre</translation>
    </message>
    <message>
      <source>Drag a point onto another point or a link, to pin them together.</source>
      <translation>Faites glisser un point sur un autre point ou sur une barre pour les articuler.</translation>
    </message>
    <message>
      <source>Drag a point. Click any part to inspect it.</source>
      <translation>Faites glisser un point. Cliquez sur un élément pour l'inspecter.</translation>
    </message>
    <message>
      <source>Drag from a point along its guide, or onto the link that it slides on.</source>
      <translation>Faites glisser d'un point le long de sa glissière, ou jusqu'à la barre sur laquelle il coulisse.</translation>
    </message>
    <message>
      <source>Drag from a point along its slot, or onto the link that has the slot.</source>
      <translation>Faites glisser d'un point le long de sa rainure, ou jusqu'à la barre qui porte la rainure.</translation>
    </message>
    <message>
      <source>Drag from a point of a moving body, in the direction of the force.</source>
      <translation>Faites glisser depuis un point d'un solide mobile, dans la direction de la force.</translation>
    </message>
    <message>
      <source>Drag in a plot</source>
      <translation>Faire glisser dans un graphique</translation>
    </message>
    <message>
      <source>Drag the background</source>
      <translation>Faire glisser le fond</translation>
    </message>
    <message>
      <source>Drag to draw a link. An end on a point or on a link is pinned there.</source>
      <translation>Faites glisser pour tracer une barre. Une extrémité posée sur un point ou une barre s'y articule.</translation>
    </message>
    <message>
      <source>Draw a link, then pin one of its ends to the frame.</source>
      <translation>Tracez une barre, puis articulez une de ses extrémités au bâti.</translation>
    </message>
    <message>
      <source>Draw the changes of basis.</source>
      <translation>Tracer les figures de changement de base.</translation>
    </message>
    <message>
      <source>Draw the joint graph, with the loads and the drives.</source>
      <translation>Tracer le graphe d'analyse : liaisons, charges et actionneurs.</translation>
    </message>
    <message>
      <source>Drawing board</source>
      <translation>Planche à dessin</translation>
    </message>
    <message>
      <source>Drive</source>
      <translation>Entrée</translation>
    </message>
    <message>
      <source>Drive pinion</source>
      <translation>Pignon d'attaque</translation>
    </message>
    <message>
      <source>Driven pulley</source>
      <translation>Poulie réceptrice</translation>
    </message>
    <message>
      <source>Driven: {inputs}. There is no input-output law, since no output follows from that.</source>
      <translation>Mouvement imposé : {inputs}. Aucune sortie n'en découle : il n'y a pas de loi entrée-sortie.</translation>
    </message>
    <message>
      <source>Driver</source>
      <translation>Plateau menant</translation>
    </message>
    <message>
      <source>Drives</source>
      <translation>Entrées</translation>
    </message>
    <message>
      <source>Driving pulley</source>
      <translation>Poulie motrice</translation>
    </message>
    <message>
      <source>Drum</source>
      <translation>Tambour</translation>
    </message>
    <message>
      <source>Dry friction</source>
      <translation>Frottement sec</translation>
    </message>
    <message>
      <source>Duration</source>
      <translation>Durée</translation>
    </message>
    <message>
      <source>E across BC, in coupler lengths</source>
      <translation>E écarté de BC, en fraction de BC</translation>
    </message>
    <message>
      <source>E along BC, in coupler lengths</source>
      <translation>E le long de BC, en fraction de BC</translation>
    </message>
    <message>
      <source>E leaves Edit mode. F8 shows the plots and the text. F1 helps.</source>
      <translation>E quitte le mode Édition. F8 montre les courbes et le texte. F1 ouvre l'aide.</translation>
    </message>
    <message>
      <source>Each drive has a law of time: change it in the inspector.</source>
      <translation>Chaque entrée a une loi horaire : modifiez-la dans l'inspecteur.</translation>
    </message>
    <message>
      <source>Each field takes a quantity (9.81 m/s^2) or a formula over the parameters.</source>
      <translation>Chaque champ accepte une grandeur (9,81 m/s^2) ou une formule des paramètres.</translation>
    </message>
    <message>
      <source>Each joint's twist at its own point, then moved to {point}:</source>
      <translation>Torseur cinématique de chaque liaison en son point, puis transporté en {point} :</translation>
    </message>
    <message>
      <source>Each row needs {count} numbers, one for each column.</source>
      <translation>Chaque ligne doit compter {count} nombres, un par colonne.</translation>
    </message>
    <message>
      <source>Each turn of the driver moves the wheel on by one slot, and then holds it still.
The pin enters along the slot, so the speed starts from zero; but the acceleration jumps.</source>
      <translation>Chaque tour du plateau fait avancer la croix d'une rainure, puis l'immobilise.
Le doigt entre dans l'axe de la rainure : la vitesse part de zéro, mais l'accélération est discontinue.</translation>
    </message>
    <message>
      <source>Eccentricity</source>
      <translation>Excentricité</translation>
    </message>
    <message>
      <source>Eccentricity of the pin</source>
      <translation>Excentricité du maneton</translation>
    </message>
    <message>
      <source>Edit</source>
      <translation>Modifier</translation>
    </message>
    <message>
      <source>Edit the motion…</source>
      <translation>Modifier le mouvement…</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>Effet</translation>
    </message>
    <message>
      <source>Efficiency</source>
      <translation>Rendement</translation>
    </message>
    <message>
      <source>Efficiency of each stage</source>
      <translation>Rendement de chaque étage</translation>
    </message>
    <message>
      <source>End of the line, along x</source>
      <translation>Fin de la droite, selon x</translation>
    </message>
    <message>
      <source>End of the line, along y</source>
      <translation>Fin de la droite, selon y</translation>
    </message>
    <message>
      <source>End on another point, or on a link.</source>
      <translation>Terminez sur un autre point, ou sur une barre.</translation>
    </message>
    <message>
      <source>End stops</source>
      <translation>Butées</translation>
    </message>
    <message>
      <source>Energy</source>
      <translation>Énergétique</translation>
    </message>
    <message>
      <source>Energy supplied</source>
      <translation>Énergie fournie</translation>
    </message>
    <message>
      <source>Energy taken back</source>
      <translation>Énergie reprise</translation>
    </message>
    <message>
      <source>Engine's connecting rod</source>
      <translation>Bielle de moteur</translation>
    </message>
    <message>
      <source>Equal lengths: L1 = L2</source>
      <translation>Longueurs égales : L1 = L2</translation>
    </message>
    <message>
      <source>Equal turns of the crank between points</source>
      <translation>La manivelle tourne d'autant d'un point au suivant</translation>
    </message>
    <message>
      <source>Equilibria</source>
      <translation>Équilibres</translation>
    </message>
    <message>
      <source>Equilibrium of the forces along {axis}:</source>
      <translation>Théorème de la résultante statique, en projection sur {axis} :</translation>
    </message>
    <message>
      <source>Equilibrium of the moments at {point}, about {axis}:</source>
      <translation>Théorème du moment statique en {point}, en projection sur {axis} :</translation>
    </message>
    <message>
      <source>Equivalent joints</source>
      <translation>Liaisons équivalentes</translation>
    </message>
    <message>
      <source>Error</source>
      <translation>Erreur</translation>
    </message>
    <message>
      <source>Error of the forward difference</source>
      <translation>Erreur de la différence avant</translation>
    </message>
    <message>
      <source>Euler's law for the moment at {point}, about {axis}:</source>
      <translation>Théorème du moment dynamique en {point}, en projection sur {axis} :</translation>
    </message>
    <message>
      <source>Even the best design misses by {gap}: try wider limits.</source>
      <translation>Même la meilleure solution s'écarte de {gap} : essayez des limites plus larges.</translation>
    </message>
    <message>
      <source>Every curve, instead of the figures of merit</source>
      <translation>Toutes les courbes, au lieu des critères</translation>
    </message>
    <message>
      <source>Excavator</source>
      <translation>Pelleteuse</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>Exporter</translation>
    </message>
    <message>
      <source>Export a cam's pro&amp;file</source>
      <translation>Exporter le pro&amp;fil d'une came</translation>
    </message>
    <message>
      <source>Exported {path}</source>
      <translation>Exporté : {path}</translation>
    </message>
    <message>
      <source>Express the acceleration of {point}.</source>
      <translation>Exprimer l'accélération de {point}.</translation>
    </message>
    <message>
      <source>Express the equivalent inertia, seen from {name}.</source>
      <translation>Exprimer l'inertie équivalente, ramenée à {name}.</translation>
    </message>
    <message>
      <source>Express the kinetic energy of each body.</source>
      <translation>Exprimer l'énergie cinétique de chaque solide.</translation>
    </message>
    <message>
      <source>Express the kinetic energy.</source>
      <translation>Exprimer l'énergie cinétique.</translation>
    </message>
    <message>
      <source>Express the overall ratio.</source>
      <translation>Exprimer le rapport global.</translation>
    </message>
    <message>
      <source>Express the potential energy.</source>
      <translation>Exprimer l'énergie potentielle.</translation>
    </message>
    <message>
      <source>Express the power of each action.</source>
      <translation>Exprimer la puissance de chaque action.</translation>
    </message>
    <message>
      <source>Express the ratio of the {mesh}.</source>
      <translation>Exprimer le rapport de transmission ({mesh}).</translation>
    </message>
    <message>
      <source>Express the rolling and pivoting vectors.</source>
      <translation>Exprimer les vecteurs roulement et pivotement.</translation>
    </message>
    <message>
      <source>Express {name} by Coulomb's law.</source>
      <translation>Exprimer {name} par la loi de Coulomb.</translation>
    </message>
    <message>
      <source>Express {name} by the energy theorem.</source>
      <translation>Exprimer {name} par le théorème de l'énergie cinétique.</translation>
    </message>
    <message>
      <source>Express {name}.</source>
      <translation>Exprimer {name}.</translation>
    </message>
    <message>
      <source>Extruded outline</source>
      <translation>Contour extrudé</translation>
    </message>
    <message>
      <source>F&amp;orce arrows</source>
      <translation>Vecteurs f&amp;orce</translation>
    </message>
    <message>
      <source>F&amp;ull screen</source>
      <translation>Pl&amp;ein écran</translation>
    </message>
    <message>
      <source>Face's normal</source>
      <translation>Normale</translation>
    </message>
    <message>
      <source>Falls</source>
      <translation>Brins du palan</translation>
    </message>
    <message>
      <source>Figures of merit are about one column: give only one.</source>
      <translation>Les critères portent sur une seule colonne : n’en donnez qu’une.</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Fichier</translation>
    </message>
    <message>
      <source>File changed</source>
      <translation>Fichier modifié</translation>
    </message>
    <message>
      <source>Find</source>
      <translation>Exprimer</translation>
    </message>
    <message>
      <source>Find the centre of mass of the moving bodies.</source>
      <translation>Déterminer le centre d'inertie des solides mobiles.</translation>
    </message>
    <message>
      <source>Find the direction of the forces on {bodies}.</source>
      <translation>Déterminer la direction des forces qui s'exercent sur {bodies}.</translation>
    </message>
    <message>
      <source>Find the equivalent joints.</source>
      <translation>Déterminer les liaisons équivalentes.</translation>
    </message>
    <message>
      <source>Find the inertia matrix of body {body} at its centre.</source>
      <translation>Déterminer la matrice d'inertie du solide {body} en son centre d'inertie.</translation>
    </message>
    <message>
      <source>Find the mass and the centre of body {body}.</source>
      <translation>Déterminer la masse et le centre d'inertie du solide {body}.</translation>
    </message>
    <message>
      <source>First body</source>
      <translation>Premier solide</translation>
    </message>
    <message>
      <source>First order misleads for {column} at {input} = {places}, as it does near a singular pose or a step: the true worst case differs, or cannot be assembled all the way there. Use the Monte Carlo.</source>
      <translation>Le premier ordre est trompeur pour {column} à {input} = {places}, comme près d’une position singulière ou d’un saut : le vrai pire cas diffère, ou ne s’assemble pas sur tout le trajet. Utilisez la méthode de Monte-Carlo.</translation>
    </message>
    <message>
      <source>First tick the parameters to fit.</source>
      <translation>Cochez d'abord les paramètres à ajuster.</translation>
    </message>
    <message>
      <source>Fit</source>
      <translation>Ajuster</translation>
    </message>
    <message>
      <source>Fit the diagram or the plots</source>
      <translation>Cadrer le schéma ou les courbes</translation>
    </message>
    <message>
      <source>Fit the view</source>
      <translation>Ajuster la vue</translation>
    </message>
    <message>
      <source>Fixed parameters:</source>
      <translation>Paramètres caractéristiques :</translation>
    </message>
    <message>
      <source>Flat track</source>
      <translation>Piste plate</translation>
    </message>
    <message>
      <source>Flywheel</source>
      <translation>Volant</translation>
    </message>
    <message>
      <source>Follower</source>
      <translation>Poussoir</translation>
    </message>
    <message>
      <source>Foot</source>
      <translation>Pied</translation>
    </message>
    <message>
      <source>Foot of the boom's ram, ahead of O</source>
      <translation>Pied du vérin de flèche, en avant de O</translation>
    </message>
    <message>
      <source>Foot of the ram, AP</source>
      <translation>Pied du vérin, AP</translation>
    </message>
    <message>
      <source>For French Excel (semicolons, decimal commas)</source>
      <translation>Pour Excel en français (points-virgules, virgules décimales)</translation>
    </message>
    <message>
      <source>For a ball, Rijx, Rijy and Rijz are the components of that angular velocity in the basis of the joint's first body, and not the rates of its three angles.</source>
      <translation>Pour une rotule, Rijx, Rijy et Rijz sont les composantes de ce vecteur rotation dans la base du premier solide de la liaison, et non les dérivées de ses trois angles.</translation>
    </message>
    <message>
      <source>For an angle, give the ends their unit, as in 90deg.</source>
      <translation>Pour un angle, donnez leur unité aux bornes, par exemple 90deg.</translation>
    </message>
    <message>
      <source>Force</source>
      <translation>Force</translation>
    </message>
    <message>
      <source>Force from a table</source>
      <translation>Force donnée par un tableau</translation>
    </message>
    <message>
      <source>Force in a joint</source>
      <translation>Force dans une liaison</translation>
    </message>
    <message>
      <source>Force of the work</source>
      <translation>Effort de la pièce</translation>
    </message>
    <message>
      <source>Forces</source>
      <translation>Efforts</translation>
    </message>
    <message>
      <source>Forearm</source>
      <translation>Avant-bras</translation>
    </message>
    <message>
      <source>Forearm BC</source>
      <translation>Avant-bras BC</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Format</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Formule</translation>
    </message>
    <message>
      <source>Forward difference</source>
      <translation>Différence avant</translation>
    </message>
    <message>
      <source>Four-bar</source>
      <translation>Quatre-barres</translation>
    </message>
    <message>
      <source>Four-bar linkage</source>
      <translation>Quadrilatère articulé</translation>
    </message>
    <message>
      <source>Frame</source>
      <translation>Bâti</translation>
    </message>
    <message>
      <source>Free body</source>
      <translation>Solide isolé</translation>
    </message>
    <message>
      <source>Free m&amp;otion</source>
      <translation>Mouvement li&amp;bre</translation>
    </message>
    <message>
      <source>Free motion and friction</source>
      <translation>Mouvement libre et frottement</translation>
    </message>
    <message>
      <source>Free: it obeys the loads</source>
      <translation>Libre : elle obéit aux charges</translation>
    </message>
    <message>
      <source>Friction</source>
      <translation>Frottement</translation>
    </message>
    <message>
      <source>Friction in the pivot</source>
      <translation>Frottement dans le pivot</translation>
    </message>
    <message>
      <source>Friction in the thread</source>
      <translation>Frottement dans le filet</translation>
    </message>
    <message>
      <source>Friction in {joint}</source>
      <translation>Frottement dans la liaison {joint}</translation>
    </message>
    <message>
      <source>Friction turns this power into heat:</source>
      <translation>Le frottement dissipe cette puissance en chaleur :</translation>
    </message>
    <message>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <source>From A to O, along y</source>
      <translation>De A à O, selon y</translation>
    </message>
    <message>
      <source>From A to the guide</source>
      <translation>De A à la glissière</translation>
    </message>
    <message>
      <source>From B to P, across the coupler</source>
      <translation>De B à P, en travers de la bielle</translation>
    </message>
    <message>
      <source>From B to P, along the coupler</source>
      <translation>De B à P, le long de la bielle</translation>
    </message>
    <message>
      <source>From B to the rod's centre G</source>
      <translation>De B au centre d'inertie G</translation>
    </message>
    <message>
      <source>From O to A, along x</source>
      <translation>De O à A, selon x</translation>
    </message>
    <message>
      <source>From basis {first} to basis {second}, in turn: {steps}.</source>
      <translation>De la base {first} à la base {second}, successivement : {steps}.</translation>
    </message>
    <message>
      <source>From the action in the {joint}:</source>
      <translation>D'après l'action dans la liaison {joint} :</translation>
    </message>
    <message>
      <source>From the angles of the joints that lead to its body:</source>
      <translation>D'après les angles des liaisons qui mènent à ce solide :</translation>
    </message>
    <message>
      <source>From the angles of the two bodies:</source>
      <translation>D'après les angles des deux solides :</translation>
    </message>
    <message>
      <source>From the angular closure at the {joint}:</source>
      <translation>D'après la fermeture angulaire à la liaison {joint} :</translation>
    </message>
    <message>
      <source>From the centre to each bearing</source>
      <translation>Du centre à chaque palier</translation>
    </message>
    <message>
      <source>From the crank to the centre O</source>
      <translation>De la manivelle au centre O</translation>
    </message>
    <message>
      <source>From the gears, the thread or the further drive:</source>
      <translation>D'après l'engrenage, la vis ou l'entraînement supplémentaire :</translation>
    </message>
    <message>
      <source>From the hinge to the car's centre</source>
      <translation>De l'articulation au centre de la nacelle</translation>
    </message>
    <message>
      <source>From the slot to the guide</source>
      <translation>De la rainure au guide</translation>
    </message>
    <message>
      <source>From the wall to the strut, AB</source>
      <translation>Du mur à la contrefiche, AB</translation>
    </message>
    <message>
      <source>Full turn</source>
      <translation>Tour complet</translation>
    </message>
    <message>
      <source>Function</source>
      <translation>Fonction</translation>
    </message>
    <message>
      <source>GIF animation</source>
      <translation>Animation GIF</translation>
    </message>
    <message>
      <source>Gap to the targets</source>
      <translation>Écart aux cibles</translation>
    </message>
    <message>
      <source>Gas force</source>
      <translation>Effort des gaz</translation>
    </message>
    <message>
      <source>Gear pair</source>
      <translation>Engrenage</translation>
    </message>
    <message>
      <source>Gear ratio θ40 / θ10</source>
      <translation>Rapport θ40 / θ10</translation>
    </message>
    <message>
      <source>Geared five-bar</source>
      <translation>Cinq barres à engrenage</translation>
    </message>
    <message>
      <source>Gears</source>
      <translation>Engrenage</translation>
    </message>
    <message>
      <source>Gears and belts</source>
      <translation>Engrenages et courroies</translation>
    </message>
    <message>
      <source>Gears and cams</source>
      <translation>Engrenages et cames</translation>
    </message>
    <message>
      <source>Gears need two bodies that turn on the frame, or on one same body. For a rack, one of them slides past the other's pivot.</source>
      <translation>Un engrenage demande deux solides en pivot sur le bâti, ou sur un même solide. Pour une crémaillère, l'un coulisse à côté du pivot de l'autre.</translation>
    </message>
    <message>
      <source>Geneva drive</source>
      <translation>Croix de Malte</translation>
    </message>
    <message>
      <source>Geometric closure</source>
      <translation>Fermeture géométrique</translation>
    </message>
    <message>
      <source>Ghost</source>
      <translation>Fantôme</translation>
    </message>
    <message>
      <source>Give a list of components, or one value and a direction.</source>
      <translation>Donnez une liste de composantes, ou une valeur et une direction.</translation>
    </message>
    <message>
      <source>Give a parameter a ± to see the band round a curve.</source>
      <translation>Donnez un ± à un paramètre pour voir la bande autour d'une courbe.</translation>
    </message>
    <message>
      <source>Give a range as NAME=FROM:TO:STEP, or a --preset that has a study.</source>
      <translation>Donnez une plage sous la forme NOM=DÉBUT:FIN:PAS, ou un --preset qui comporte une étude.</translation>
    </message>
    <message>
      <source>Give either --at, or --from, --to and --step.</source>
      <translation>Donnez soit --at, soit --from, --to et --step.</translation>
    </message>
    <message>
      <source>Give one of: {names}.</source>
      <translation>Donnez l'une des clés : {names}.</translation>
    </message>
    <message>
      <source>Give the bound to keep, or choose none.</source>
      <translation>Donnez la borne à respecter, ou choisissez « aucun ».</translation>
    </message>
    <message>
      <source>Give the inertia of body {body} about {point}.</source>
      <translation>Donner l'inertie du solide {body} en {point}.</translation>
    </message>
    <message>
      <source>Give the mass, the centre and the inertia matrix of {name}, in body {body}.</source>
      <translation>Donner la masse, le centre d'inertie et la matrice d'inertie de {name}, dans le solide {body}.</translation>
    </message>
    <message>
      <source>Give the twist of body {body} at {point}.</source>
      <translation>Donner le torseur cinématique du solide {body} en {point}.</translation>
    </message>
    <message>
      <source>Give variable or variables, not both.</source>
      <translation>Donnez variable ou variables, pas les deux.</translation>
    </message>
    <message>
      <source>Given by</source>
      <translation>Définie par</translation>
    </message>
    <message>
      <source>Go to a section</source>
      <translation>Aller à une section</translation>
    </message>
    <message>
      <source>Go to a tab</source>
      <translation>Aller à un onglet</translation>
    </message>
    <message>
      <source>Go to the other arc</source>
      <translation>Aller sur l'autre arc</translation>
    </message>
    <message>
      <source>Grashof: crank-rocker</source>
      <translation>Grashof : manivelle-balancier</translation>
    </message>
    <message>
      <source>Grashof: double crank</source>
      <translation>Grashof : double manivelle</translation>
    </message>
    <message>
      <source>Grashof: double rocker</source>
      <translation>Grashof : double balancier</translation>
    </message>
    <message>
      <source>Grashof: rocker-crank</source>
      <translation>Grashof : balancier-manivelle</translation>
    </message>
    <message>
      <source>Gravity</source>
      <translation>Pesanteur</translation>
    </message>
    <message>
      <source>Grid: {step}</source>
      <translation>Grille : {step}</translation>
    </message>
    <message>
      <source>Ground</source>
      <translation>Bâti</translation>
    </message>
    <message>
      <source>Half the width of the path</source>
      <translation>Demi-largeur du trajet</translation>
    </message>
    <message>
      <source>Handout</source>
      <translation>Polycopié</translation>
    </message>
    <message>
      <source>Handout…</source>
      <translation>Polycopié…</translation>
    </message>
    <message>
      <source>Head</source>
      <translation>Tête</translation>
    </message>
    <message>
      <source>Head of the ram, DQ</source>
      <translation>Tête du vérin, DQ</translation>
    </message>
    <message>
      <source>Height in pixels</source>
      <translation>Hauteur en pixels</translation>
    </message>
    <message>
      <source>Height of the block</source>
      <translation>Hauteur de la noix</translation>
    </message>
    <message>
      <source>Height of the humps</source>
      <translation>Hauteur des bosses</translation>
    </message>
    <message>
      <source>Height of the lift</source>
      <translation>Hauteur de levée</translation>
    </message>
    <message>
      <source>Height of the ram's guide</source>
      <translation>Hauteur de la glissière</translation>
    </message>
    <message>
      <source>Here the input has its set speed at the present pose. In the plots and the other tabs, it has that speed at the start, and accelerates from there.</source>
      <translation>Ici, l'entrée a la vitesse choisie dans la position actuelle. Dans les courbes et les autres onglets, elle a cette vitesse au départ, puis accélère.</translation>
    </message>
    <message>
      <source>Hip</source>
      <translation>Hanche</translation>
    </message>
    <message>
      <source>How a dimension is spread within its tolerance</source>
      <translation>Comment une cote se répartit dans sa tolérance</translation>
    </message>
    <message>
      <source>How far the output is ahead of the input</source>
      <translation>Avance de la sortie sur l'entrée</translation>
    </message>
    <message>
      <source>How long a cycle lasts</source>
      <translation>La durée d'un cycle</translation>
    </message>
    <message>
      <source>How long the motion lasts</source>
      <translation>La durée du mouvement</translation>
    </message>
    <message>
      <source>How many mechanisms to make at random</source>
      <translation>Combien de mécanismes tirer au hasard</translation>
    </message>
    <message>
      <source>How many turns of the input are plotted</source>
      <translation>Le nombre de tours de l'entrée qui sont tracés</translation>
    </message>
    <message>
      <source>Hump height</source>
      <translation>Bosse</translation>
    </message>
    <message>
      <source>Huygens' theorem carries each matrix to {point}:</source>
      <translation>Le théorème de Huygens transporte chaque matrice en {point} :</translation>
    </message>
    <message>
      <source>Hyperstatism in space: h = {equations} − {rank} = {degree}.</source>
      <translation>Degré d'hyperstatisme dans l'espace : h = {equations} − {rank} = {degree}.</translation>
    </message>
    <message>
      <source>Hyperstatism in the plane: h = {equations} − {rank} = {degree}.</source>
      <translation>Degré d'hyperstatisme dans le plan : h = {equations} − {rank} = {degree}.</translation>
    </message>
    <message>
      <source>Hyperstatism: {plane} in the plane, {space} in space.</source>
      <translation>Hyperstatisme : {plane} dans le plan, {space} dans l'espace.</translation>
    </message>
    <message>
      <source>Hyperstatism: {space}.</source>
      <translation>Hyperstatisme : {space}.</translation>
    </message>
    <message>
      <source>If {first} = {second}, the root vanishes at some poses, where the two assemblies meet. The motion may go on in either. If it keeps its sign:</source>
      <translation>Si {first} = {second}, la racine s'annule en certaines positions, où les deux montages se rejoignent. Le mouvement peut se poursuivre dans l'un ou l'autre. S'il garde son signe :</translation>
    </message>
    <message>
      <source>Images ({patterns});;All files (*)</source>
      <translation>Images ({patterns});;Tous les fichiers (*)</translation>
    </message>
    <message>
      <source>In a timed file, t is the time: give this parameter another name.</source>
      <translation>Dans un fichier à lois horaires, t est le temps : donnez un autre nom à ce paramètre.</translation>
    </message>
    <message>
      <source>In all:</source>
      <translation>Au total :</translation>
    </message>
    <message>
      <source>In body {body}</source>
      <translation>Dans le solide {body}</translation>
    </message>
    <message>
      <source>In its plane ({axes}), the kinematic closure has {equations} equations in {unknowns} unknowns, of rank {rank}.</source>
      <translation>Dans son plan ({axes}), la fermeture cinématique compte {equations} équations à {unknowns} inconnues, de rang {rank}.</translation>
    </message>
    <message>
      <source>In space, the inertia of body {body} takes three or six values. If the mechanism is meant to be planar, check each joint's axis: a slide's default is z.</source>
      <translation>Dans l’espace, l’inertie du solide {body} demande trois ou six valeurs. Si le mécanisme doit être plan, vérifiez l’axe de chaque liaison : celui d’une glissière est z par défaut.</translation>
    </message>
    <message>
      <source>In space, the kinematic closure has {equations} equations in {unknowns} unknowns, of rank {rank}.</source>
      <translation>Dans l'espace, la fermeture cinématique compte {equations} équations à {unknowns} inconnues, de rang {rank}.</translation>
    </message>
    <message>
      <source>In the basis of</source>
      <translation>Dans la base de</translation>
    </message>
    <message>
      <source>In the body's basis:</source>
      <translation>Dans la base du solide :</translation>
    </message>
    <message>
      <source>In the contact's basis:</source>
      <translation>Dans la base du contact :</translation>
    </message>
    <message>
      <source>Inertia</source>
      <translation>Inertie</translation>
    </message>
    <message>
      <source>Inertia of the arm</source>
      <translation>Inertie du bras</translation>
    </message>
    <message>
      <source>Inertia of the drum</source>
      <translation>Inertie du tambour</translation>
    </message>
    <message>
      <source>Inertia of the flywheel</source>
      <translation>Inertie du volant</translation>
    </message>
    <message>
      <source>Inertia of the motor</source>
      <translation>Inertie du moteur</translation>
    </message>
    <message>
      <source>Inertia of the shaft</source>
      <translation>Inertie de l'arbre</translation>
    </message>
    <message>
      <source>Inertia of the slide</source>
      <translation>Inertie du coulisseau</translation>
    </message>
    <message>
      <source>Inertia of the wheel</source>
      <translation>Inertie de la croix</translation>
    </message>
    <message>
      <source>Inner radius</source>
      <translation>Rayon intérieur</translation>
    </message>
    <message>
      <source>Inner thigh</source>
      <translation>Cuisse intérieure</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Entrée</translation>
    </message>
    <message>
      <source>Input fork</source>
      <translation>Fourche d'entrée</translation>
    </message>
    <message>
      <source>Input shaft</source>
      <translation>Arbre d'entrée</translation>
    </message>
    <message>
      <source>Input swing</source>
      <translation>Débattement d'entrée</translation>
    </message>
    <message>
      <source>Input-output law</source>
      <translation>Loi entrée-sortie</translation>
    </message>
    <message>
      <source>Input: {input}. Output: {output}. Intermediate: {others}.</source>
      <translation>Entrée : {input}. Sortie : {output}. Intermédiaires : {others}.</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Entrées</translation>
    </message>
    <message>
      <source>Inputs: {input}. Output: {output}. Intermediate: {others}.</source>
      <translation>Entrées : {input}. Sortie : {output}. Intermédiaires : {others}.</translation>
    </message>
    <message>
      <source>Inspector</source>
      <translation>Inspecteur</translation>
    </message>
    <message>
      <source>Instant &amp;centres</source>
      <translation>Centres instantanés de rotation</translation>
    </message>
    <message>
      <source>Isolate all the moving bodies. Besides the losses, the actions supply:</source>
      <translation>On isole l’ensemble des solides en mouvement. Hors les pertes, les actions fournissent :</translation>
    </message>
    <message>
      <source>Isolate all the moving bodies. The joints are perfect, so they supply no power. The other actions supply:</source>
      <translation>On isole l'ensemble des solides mobiles. Les liaisons sont parfaites, donc de puissance nulle. Puissances des autres actions :</translation>
    </message>
    <message>
      <source>Isolate {bodies}</source>
      <translation>On isole {bodies}</translation>
    </message>
    <message>
      <source>Isolate {bodies}, and list the outside actions.</source>
      <translation>Isoler {bodies} et faire le bilan des actions mécaniques extérieures.</translation>
    </message>
    <message>
      <source>It balances the turning part of the rod and half of the reciprocating mass. Part of the vertical shaking becomes horizontal.</source>
      <translation>Il équilibre la part tournante de la bielle et la moitié de la masse alternative. Une partie de l'effort vertical sur le bâti devient horizontale.</translation>
    </message>
    <message>
      <source>It has no mass and is under two forces only, so they are opposite and lie along {line}:</source>
      <translation>Il est de masse négligeable et soumis à deux glisseurs, qui sont donc opposés et portés par ({line}) :</translation>
    </message>
    <message>
      <source>It holds all the way round, since:</source>
      <translation>Elle est vérifiée sur un tour complet, car :</translation>
    </message>
    <message>
      <source>It jams at {input} = {places}: friction grows faster than the effort, so no effort moves it that way.</source>
      <translation>Arc-boutement à {input} = {places} : le frottement croît plus vite que l'effort, si bien qu'aucun effort ne le fait bouger dans ce sens.</translation>
    </message>
    <message>
      <source>It keeps the file's requirements: {names}.</source>
      <translation>Les exigences du fichier sont respectées : {names}.</translation>
    </message>
    <message>
      <source>It rolls about the tangent plane's directions, and pivots about the normal:</source>
      <translation>Le roulement est sa composante dans le plan tangent, et le pivotement sa composante normale :</translation>
    </message>
    <message>
      <source>It works: press Space to play.</source>
      <translation>Le mécanisme fonctionne : appuyez sur Espace pour l'animer.</translation>
    </message>
    <message>
      <source>Its axis is oblique:</source>
      <translation>Son axe est oblique :</translation>
    </message>
    <message>
      <source>Its inertia matrix at that centre, in its own basis (u, v, w):</source>
      <translation>Sa matrice d'inertie en ce point, dans sa propre base (u, v, w) :</translation>
    </message>
    <message>
      <source>Its inertia matrix at that centre:</source>
      <translation>Sa matrice d'inertie en ce point :</translation>
    </message>
    <message>
      <source>Its volume, its mass and its centre:</source>
      <translation>Son volume, sa masse et son centre d'inertie :</translation>
    </message>
    <message>
      <source>Jansen's leg</source>
      <translation>Patte de Jansen</translation>
    </message>
    <message>
      <source>Joint</source>
      <translation>Liaison</translation>
    </message>
    <message>
      <source>Joint actions and efforts</source>
      <translation>Actions de liaison et efforts moteurs</translation>
    </message>
    <message>
      <source>Joint graph</source>
      <translation>Graphe des liaisons</translation>
    </message>
    <message>
      <source>Joint loads</source>
      <translation>Efforts de liaison</translation>
    </message>
    <message>
      <source>Joints</source>
      <translation>Liaisons</translation>
    </message>
    <message>
      <source>Kc ends with a row for each coupling: teeth, thread, contact, rolling or further drive.</source>
      <translation>Kc se termine par une ligne pour chaque couplage : denture, filetage, contact, roulement ou entrée supplémentaire.</translation>
    </message>
    <message>
      <source>Keep</source>
      <translation>Garder</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Type</translation>
    </message>
    <message>
      <source>Kinematic closure</source>
      <translation>Fermeture cinématique</translation>
    </message>
    <message>
      <source>Kinematic diagram</source>
      <translation>Schéma cinématique</translation>
    </message>
    <message>
      <source>Kinetics</source>
      <translation>Cinétique</translation>
    </message>
    <message>
      <source>Lan&amp;guage</source>
      <translation>&amp;Langue</translation>
    </message>
    <message>
      <source>Largest gap</source>
      <translation>Écart maximal</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>Plus tard</translation>
    </message>
    <message>
      <source>Law</source>
      <translation>Loi</translation>
    </message>
    <message>
      <source>Laws of motion</source>
      <translation>Lois de mouvement</translation>
    </message>
    <message>
      <source>Lead of the thread</source>
      <translation>Pas de l'hélice</translation>
    </message>
    <message>
      <source>Left crank</source>
      <translation>Manivelle gauche</translation>
    </message>
    <message>
      <source>Left link</source>
      <translation>Barre gauche</translation>
    </message>
    <message>
      <source>Left wheel</source>
      <translation>Roue gauche</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>Longueur</translation>
    </message>
    <message>
      <source>Length of each arm</source>
      <translation>Longueur de chaque bras</translation>
    </message>
    <message>
      <source>Length of each rod</source>
      <translation>Longueur de chaque biellette</translation>
    </message>
    <message>
      <source>Length of the guide</source>
      <translation>Longueur du guidage</translation>
    </message>
    <message>
      <source>Length of the lower rod</source>
      <translation>Longueur de la tige inférieure</translation>
    </message>
    <message>
      <source>Length of the pad's lever</source>
      <translation>Longueur du levier du patin</translation>
    </message>
    <message>
      <source>Length of the rod</source>
      <translation>Longueur de la bielle</translation>
    </message>
    <message>
      <source>Length of the upper rod</source>
      <translation>Longueur de la tige supérieure</translation>
    </message>
    <message>
      <source>Length {ends}</source>
      <translation>Longueur {ends}</translation>
    </message>
    <message>
      <source>Let go at the point whose path you want.</source>
      <translation>Relâchez au point dont vous voulez la trajectoire.</translation>
    </message>
    <message>
      <source>Let {name} move freely</source>
      <translation>Laisser {name} libre</translation>
    </message>
    <message>
      <source>Let:</source>
      <translation>On pose :</translation>
    </message>
    <message>
      <source>Lever</source>
      <translation>Levier</translation>
    </message>
    <message>
      <source>Lever length OC</source>
      <translation>Longueur du levier OC</translation>
    </message>
    <message>
      <source>Library</source>
      <translation>Bibliothèque</translation>
    </message>
    <message>
      <source>Lift</source>
      <translation>Levée</translation>
    </message>
    <message>
      <source>Lift the bob and let it go. A wide swing takes longer than a narrow one.
A damper shrinks each swing in proportion; dry friction takes the same off each, and then holds.</source>
      <translation>Soulevez la masse et lâchez-la. Une grande oscillation dure plus qu'une petite.
Un amortisseur réduit chaque oscillation en proportion ; le frottement sec retire autant à chacune, puis bloque.</translation>
    </message>
    <message>
      <source>Lift-off starts at a steady speed of {speed}.</source>
      <translation>Le décollement commence à une vitesse constante de {speed}.</translation>
    </message>
    <message>
      <source>Light flywheel</source>
      <translation>Volant léger</translation>
    </message>
    <message>
      <source>Light it in the other panes</source>
      <translation>Les repérer dans les autres volets</translation>
    </message>
    <message>
      <source>Line {line} has more cells than the header: commas seem to be both the separator and the decimal mark. Save the table with semicolons or tabs.</source>
      <translation>La ligne {line} a plus de cellules que l'en-tête : la virgule semble servir à séparer les colonnes et les décimales. Enregistrez le tableau avec des points-virgules ou des tabulations.</translation>
    </message>
    <message>
      <source>Line {line}: {problem}</source>
      <translation>Ligne {line} : {problem}</translation>
    </message>
    <message>
      <source>Link</source>
      <translation>Barre</translation>
    </message>
    <message>
      <source>Link length CD</source>
      <translation>Longueur de biellette CD</translation>
    </message>
    <message>
      <source>Linkage</source>
      <translation>Mécanisme</translation>
    </message>
    <message>
      <source>Links BC and DC</source>
      <translation>Barres BC et DC</translation>
    </message>
    <message>
      <source>Links ≤</source>
      <translation>Barres ≤</translation>
    </message>
    <message>
      <source>Load</source>
      <translation>Charge</translation>
    </message>
    <message>
      <source>Load on the wheel</source>
      <translation>Effort sur la roue</translation>
    </message>
    <message>
      <source>Load on the {joint}</source>
      <translation>Effort dans la liaison {joint}</translation>
    </message>
    <message>
      <source>Loads</source>
      <translation>Charges</translation>
    </message>
    <message>
      <source>Loop {path}</source>
      <translation>Boucle {path}</translation>
    </message>
    <message>
      <source>Loops: {joints} joints − {bodies} bodies + 1 = {loops}.</source>
      <translation>Nombre cyclomatique : {joints} liaisons − {bodies} solides + 1 = {loops}.</translation>
    </message>
    <message>
      <source>Lower arm</source>
      <translation>Bras inférieur</translation>
    </message>
    <message>
      <source>Lower link</source>
      <translation>Bielle basse</translation>
    </message>
    <message>
      <source>Lower mass</source>
      <translation>Masse inférieure</translation>
    </message>
    <message>
      <source>Lower rod</source>
      <translation>Tige inférieure</translation>
    </message>
    <message>
      <source>Lower rolling arm</source>
      <translation>Bras inférieur à galet</translation>
    </message>
    <message>
      <source>MP4 film</source>
      <translation>Film MP4</translation>
    </message>
    <message>
      <source>MP4 needs the package av: install it with `pip install av`, or choose GIF.</source>
      <translation>Le MP4 demande le paquet av : installez-le avec `pip install av`, ou choisissez le GIF.</translation>
    </message>
    <message>
      <source>Make this length a parameter</source>
      <translation>Faire de cette longueur un paramètre</translation>
    </message>
    <message>
      <source>Map a column to compare, besides the time and the input.</source>
      <translation>Associez une colonne à comparer, en plus du temps et de l'entrée.</translation>
    </message>
    <message>
      <source>Map one column to the time t, or to the input {input}.</source>
      <translation>Associez une colonne au temps t, ou à l'entrée {input}.</translation>
    </message>
    <message>
      <source>Mass</source>
      <translation>Masse</translation>
    </message>
    <message>
      <source>Mass of each arm</source>
      <translation>Masse de chaque bras</translation>
    </message>
    <message>
      <source>Mass of the arm</source>
      <translation>Masse du bras</translation>
    </message>
    <message>
      <source>Mass of the arm and its loaded car</source>
      <translation>Masse du bras et de la voiture chargée</translation>
    </message>
    <message>
      <source>Mass of the bob</source>
      <translation>Masse du pendule</translation>
    </message>
    <message>
      <source>Mass of the boom</source>
      <translation>Masse de la flèche</translation>
    </message>
    <message>
      <source>Mass of the follower</source>
      <translation>Masse du poussoir</translation>
    </message>
    <message>
      <source>Mass of the forearm</source>
      <translation>Masse de l'avant-bras</translation>
    </message>
    <message>
      <source>Mass of the load</source>
      <translation>Masse de la charge</translation>
    </message>
    <message>
      <source>Mass of the loaded car</source>
      <translation>Masse de la nacelle chargée</translation>
    </message>
    <message>
      <source>Mass of the ram</source>
      <translation>Masse du coulisseau</translation>
    </message>
    <message>
      <source>Mass of the slide</source>
      <translation>Masse du coulisseau</translation>
    </message>
    <message>
      <source>Mass of the stick</source>
      <translation>Masse du balancier</translation>
    </message>
    <message>
      <source>Mass of the upper arm</source>
      <translation>Masse du bras</translation>
    </message>
    <message>
      <source>Mass of the vane</source>
      <translation>Masse de la palette</translation>
    </message>
    <message>
      <source>Mass of the wheel and its upright</source>
      <translation>Masse de la roue et de son porte-fusée</translation>
    </message>
    <message>
      <source>Masses and inertia matrices</source>
      <translation>Masses et matrices d'inertie</translation>
    </message>
    <message>
      <source>Masses and loads</source>
      <translation>Masses et charges</translation>
    </message>
    <message>
      <source>Maximise</source>
      <translation>Maximiser</translation>
    </message>
    <message>
      <source>Maximum</source>
      <translation>Maximum</translation>
    </message>
    <message>
      <source>Maxpid arm</source>
      <translation>Bras Maxpid</translation>
    </message>
    <message>
      <source>Mean radius</source>
      <translation>Rayon moyen</translation>
    </message>
    <message>
      <source>Mean radius of the thread</source>
      <translation>Rayon moyen du filet</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>Signification</translation>
    </message>
    <message>
      <source>Measured data</source>
      <translation>Données mesurées</translation>
    </message>
    <message>
      <source>Measured data aside, a file may have {limit} characters at most.</source>
      <translation>Mesures mises à part, un fichier peut compter {limit} caractères au plus.</translation>
    </message>
    <message>
      <source>Measures</source>
      <translation>Mesures</translation>
    </message>
    <message>
      <source>Mechanism</source>
      <translation>Mécanisme</translation>
    </message>
    <message>
      <source>Mechanism and plots</source>
      <translation>Mécanisme et courbes</translation>
    </message>
    <message>
      <source>Mechanisms (*.toml);;All files (*)</source>
      <translation>Mécanismes (*.toml);;Tous les fichiers (*)</translation>
    </message>
    <message>
      <source>Minimise</source>
      <translation>Minimiser</translation>
    </message>
    <message>
      <source>Minimum</source>
      <translation>Minimum</translation>
    </message>
    <message>
      <source>Mobility in space: m = {unknowns} − {rank} = {mobility} ({parts}).</source>
      <translation>Mobilité dans l'espace : m = {unknowns} − {rank} = {mobility} ({parts}).</translation>
    </message>
    <message>
      <source>Mobility in the plane: m = {unknowns} − {rank} = {mobility} ({parts}).</source>
      <translation>Mobilité dans le plan : m = {unknowns} − {rank} = {mobility} ({parts}).</translation>
    </message>
    <message>
      <source>Module</source>
      <translation>Module</translation>
    </message>
    <message>
      <source>Monte Carlo</source>
      <translation>Monte-Carlo</translation>
    </message>
    <message>
      <source>Monte Carlo, 3σ</source>
      <translation>Monte-Carlo, 3σ</translation>
    </message>
    <message>
      <source>More settings</source>
      <translation>Plus de réglages</translation>
    </message>
    <message>
      <source>Motor</source>
      <translation>Moteur</translation>
    </message>
    <message>
      <source>Motor shaft</source>
      <translation>Arbre moteur</translation>
    </message>
    <message>
      <source>Motors</source>
      <translation>Moteurs</translation>
    </message>
    <message>
      <source>Mouse and keys</source>
      <translation>Souris et clavier</translation>
    </message>
    <message>
      <source>Mouse wheel, or pinch</source>
      <translation>Molette, ou pincement</translation>
    </message>
    <message>
      <source>Move</source>
      <translation>Déplacer</translation>
    </message>
    <message>
      <source>Move '{name}' above the file's first table.</source>
      <translation>Placez « {name} » au-dessus de la première table du fichier.</translation>
    </message>
    <message>
      <source>Move the cursor, and the mechanism with it</source>
      <translation>Déplacer le curseur, et le mécanisme avec lui</translation>
    </message>
    <message>
      <source>Move the mechanism</source>
      <translation>Mouvoir le mécanisme</translation>
    </message>
    <message>
      <source>Move {name} alone</source>
      <translation>Déplacer {name} seulement</translation>
    </message>
    <message>
      <source>My mechanism</source>
      <translation>Mon mécanisme</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <source>Near a singular pose at t = {places}: some speeds or efforts are very large there, and very sensitive to the dimensions.</source>
      <translation>Près d'une position singulière à t = {places} : des vitesses ou des efforts y sont très grands, et très sensibles aux dimensions.</translation>
    </message>
    <message>
      <source>Newton's law for the resultant, along {axis}:</source>
      <translation>Théorème de la résultante dynamique, en projection sur {axis} :</translation>
    </message>
    <message>
      <source>Next &amp;assembly branch</source>
      <translation>&amp;Assemblage suivant</translation>
    </message>
    <message>
      <source>Next style: diagram, solid, both</source>
      <translation>Style suivant : schéma, volume, les deux</translation>
    </message>
    <message>
      <source>No bar turns all the way round: the input rocks between two limits.</source>
      <translation>Aucune barre ne fait un tour complet : l'entrée oscille entre deux limites.</translation>
    </message>
    <message>
      <source>No chain of joints connects body {bodies} to the frame.</source>
      <translation>Aucune chaîne de liaisons ne relie le solide {bodies} au bâti.</translation>
    </message>
    <message>
      <source>No closed form was found for {name}. The closure and the conditions at the contact fix it; the working goes on with it as a symbol.</source>
      <translation>Aucune expression explicite de {name} n'a été trouvée. La fermeture et les conditions de contact le déterminent, et la suite garde son symbole.</translation>
    </message>
    <message>
      <source>No closed form was found for {name}. The closure fixes it, and it is solved numerically; the working goes on with it as a symbol.</source>
      <translation>Aucune expression explicite de {name} n'a été trouvée. La fermeture le détermine, on le calcule numériquement, et la suite garde son symbole.</translation>
    </message>
    <message>
      <source>No design was found that meets the requirements. The nearest, at {values}, still fails: {names}.</source>
      <translation>Aucune solution trouvée ne respecte les exigences. La plus proche, à {values}, échoue encore : {names}.</translation>
    </message>
    <message>
      <source>No dimensions were found, between min and max, that make the whole motion and give this merit a value. {reason}</source>
      <translation>Aucune dimension, entre min et max, ne permet tout le mouvement en donnant une valeur à ce critère. {reason}</translation>
    </message>
    <message>
      <source>No equilibrium was found: the loads do not balance at rest.</source>
      <translation>Aucun équilibre n'a été trouvé : les charges ne se compensent pas au repos.</translation>
    </message>
    <message>
      <source>No linkage was found that meets these targets within the limits. Ease the targets, or the limits on its lengths, transmission angle, pivots or crank.</source>
      <translation>Aucun mécanisme n’atteint ces cibles dans les limites données. Assouplissez les cibles, ou les limites sur ses longueurs, son angle de transmission, ses pivots ou sa manivelle.</translation>
    </message>
    <message>
      <source>No linkage was found that passes exactly through these poses, in order and within the limits. The nearest misses by {gap}.</source>
      <translation>Aucun mécanisme trouvé ne passe exactement par ces positions, dans l'ordre et dans les limites. Le plus proche s'en écarte de {gap}.</translation>
    </message>
    <message>
      <source>No one body holds an axis of body {first} and a different one of body {second}.</source>
      <translation>Aucun solide ne porte à la fois un axe du solide {first} et un axe distinct du solide {second}.</translation>
    </message>
    <message>
      <source>No other assembly branch was found.</source>
      <translation>Aucune autre branche d'assemblage n'a été trouvée.</translation>
    </message>
    <message>
      <source>No other equation tells {names} apart: each is undetermined.</source>
      <translation>Aucune autre équation ne sépare {names} : ce sont des inconnues hyperstatiques.</translation>
    </message>
    <message>
      <source>No parameter has a tolerance. Give one a ±, as in tolerance = "0.05 mm".</source>
      <translation>Aucun paramètre n'a de tolérance. Donnez-en une, comme dans tolerance = "0.05 mm".</translation>
    </message>
    <message>
      <source>No profile gives this motion near {angle}: enlarge the cam, or slow the move.</source>
      <translation>Aucun profil ne donne ce mouvement vers {angle} : agrandissez la came, ou ralentissez le mouvement.</translation>
    </message>
    <message>
      <source>No row of {names} can be compared: the inputs are unreachable, or the cells empty.</source>
      <translation>Aucune ligne de {names} n'est comparable : les entrées sont inaccessibles, ou les cellules vides.</translation>
    </message>
    <message>
      <source>No rows of numbers were found.</source>
      <translation>Aucune ligne de nombres n'a été trouvée.</translation>
    </message>
    <message>
      <source>No set gives {names} alone. They are solved numerically, with the equations of the other bodies, and kept as symbols.</source>
      <translation>Aucun isolement ne donne {names} séparément. On les calcule numériquement, avec les équations des autres solides, et on garde leurs symboles.</translation>
    </message>
    <message>
      <source>No slip along t:</source>
      <translation>Roulement sans glissement selon t :</translation>
    </message>
    <message>
      <source>No solid has the inertia of body {body}: its principal moments cannot be negative, and none can exceed the sum of the other two.</source>
      <translation>Aucun solide ne peut avoir l'inertie du solide {body} : ses moments principaux ne peuvent être négatifs, et aucun ne peut dépasser la somme des deux autres.</translation>
    </message>
    <message>
      <source>No value at {input} = {places}: a toggle position, where the loads have no bound, or an input that a load's table or formula does not cover.</source>
      <translation>Pas de valeur pour {input} = {places} : une position singulière, où les efforts ne sont pas bornés, ou une entrée que le tableau ou la formule d'une charge ne couvre pas.</translation>
    </message>
    <message>
      <source>No value of {other} gives {name} this value.</source>
      <translation>Aucune valeur de {other} ne donne cette valeur à {name}.</translation>
    </message>
    <message>
      <source>Nominal</source>
      <translation>Valeur nominale</translation>
    </message>
    <message>
      <source>Nothing drives it, and it can move, so it is counted but not solved.</source>
      <translation>Rien ne l'entraîne et il reste mobile : on peut en faire le décompte, mais pas le résoudre.</translation>
    </message>
    <message>
      <source>Nothing has a mass and nothing is loaded yet. Enter a mass below, or add a load.</source>
      <translation>Aucune masse ni aucun effort n'est défini. Saisissez une masse ci-dessous, ou ajoutez un effort.</translation>
    </message>
    <message>
      <source>Nothing has a mass and nothing is loaded, so no motor can be chosen.</source>
      <translation>Rien n'a de masse et rien n'est chargé : on ne peut pas choisir de moteur.</translation>
    </message>
    <message>
      <source>Nothing moves: this is a structure.</source>
      <translation>Rien ne bouge : c'est une structure.</translation>
    </message>
    <message>
      <source>Nothing sets these angles, so they are held at zero:</source>
      <translation>Rien n'impose ces angles, qui sont donc maintenus à zéro :</translation>
    </message>
    <message>
      <source>Now a place along the guide, or the link that carries it.</source>
      <translation>Puis un endroit le long du guide, ou la barre qui le porte.</translation>
    </message>
    <message>
      <source>Now its direction.</source>
      <translation>Puis sa direction.</translation>
    </message>
    <message>
      <source>Now its other end.</source>
      <translation>Puis son autre extrémité.</translation>
    </message>
    <message>
      <source>Now the body that it drives, or an empty place for the centre of a new wheel.</source>
      <translation>Puis sur le solide qu'il entraîne, ou dans le vide pour le centre d'une nouvelle roue.</translation>
    </message>
    <message>
      <source>Now the point or the link to pin it to.</source>
      <translation>Puis le point ou la barre où l'articuler.</translation>
    </message>
    <message>
      <source>Now the second place.</source>
      <translation>Puis le second endroit.</translation>
    </message>
    <message>
      <source>Now where a rocker or a slider touches it, or an empty place for a new follower.</source>
      <translation>Puis là où un levier ou un coulisseau la touche, ou dans le vide pour un nouveau poussoir.</translation>
    </message>
    <message>
      <source>Number of humps</source>
      <translation>Nombre de bosses</translation>
    </message>
    <message>
      <source>Number of lobes</source>
      <translation>Nombre de lobes</translation>
    </message>
    <message>
      <source>Number of slots</source>
      <translation>Nombre de rainures</translation>
    </message>
    <message>
      <source>Nut</source>
      <translation>Écrou</translation>
    </message>
    <message>
      <source>Of the two assemblies, branch {number} is the one in which:</source>
      <translation>Des deux montages, la branche {number} est celui pour lequel :</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>Décalage</translation>
    </message>
    <message>
      <source>Offset of the slide</source>
      <translation>Désaxage de la glissière</translation>
    </message>
    <message>
      <source>Offset slider-crank</source>
      <translation>Bielle-manivelle désaxée</translation>
    </message>
    <message>
      <source>On body</source>
      <translation>Sur le solide</translation>
    </message>
    <message>
      <source>On the flat, {slope} = 0:</source>
      <translation>Sur le plat, {slope} = 0 :</translation>
    </message>
    <message>
      <source>On this branch, the closure gives:</source>
      <translation>Sur cette branche, la fermeture donne :</translation>
    </message>
    <message>
      <source>On variable</source>
      <translation>Sur la variable</translation>
    </message>
    <message>
      <source>On {body}: {name}</source>
      <translation>Sur {body} : {name}</translation>
    </message>
    <message>
      <source>Once a turn the rod stands square to the slide. The slider runs through without a bounce, so the cycle takes two turns.</source>
      <translation>Une fois par tour, la bielle est perpendiculaire à la glissière. Le coulisseau passe sans rebond : le cycle dure deux tours.</translation>
    </message>
    <message>
      <source>One pose has no band to draw: write a .csv file.</source>
      <translation>Une seule position n'a pas de bande à tracer : écrivez un fichier .csv.</translation>
    </message>
    <message>
      <source>One vector is isolated, and both sides are squared:</source>
      <translation>On isole un vecteur, et on élève au carré :</translation>
    </message>
    <message>
      <source>One wheel held</source>
      <translation>Une roue bloquée</translation>
    </message>
    <message>
      <source>Only a cam has an inside.</source>
      <translation>Seule une came a un intérieur.</translation>
    </message>
    <message>
      <source>Only a free drive has equilibria: write free = true in [drive].</source>
      <translation>Seule une entrée libre a des équilibres : écrivez free = true dans [drive].</translation>
    </message>
    <message>
      <source>Only a trapezoid with a duration has a ramp.</source>
      <translation>Seul un trapèze défini par sa durée a une rampe.</translation>
    </message>
    <message>
      <source>Only the motor of a slide has a lead.</source>
      <translation>Seul le moteur d'une glissière a un pas de vis.</translation>
    </message>
    <message>
      <source>Only these joints take friction: {kinds}.</source>
      <translation>Seules ces liaisons admettent un frottement : {kinds}.</translation>
    </message>
    <message>
      <source>Only wheels on parallel axes can be internal.</source>
      <translation>Seules des roues à axes parallèles peuvent être à contact intérieur.</translation>
    </message>
    <message>
      <source>Only |cos θ10| ≤ L2 / L1 can be reached, in two separate arcs.</source>
      <translation>Seul |cos θ10| ≤ L2 / L1 est accessible, sur deux arcs séparés.</translation>
    </message>
    <message>
      <source>Opacity</source>
      <translation>Opacité</translation>
    </message>
    <message>
      <source>Open &amp;measurements…</source>
      <translation>Ouvrir des &amp;mesures…</translation>
    </message>
    <message>
      <source>Open &amp;recent</source>
      <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
      <source>Open a mechanism</source>
      <translation>Ouvrir un mécanisme</translation>
    </message>
    <message>
      <source>Open a table</source>
      <translation>Ouvrir un tableau</translation>
    </message>
    <message>
      <source>Open a table…</source>
      <translation>Ouvrir un tableau…</translation>
    </message>
    <message>
      <source>Open it as text</source>
      <translation>L'ouvrir comme texte</translation>
    </message>
    <message>
      <source>Open it in the editor</source>
      <translation>L'ouvrir dans l'éditeur</translation>
    </message>
    <message>
      <source>Open this design</source>
      <translation>Ouvrir cette solution</translation>
    </message>
    <message>
      <source>Open, drop or paste a table of measurements, to lay it over the model.</source>
      <translation>Ouvrez, déposez ou collez un tableau de mesures pour le superposer au modèle.</translation>
    </message>
    <message>
      <source>Optimisation</source>
      <translation>Optimisation</translation>
    </message>
    <message>
      <source>Optimise</source>
      <translation>Optimiser</translation>
    </message>
    <message>
      <source>Or, from the closure's derivative projected on {axis}:</source>
      <translation>Ou encore, en projetant la dérivée de la fermeture sur {axis} :</translation>
    </message>
    <message>
      <source>Oscillating pump</source>
      <translation>Pompe oscillante</translation>
    </message>
    <message>
      <source>Other results</source>
      <translation>Autres résultats</translation>
    </message>
    <message>
      <source>Outer body</source>
      <translation>Solide extérieur</translation>
    </message>
    <message>
      <source>Outer thigh</source>
      <translation>Cuisse extérieure</translation>
    </message>
    <message>
      <source>Outline</source>
      <translation>Contour</translation>
    </message>
    <message>
      <source>Output</source>
      <translation>Sortie</translation>
    </message>
    <message>
      <source>Output fork</source>
      <translation>Fourche de sortie</translation>
    </message>
    <message>
      <source>Output shaft</source>
      <translation>Arbre de sortie</translation>
    </message>
    <message>
      <source>Output swing</source>
      <translation>de sortie</translation>
    </message>
    <message>
      <source>Outputs</source>
      <translation>Sorties</translation>
    </message>
    <message>
      <source>Overall ratio</source>
      <translation>Rapport global</translation>
    </message>
    <message>
      <source>Overall size</source>
      <translation>Encombrement</translation>
    </message>
    <message>
      <source>Overhang BD</source>
      <translation>Porte-à-faux BD</translation>
    </message>
    <message>
      <source>Overlay a curve</source>
      <translation>Superposer une courbe</translation>
    </message>
    <message>
      <source>Overlay a curve…</source>
      <translation>Superposer une courbe…</translation>
    </message>
    <message>
      <source>O{body} is the origin of the body's coordinates.</source>
      <translation>O{body} est l'origine des coordonnées du solide.</translation>
    </message>
    <message>
      <source>PDF drawing</source>
      <translation>Dessin PDF</translation>
    </message>
    <message>
      <source>PNG picture</source>
      <translation>Image PNG</translation>
    </message>
    <message>
      <source>Pad</source>
      <translation>Patin</translation>
    </message>
    <message>
      <source>Pad's mass</source>
      <translation>Masse du patin</translation>
    </message>
    <message>
      <source>Pan a perspective view</source>
      <translation>Déplacer une vue en perspective</translation>
    </message>
    <message>
      <source>Pan the diagram, or orbit a perspective view</source>
      <translation>Déplacer le schéma, ou tourner autour d'une vue en perspective</translation>
    </message>
    <message>
      <source>Pan the plots</source>
      <translation>Faire défiler les courbes</translation>
    </message>
    <message>
      <source>Parallelogram</source>
      <translation>Parallélogramme</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Paramètre</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Paramètres</translation>
    </message>
    <message>
      <source>Parameters and mobility</source>
      <translation>Paramètres et mobilité</translation>
    </message>
    <message>
      <source>Part of the working</source>
      <translation>Partie de la résolution</translation>
    </message>
    <message>
      <source>Paste</source>
      <translation>Coller</translation>
    </message>
    <message>
      <source>Paste a table</source>
      <translation>Coller un tableau</translation>
    </message>
    <message>
      <source>Pasted line {line}</source>
      <translation>Ligne collée {line}</translation>
    </message>
    <message>
      <source>Pasted. The table has {count} row(s).</source>
      <translation>Collé. Le tableau a {count} ligne(s).</translation>
    </message>
    <message>
      <source>Path</source>
      <translation>Trajectoire</translation>
    </message>
    <message>
      <source>Peak</source>
      <translation>Crête</translation>
    </message>
    <message>
      <source>Peak effort</source>
      <translation>Effort maximal</translation>
    </message>
    <message>
      <source>Peak gas force</source>
      <translation>Effort maximal des gaz</translation>
    </message>
    <message>
      <source>Peak power</source>
      <translation>Puissance maximale</translation>
    </message>
    <message>
      <source>Peak speed</source>
      <translation>Vitesse maximale</translation>
    </message>
    <message>
      <source>Peak to peak</source>
      <translation>Crête à crête</translation>
    </message>
    <message>
      <source>Pendulum</source>
      <translation>Pendule</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Période</translation>
    </message>
    <message>
      <source>Phase</source>
      <translation>Déphasage</translation>
    </message>
    <message>
      <source>Photo</source>
      <translation>Photo</translation>
    </message>
    <message>
      <source>Pin</source>
      <translation>Pivot</translation>
    </message>
    <message>
      <source>Pinion</source>
      <translation>Pignon</translation>
    </message>
    <message>
      <source>Piston</source>
      <translation>Piston</translation>
    </message>
    <message>
      <source>Piston 1</source>
      <translation>Piston 1</translation>
    </message>
    <message>
      <source>Piston 2</source>
      <translation>Piston 2</translation>
    </message>
    <message>
      <source>Piston 3</source>
      <translation>Piston 3</translation>
    </message>
    <message>
      <source>Piston's mass</source>
      <translation>Masse du piston</translation>
    </message>
    <message>
      <source>Pitch</source>
      <translation>Pas de vis</translation>
    </message>
    <message>
      <source>Pitch of the screw</source>
      <translation>Pas de la vis</translation>
    </message>
    <message>
      <source>Pitch radius</source>
      <translation>Rayon primitif</translation>
    </message>
    <message>
      <source>Pivot A, along x</source>
      <translation>Pivot A, selon x</translation>
    </message>
    <message>
      <source>Pivot A, along y</source>
      <translation>Pivot A, selon y</translation>
    </message>
    <message>
      <source>Pivot region</source>
      <translation>Zone des pivots</translation>
    </message>
    <message>
      <source>Planar linkages</source>
      <translation>Mécanismes plans</translation>
    </message>
    <message>
      <source>Planet</source>
      <translation>Satellite</translation>
    </message>
    <message>
      <source>Planetary train</source>
      <translation>Train épicycloïdal</translation>
    </message>
    <message>
      <source>Platform</source>
      <translation>Plateau</translation>
    </message>
    <message>
      <source>Platform with its load</source>
      <translation>Plateau et sa charge</translation>
    </message>
    <message>
      <source>Play in &amp;reverse</source>
      <translation>Lire à l'&amp;envers</translation>
    </message>
    <message>
      <source>Playback</source>
      <translation>Lecture</translation>
    </message>
    <message>
      <source>Playback follows the measured input</source>
      <translation>L'animation suit l'entrée mesurée</translation>
    </message>
    <message>
      <source>Plot</source>
      <translation>Tracer</translation>
    </message>
    <message>
      <source>Plot this joint's components against the input</source>
      <translation>Tracer les composantes de cette liaison selon l'entrée</translation>
    </message>
    <message>
      <source>Plots</source>
      <translation>Courbes</translation>
    </message>
    <message>
      <source>Plots and tabs</source>
      <translation>Courbes et onglets</translation>
    </message>
    <message>
      <source>Point at a body, joint or curve</source>
      <translation>Survoler un solide, une liaison ou une courbe</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Points</translation>
    </message>
    <message>
      <source>Polar arm</source>
      <translation>Bras polaire</translation>
    </message>
    <message>
      <source>Posed by hand: back to the motion</source>
      <translation>Placé à la main : revenir au mouvement</translation>
    </message>
    <message>
      <source>Poses</source>
      <translation>Positions</translation>
    </message>
    <message>
      <source>Pr&amp;esentation</source>
      <translation>Présen&amp;tation</translation>
    </message>
    <message>
      <source>Preload</source>
      <translation>Précharge</translation>
    </message>
    <message>
      <source>Preload of the spring</source>
      <translation>Précharge du ressort</translation>
    </message>
    <message>
      <source>Preset</source>
      <translation>Préréglage</translation>
    </message>
    <message>
      <source>Presets</source>
      <translation>Préréglages</translation>
    </message>
    <message>
      <source>Press for each position, and drag for its angle. Right-click removes one.</source>
      <translation>Appuyez pour chaque position, et glissez pour son angle. Un clic droit en retire une.</translation>
    </message>
    <message>
      <source>Press with a flywheel</source>
      <translation>Presse à volant d'inertie</translation>
    </message>
    <message>
      <source>Pressure angle</source>
      <translation>Angle de pression</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>Profil</translation>
    </message>
    <message>
      <source>Projected on {axes}:</source>
      <translation>En projection sur {axes} :</translation>
    </message>
    <message>
      <source>Push of the road</source>
      <translation>Poussée de la route</translation>
    </message>
    <message>
      <source>Qt cannot start without {missing}. Install what it needs:
  Debian, Ubuntu: sudo apt install {debian}
  Fedora: sudo dnf install {fedora}</source>
      <translation>Qt ne peut pas démarrer sans {missing}. Installez ce qu'il lui faut :
  Debian, Ubuntu : sudo apt install {debian}
  Fedora : sudo dnf install {fedora}</translation>
    </message>
    <message>
      <source>Question {number}. {question}</source>
      <translation>Question {number}. {question}</translation>
    </message>
    <message>
      <source>Questions</source>
      <translation>Questions</translation>
    </message>
    <message>
      <source>Quick-return mechanism</source>
      <translation>Mécanisme à retour rapide</translation>
    </message>
    <message>
      <source>RMS</source>
      <translation>Valeur efficace</translation>
    </message>
    <message>
      <source>RMS effort</source>
      <translation>Effort efficace</translation>
    </message>
    <message>
      <source>Rack</source>
      <translation>Crémaillère</translation>
    </message>
    <message>
      <source>Rack and pinion</source>
      <translation>Pignon et crémaillère</translation>
    </message>
    <message>
      <source>Radii</source>
      <translation>Rayons</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>Rayon</translation>
    </message>
    <message>
      <source>Radius of the carrier</source>
      <translation>Rayon du porte-satellites</translation>
    </message>
    <message>
      <source>Radius of the circle of pistons</source>
      <translation>Rayon du cercle des pistons</translation>
    </message>
    <message>
      <source>Radius of the crank</source>
      <translation>Rayon de la manivelle</translation>
    </message>
    <message>
      <source>Radius of the driven pulley</source>
      <translation>Rayon de la poulie réceptrice</translation>
    </message>
    <message>
      <source>Radius of the driving pulley</source>
      <translation>Rayon de la poulie motrice</translation>
    </message>
    <message>
      <source>Radius of the drum</source>
      <translation>Rayon du tambour</translation>
    </message>
    <message>
      <source>Radius of the pin</source>
      <translation>Rayon de l'axe</translation>
    </message>
    <message>
      <source>Radius of the ring</source>
      <translation>Rayon de l'anneau</translation>
    </message>
    <message>
      <source>Radius of the roller</source>
      <translation>Rayon du galet</translation>
    </message>
    <message>
      <source>Radius of the track</source>
      <translation>Rayon de la piste</translation>
    </message>
    <message>
      <source>Radius of the wheel</source>
      <translation>Rayon de la roue</translation>
    </message>
    <message>
      <source>Ram</source>
      <translation>Coulisseau</translation>
    </message>
    <message>
      <source>Ram's rod</source>
      <translation>Tige du vérin</translation>
    </message>
    <message>
      <source>Ramp</source>
      <translation>Rampe</translation>
    </message>
    <message>
      <source>Range of {count} draws</source>
      <translation>Étendue de {count} tirages</translation>
    </message>
    <message>
      <source>Ratio</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <source>Ratio L2 / L1</source>
      <translation>Rapport L2 / L1</translation>
    </message>
    <message>
      <source>Ratio of a slide to an angle</source>
      <translation>Rapport d'une translation à un angle</translation>
    </message>
    <message>
      <source>Ratio of two angles</source>
      <translation>Rapport de deux angles</translation>
    </message>
    <message>
      <source>Reloaded, as the file has changed on disk.</source>
      <translation>Rechargé, car le fichier a changé sur le disque.</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Supprimer</translation>
    </message>
    <message>
      <source>Remove the data</source>
      <translation>Retirer les données</translation>
    </message>
    <message>
      <source>Remove the selected rows</source>
      <translation>Supprimer les lignes sélectionnées</translation>
    </message>
    <message>
      <source>Remove this move</source>
      <translation>Supprimer ce déplacement</translation>
    </message>
    <message>
      <source>Remove {name}</source>
      <translation>Retirer {name}</translation>
    </message>
    <message>
      <source>Replace the table with the copied cells</source>
      <translation>Remplacer le tableau par les cellules copiées</translation>
    </message>
    <message>
      <source>Replay</source>
      <translation>Rejouer</translation>
    </message>
    <message>
      <source>Requirement</source>
      <translation>Exigence</translation>
    </message>
    <message>
      <source>Requirements</source>
      <translation>Exigences</translation>
    </message>
    <message>
      <source>Reset the zoom</source>
      <translation>Annuler le zoom</translation>
    </message>
    <message>
      <source>Resisting torque</source>
      <translation>Couple résistant</translation>
    </message>
    <message>
      <source>Resisting torque on the carrier</source>
      <translation>Couple résistant sur le porte-satellites</translation>
    </message>
    <message>
      <source>Resisting torque on the right wheel</source>
      <translation>Couple résistant sur la roue droite</translation>
    </message>
    <message>
      <source>Restore</source>
      <translation>Récupérer</translation>
    </message>
    <message>
      <source>Reversed</source>
      <translation>Signe inversé</translation>
    </message>
    <message>
      <source>Ride with a swinging car</source>
      <translation>Manège à nacelle oscillante</translation>
    </message>
    <message>
      <source>Right click on a body</source>
      <translation>Clic droit sur un solide</translation>
    </message>
    <message>
      <source>Right click on a plot</source>
      <translation>Clic droit sur un graphique</translation>
    </message>
    <message>
      <source>Right crank</source>
      <translation>Manivelle droite</translation>
    </message>
    <message>
      <source>Right link</source>
      <translation>Barre droite</translation>
    </message>
    <message>
      <source>Right wheel</source>
      <translation>Roue droite</translation>
    </message>
    <message>
      <source>Rij is the rate at which body i turns relative to body j, and Vij the rate at which it slides, along the joint's axes. C is the column of these rates.</source>
      <translation>Rij est la vitesse de rotation du solide i par rapport au solide j, et Vij sa vitesse de translation, suivant les axes de la liaison. C est la colonne de ces vitesses.</translation>
    </message>
    <message>
      <source>Ring</source>
      <translation>Couronne</translation>
    </message>
    <message>
      <source>Ring held</source>
      <translation>Couronne bloquée</translation>
    </message>
    <message>
      <source>Road</source>
      <translation>Route</translation>
    </message>
    <message>
      <source>Robots and machines in time</source>
      <translation>Robots et machines à lois horaires</translation>
    </message>
    <message>
      <source>Rocker</source>
      <translation>Balancier</translation>
    </message>
    <message>
      <source>Rocker length DC</source>
      <translation>Longueur de balancier DC</translation>
    </message>
    <message>
      <source>Rocker's swing</source>
      <translation>Débattement du balancier</translation>
    </message>
    <message>
      <source>Rod</source>
      <translation>Bielle</translation>
    </message>
    <message>
      <source>Rod = crank + offset</source>
      <translation>Bielle = manivelle + désaxage</translation>
    </message>
    <message>
      <source>Rod length BA</source>
      <translation>Longueur de bielle BA</translation>
    </message>
    <message>
      <source>Rod length BC</source>
      <translation>Longueur de bielle BC</translation>
    </message>
    <message>
      <source>Rod's inertia about G</source>
      <translation>Inertie de la bielle en G</translation>
    </message>
    <message>
      <source>Rod's mass</source>
      <translation>Masse de la bielle</translation>
    </message>
    <message>
      <source>Roller</source>
      <translation>Galet</translation>
    </message>
    <message>
      <source>Rolling over pivoting</source>
      <translation>Roulement sur pivotement</translation>
    </message>
    <message>
      <source>Root sum square</source>
      <translation>Somme quadratique</translation>
    </message>
    <message>
      <source>Rotation rate of the piston relative to the rod</source>
      <translation>Vitesse de rotation du piston par rapport à la bielle</translation>
    </message>
    <message>
      <source>Rotation rate of the rod relative to the crank</source>
      <translation>Vitesse de rotation de la bielle par rapport à la manivelle</translation>
    </message>
    <message>
      <source>Rotor</source>
      <translation>Rotor</translation>
    </message>
    <message>
      <source>Rotor's inertia</source>
      <translation>Inertie du rotor</translation>
    </message>
    <message>
      <source>Round each loop the twists add up to zero. In basis 0, the rotations and then the velocities:</source>
      <translation>Sur chaque chaîne fermée, la somme des torseurs cinématiques est nulle. Dans la base 0, les rotations puis les vitesses :</translation>
    </message>
    <message>
      <source>Row {row}</source>
      <translation>Ligne {row}</translation>
    </message>
    <message>
      <source>Rows of numbers, all of one length, are needed here.</source>
      <translation>Il faut ici des lignes de nombres, toutes de même longueur.</translation>
    </message>
    <message>
      <source>SI units and radians</source>
      <translation>Unités SI et radians</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation>Dessin SVG</translation>
    </message>
    <message>
      <source>Save &amp;as…</source>
      <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
      <source>Save the changes to {name}?</source>
      <translation>Enregistrer les modifications de {name} ?</translation>
    </message>
    <message>
      <source>Save the diagram, the derivation and the plots</source>
      <translation>Enregistrer le schéma, la démonstration et les courbes</translation>
    </message>
    <message>
      <source>Save the mechanism</source>
      <translation>Enregistrer le mécanisme</translation>
    </message>
    <message>
      <source>Saved as typed: the Text tab still has an error.</source>
      <translation>Enregistré tel quel : l'onglet Texte contient encore une erreur.</translation>
    </message>
    <message>
      <source>Saved {path}</source>
      <translation>Enregistré : {path}</translation>
    </message>
    <message>
      <source>Say how long the motion lasts, above the file's first table: duration = "4 s".</source>
      <translation>Indiquez la durée du mouvement, avant la première table du fichier : duration = "4 s".</translation>
    </message>
    <message>
      <source>Say what at least one column stands for, besides the time.</source>
      <translation>Indiquez ce que représente au moins une colonne, en plus du temps.</translation>
    </message>
    <message>
      <source>Scale</source>
      <translation>Échelle</translation>
    </message>
    <message>
      <source>Scissor lift</source>
      <translation>Table à ciseaux</translation>
    </message>
    <message>
      <source>Scotch yoke</source>
      <translation>Manivelle à coulisse</translation>
    </message>
    <message>
      <source>Screw</source>
      <translation>Vis</translation>
    </message>
    <message>
      <source>Screw jack</source>
      <translation>Vérin à vis</translation>
    </message>
    <message>
      <source>Screw's lead</source>
      <translation>Pas de la vis</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>Rechercher</translation>
    </message>
    <message>
      <source>Second axis</source>
      <translation>Second axe</translation>
    </message>
    <message>
      <source>Second body</source>
      <translation>Second solide</translation>
    </message>
    <message>
      <source>Section of the vane</source>
      <translation>Section de la palette</translation>
    </message>
    <message>
      <source>Sections</source>
      <translation>Sections</translation>
    </message>
    <message>
      <source>Seen from the body that carries both axes, each mesh gives (Willis):</source>
      <translation>Par rapport au solide qui porte les deux axes, chaque engrènement donne (relation de Willis) :</translation>
    </message>
    <message>
      <source>Seen from the carrier {carrier}, the train from {first} to {second} is an ordinary one. Its basic ratio is:</source>
      <translation>Par rapport au porte-satellites {carrier}, le train de {first} à {second} est un train simple. Sa raison de base est :</translation>
    </message>
    <message>
      <source>Self-locking at {input} = {places}: at rest there, friction holds the loads with no effort from the drive.</source>
      <translation>Irréversible à {input} = {places} : au repos, le frottement y retient les charges sans aucun effort de l'entrée.</translation>
    </message>
    <message>
      <source>Separator</source>
      <translation>Séparateur</translation>
    </message>
    <message>
      <source>Several presets fit '{name}': {names}.</source>
      <translation>Plusieurs préréglages correspondent à « {name} » : {names}.</translation>
    </message>
    <message>
      <source>Shaft</source>
      <translation>Arbre</translation>
    </message>
    <message>
      <source>Shape of body {body}</source>
      <translation>Forme du solide {body}</translation>
    </message>
    <message>
      <source>Shapes</source>
      <translation>Formes</translation>
    </message>
    <message>
      <source>Share</source>
      <translation>Part</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Feuille</translation>
    </message>
    <message>
      <source>Sheet '{name}' is read. --sheet chooses another: {names}.</source>
      <translation>La feuille « {name} » est lue. --sheet en choisit une autre : {names}.</translation>
    </message>
    <message>
      <source>Shift + drag in a plot</source>
      <translation>Maj + faire glisser dans un graphique</translation>
    </message>
    <message>
      <source>Shift + drag the background</source>
      <translation>Maj + faire glisser le fond</translation>
    </message>
    <message>
      <source>Shock at t = {times}: the speed of {name} jumps, by up to {jump}. Accelerations and forces have no finite value there.</source>
      <translation>Choc à t = {times} : la vitesse de {name} saute, de {jump} au plus. Les accélérations et les efforts n'y ont pas de valeur finie.</translation>
    </message>
    <message>
      <source>Short rod: L2 &lt; L1</source>
      <translation>Bielle courte : L2 &lt; L1</translation>
    </message>
    <message>
      <source>Shortest + longest</source>
      <translation>Plus courte + plus longue</translation>
    </message>
    <message>
      <source>Show the other branch as a &amp;ghost</source>
      <translation>Montrer l'autre branche en &amp;fantôme</translation>
    </message>
    <message>
      <source>Show the working for its points and joints</source>
      <translation>Voir la résolution pour ses points et ses liaisons</translation>
    </message>
    <message>
      <source>Show the working for {name}</source>
      <translation>Voir la résolution pour {name}</translation>
    </message>
    <message>
      <source>Side P3 P4</source>
      <translation>Côté P3 P4</translation>
    </message>
    <message>
      <source>Side P3 P5</source>
      <translation>Côté P3 P5</translation>
    </message>
    <message>
      <source>Side P4 P5</source>
      <translation>Côté P4 P5</translation>
    </message>
    <message>
      <source>Side P6 P7</source>
      <translation>Côté P6 P7</translation>
    </message>
    <message>
      <source>Side P6 P8</source>
      <translation>Côté P6 P8</translation>
    </message>
    <message>
      <source>Side P7 P8</source>
      <translation>Côté P7 P8</translation>
    </message>
    <message>
      <source>Since cos² + sin² = 1:</source>
      <translation>Comme cos² + sin² = 1 :</translation>
    </message>
    <message>
      <source>Sinusmatic barrier</source>
      <translation>Barrière Sinusmatic</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>Taille</translation>
    </message>
    <message>
      <source>Sized by</source>
      <translation>Défini par</translation>
    </message>
    <message>
      <source>Slack tension</source>
      <translation>Tension du brin mou</translation>
    </message>
    <message>
      <source>Slide</source>
      <translation>Coulisseau</translation>
    </message>
    <message>
      <source>Slide at its furthest</source>
      <translation>Sortie maximale du coulisseau</translation>
    </message>
    <message>
      <source>Slider</source>
      <translation>Coulisseau</translation>
    </message>
    <message>
      <source>Slider from</source>
      <translation>Curseur de</translation>
    </message>
    <message>
      <source>Slider to</source>
      <translation>Curseur à</translation>
    </message>
    <message>
      <source>Slider-crank</source>
      <translation>Bielle-manivelle</translation>
    </message>
    <message>
      <source>Sliding rate of the frame relative to the piston</source>
      <translation>Vitesse de translation du bâti par rapport au piston</translation>
    </message>
    <message>
      <source>Slope of the strut</source>
      <translation>Pente de la contrefiche</translation>
    </message>
    <message>
      <source>Slot</source>
      <translation>Rainure</translation>
    </message>
    <message>
      <source>Slots</source>
      <translation>Rainures</translation>
    </message>
    <message>
      <source>Slow motion or fast forward. The plots keep the true speed.</source>
      <translation>Ralenti ou accéléré. Les courbes gardent la vraie vitesse.</translation>
    </message>
    <message>
      <source>Smoothing</source>
      <translation>Lissage</translation>
    </message>
    <message>
      <source>Snap</source>
      <translation>Grille</translation>
    </message>
    <message>
      <source>Snap to the grid; hold Alt to place freely</source>
      <translation>Aimanter à la grille ; maintenez Alt pour placer librement</translation>
    </message>
    <message>
      <source>Solid parts</source>
      <translation>Pièces en volume</translation>
    </message>
    <message>
      <source>Solved together:</source>
      <translation>En résolvant ce système :</translation>
    </message>
    <message>
      <source>Solving…</source>
      <translation>Calcul en cours…</translation>
    </message>
    <message>
      <source>Space plays. Esc leaves the presentation.</source>
      <translation>Espace anime. Échap quitte la présentation.</translation>
    </message>
    <message>
      <source>Spatial mechanisms</source>
      <translation>Mécanismes spatiaux</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>Vitesse</translation>
    </message>
    <message>
      <source>Speed of the drive shaft</source>
      <translation>Vitesse de l'arbre de transmission</translation>
    </message>
    <message>
      <source>Speed of the left wheel</source>
      <translation>Vitesse de la roue gauche</translation>
    </message>
    <message>
      <source>Speed of the ram</source>
      <translation>Vitesse du vérin</translation>
    </message>
    <message>
      <source>Speed of the ring</source>
      <translation>Vitesse de la couronne</translation>
    </message>
    <message>
      <source>Speed of the rod's centre</source>
      <translation>Vitesse du centre d'inertie de la bielle</translation>
    </message>
    <message>
      <source>Speed of the rotor</source>
      <translation>Vitesse du rotor</translation>
    </message>
    <message>
      <source>Speed of the sun</source>
      <translation>Vitesse du planétaire</translation>
    </message>
    <message>
      <source>Sphere</source>
      <translation>Sphère</translation>
    </message>
    <message>
      <source>Spring</source>
      <translation>Ressort</translation>
    </message>
    <message>
      <source>Spring between two points</source>
      <translation>Ressort entre deux points</translation>
    </message>
    <message>
      <source>Spring in a joint</source>
      <translation>Ressort dans une liaison</translation>
    </message>
    <message>
      <source>Sprung double wishbone</source>
      <translation>Suspension à double triangulation</translation>
    </message>
    <message>
      <source>St&amp;yle</source>
      <translation>St&amp;yle</translation>
    </message>
    <message>
      <source>Stands for</source>
      <translation>Représente</translation>
    </message>
    <message>
      <source>Start</source>
      <translation>Départ</translation>
    </message>
    <message>
      <source>Start from a point: the end of a link, for example.</source>
      <translation>Partez d'un point : l'extrémité d'une barre, par exemple.</translation>
    </message>
    <message>
      <source>Start on a moving body: one of its points, a link or a wheel.</source>
      <translation>Partez d'un solide mobile : un de ses points, une barre ou une roue.</translation>
    </message>
    <message>
      <source>Start on the link that is to carry the point.</source>
      <translation>Partez de la barre qui doit porter le point.</translation>
    </message>
    <message>
      <source>Starting speed</source>
      <translation>Vitesse initiale</translation>
    </message>
    <message>
      <source>Statics</source>
      <translation>Statique</translation>
    </message>
    <message>
      <source>Stator</source>
      <translation>Stator</translation>
    </message>
    <message>
      <source>Steep thread</source>
      <translation>Grand pas</translation>
    </message>
    <message>
      <source>Step</source>
      <translation>Pas</translation>
    </message>
    <message>
      <source>Step &amp;back</source>
      <translation>Re&amp;culer d'un pas</translation>
    </message>
    <message>
      <source>Step &amp;forward</source>
      <translation>A&amp;vancer d'un pas</translation>
    </message>
    <message>
      <source>Stick</source>
      <translation>Balancier</translation>
    </message>
    <message>
      <source>Stick ram</source>
      <translation>Vérin de balancier</translation>
    </message>
    <message>
      <source>Stick ram's rod</source>
      <translation>Tige du vérin de balancier</translation>
    </message>
    <message>
      <source>Stiffness</source>
      <translation>Raideur</translation>
    </message>
    <message>
      <source>Stiffness of the spring</source>
      <translation>Raideur du ressort</translation>
    </message>
    <message>
      <source>Straight on</source>
      <translation>En ligne droite</translation>
    </message>
    <message>
      <source>Strands</source>
      <translation>Brins</translation>
    </message>
    <message>
      <source>Stroke</source>
      <translation>Course</translation>
    </message>
    <message>
      <source>Structures</source>
      <translation>Structures</translation>
    </message>
    <message>
      <source>Strut</source>
      <translation>Contrefiche</translation>
    </message>
    <message>
      <source>Study</source>
      <translation>Étude</translation>
    </message>
    <message>
      <source>Sun</source>
      <translation>Planétaire</translation>
    </message>
    <message>
      <source>Sun held</source>
      <translation>Planétaire bloqué</translation>
    </message>
    <message>
      <source>Sweep</source>
      <translation>Balayer</translation>
    </message>
    <message>
      <source>Swing</source>
      <translation>Débattement</translation>
    </message>
    <message>
      <source>Sympact barrier</source>
      <translation>Barrière Sympact</translation>
    </message>
    <message>
      <source>Synthesis</source>
      <translation>Synthèse</translation>
    </message>
    <message>
      <source>T&amp;races</source>
      <translation>T&amp;rajectoires</translation>
    </message>
    <message>
      <source>T&amp;wo views</source>
      <translation>&amp;Deux vues</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tableau</translation>
    </message>
    <message>
      <source>Table or period of</source>
      <translation>Table ou période de</translation>
    </message>
    <message>
      <source>Tables (*.csv *.txt *.tsv *.dat *.xlsx *.xlsm *.xls *.ods);;All files (*)</source>
      <translation>Tableaux (*.csv *.txt *.tsv *.dat *.xlsx *.xlsm *.xls *.ods);;Tous les fichiers (*)</translation>
    </message>
    <message>
      <source>Targets</source>
      <translation>Cibles</translation>
    </message>
    <message>
      <source>Targets {first} and {second} coincide: remove one of them.</source>
      <translation>Les cibles {first} et {second} sont confondues : retirez-en une.</translation>
    </message>
    <message>
      <source>Teeth</source>
      <translation>Dents</translation>
    </message>
    <message>
      <source>Teeth of each planet</source>
      <translation>Dents de chaque satellite</translation>
    </message>
    <message>
      <source>Teeth of each side wheel</source>
      <translation>Dents de chaque planétaire</translation>
    </message>
    <message>
      <source>Teeth of the crown wheel</source>
      <translation>Dents de la couronne</translation>
    </message>
    <message>
      <source>Teeth of the drive pinion</source>
      <translation>Dents du pignon d'attaque</translation>
    </message>
    <message>
      <source>Teeth of the drum's wheel</source>
      <translation>Dents de la roue du tambour</translation>
    </message>
    <message>
      <source>Teeth of the input pinion</source>
      <translation>Dents du pignon d'entrée</translation>
    </message>
    <message>
      <source>Teeth of the motor's pinion</source>
      <translation>Dents du pignon moteur</translation>
    </message>
    <message>
      <source>Teeth of the output wheel</source>
      <translation>Dents de la roue de sortie</translation>
    </message>
    <message>
      <source>Teeth of the planet</source>
      <translation>Dents du satellite</translation>
    </message>
    <message>
      <source>Teeth of the ring</source>
      <translation>Dents de la couronne</translation>
    </message>
    <message>
      <source>Teeth of the shaft's pinion</source>
      <translation>Dents du pignon de l'arbre</translation>
    </message>
    <message>
      <source>Teeth of the shaft's wheel</source>
      <translation>Dents de la roue de l'arbre</translation>
    </message>
    <message>
      <source>Teeth of the sun</source>
      <translation>Dents du planétaire</translation>
    </message>
    <message>
      <source>Ten steps back</source>
      <translation>Reculer de dix pas</translation>
    </message>
    <message>
      <source>Ten steps forward</source>
      <translation>Avancer de dix pas</translation>
    </message>
    <message>
      <source>Tension of the slack strand</source>
      <translation>Tension du brin mou</translation>
    </message>
    <message>
      <source>Text</source>
      <translation>Texte</translation>
    </message>
    <message>
      <source>Text in quotes is needed here.</source>
      <translation>Il faut ici un texte entre guillemets.</translation>
    </message>
    <message>
      <source>Text size</source>
      <translation>Taille du texte</translation>
    </message>
    <message>
      <source>Text, a formula, and a number with a unit or a decimal comma go in quotes, as in "12,5 mm".</source>
      <translation>Un texte, une formule, un nombre avec une unité ou une virgule se mettent entre guillemets, comme "12,5 mm".</translation>
    </message>
    <message>
      <source>That is more than {limit} samples: take a larger step.</source>
      <translation>Cela fait plus de {limit} points : prenez un pas plus grand.</translation>
    </message>
    <message>
      <source>The Forces tab shows what the motion asks of it.</source>
      <translation>L'onglet Efforts montre ce que le mouvement lui demande.</translation>
    </message>
    <message>
      <source>The JSON has a key '{name}' of its own: rename that output.</source>
      <translation>Le JSON a déjà une clé « {name} » : renommez cette sortie.</translation>
    </message>
    <message>
      <source>The acceleration as (v[i+1] − v[i]) / (t[i+1] − t[i]), over the exact one. Change the step above the plots: the error is proportional to it.</source>
      <translation>L'accélération par (v[i+1] − v[i]) / (t[i+1] − t[i]), sur l'accélération exacte. Changez le pas au-dessus des courbes : l'erreur lui est proportionnelle.</translation>
    </message>
    <message>
      <source>The aim</source>
      <translation>L'objectif</translation>
    </message>
    <message>
      <source>The assembly branch (B)</source>
      <translation>La branche d'assemblage (B)</translation>
    </message>
    <message>
      <source>The axes of two wheels must be parallel, meet, or be square as a worm's.</source>
      <translation>Les axes de deux roues doivent être parallèles, concourants, ou orthogonaux comme pour une vis sans fin.</translation>
    </message>
    <message>
      <source>The basis of the polar diagram</source>
      <translation>La base du diagramme polaire</translation>
    </message>
    <message>
      <source>The block's two slides: λ along the pin, μ along the lever.</source>
      <translation>Les deux translations de la noix : λ le long du maneton, μ le long du levier.</translation>
    </message>
    <message>
      <source>The body that the view turns with</source>
      <translation>Le solide auquel la vue est liée</translation>
    </message>
    <message>
      <source>The body: or click it on the diagram</source>
      <translation>Le solide : ou cliquez dessus dans le schéma</translation>
    </message>
    <message>
      <source>The bound</source>
      <translation>La borne</translation>
    </message>
    <message>
      <source>The branches meet at 0° and 180°. Two branches and two ways of crossing give four motions.</source>
      <translation>Les branches se rejoignent à 0° et 180°. Deux branches et deux façons de croiser donnent quatre mouvements.</translation>
    </message>
    <message>
      <source>The cable goes slack at {input} = {places}: it would have to push.</source>
      <translation>Le câble se détend pour {input} = {places} : il devrait pousser.</translation>
    </message>
    <message>
      <source>The carrier turns the same way as the ring, at Z3 / (Z1 + Z3) of its speed.</source>
      <translation>Le porte-satellites tourne dans le sens de la couronne, à Z3 / (Z1 + Z3) de sa vitesse.</translation>
    </message>
    <message>
      <source>The carrier turns the same way as the sun, at Z1 / (Z1 + Z3) of its speed.</source>
      <translation>Le porte-satellites tourne dans le sens du planétaire, à Z1 / (Z1 + Z3) de sa vitesse.</translation>
    </message>
    <message>
      <source>The caterpillar ride, with its car hung from the arm and free to swing outward.
The turn throws it out, and the humps pump its swing.</source>
      <translation>Le manège chenille, dont la nacelle, suspendue au bras, est libre d'osciller vers l'extérieur.
La rotation l'écarte, et les bosses entretiennent son oscillation.</translation>
    </message>
    <message>
      <source>The centre of mass of all the moving bodies:</source>
      <translation>Centre d'inertie de l'ensemble des solides mobiles :</translation>
    </message>
    <message>
      <source>The clock starts at {time}. Its times are taken as they are.</source>
      <translation>L'horloge commence à {time}. Ses temps sont pris tels quels.</translation>
    </message>
    <message>
      <source>The clock starts at {time}. That is taken as t = 0, which fits better.</source>
      <translation>L'horloge commence à {time}. Cet instant est pris pour t = 0, ce qui concorde mieux.</translation>
    </message>
    <message>
      <source>The closure's derivative, projected on {axis}:</source>
      <translation>Dérivée de la fermeture, en projection sur {axis} :</translation>
    </message>
    <message>
      <source>The closure's second derivative, projected on {axis}:</source>
      <translation>Dérivée seconde de la fermeture, en projection sur {axis} :</translation>
    </message>
    <message>
      <source>The closure, projected on {axis}:</source>
      <translation>Fermeture, en projection sur {axis} :</translation>
    </message>
    <message>
      <source>The column to analyse</source>
      <translation>La colonne à analyser</translation>
    </message>
    <message>
      <source>The column to plot</source>
      <translation>La colonne à tracer</translation>
    </message>
    <message>
      <source>The columns of P are u, v and w:</source>
      <translation>La matrice de passage P a pour colonnes u, v et w :</translation>
    </message>
    <message>
      <source>The columns to derive, with commas between them</source>
      <translation>Les grandeurs à exprimer, séparées par des virgules</translation>
    </message>
    <message>
      <source>The coupler moves as if its moving centrode rolled on the fixed one. In this crossed linkage both are ellipses.</source>
      <translation>La bielle se meut comme si sa roulante roulait sur sa base. Dans ce mécanisme croisé, ce sont deux ellipses.</translation>
    </message>
    <message>
      <source>The course's two views</source>
      <translation>Les deux vues du cours</translation>
    </message>
    <message>
      <source>The crank turns all the way round</source>
      <translation>La manivelle fait un tour complet</translation>
    </message>
    <message>
      <source>The crossing must be one of: {names}.</source>
      <translation>Le croisement doit être parmi : {names}.</translation>
    </message>
    <message>
      <source>The data cannot tell {names} apart: fix one of them.</source>
      <translation>Les données ne permettent pas de distinguer {names} : fixez l'un d'eux.</translation>
    </message>
    <message>
      <source>The data does not depend on {name}.</source>
      <translation>Les données ne dépendent pas de {name}.</translation>
    </message>
    <message>
      <source>The decimal mark</source>
      <translation>Le séparateur décimal</translation>
    </message>
    <message>
      <source>The derivation failed: {reason}</source>
      <translation>La démonstration a échoué : {reason}</translation>
    </message>
    <message>
      <source>The derivation takes too long, and was stopped.</source>
      <translation>La démonstration prend trop de temps : elle a été arrêtée.</translation>
    </message>
    <message>
      <source>The derivative of the closure of the loop {path}:</source>
      <translation>On dérive la fermeture de la chaîne {path} :</translation>
    </message>
    <message>
      <source>The distance {first}{last} must stay between {least} and {most}.</source>
      <translation>La distance {first}{last} doit rester entre {least} et {most}.</translation>
    </message>
    <message>
      <source>The drive</source>
      <translation>L'entrée</translation>
    </message>
    <message>
      <source>The energy theorem:</source>
      <translation>Théorème de l'énergie cinétique :</translation>
    </message>
    <message>
      <source>The engine turns the case, whose planet shares the torque equally between the two wheels.
In a bend one wheel gains the speed that the other loses.</source>
      <translation>Le moteur entraîne le boîtier, dont le satellite partage le couple également entre les deux roues.
En virage, une roue gagne la vitesse que l'autre perd.</translation>
    </message>
    <message>
      <source>The equation along {axis} gives the output's rate again:</source>
      <translation>La projection sur {axis} redonne la vitesse de sortie :</translation>
    </message>
    <message>
      <source>The equivalent inertia has the same kinetic energy at the speed of {name}:</source>
      <translation>L'inertie équivalente a la même énergie cinétique à la vitesse de {name} :</translation>
    </message>
    <message>
      <source>The face must stay clear of the cam's own point, with its normal away from it.</source>
      <translation>Le plateau doit rester à l'écart du point de la came, et sa normale s'en éloigner.</translation>
    </message>
    <message>
      <source>The face's normal must be square to the cam's axis.</source>
      <translation>La normale au plateau doit être perpendiculaire à l'axe de la came.</translation>
    </message>
    <message>
      <source>The file gives the follower's rise, dwell and return, and the profile is worked out from them.
Shrink the base circle until the cam is undercut, or speed it up until the follower lifts off.</source>
      <translation>Le fichier donne la montée, l'arrêt et la descente du poussoir, et le profil s'en déduit.
Réduisez le cercle de base jusqu'à l'interférence, ou accélérez jusqu'au décollement.</translation>
    </message>
    <message>
      <source>The file is empty.</source>
      <translation>Le fichier est vide.</translation>
    </message>
    <message>
      <source>The file is larger than {limit} MB.</source>
      <translation>Le fichier dépasse {limit} Mo.</translation>
    </message>
    <message>
      <source>The file's name must end in one of: {endings}.</source>
      <translation>Le nom du fichier doit se terminer par : {endings}.</translation>
    </message>
    <message>
      <source>The first value</source>
      <translation>La première valeur</translation>
    </message>
    <message>
      <source>The fit did not settle: start from values nearer to the truth.</source>
      <translation>L'ajustement n'a pas convergé : partez de valeurs plus proches de la réalité.</translation>
    </message>
    <message>
      <source>The fit failed: it leads to a mechanism that cannot reach the measured inputs. The model is too far from the data: check the branch, and each column's unit, sign and offset.</source>
      <translation>L’ajustement a échoué : il mène à un mécanisme qui n’atteint pas les entrées mesurées. Le modèle est trop loin des données : vérifiez la branche, puis l’unité, le signe et le décalage de chaque colonne.</translation>
    </message>
    <message>
      <source>The fit holds {name} at {value}, and cannot go beyond. {reason}</source>
      <translation>L’ajustement arrête {name} à {value}, sans pouvoir aller au-delà. {reason}</translation>
    </message>
    <message>
      <source>The fit makes {name} negative: {value}. Unless that has a meaning, as for an offset, check the branch, and each column's sign and offset.</source>
      <translation>L’ajustement donne à {name} une valeur négative : {value}. Sauf si elle a un sens, comme pour un désaxage, vérifiez la branche, puis le signe et le décalage de chaque colonne.</translation>
    </message>
    <message>
      <source>The follower lifts off at {input} = {places}: its profile would have to pull.</source>
      <translation>Le poussoir décolle pour {input} = {places} : le profil devrait le retenir.</translation>
    </message>
    <message>
      <source>The follower must be away from the cam's pivot.</source>
      <translation>Le poussoir doit être à l'écart du pivot de la came.</translation>
    </message>
    <message>
      <source>The follower's speed jumps at {angle}, so the profile would have a corner. Use a trapezoid with a short ramp in place of a linear move.</source>
      <translation>La vitesse du poussoir est discontinue à {angle} : le profil aurait un point anguleux. Remplacez le déplacement linéaire par un trapèze à rampe courte.</translation>
    </message>
    <message>
      <source>The formula has no value at x = {place}.</source>
      <translation>La formule n'a pas de valeur en x = {place}.</translation>
    </message>
    <message>
      <source>The four bars line up at 0° and 180°. Crossing smoothly, it stays a parallelogram.</source>
      <translation>Les quatre barres s'alignent à 0° et 180°. Avec un croisement continu, il reste un parallélogramme.</translation>
    </message>
    <message>
      <source>The frame cannot be deleted.</source>
      <translation>Le bâti ne peut pas être effacé.</translation>
    </message>
    <message>
      <source>The frame is longer than the longest link that is allowed.</source>
      <translation>Le bâti est plus long que la plus longue barre permise.</translation>
    </message>
    <message>
      <source>The frame's length must be above zero, and below 1000 km.</source>
      <translation>La longueur du bâti doit être supérieure à zéro, et inférieure à 1000 km.</translation>
    </message>
    <message>
      <source>The friction in {joints} depends on a force that is undetermined, since the mechanism is overconstrained. So is its free motion.</source>
      <translation>Le frottement dans {joints} dépend d'une force indéterminée, car le mécanisme est hyperstatique. Son mouvement libre est donc indéterminé lui aussi.</translation>
    </message>
    <message>
      <source>The friction in {joints} depends on a force that is undetermined, since the mechanism is overconstrained. The efforts are undetermined too.</source>
      <translation>Le frottement dans {joints} dépend d'une force indéterminée, car le mécanisme est hyperstatique. Les efforts sont eux aussi indéterminés.</translation>
    </message>
    <message>
      <source>The gaps follow a smooth curve, not noise: the model misses something, so the true errors are larger than those stated.</source>
      <translation>Les écarts suivent une courbe régulière et non un bruit : le modèle néglige quelque chose, et les incertitudes réelles dépassent celles indiquées.</translation>
    </message>
    <message>
      <source>The housing must be one of the joint's two bodies.</source>
      <translation>Le solide extérieur doit être l'un des deux solides de la liaison.</translation>
    </message>
    <message>
      <source>The hump in the acceleration round 90° fades as r grows, but the engine keeps getting taller. Near r = 3, little hump is left to gain.</source>
      <translation>La bosse de l'accélération vers 90° s'efface quand r croît, mais le moteur ne cesse de grandir. Vers r = 3, il reste peu à gagner.</translation>
    </message>
    <message>
      <source>The inertia loads on the crank pin and the piston pin of an engine at speed.
They grow as the square of the speed, with no combustion at all.</source>
      <translation>Les efforts d'inertie sur le maneton et l'axe du piston d'un moteur en régime.
Ils croissent comme le carré de la vitesse, sans aucune combustion.</translation>
    </message>
    <message>
      <source>The input cannot turn all the way round, since:</source>
      <translation>L'entrée ne peut pas faire un tour complet, car :</translation>
    </message>
    <message>
      <source>The input may swing by one turn at most.</source>
      <translation>L'entrée peut tourner d'un tour au plus.</translation>
    </message>
    <message>
      <source>The input must only rise, or only fall, from row to row.</source>
      <translation>L'entrée doit seulement croître, ou seulement décroître, d'une ligne à l'autre.</translation>
    </message>
    <message>
      <source>The input's constant acceleration</source>
      <translation>L'accélération constante de l'entrée</translation>
    </message>
    <message>
      <source>The input's speed. A negative one turns clockwise.</source>
      <translation>La vitesse de l'entrée. Négative, elle tourne dans le sens horaire.</translation>
    </message>
    <message>
      <source>The input's swing</source>
      <translation>Le débattement de l'entrée</translation>
    </message>
    <message>
      <source>The input's value: type one and press Enter</source>
      <translation>La valeur de l'entrée : saisissez-la, puis validez</translation>
    </message>
    <message>
      <source>The inputs must be finite numbers, one or a flat list of them.</source>
      <translation>Les entrées doivent être des nombres finis : un seul, ou une liste simple.</translation>
    </message>
    <message>
      <source>The internal wheel, which comes second, needs more teeth than its pinion: it has {ring}, against {pinion}.</source>
      <translation>La couronne, donnée en second, doit avoir plus de dents que son pignon : elle en a {ring}, contre {pinion}.</translation>
    </message>
    <message>
      <source>The jack is more efficient, but the load now turns it back unless it is held.</source>
      <translation>Le vérin a un meilleur rendement, mais la charge le fait maintenant tourner si on ne le retient pas.</translation>
    </message>
    <message>
      <source>The key '{key}' is missing.</source>
      <translation>Il manque la clé « {key} ».</translation>
    </message>
    <message>
      <source>The kinematic diagram, in the planes (x, z) and (x, y).</source>
      <translation>Le schéma cinématique, dans les plans (x, z) et (x, y).</translation>
    </message>
    <message>
      <source>The kinetic energy of each body, from its translation and its rotation:</source>
      <translation>Énergie cinétique de chaque solide, de translation et de rotation :</translation>
    </message>
    <message>
      <source>The last move must bring the follower back to its start.</source>
      <translation>Le dernier déplacement doit ramener le poussoir à son point de départ.</translation>
    </message>
    <message>
      <source>The last value</source>
      <translation>La dernière valeur</translation>
    </message>
    <message>
      <source>The least transmission angle</source>
      <translation>Le plus petit angle de transmission</translation>
    </message>
    <message>
      <source>The least transmission angle must be from 0° to below 90°.</source>
      <translation>Le plus petit angle de transmission doit aller de 0° à moins de 90°.</translation>
    </message>
    <message>
      <source>The leg of Theo Jansen's walking sculptures: one crank, three loops.
The foot runs flat along the ground, then lifts and swings forward.</source>
      <translation>La patte des sculptures marcheuses de Theo Jansen : une manivelle, trois boucles.
Le pied file à plat sur le sol, puis se lève et revient en avant.</translation>
    </message>
    <message>
      <source>The line 'format = {format}' is missing at the top.</source>
      <translation>Il manque la ligne « format = {format} » en tête du fichier.</translation>
    </message>
    <message>
      <source>The longest link</source>
      <translation>La barre la plus longue</translation>
    </message>
    <message>
      <source>The longest link must be above zero, and below 1000 km.</source>
      <translation>La barre la plus longue doit être supérieure à zéro, et inférieure à 1000 km.</translation>
    </message>
    <message>
      <source>The mass of body {body} cannot be negative.</source>
      <translation>La masse du solide {body} ne peut pas être négative.</translation>
    </message>
    <message>
      <source>The masses add up, and the centre is their barycentre:</source>
      <translation>Les masses s'ajoutent, et le centre d'inertie est leur barycentre :</translation>
    </message>
    <message>
      <source>The mechanism cannot close anywhere within the drive's travel.</source>
      <translation>Le mécanisme ne se ferme nulle part entre les butées de l'entrée.</translation>
    </message>
    <message>
      <source>The mechanism cannot close at any value of {input}. Check the dimensions between these joints: {joints}.</source>
      <translation>Le mécanisme ne se ferme pour aucune valeur de {input}. Vérifiez les dimensions entre ces liaisons : {joints}.</translation>
    </message>
    <message>
      <source>The mechanism cannot move: {input} is locked by these joints: {joints}.</source>
      <translation>Le mécanisme ne peut pas bouger : {input} est bloqué par ces liaisons : {joints}.</translation>
    </message>
    <message>
      <source>The mechanism's file</source>
      <translation>Le fichier du mécanisme</translation>
    </message>
    <message>
      <source>The motion cannot start from this pose.</source>
      <translation>Le mouvement ne peut pas partir de cette position.</translation>
    </message>
    <message>
      <source>The motion cannot start: the mechanism does not reach {starts}.</source>
      <translation>Le mouvement ne peut pas commencer : le mécanisme n'atteint pas {starts}.</translation>
    </message>
    <message>
      <source>The motion is undetermined at {input} = {value}: the joints {first} and {last} are in one place, so the bodies between them can turn freely. Choose another branch or way of crossing, or change a dimension.</source>
      <translation>Le mouvement est indéterminé à {input} = {value} : les liaisons {first} et {last} sont confondues, donc les solides qui les relient peuvent tourner librement. Choisissez une autre branche ou un autre mode de croisement, ou modifiez une dimension.</translation>
    </message>
    <message>
      <source>The motion keeps within the limits given for this motor.</source>
      <translation>Le mouvement respecte les limites données pour ce moteur.</translation>
    </message>
    <message>
      <source>The motion starts at t = 0.</source>
      <translation>Le mouvement commence à t = 0.</translation>
    </message>
    <message>
      <source>The motion stops at t = {time}, where the mechanism can go no further: {values}.</source>
      <translation>Le mouvement s'arrête à t = {time}, où le mécanisme ne peut pas aller plus loin : {values}.</translation>
    </message>
    <message>
      <source>The motion stops at t = {time}: {cause}</source>
      <translation>Le mouvement s'arrête à t = {time} : {cause}</translation>
    </message>
    <message>
      <source>The motor of {name} is too small: its {figure} is {needed}, against {limit}.</source>
      <translation>Le moteur de {name} est trop faible. {figure} : {needed}, pour une limite de {limit}.</translation>
    </message>
    <message>
      <source>The motor's eccentric pin swings the pad, through a block that slides in two directions.
A spatial loop with one redundant constraint. The swing is exaggerated so that it shows.</source>
      <translation>Le maneton excentré du moteur fait osciller le patin, par une noix qui coulisse dans deux directions.
Une boucle spatiale, hyperstatique de degré 1. L'oscillation est exagérée pour être visible.</translation>
    </message>
    <message>
      <source>The motor's speed with no load</source>
      <translation>Vitesse du moteur à vide</translation>
    </message>
    <message>
      <source>The motor's torque</source>
      <translation>Couple du moteur</translation>
    </message>
    <message>
      <source>The motor's torque at rest</source>
      <translation>Couple du moteur à l'arrêt</translation>
    </message>
    <message>
      <source>The name '{name}' is used twice.</source>
      <translation>Le nom « {name} » est utilisé deux fois.</translation>
    </message>
    <message>
      <source>The normal force depends on the friction in turn. The two are solved together numerically, and {name} is kept as a symbol.</source>
      <translation>L’effort normal dépend à son tour du frottement. Les deux sont résolus ensemble numériquement, et {name} reste sous forme de symbole.</translation>
    </message>
    <message>
      <source>The normal n to a circle is along its radius, and t is square to it.</source>
      <translation>La normale n à un cercle est portée par son rayon, et t lui est perpendiculaire.</translation>
    </message>
    <message>
      <source>The numbers below are for this state of the input:</source>
      <translation>Les valeurs numériques qui suivent correspondent à cet état de l'entrée :</translation>
    </message>
    <message>
      <source>The optimum is at the edge of what can be assembled.</source>
      <translation>L'optimum est à la limite de ce qui peut être assemblé.</translation>
    </message>
    <message>
      <source>The optimum is held by the requirement '{name}'.</source>
      <translation>L'optimum est limité par l'exigence « {name} ».</translation>
    </message>
    <message>
      <source>The optimum lies on a bound, {value}: a wider min and max may give a better one.</source>
      <translation>L'optimum est sur une borne, {value} : un min et un max plus larges peuvent en donner un meilleur.</translation>
    </message>
    <message>
      <source>The other four-bars with this curve</source>
      <translation>Les autres quatre-barres qui tracent cette courbe</translation>
    </message>
    <message>
      <source>The other two</source>
      <translation>Les deux autres</translation>
    </message>
    <message>
      <source>The other wheel turns twice as fast as the case.</source>
      <translation>L'autre roue tourne deux fois plus vite que le boîtier.</translation>
    </message>
    <message>
      <source>The output must move.</source>
      <translation>La sortie doit bouger.</translation>
    </message>
    <message>
      <source>The output's swing</source>
      <translation>Le débattement de la sortie</translation>
    </message>
    <message>
      <source>The output, as a formula of x</source>
      <translation>La sortie, comme formule de x</translation>
    </message>
    <message>
      <source>The outside actions are:</source>
      <translation>Bilan des actions mécaniques extérieures :</translation>
    </message>
    <message>
      <source>The parameter to sweep</source>
      <translation>Le paramètre à faire varier</translation>
    </message>
    <message>
      <source>The parameters to fit</source>
      <translation>Les paramètres à ajuster</translation>
    </message>
    <message>
      <source>The path comes back to its first point</source>
      <translation>La trajectoire revient à son premier point</translation>
    </message>
    <message>
      <source>The photograph {path} was not found.</source>
      <translation>La photo {path} est introuvable.</translation>
    </message>
    <message>
      <source>The pin enters along the slot, and stays in it while:</source>
      <translation>Le doigt entre dans l'axe de la rainure, et y reste tant que :</translation>
    </message>
    <message>
      <source>The plane (O, x1, z1)</source>
      <translation>Le plan (O, x1, z1)</translation>
    </message>
    <message>
      <source>The plane that is seen</source>
      <translation>Le plan observé</translation>
    </message>
    <message>
      <source>The potential energy of the weights and the springs:</source>
      <translation>Énergie potentielle de pesanteur et des ressorts :</translation>
    </message>
    <message>
      <source>The profile has a corner at {place}: round it off.</source>
      <translation>Le profil a un angle vif en {place} : arrondissez-le.</translation>
    </message>
    <message>
      <source>The profile has no value, or no positive radius, at {place}.</source>
      <translation>Le profil n'a pas de valeur, ou pas de rayon positif, en {place}.</translation>
    </message>
    <message>
      <source>The profile is a circle, so the follower keeps its distance from the centre:</source>
      <translation>Le profil est un cercle, donc le suiveur reste à distance constante du centre :</translation>
    </message>
    <message>
      <source>The profile is flat: its slope γ is zero.</source>
      <translation>Le profil est plat : sa pente γ est nulle.</translation>
    </message>
    <message>
      <source>The profile is too steep at {place}.</source>
      <translation>Le profil est trop raide en {place}.</translation>
    </message>
    <message>
      <source>The profile must end a turn with the height and slope that it began with.</source>
      <translation>Le profil doit finir un tour avec sa hauteur et sa pente de départ.</translation>
    </message>
    <message>
      <source>The proportions of an oscillating tool: a swing of ±1.5° at 20,000 rpm.</source>
      <translation>Les proportions d'un outil oscillant : ±1,5° à 20 000 tr/min.</translation>
    </message>
    <message>
      <source>The reader of workbooks cannot be loaded. Save the table as CSV.</source>
      <translation>Le lecteur de classeurs ne peut pas être chargé. Enregistrez le tableau en CSV.</translation>
    </message>
    <message>
      <source>The requirement '{name}' is not met: {column} reaches {worst}.</source>
      <translation>L’exigence « {name} » n’est pas satisfaite : {column} atteint {worst}.</translation>
    </message>
    <message>
      <source>The requirement is {name} {relation} {bound}.</source>
      <translation>L'exigence est {name} {relation} {bound}.</translation>
    </message>
    <message>
      <source>The rod's angular momentum about A</source>
      <translation>Moment cinétique de la bielle en A</translation>
    </message>
    <message>
      <source>The rod's angular velocity</source>
      <translation>Vitesse angulaire de la bielle</translation>
    </message>
    <message>
      <source>The rod's dynamic moment about A</source>
      <translation>Moment dynamique de la bielle en A</translation>
    </message>
    <message>
      <source>The rod's motion</source>
      <translation>Mouvement de la bielle</translation>
    </message>
    <message>
      <source>The rotor's speed, whichever way it turns</source>
      <translation>La vitesse du rotor, quel que soit son sens</translation>
    </message>
    <message>
      <source>The same rates, from the slope of the positions and from K·U = F:</source>
      <translation>Les mêmes vitesses, par dérivation des positions et par K·U = F :</translation>
    </message>
    <message>
      <source>The scale of {name} has no unit, and is read in rad.</source>
      <translation>L’échelle de {name} n’a pas d’unité : elle est lue en rad.</translation>
    </message>
    <message>
      <source>The sheet of the workbook</source>
      <translation>La feuille du classeur</translation>
    </message>
    <message>
      <source>The slide must run square to the wheel's axis.</source>
      <translation>La glissière doit être perpendiculaire à l'axe de la roue.</translation>
    </message>
    <message>
      <source>The slide's line passes through the wheel's axis: move it to the side that it runs on.</source>
      <translation>La droite de la glissière coupe l'axe de la roue : déplacez-la du côté où elle passe.</translation>
    </message>
    <message>
      <source>The slides λ and μ</source>
      <translation>Les translations λ et μ</translation>
    </message>
    <message>
      <source>The sliding velocity, composed joint by joint:</source>
      <translation>Vitesse de glissement, par composition, liaison par liaison :</translation>
    </message>
    <message>
      <source>The slot points at the pin. From the triangle of the pin and the two axes:</source>
      <translation>La rainure passe par le doigt. Dans le triangle formé par le doigt et les deux axes :</translation>
    </message>
    <message>
      <source>The slow stroke's time over the quick one's</source>
      <translation>La durée de la course lente sur celle de la course rapide</translation>
    </message>
    <message>
      <source>The speed drops far at each blow, and the motor's torque swings with it.</source>
      <translation>La vitesse chute fortement à chaque coup, et le couple du moteur varie avec elle.</translation>
    </message>
    <message>
      <source>The speed is zero: enter one to play.</source>
      <translation>La vitesse est nulle : saisissez-en une pour animer.</translation>
    </message>
    <message>
      <source>The step</source>
      <translation>Le pas</translation>
    </message>
    <message>
      <source>The step between samples; empty for automatic</source>
      <translation>Le pas entre deux points ; vide pour un pas automatique</translation>
    </message>
    <message>
      <source>The step cannot be zero.</source>
      <translation>Le pas ne peut pas être nul.</translation>
    </message>
    <message>
      <source>The structure cannot be assembled: check its dimensions, and each joint's axis.</source>
      <translation>La structure ne peut pas être assemblée : vérifiez ses dimensions et l'axe de chaque liaison.</translation>
    </message>
    <message>
      <source>The structure holds: press E to see its forces.</source>
      <translation>La structure tient : appuyez sur E pour voir ses efforts.</translation>
    </message>
    <message>
      <source>The swing dies away exponentially, and never quite ends.</source>
      <translation>L'oscillation décroît exponentiellement, sans jamais tout à fait cesser.</translation>
    </message>
    <message>
      <source>The swing shrinks along a straight line, and stops for good a little off the vertical.</source>
      <translation>L'oscillation décroît linéairement, et s'arrête pour de bon un peu à côté de la verticale.</translation>
    </message>
    <message>
      <source>The table does not give {input}, so it is taken to move at the set speed.</source>
      <translation>Le tableau ne donne pas {input} : on suppose que l'entrée suit la vitesse réglée.</translation>
    </message>
    <message>
      <source>The table has no column of plain numbers '{name}'. {hint}</source>
      <translation>Le tableau n’a pas de colonne de nombres « {name} ». {hint}</translation>
    </message>
    <message>
      <source>The table needs the columns {needed}, by these names or alone and in this order. Its columns of numbers are: {found}.</source>
      <translation>Le tableau doit avoir les colonnes {needed}, sous ces noms ou seules et dans cet ordre. Ses colonnes de nombres sont : {found}.</translation>
    </message>
    <message>
      <source>The table's first column must increase, within its period if it has one.</source>
      <translation>La première colonne du tableau doit croître, sans dépasser sa période s'il en a une.</translation>
    </message>
    <message>
      <source>The table's first column must increase, within one turn if it is closed.</source>
      <translation>La première colonne du tableau doit croître, sans dépasser un tour s'il est fermé.</translation>
    </message>
    <message>
      <source>The targets must lie within 1000 km of the origin.</source>
      <translation>Les cibles doivent être à moins de 1000 km de l'origine.</translation>
    </message>
    <message>
      <source>The tension {force} acts at {point}, where the cable leaves the drum:</source>
      <translation>La tension {force} s'applique en {point}, où le câble quitte le tambour :</translation>
    </message>
    <message>
      <source>The tight strand has the slack one's tension, and the useful force:</source>
      <translation>La tension du brin tendu est celle du brin mou, augmentée de l'effort utile :</translation>
    </message>
    <message>
      <source>The time line</source>
      <translation>La ligne de temps</translation>
    </message>
    <message>
      <source>The time ratio is the slow stroke over the quick one: 1 or more.</source>
      <translation>Le rapport des temps est la course lente sur la course rapide : 1 ou plus.</translation>
    </message>
    <message>
      <source>The time: type one and press Enter</source>
      <translation>Le temps : saisissez une valeur et appuyez sur Entrée</translation>
    </message>
    <message>
      <source>The tip of a robot's arm draws a straight line, and its two joints follow.
The other branch bends the elbow the other way.</source>
      <translation>L'extrémité d'un bras de robot trace une droite, et ses deux articulations suivent.
L'autre branche plie le coude dans l'autre sens.</translation>
    </message>
    <message>
      <source>The track's push on the wheel, and the motor's torque. Raise the speed until the car leaves the track.</source>
      <translation>L'action de la piste sur la roue, et le couple moteur. Augmentez la vitesse jusqu'à ce que la voiture décolle.</translation>
    </message>
    <message>
      <source>The train is locked: {input} cannot move, because these meshes contradict each other: {meshes}. Check their tooth counts, and which of them are internal.</source>
      <translation>Le train est bloqué : {input} ne peut pas varier, car ces engrènements se contredisent : {meshes}. Vérifiez leurs nombres de dents, et lesquels sont intérieurs.</translation>
    </message>
    <message>
      <source>The two bars that turn by {angles} add up to a known vector:</source>
      <translation>Les deux barres d'angles {angles} ont pour somme un vecteur connu :</translation>
    </message>
    <message>
      <source>The two ends must differ.</source>
      <translation>Les deux bornes doivent être différentes.</translation>
    </message>
    <message>
      <source>The two slides must not become parallel.</source>
      <translation>Les deux glissières ne doivent pas devenir parallèles.</translation>
    </message>
    <message>
      <source>The two solutions meet, and this motion passes from one to the other. No single sign holds, so {name} is kept as a symbol.</source>
      <translation>Les deux solutions se rejoignent, et ce mouvement passe de l'une à l'autre. Aucun signe ne vaut partout : on garde le symbole {name}.</translation>
    </message>
    <message>
      <source>The unit of the speed</source>
      <translation>L'unité de la vitesse</translation>
    </message>
    <message>
      <source>The unknowns of K·U = F against time, over two turns, with a sample per degree.</source>
      <translation>Les inconnues de K·U = F selon le temps, sur deux tours, avec un point par degré.</translation>
    </message>
    <message>
      <source>The useful force {force} is tangent at the pitch point {point}:</source>
      <translation>L'effort utile {force} est tangent au point primitif {point} :</translation>
    </message>
    <message>
      <source>The useful force {force} is the difference of the two tensions.</source>
      <translation>L'effort utile {force} est la différence des deux tensions.</translation>
    </message>
    <message>
      <source>The view that turns with the rotor, as the course draws it.</source>
      <translation>La vue qui tourne avec le rotor, comme dans le cours.</translation>
    </message>
    <message>
      <source>The wheel jams at {place}: the hollow there has a radius of {hollow}, which is too tight for a wheel of radius {wheel}.</source>
      <translation>La roue se coince en {place} : le creux y a un rayon de {hollow}, trop serré pour une roue de rayon {wheel}.</translation>
    </message>
    <message>
      <source>The wheel lifts off at {input} = {places}: its track would have to pull.</source>
      <translation>La roue décolle pour {input} = {places} : sa piste devrait la retenir.</translation>
    </message>
    <message>
      <source>The wheel rolls without slip on the flat:</source>
      <translation>La roue roule sans glisser sur le plat :</translation>
    </message>
    <message>
      <source>The wheel then dwells until the next stroke, which is the same but one slot on.</source>
      <translation>La croix reste ensuite immobile jusqu'à la phase suivante, identique à une rainure près.</translation>
    </message>
    <message>
      <source>The wheel's motion</source>
      <translation>Mouvement de la roue</translation>
    </message>
    <message>
      <source>The wheel's speed on its axle, its sideways slip, and its rolling and pivoting on the track.</source>
      <translation>La vitesse de la roue sur son axe, son glissement latéral, son roulement et son pivotement sur la piste.</translation>
    </message>
    <message>
      <source>The window needs a display, and there is none at DISPLAY='{display}'. Start it from a desktop session, or connect with `ssh -X`. The commands, such as `chasles solve` and `chasles plot`, need no display.</source>
      <translation>La fenêtre a besoin d'un écran, et il n'y en a pas à DISPLAY='{display}'. Lancez-la depuis une session graphique, ou connectez-vous avec `ssh -X`. Les commandes, comme `chasles solve` et `chasles plot`, se passent d'écran.</translation>
    </message>
    <message>
      <source>The workbook has no sheet '{name}'. {hint}</source>
      <translation>Le classeur n’a pas de feuille « {name} ». {hint}</translation>
    </message>
    <message>
      <source>The {branches} branches are {poses} poses: the others only turn some bodies over, and move no point.</source>
      <translation>Les {branches} branches donnent {poses} configurations : les autres ne font que retourner des solides, sans déplacer aucun point.</translation>
    </message>
    <message>
      <source>The {mesh} do not slip. Seen from body {carrier}, which carries both parts:</source>
      <translation>Il n’y a pas de glissement ({mesh}). Par rapport au solide {carrier}, qui porte les deux pièces :</translation>
    </message>
    <message>
      <source>Their sums are known: {sums}.</source>
      <translation>Leurs sommes sont connues : {sums}.</translation>
    </message>
    <message>
      <source>Theory</source>
      <translation>Théorie</translation>
    </message>
    <message>
      <source>There are more drives than freedoms: {drives} against {freedoms}. Remove a drive, or free a joint.</source>
      <translation>Il y a plus d'entrées que de mobilités : {drives} contre {freedoms}. Supprimez une entrée, ou libérez une liaison.</translation>
    </message>
    <message>
      <source>There are no forces to compute: give a body a mass and an inertia, or add a load.</source>
      <translation>Il n'y a pas d'efforts à calculer : donnez une masse et une inertie à un solide, ou ajoutez une charge.</translation>
    </message>
    <message>
      <source>There are two assemblies. In this one, branch {number}, {point} is further toward {direction} than in the other. From here on, only its sign is kept:</source>
      <translation>Il y a deux montages. Dans celui-ci, la branche {number}, {point} est plus loin vers {direction} que dans l'autre. On ne garde plus que ce signe :</translation>
    </message>
    <message>
      <source>There is a no-break space here: type a plain one.</source>
      <translation>Il y a ici une espace insécable : tapez une espace ordinaire.</translation>
    </message>
    <message>
      <source>There is a typographic quote here: type a straight one, ".</source>
      <translation>Il y a ici un guillemet typographique : tapez un guillemet droit, ".</translation>
    </message>
    <message>
      <source>There is no branch {number}: {count} branch(es) found.</source>
      <translation>Il n'y a pas de branche {number} : {count} branche(s) trouvée(s).</translation>
    </message>
    <message>
      <source>There is no curve for {name} to follow: give a path, or measure two of its coordinates.</source>
      <translation>{name} n'a aucune courbe à suivre : donnez une trajectoire, ou mesurez deux de ses coordonnées.</translation>
    </message>
    <message>
      <source>There is no design {number}: {count} found.</source>
      <translation>Il n'y a pas de solution {number} : {count} trouvée(s).</translation>
    </message>
    <message>
      <source>There is no input, but {who}, with {count} freedom(s). Choose the joint that drives, in [drive], or add joints to make a structure.</source>
      <translation>Il n'y a pas d'entrée, mais {who}, avec {count} degré(s) de liberté. Choisissez la liaison motrice, dans [drive], ou ajoutez des liaisons pour former une structure.</translation>
    </message>
    <message>
      <source>There is no input: choose the joint that drives, in [drive].</source>
      <translation>Il n'y a pas d'entrée : choisissez la liaison motrice, dans [drive].</translation>
    </message>
    <message>
      <source>There is no motion to show until the mechanism is finished.</source>
      <translation>Il n'y a pas de mouvement à montrer tant que le mécanisme est inachevé.</translation>
    </message>
    <message>
      <source>There is no photograph yet: choose one with Photo, or drop it here.</source>
      <translation>Il n'y a pas encore de photo : choisissez-en une avec Photo, ou déposez-la ici.</translation>
    </message>
    <message>
      <source>There is no time axis at zero speed.</source>
      <translation>À vitesse nulle, il n'y a pas d'axe des temps.</translation>
    </message>
    <message>
      <source>There is none to choose from.</source>
      <translation>Il n'y en a aucun.</translation>
    </message>
    <message>
      <source>There is nothing to delete here.</source>
      <translation>Il n'y a rien à supprimer ici.</translation>
    </message>
    <message>
      <source>There is room for {limit} plots at most.</source>
      <translation>Il y a place pour {limit} graphiques au plus.</translation>
    </message>
    <message>
      <source>There may be {limit} targets at most.</source>
      <translation>Il peut y avoir {limit} cibles au plus.</translation>
    </message>
    <message>
      <source>These are the branches found; there may be others.</source>
      <translation>Ce sont les branches trouvées ; il peut y en avoir d'autres.</translation>
    </message>
    <message>
      <source>These figures are about {name}.</source>
      <translation>Ces critères portent sur {name}.</translation>
    </message>
    <message>
      <source>These formulas go in a circle: {names}.</source>
      <translation>Ces formules tournent en rond : {names}.</translation>
    </message>
    <message>
      <source>These moves last {angle}, which is more than a turn of the cam.</source>
      <translation>Ces déplacements durent {angle}, soit plus d'un tour de came.</translation>
    </message>
    <message>
      <source>These pulleys overlap: their radii add up to {radii}, and their axes are {distance} apart.</source>
      <translation>Ces poulies se chevauchent : la somme de leurs rayons vaut {radii}, et leur entraxe {distance}.</translation>
    </message>
    <message>
      <source>These shapes weigh nothing: one of them needs a density above zero.</source>
      <translation>Ces formes ne pèsent rien : l'une d'elles doit avoir une masse volumique non nulle.</translation>
    </message>
    <message>
      <source>These two equations give:</source>
      <translation>Ces deux équations donnent :</translation>
    </message>
    <message>
      <source>These two wheels are on one axis, so they cannot mesh.</source>
      <translation>Ces deux roues sont coaxiales : elles ne peuvent pas engrener.</translation>
    </message>
    <message>
      <source>They make a triangle with it, which exists if:</source>
      <translation>Elles forment avec lui un triangle, qui existe si :</translation>
    </message>
    <message>
      <source>This cannot be written as TOML.</source>
      <translation>Ceci ne peut pas s'écrire en TOML.</translation>
    </message>
    <message>
      <source>This cannot be zero.</source>
      <translation>Cette valeur ne peut pas être nulle.</translation>
    </message>
    <message>
      <source>This column holds pure numbers, which the scale multiplies: copy it without its unit, {unit}.</source>
      <translation>Cette colonne contient des nombres sans unité, que l'échelle multiplie : copiez-la sans son unité, {unit}.</translation>
    </message>
    <message>
      <source>This figure needs {name} in the same folder.</source>
      <translation>Cette figure demande {name} dans le même dossier.</translation>
    </message>
    <message>
      <source>This file has format {version}, from a newer Chasles. This one reads format {format}: upgrade it.</source>
      <translation>Ce fichier est au format {version}, d'un Chasles plus récent. Celui-ci lit le format {format} : mettez-le à jour.</translation>
    </message>
    <message>
      <source>This file has no drive, so it needs no motor.</source>
      <translation>Ce fichier n'a pas d'entrée : il n'a pas besoin de moteur.</translation>
    </message>
    <message>
      <source>This file has no input whose speed or acceleration could be set: its rows are times. Change its laws, or their parameters.</source>
      <translation>Ce fichier n'a pas d'entrée dont on puisse régler la vitesse ou l'accélération : ses lignes sont des instants. Modifiez ses lois, ou leurs paramètres.</translation>
    </message>
    <message>
      <source>This file has no measurement of {name}.</source>
      <translation>Ce fichier n'a pas de mesure de {name}.</translation>
    </message>
    <message>
      <source>This file is damaged, or is no .xlsx, .xls or .ods workbook. Save it as one, or as CSV.</source>
      <translation>Ce fichier est endommagé, ou n’est pas un classeur .xlsx, .xls ou .ods. Enregistrez-le dans l’un de ces formats, ou en CSV.</translation>
    </message>
    <message>
      <source>This file plots nothing, so choose the columns with --columns.</source>
      <translation>Ce fichier ne trace rien : choisissez les colonnes avec --columns.</translation>
    </message>
    <message>
      <source>This has no finite value at t = {time}.</source>
      <translation>Ceci n'a pas de valeur finie à t = {time}.</translation>
    </message>
    <message>
      <source>This has no finite value: look for a division by zero, or the root or arcsine of a number out of range.</source>
      <translation>Ceci n'a pas de valeur finie : cherchez une division par zéro, ou la racine ou l'arc sinus d'un nombre hors domaine.</translation>
    </message>
    <message>
      <source>This is a mechanism: give its file a name that ends in .toml.</source>
      <translation>Ceci est un mécanisme : donnez à son fichier un nom qui finit par .toml.</translation>
    </message>
    <message>
      <source>This is not a finite number.</source>
      <translation>Ce n'est pas un nombre fini.</translation>
    </message>
    <message>
      <source>This is not a text file.</source>
      <translation>Ce n'est pas un fichier texte.</translation>
    </message>
    <message>
      <source>This is not valid TOML. {reason}</source>
      <translation>Ce n’est pas du TOML valide. {reason}</translation>
    </message>
    <message>
      <source>This is too long for a table: keep one row in ten, for example.</source>
      <translation>C'est trop long pour un tableau : gardez une ligne sur dix, par exemple.</translation>
    </message>
    <message>
      <source>This is {found}, but {needed} is needed.</source>
      <translation>C'est {found}, mais il faut {needed}.</translation>
    </message>
    <message>
      <source>This is {needed}, so it needs its unit, such as {unit}.</source>
      <translation>C'est {needed} : il faut son unité, par exemple {unit}.</translation>
    </message>
    <message>
      <source>This joint has {count} variable(s).</source>
      <translation>Cette liaison a {count} variable(s).</translation>
    </message>
    <message>
      <source>This jumps from one value to another at t = {time}, as no mechanism can.</source>
      <translation>Ceci saute d'une valeur à une autre à t = {time}, ce qu'aucun mécanisme ne peut faire.</translation>
    </message>
    <message>
      <source>This key or table is given twice.</source>
      <translation>Cette clé ou cette table est donnée deux fois.</translation>
    </message>
    <message>
      <source>This kind of joint takes no friction, so it has lost it.</source>
      <translation>Ce type de liaison n'admet pas de frottement : il a été retiré.</translation>
    </message>
    <message>
      <source>This mechanism has no cam.</source>
      <translation>Ce mécanisme n'a pas de came.</translation>
    </message>
    <message>
      <source>This mechanism has no parameter to sweep.</source>
      <translation>Ce mécanisme n'a pas de paramètre à faire varier.</translation>
    </message>
    <message>
      <source>This mechanism has no presets.</source>
      <translation>Ce mécanisme n'a pas de préréglage.</translation>
    </message>
    <message>
      <source>This mechanism is beyond a working in letters, so its closures are given in numbers only.</source>
      <translation>Ce mécanisme ne se prête pas à une résolution littérale : ses fermetures ne sont données que numériquement.</translation>
    </message>
    <message>
      <source>This motion is too long to follow: shorten its duration.</source>
      <translation>Ce mouvement est trop long à suivre : réduisez sa durée.</translation>
    </message>
    <message>
      <source>This motion never repeats, and that is too far from its start to follow.</source>
      <translation>Ce mouvement ne se répète jamais, et c'est trop loin de son départ pour le suivre.</translation>
    </message>
    <message>
      <source>This must be above zero.</source>
      <translation>Cette valeur doit être strictement positive.</translation>
    </message>
    <message>
      <source>This must be from 0° to 60°.</source>
      <translation>Cette valeur doit être comprise entre 0° et 60°.</translation>
    </message>
    <message>
      <source>This outline crosses or touches itself: list its corners in order.</source>
      <translation>Ce contour se croise ou se touche : donnez ses sommets dans l'ordre.</translation>
    </message>
    <message>
      <source>This outline is flat: its corners are all on one line.</source>
      <translation>Ce contour est plat : tous ses sommets sont alignés.</translation>
    </message>
    <message>
      <source>This pose is off the motion, so it has no speeds or forces (Esc)</source>
      <translation>Cette position est hors du mouvement : elle n'a ni vitesses ni efforts (Échap)</translation>
    </message>
    <message>
      <source>This table is CSV: give its file a name that ends in .csv.</source>
      <translation>Ce tableau est en CSV : donnez à son fichier un nom qui finit par .csv.</translation>
    </message>
    <message>
      <source>This workbook has a password. Save a copy without one.</source>
      <translation>Ce classeur a un mot de passe. Enregistrez-en une copie qui n’en a pas.</translation>
    </message>
    <message>
      <source>This workbook is too large, or has a cell far from the others. Copy the measurements to a new one.</source>
      <translation>Ce classeur est trop gros, ou l’une de ses cellules est très loin des autres. Copiez les mesures dans un nouveau classeur.</translation>
    </message>
    <message>
      <source>Thread</source>
      <translation>Hélice</translation>
    </message>
    <message>
      <source>Threads</source>
      <translation>Filets</translation>
    </message>
    <message>
      <source>Three motors on the frame place a light platform, which parallelograms keep level.
Its centre follows a pick-and-place path, and the motors' laws follow from it.</source>
      <translation>Trois moteurs fixés au bâti placent une nacelle légère, que des parallélogrammes gardent horizontale.
Son centre suit un trajet de prise et dépose, d'où découlent les lois des moteurs.</translation>
    </message>
    <message>
      <source>Three rams work the boom, the stick and the bucket through one digging cycle.
Drag the bucket's tip to move them all.</source>
      <translation>Trois vérins mènent la flèche, le balancier et le godet sur un cycle de creusement.
Faites glisser la pointe du godet pour les déplacer tous.</translation>
    </message>
    <message>
      <source>Tilt of the plate</source>
      <translation>Inclinaison du plateau</translation>
    </message>
    <message>
      <source>Time of each crossing</source>
      <translation>Durée de chaque traversée</translation>
    </message>
    <message>
      <source>Time of each move</source>
      <translation>Durée de chaque déplacement</translation>
    </message>
    <message>
      <source>Time ratio</source>
      <translation>Rapport des temps</translation>
    </message>
    <message>
      <source>Time shift</source>
      <translation>Décalage temporel</translation>
    </message>
    <message>
      <source>Timed</source>
      <translation>Cadencée</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Vers</translation>
    </message>
    <message>
      <source>To add a motor and a reducer, press E and choose this drive.</source>
      <translation>Pour ajouter un moteur et un réducteur, appuyez sur E et choisissez cette entrée.</translation>
    </message>
    <message>
      <source>To design a cam, one body must hold both its revolute joint and its follower's slide or pivot.</source>
      <translation>Pour tracer une came, un même solide doit porter son pivot et la glissière ou le pivot de son poussoir.</translation>
    </message>
    <message>
      <source>Together, the stages give:</source>
      <translation>Ensemble, les étages donnent :</translation>
    </message>
    <message>
      <source>Tolerance</source>
      <translation>Tolérance</translation>
    </message>
    <message>
      <source>Tolerances</source>
      <translation>Tolérances</translation>
    </message>
    <message>
      <source>Toolbar</source>
      <translation>Barre d'outils</translation>
    </message>
    <message>
      <source>Top speed of the load</source>
      <translation>Vitesse maximale de la charge</translation>
    </message>
    <message>
      <source>Torque</source>
      <translation>Couple</translation>
    </message>
    <message>
      <source>Torque in a joint</source>
      <translation>Couple dans une liaison</translation>
    </message>
    <message>
      <source>Traced &amp;points</source>
      <translation>&amp;Points suivis</translation>
    </message>
    <message>
      <source>Tracer</source>
      <translation>Traceur</translation>
    </message>
    <message>
      <source>Track</source>
      <translation>Piste</translation>
    </message>
    <message>
      <source>Track rod</source>
      <translation>Biellette de direction</translation>
    </message>
    <message>
      <source>Transmission</source>
      <translation>Transmission</translation>
    </message>
    <message>
      <source>Transmission angle</source>
      <translation>Angle de transmission</translation>
    </message>
    <message>
      <source>Transmission angle now: {angle}</source>
      <translation>Angle de transmission actuel : {angle}</translation>
    </message>
    <message>
      <source>Transmission ≥</source>
      <translation>Transmission ≥</translation>
    </message>
    <message>
      <source>Transmissions</source>
      <translation>Transmissions</translation>
    </message>
    <message>
      <source>Triple rocker</source>
      <translation>Triple balancier</translation>
    </message>
    <message>
      <source>True distance</source>
      <translation>Distance réelle</translation>
    </message>
    <message>
      <source>Tube</source>
      <translation>Tube</translation>
    </message>
    <message>
      <source>Turns</source>
      <translation>Tours</translation>
    </message>
    <message>
      <source>Turns back at</source>
      <translation>Change de sens à</translation>
    </message>
    <message>
      <source>Two cranks, geared together, carry two links that meet at C.
The ratio and the phase of the gears shape the curve that C draws.</source>
      <translation>Deux manivelles engrenées portent deux barres qui se rejoignent en C.
Le rapport et le déphasage de l'engrenage façonnent la courbe que trace C.</translation>
    </message>
    <message>
      <source>Two masses on two rods. Let go from high up, its motion is chaotic:
the smallest change at the start soon gives quite another path.</source>
      <translation>Deux masses sur deux tiges. Lâché de haut, son mouvement est chaotique :
le moindre changement au départ donne vite une tout autre trajectoire.</translation>
    </message>
    <message>
      <source>Two measured columns stand for {name}.</source>
      <translation>Deux colonnes mesurées représentent {name}.</translation>
    </message>
    <message>
      <source>Two pairs of wheels slow a motor down. Each stage multiplies the torque by its ratio, less its losses.
The distances between the shafts follow from the module and the teeth.</source>
      <translation>Deux engrenages ralentissent un moteur. Chaque étage multiplie le couple par son rapport, aux pertes près.
Les entraxes découlent du module et des nombres de dents.</translation>
    </message>
    <message>
      <source>Two-link arm</source>
      <translation>Bras à deux segments</translation>
    </message>
    <message>
      <source>Two-stage reducer</source>
      <translation>Réducteur à deux étages</translation>
    </message>
    <message>
      <source>Type the true distance, and press Enter</source>
      <translation>Tapez la distance réelle, puis Entrée</translation>
    </message>
    <message>
      <source>Undetermined: {names}. The mechanism is overconstrained, so these depend on the stiffness and fit of its parts.</source>
      <translation>Indéterminé : {names}. Le mécanisme est hyperstatique : ces efforts dépendent de la raideur et de l'ajustement de ses pièces.</translation>
    </message>
    <message>
      <source>Unexpected error</source>
      <translation>Erreur inattendue</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Unité</translation>
    </message>
    <message>
      <source>Unknown body '{name}'. {hint}</source>
      <translation>Solide inconnu : « {name} ». {hint}</translation>
    </message>
    <message>
      <source>Unknown column '{name}'. {hint}</source>
      <translation>Colonne inconnue : « {name} ». {hint}</translation>
    </message>
    <message>
      <source>Unknown function '{name}'. {hint}</source>
      <translation>Fonction inconnue : « {name} ». {hint}</translation>
    </message>
    <message>
      <source>Unknown joint kind '{name}'. {hint}</source>
      <translation>Type de liaison inconnu : « {name} ». {hint}</translation>
    </message>
    <message>
      <source>Unknown key '{name}'. {hint}</source>
      <translation>Clé inconnue : « {name} ». {hint}</translation>
    </message>
    <message>
      <source>Unknown law '{name}'. Choose from: {names}.</source>
      <translation>Loi inconnue « {name} ». Choisissez parmi : {names}.</translation>
    </message>
    <message>
      <source>Unknown name '{name}'. {hint}</source>
      <translation>Nom inconnu : « {name} ». {hint}</translation>
    </message>
    <message>
      <source>Unknown parameter '{name}'. {hint}</source>
      <translation>Paramètre inconnu : « {name} ». {hint}</translation>
    </message>
    <message>
      <source>Unknown preset '{name}'. Choose from: {names}.</source>
      <translation>Préréglage inconnu : « {name} ». Choisissez parmi : {names}.</translation>
    </message>
    <message>
      <source>Unknown section '{name}'. {hint}</source>
      <translation>Section « {name} » inconnue. {hint}</translation>
    </message>
    <message>
      <source>Unknown unit '{name}'. {hint} (A product needs its *.)</source>
      <translation>Unité inconnue : « {name} ». {hint} (Un produit demande son *.)</translation>
    </message>
    <message>
      <source>Unknown unit '{unit}'. Replace it with a scale: what 1 {unit} is worth, such as {example}.</source>
      <translation>Unité inconnue : « {unit} ». Remplacez-la par une échelle : ce que vaut 1 {unit}, par exemple {example}.</translation>
    </message>
    <message>
      <source>Unsaved changes</source>
      <translation>Modifications non enregistrées</translation>
    </message>
    <message>
      <source>Unsaved work</source>
      <translation>Travail non enregistré</translation>
    </message>
    <message>
      <source>Upper arm</source>
      <translation>Bras supérieur</translation>
    </message>
    <message>
      <source>Upper arm AB</source>
      <translation>Bras AB</translation>
    </message>
    <message>
      <source>Upper link</source>
      <translation>Bielle haute</translation>
    </message>
    <message>
      <source>Upper mass</source>
      <translation>Masse supérieure</translation>
    </message>
    <message>
      <source>Upper rod</source>
      <translation>Tige supérieure</translation>
    </message>
    <message>
      <source>Upper rolling arm</source>
      <translation>Bras supérieur à galet</translation>
    </message>
    <message>
      <source>Upright</source>
      <translation>Porte-fusée</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valeur</translation>
    </message>
    <message>
      <source>Vane</source>
      <translation>Palette</translation>
    </message>
    <message>
      <source>Vane pump</source>
      <translation>Pompe à palettes</translation>
    </message>
    <message>
      <source>Variable</source>
      <translation>Variable</translation>
    </message>
    <message>
      <source>Variables</source>
      <translation>Variables</translation>
    </message>
    <message>
      <source>Variables and &amp;limits</source>
      <translation>Variables et l&amp;imites</translation>
    </message>
    <message>
      <source>Vary</source>
      <translation>Faire varier</translation>
    </message>
    <message>
      <source>Velocities and accelerations</source>
      <translation>Vitesses et accélérations</translation>
    </message>
    <message>
      <source>Vibration sander</source>
      <translation>Ponceuse vibrante</translation>
    </message>
    <message>
      <source>Wall</source>
      <translation>Mur</translation>
    </message>
    <message>
      <source>What its loads are computed from.</source>
      <translation>Ce dont ses efforts se déduisent.</translation>
    </message>
    <message>
      <source>What separates the columns</source>
      <translation>Ce qui sépare les colonnes</translation>
    </message>
    <message>
      <source>What shakes the frame is the opposite of the dynamic wrenches' sum:</source>
      <translation>L'action d'inertie sur le bâti est l'opposé de la somme des torseurs dynamiques :</translation>
    </message>
    <message>
      <source>What the drive follows</source>
      <translation>Ce que suit l'entrée</translation>
    </message>
    <message>
      <source>What the horizontal axis shows</source>
      <translation>Ce que porte l'axe des abscisses</translation>
    </message>
    <message>
      <source>What the linkage must do</source>
      <translation>Ce que doit faire le mécanisme</translation>
    </message>
    <message>
      <source>What the mechanism does where two branches meet</source>
      <translation>Ce que fait le mécanisme là où deux branches se rejoignent</translation>
    </message>
    <message>
      <source>What the merit is about</source>
      <translation>Ce sur quoi porte le critère</translation>
    </message>
    <message>
      <source>What this page shows</source>
      <translation>Ce que montre cette page</translation>
    </message>
    <message>
      <source>Wheel</source>
      <translation>Roue</translation>
    </message>
    <message>
      <source>Wheel {body} at</source>
      <translation>Roue {body} en</translation>
    </message>
    <message>
      <source>Wheel {wheel} on body {track}, at {point}</source>
      <translation>Roue {wheel} sur le solide {track}, en {point}</translation>
    </message>
    <message>
      <source>Whole working</source>
      <translation>Résolution complète</translation>
    </message>
    <message>
      <source>Why r ≈ 3</source>
      <translation>Pourquoi r ≈ 3</translation>
    </message>
    <message>
      <source>Width</source>
      <translation>Largeur</translation>
    </message>
    <message>
      <source>Width in pixels</source>
      <translation>Largeur en pixels</translation>
    </message>
    <message>
      <source>Willis's relation</source>
      <translation>Relation de Willis</translation>
    </message>
    <message>
      <source>Winch</source>
      <translation>Treuil</translation>
    </message>
    <message>
      <source>With a density, the shapes give the mass, the centre and the inertia. Remove either '{key}' or the density.</source>
      <translation>Avec une masse volumique, les formes donnent la masse, le centre et l'inertie. Supprimez soit « {key} », soit la masse volumique.</translation>
    </message>
    <message>
      <source>With no humps, nothing slips, and rolling over pivoting is L / R.</source>
      <translation>Sans bosses, rien ne glisse, et le rapport du roulement au pivotement vaut L / R.</translation>
    </message>
    <message>
      <source>With none ticked, those that the question needs</source>
      <translation>Si rien n'est coché, celles que la question demande</translation>
    </message>
    <message>
      <source>With the contact at the abscissa {place} of the profile:</source>
      <translation>Le contact étant à l'abscisse {place} du profil :</translation>
    </message>
    <message>
      <source>With the contact at the polar angle {angle} of the profile, these equations and the closure fix the follower's position:</source>
      <translation>Le contact étant à l'angle polaire {angle} du profil, ces équations et la fermeture déterminent la position du suiveur :</translation>
    </message>
    <message>
      <source>With the geometric closure, it is the same as before:</source>
      <translation>Compte tenu de la fermeture géométrique, on retrouve le même résultat :</translation>
    </message>
    <message>
      <source>With the input {rate} imposed, K·U = F:</source>
      <translation>L'entrée {rate} étant imposée, K·U = F :</translation>
    </message>
    <message>
      <source>With these dimensions, that is {value}.</source>
      <translation>Avec ces dimensions, on obtient {value}.</translation>
    </message>
    <message>
      <source>With this module, the wheel leaves no room for the worm.</source>
      <translation>Avec ce module, la roue ne laisse pas de place à la vis.</translation>
    </message>
    <message>
      <source>With this module, these teeth need their axes {needed} apart, but they are {distance} apart.</source>
      <translation>Avec ce module, ces dentures demandent un entraxe de {needed}, alors qu'il vaut {distance}.</translation>
    </message>
    <message>
      <source>With this speed and acceleration, {input} never gets to {value}: it is at rest at {stop}.</source>
      <translation>Avec cette vitesse et cette accélération, {input} n'atteint jamais {value} : l'entrée est à l'arrêt à {stop}.</translation>
    </message>
    <message>
      <source>Within double quotes, write each \ twice.</source>
      <translation>Entre guillemets, doublez chaque \.</translation>
    </message>
    <message>
      <source>Wor&amp;kspace</source>
      <translation>Espace de trava&amp;il</translation>
    </message>
    <message>
      <source>Work</source>
      <translation>Pièce</translation>
    </message>
    <message>
      <source>Working it out…</source>
      <translation>Calcul en cours…</translation>
    </message>
    <message>
      <source>Working out the motion: {time} so far</source>
      <translation>Calcul du mouvement : {time} pour l'instant</translation>
    </message>
    <message>
      <source>Worm and wheel</source>
      <translation>Roue et vis sans fin</translation>
    </message>
    <message>
      <source>Worst case</source>
      <translation>Pire cas</translation>
    </message>
    <message>
      <source>Write 'format = {format}'.</source>
      <translation>Écrivez « format = {format} ».</translation>
    </message>
    <message>
      <source>Write Willis's relation between bodies {first} and {second}.</source>
      <translation>Écrire la relation de Willis entre les solides {first} et {second}.</translation>
    </message>
    <message>
      <source>Write a bound as MERIT:COLUMN &lt; Q, or with &gt;, such as peak:torque &lt; 5 N*m: not '{text}'.</source>
      <translation>Écrivez une borne sous la forme CRITÈRE:COLONNE &lt; Q, ou avec &gt;, comme peak:torque &lt; 5 N*m, et non « {text} ».</translation>
    </message>
    <message>
      <source>Write a colour as "#rrggbb", such as "#8a929b".</source>
      <translation>Écrivez une couleur sous la forme "#rrvvbb", par exemple "#8a929b".</translation>
    </message>
    <message>
      <source>Write a merit as MERIT:COLUMN, such as peak:torque, or name a parameter: not '{text}'.</source>
      <translation>Écrivez un critère sous la forme CRITÈRE:COLONNE, comme peak:torque, ou nommez un paramètre, et non « {text} ».</translation>
    </message>
    <message>
      <source>Write each joint's twist, and move it to {point}.</source>
      <translation>Écrire le torseur cinématique de chaque liaison, et le transporter en {point}.</translation>
    </message>
    <message>
      <source>Write the geometric closure of the loop {path}.</source>
      <translation>Écrire la fermeture géométrique de la chaîne {path}.</translation>
    </message>
    <message>
      <source>Write the kinematic closure.</source>
      <translation>Écrire la fermeture cinématique.</translation>
    </message>
    <message>
      <source>Write true or false here.</source>
      <translation>Écrivez ici true ou false.</translation>
    </message>
    <message>
      <source>Written as</source>
      <translation>Sous forme de</translation>
    </message>
    <message>
      <source>Yoke</source>
      <translation>Coulisse</translation>
    </message>
    <message>
      <source>Zoom &amp;in</source>
      <translation>&amp;Zoom avant</translation>
    </message>
    <message>
      <source>Zoom &amp;out</source>
      <translation>Zoom arrière</translation>
    </message>
    <message>
      <source>Zoom the diagram or the plots</source>
      <translation>Zoomer sur le schéma ou les courbes</translation>
    </message>
    <message>
      <source>a constant, or a formula of the motion</source>
      <translation>une constante, ou une formule du mouvement</translation>
    </message>
    <message>
      <source>a density</source>
      <translation>une masse volumique</translation>
    </message>
    <message>
      <source>a figure has no finite value.</source>
      <translation>un critère n’a pas de valeur finie.</translation>
    </message>
    <message>
      <source>a file that is no workbook</source>
      <translation>un fichier qui n’est pas un classeur</translation>
    </message>
    <message>
      <source>a file whose rows are times: change its laws, or their parameters</source>
      <translation>un fichier dont les lignes sont des instants : modifiez ses lois, ou leurs paramètres</translation>
    </message>
    <message>
      <source>a force</source>
      <translation>une force</translation>
    </message>
    <message>
      <source>a formula</source>
      <translation>formule</translation>
    </message>
    <message>
      <source>a formula of t</source>
      <translation>une formule de t</translation>
    </message>
    <message>
      <source>a length</source>
      <translation>une longueur</translation>
    </message>
    <message>
      <source>a linear acceleration</source>
      <translation>une accélération linéaire</translation>
    </message>
    <message>
      <source>a linear speed</source>
      <translation>une vitesse linéaire</translation>
    </message>
    <message>
      <source>a list of moves</source>
      <translation>une liste de déplacements</translation>
    </message>
    <message>
      <source>a load has no value: its table ends, or its formula fails.</source>
      <translation>une charge n'a pas de valeur : sa table se termine, ou sa formule échoue.</translation>
    </message>
    <message>
      <source>a mass</source>
      <translation>une masse</translation>
    </message>
    <message>
      <source>a merit that is not a point's gap</source>
      <translation>un critère qui n'est pas l'écart d'un point</translation>
    </message>
    <message>
      <source>a moment of inertia</source>
      <translation>un moment d'inertie</translation>
    </message>
    <message>
      <source>a point, or [x, y, z]</source>
      <translation>un point, ou [x, y, z]</translation>
    </message>
    <message>
      <source>a point, or [x, y]; else the middle</source>
      <translation>un point, ou [x, y] ; sinon le milieu</translation>
    </message>
    <message>
      <source>a pure number</source>
      <translation>un nombre sans dimension</translation>
    </message>
    <message>
      <source>a quantity in {unit}</source>
      <translation>une grandeur en {unit}</translation>
    </message>
    <message>
      <source>a speed</source>
      <translation>une vitesse</translation>
    </message>
    <message>
      <source>a structure</source>
      <translation>une structure</translation>
    </message>
    <message>
      <source>a table</source>
      <translation>un tableau</translation>
    </message>
    <message>
      <source>a table of values</source>
      <translation>tableau</translation>
    </message>
    <message>
      <source>a table that gives the input</source>
      <translation>un tableau qui donne l’entrée</translation>
    </message>
    <message>
      <source>a table with no time</source>
      <translation>un tableau sans le temps</translation>
    </message>
    <message>
      <source>a time</source>
      <translation>un temps</translation>
    </message>
    <message>
      <source>a torque</source>
      <translation>un couple</translation>
    </message>
    <message>
      <source>a value or a formula</source>
      <translation>valeur ou formule</translation>
    </message>
    <message>
      <source>acceleration</source>
      <translation>accélération</translation>
    </message>
    <message>
      <source>after</source>
      <translation>après</translation>
    </message>
    <message>
      <source>against the input</source>
      <translation>selon l'entrée</translation>
    </message>
    <message>
      <source>against time</source>
      <translation>selon le temps</translation>
    </message>
    <message>
      <source>an angle</source>
      <translation>un angle</translation>
    </message>
    <message>
      <source>an angular acceleration</source>
      <translation>une accélération angulaire</translation>
    </message>
    <message>
      <source>an angular speed</source>
      <translation>une vitesse angulaire</translation>
    </message>
    <message>
      <source>angle</source>
      <translation>angle</translation>
    </message>
    <message>
      <source>angle between two bodies</source>
      <translation>angle entre deux solides</translation>
    </message>
    <message>
      <source>angle of body {body} to the frame</source>
      <translation>angle du solide {body} par rapport au bâti</translation>
    </message>
    <message>
      <source>angle of the strands to the line of centres</source>
      <translation>angle des brins avec la ligne des centres</translation>
    </message>
    <message>
      <source>angular momentum</source>
      <translation>moment cinétique</translation>
    </message>
    <message>
      <source>auto</source>
      <translation>auto</translation>
    </message>
    <message>
      <source>auto (× {rate})</source>
      <translation>auto (× {rate})</translation>
    </message>
    <message>
      <source>axis and second_axis must have different directions. For a pin-slot, axis runs along the slot and second_axis along the pin.</source>
      <translation>axis et second_axis doivent avoir des directions différentes. Pour un pion dans une rainure, axis suit la rainure et second_axis le pion.</translation>
    </message>
    <message>
      <source>axis {line}</source>
      <translation>d'axe {line}</translation>
    </message>
    <message>
      <source>before</source>
      <translation>avant</translation>
    </message>
    <message>
      <source>bodies {bodies} can still move</source>
      <translation>les solides {bodies} peuvent encore bouger</translation>
    </message>
    <message>
      <source>body {body} can still move</source>
      <translation>le solide {body} peut encore bouger</translation>
    </message>
    <message>
      <source>body {body} can still turn</source>
      <translation>le solide {body} peut encore tourner</translation>
    </message>
    <message>
      <source>branch {number}</source>
      <translation>branche {number}</translation>
    </message>
    <message>
      <source>by</source>
      <translation>pas</translation>
    </message>
    <message>
      <source>cam and follower</source>
      <translation>came et poussoir</translation>
    </message>
    <message>
      <source>centre</source>
      <translation>centre d'inertie</translation>
    </message>
    <message>
      <source>centre {point}</source>
      <translation>de centre {point}</translation>
    </message>
    <message>
      <source>change point: the four bars can line up</source>
      <translation>cas limite : les quatre barres peuvent s'aligner</translation>
    </message>
    <message>
      <source>chasles-gui only opens the window. In a terminal, run: chasles {command}</source>
      <translation>chasles-gui ne fait qu'ouvrir la fenêtre. Dans un terminal, lancez : chasles {command}</translation>
    </message>
    <message>
      <source>cognate</source>
      <translation>apparenté</translation>
    </message>
    <message>
      <source>comma</source>
      <translation>virgule</translation>
    </message>
    <message>
      <source>continuous</source>
      <translation>régime continu</translation>
    </message>
    <message>
      <source>crossed</source>
      <translation>croisés</translation>
    </message>
    <message>
      <source>cycloidal</source>
      <translation>cycloïdale</translation>
    </message>
    <message>
      <source>cylinder-plane</source>
      <translation>linéaire rectiligne</translation>
    </message>
    <message>
      <source>cylindrical</source>
      <translation>pivot glissant</translation>
    </message>
    <message>
      <source>damper</source>
      <translation>amortisseur</translation>
    </message>
    <message>
      <source>detect</source>
      <translation>détecter</translation>
    </message>
    <message>
      <source>direction {axis}</source>
      <translation>de direction {axis}</translation>
    </message>
    <message>
      <source>drive</source>
      <translation>moteur</translation>
    </message>
    <message>
      <source>driving force</source>
      <translation>force motrice</translation>
    </message>
    <message>
      <source>driving torque</source>
      <translation>couple moteur</translation>
    </message>
    <message>
      <source>driving torque or force</source>
      <translation>couple moteur ou force motrice</translation>
    </message>
    <message>
      <source>duration</source>
      <translation>durée</translation>
    </message>
    <message>
      <source>dwell</source>
      <translation>arrêt</translation>
    </message>
    <message>
      <source>dynamic moment</source>
      <translation>moment dynamique</translation>
    </message>
    <message>
      <source>e.g. {example}</source>
      <translation>ex. : {example}</translation>
    </message>
    <message>
      <source>efficiency: the share of the power that friction leaves</source>
      <translation>rendement : la part de la puissance que laisse le frottement</translation>
    </message>
    <message>
      <source>effort</source>
      <translation>effort</translation>
    </message>
    <message>
      <source>error in the balance of energy and work</source>
      <translation>écart du bilan d'énergie et de travail</translation>
    </message>
    <message>
      <source>exact</source>
      <translation>exacte</translation>
    </message>
    <message>
      <source>external</source>
      <translation>extérieur</translation>
    </message>
    <message>
      <source>figures of merit, which are over a whole cycle</source>
      <translation>les critères, qui portent sur un cycle entier</translation>
    </message>
    <message>
      <source>fixed</source>
      <translation>encastrement</translation>
    </message>
    <message>
      <source>fixed view</source>
      <translation>vue fixe</translation>
    </message>
    <message>
      <source>flat face</source>
      <translation>à plateau</translation>
    </message>
    <message>
      <source>follows</source>
      <translation>suit</translation>
    </message>
    <message>
      <source>force</source>
      <translation>force</translation>
    </message>
    <message>
      <source>friction</source>
      <translation>frottement</translation>
    </message>
    <message>
      <source>from</source>
      <translation>de</translation>
    </message>
    <message>
      <source>gap</source>
      <translation>écart</translation>
    </message>
    <message>
      <source>gas</source>
      <translation>gaz</translation>
    </message>
    <message>
      <source>geometric closure</source>
      <translation>fermeture géométrique</translation>
    </message>
    <message>
      <source>half-angle of the pitch cone of body {body}</source>
      <translation>demi-angle du cône primitif du solide {body}</translation>
    </message>
    <message>
      <source>harmonic</source>
      <translation>harmonique</translation>
    </message>
    <message>
      <source>helical</source>
      <translation>hélicoïdale</translation>
    </message>
    <message>
      <source>hold</source>
      <translation>maintien</translation>
    </message>
    <message>
      <source>in basis {body}</source>
      <translation>dans la base {body}</translation>
    </message>
    <message>
      <source>inertia matrix</source>
      <translation>matrice d'inertie</translation>
    </message>
    <message>
      <source>inertia of body {body}</source>
      <translation>inertie du solide {body}</translation>
    </message>
    <message>
      <source>inertia reduced to the input</source>
      <translation>inertie équivalente ramenée à l'entrée</translation>
    </message>
    <message>
      <source>internal</source>
      <translation>intérieur</translation>
    </message>
    <message>
      <source>it is a folder.</source>
      <translation>c'est un dossier.</translation>
    </message>
    <message>
      <source>it is too stiff to follow: a spring or a damper is very strong for the mass that it moves, a load keeps jumping, or the mechanism can go no further.</source>
      <translation>il est trop raide pour être suivi : un ressort ou un amortisseur est très fort pour la masse qu'il déplace, une charge saute sans cesse, ou le mécanisme ne peut pas aller plus loin.</translation>
    </message>
    <message>
      <source>it jams: friction grows faster than any force that could overcome it.</source>
      <translation>il y a arc-boutement : le frottement croît plus vite que toute force qui pourrait le vaincre.</translation>
    </message>
    <message>
      <source>it parts the teeth, whose pressure angle is {angle}</source>
      <translation>il écarte les dents, dont l'angle de pression est {angle}</translation>
    </message>
    <message>
      <source>its own variable</source>
      <translation>sa propre variable</translation>
    </message>
    <message>
      <source>its profile</source>
      <translation>son profil</translation>
    </message>
    <message>
      <source>its radius</source>
      <translation>son rayon</translation>
    </message>
    <message>
      <source>its speed grows without bound. Check the signs of the loads.</source>
      <translation>sa vitesse croît sans limite. Vérifiez le signe des charges.</translation>
    </message>
    <message>
      <source>its teeth and module</source>
      <translation>ses dents et son module</translation>
    </message>
    <message>
      <source>kg·m² about the centre; in space [A, B, C]</source>
      <translation>kg·m² au centre ; dans l'espace [A, B, C]</translation>
    </message>
    <message>
      <source>kinematic closure</source>
      <translation>fermeture cinématique</translation>
    </message>
    <message>
      <source>kinetic energy</source>
      <translation>énergie cinétique</translation>
    </message>
    <message>
      <source>knife edge</source>
      <translation>à pointe</translation>
    </message>
    <message>
      <source>least effort at which nothing slips</source>
      <translation>plus petit effort sans glissement</translation>
    </message>
    <message>
      <source>left-hand</source>
      <translation>à gauche</translation>
    </message>
    <message>
      <source>linear</source>
      <translation>linéaire</translation>
    </message>
    <message>
      <source>load</source>
      <translation>charge</translation>
    </message>
    <message>
      <source>load() needs a built-in's name, a path or a mechanism.</source>
      <translation>load() attend le nom d’un mécanisme de la bibliothèque, un chemin ou un mécanisme.</translation>
    </message>
    <message>
      <source>losses</source>
      <translation>pertes</translation>
    </message>
    <message>
      <source>mass of body {body}</source>
      <translation>masse du solide {body}</translation>
    </message>
    <message>
      <source>measured</source>
      <translation>mesure</translation>
    </message>
    <message>
      <source>measured − model</source>
      <translation>mesure − modèle</translation>
    </message>
    <message>
      <source>met: {worst}, margin {margin}</source>
      <translation>satisfaite : {worst}, marge {margin}</translation>
    </message>
    <message>
      <source>min must not be above max.</source>
      <translation>min ne doit pas dépasser max.</translation>
    </message>
    <message>
      <source>mm, ° or s</source>
      <translation>mm, ° ou s</translation>
    </message>
    <message>
      <source>model</source>
      <translation>modèle</translation>
    </message>
    <message>
      <source>moment</source>
      <translation>moment</translation>
    </message>
    <message>
      <source>most effort at which nothing slips</source>
      <translation>plus grand effort sans glissement</translation>
    </message>
    <message>
      <source>motor's effort</source>
      <translation>effort du moteur</translation>
    </message>
    <message>
      <source>motor's limit</source>
      <translation>limite du moteur</translation>
    </message>
    <message>
      <source>motor's speed</source>
      <translation>vitesse du moteur</translation>
    </message>
    <message>
      <source>neutral</source>
      <translation>indifférent</translation>
    </message>
    <message>
      <source>no --monte-carlo</source>
      <translation>l'absence de --monte-carlo</translation>
    </message>
    <message>
      <source>no bound</source>
      <translation>non borné</translation>
    </message>
    <message>
      <source>no handout</source>
      <translation>un texte, qui n'a pas de figure</translation>
    </message>
    <message>
      <source>no standard joint</source>
      <translation>aucune liaison normalisée</translation>
    </message>
    <message>
      <source>no value</source>
      <translation>pas de valeur</translation>
    </message>
    <message>
      <source>non-Grashof: triple rocker</source>
      <translation>hors Grashof : triple balancier</translation>
    </message>
    <message>
      <source>none</source>
      <translation>aucun</translation>
    </message>
    <message>
      <source>normal force</source>
      <translation>effort normal</translation>
    </message>
    <message>
      <source>normal {line}</source>
      <translation>de normale {line}</translation>
    </message>
    <message>
      <source>normal, 3σ</source>
      <translation>normale, 3σ</translation>
    </message>
    <message>
      <source>not met: {worst}, off by {margin}</source>
      <translation>non satisfaite : {worst}, écart {margin}</translation>
    </message>
    <message>
      <source>not used</source>
      <translation>inutilisée</translation>
    </message>
    <message>
      <source>nothing with a mass moves when {name} does, so its acceleration has no value. Give body {body} a mass or an inertia.</source>
      <translation>aucune masse ne bouge avec {name}, dont l'accélération n'a donc pas de valeur. Donnez une masse ou une inertie au solide {body}.</translation>
    </message>
    <message>
      <source>pasted data</source>
      <translation>données collées</translation>
    </message>
    <message>
      <source>pdflatex cannot open a file called {name}. Rename that file only: it will still find its figures.</source>
      <translation>pdflatex ne peut pas ouvrir un fichier nommé {name}. Renommez seulement ce fichier : il retrouvera ses figures.</translation>
    </message>
    <message>
      <source>peak effort</source>
      <translation>Effort maximal</translation>
    </message>
    <message>
      <source>peak power</source>
      <translation>Puissance maximale</translation>
    </message>
    <message>
      <source>peak speed</source>
      <translation>Vitesse maximale</translation>
    </message>
    <message>
      <source>permission is denied, or another program has it open.</source>
      <translation>l'accès est refusé, ou un autre programme l'a ouvert.</translation>
    </message>
    <message>
      <source>perspective</source>
      <translation>perspective</translation>
    </message>
    <message>
      <source>pin-slot</source>
      <translation>pion-rainure</translation>
    </message>
    <message>
      <source>pitch radius on body {body}</source>
      <translation>rayon primitif sur le solide {body}</translation>
    </message>
    <message>
      <source>pivoting</source>
      <translation>pivotement</translation>
    </message>
    <message>
      <source>pivoting: the part of the wheel's rotation about the normal</source>
      <translation>pivotement : la part de la rotation de la roue autour de la normale</translation>
    </message>
    <message>
      <source>planar</source>
      <translation>appui plan</translation>
    </message>
    <message>
      <source>point</source>
      <translation>point</translation>
    </message>
    <message>
      <source>point {name}</source>
      <translation>point {name}</translation>
    </message>
    <message>
      <source>point {point}, along {axis}</source>
      <translation>point {point}, selon {axis}</translation>
    </message>
    <message>
      <source>posed by hand</source>
      <translation>placé à la main</translation>
    </message>
    <message>
      <source>position</source>
      <translation>position</translation>
    </message>
    <message>
      <source>potential energy of gravity and springs</source>
      <translation>énergie potentielle de pesanteur et élastique</translation>
    </message>
    <message>
      <source>power</source>
      <translation>puissance</translation>
    </message>
    <message>
      <source>power lost to friction</source>
      <translation>puissance perdue par frottement</translation>
    </message>
    <message>
      <source>power that the input supplies</source>
      <translation>puissance fournie par l'entrée</translation>
    </message>
    <message>
      <source>pressure angle: from the follower's travel to the normal</source>
      <translation>angle de pression : du déplacement du poussoir à la normale</translation>
    </message>
    <message>
      <source>prismatic</source>
      <translation>glissière</translation>
    </message>
    <message>
      <source>radius of curvature of the profile at the contact</source>
      <translation>rayon de courbure du profil au contact</translation>
    </message>
    <message>
      <source>ratio of {rate} to {speed}</source>
      <translation>rapport de {rate} à {speed}</translation>
    </message>
    <message>
      <source>real time</source>
      <translation>temps réel</translation>
    </message>
    <message>
      <source>revolute</source>
      <translation>pivot</translation>
    </message>
    <message>
      <source>right-hand</source>
      <translation>à droite</translation>
    </message>
    <message>
      <source>roller</source>
      <translation>à galet</translation>
    </message>
    <message>
      <source>rolling</source>
      <translation>roulement</translation>
    </message>
    <message>
      <source>rolling: the part of the wheel's rotation in the tangent plane</source>
      <translation>roulement : la part de la rotation de la roue dans le plan tangent</translation>
    </message>
    <message>
      <source>root sum square</source>
      <translation>somme quadratique</translation>
    </message>
    <message>
      <source>rotation of body {body} about {axis}</source>
      <translation>rotation du solide {body} autour de {axis}</translation>
    </message>
    <message>
      <source>rpm</source>
      <translation>tr/min</translation>
    </message>
    <message>
      <source>same side</source>
      <translation>même côté</translation>
    </message>
    <message>
      <source>semicolon</source>
      <translation>point-virgule</translation>
    </message>
    <message>
      <source>shaking force or moment on the frame</source>
      <translation>effort d'inertie transmis au bâti</translation>
    </message>
    <message>
      <source>side view</source>
      <translation>vue de côté</translation>
    </message>
    <message>
      <source>simulate() needs a mechanism from load().</source>
      <translation>simulate() attend un mécanisme issu de load().</translation>
    </message>
    <message>
      <source>size of the force</source>
      <translation>norme de la résultante</translation>
    </message>
    <message>
      <source>sliding speed at the contact</source>
      <translation>vitesse de glissement au contact</translation>
    </message>
    <message>
      <source>slip</source>
      <translation>glissement</translation>
    </message>
    <message>
      <source>slope</source>
      <translation>pente</translation>
    </message>
    <message>
      <source>slope of the profile at the contact</source>
      <translation>pente du profil au contact</translation>
    </message>
    <message>
      <source>smooth</source>
      <translation>continu</translation>
    </message>
    <message>
      <source>smooth crossing</source>
      <translation>croisement continu</translation>
    </message>
    <message>
      <source>solve() needs a mechanism from load().</source>
      <translation>solve() attend un mécanisme obtenu par load().</translation>
    </message>
    <message>
      <source>spaces</source>
      <translation>espaces</translation>
    </message>
    <message>
      <source>speed</source>
      <translation>vitesse</translation>
    </message>
    <message>
      <source>sphere-cylinder</source>
      <translation>linéaire annulaire</translation>
    </message>
    <message>
      <source>sphere-plane</source>
      <translation>ponctuelle</translation>
    </message>
    <message>
      <source>spherical</source>
      <translation>rotule</translation>
    </message>
    <message>
      <source>spring</source>
      <translation>ressort</translation>
    </message>
    <message>
      <source>stable</source>
      <translation>stable</translation>
    </message>
    <message>
      <source>straight</source>
      <translation>droits</translation>
    </message>
    <message>
      <source>strands {first}-{second}</source>
      <translation>brins {first}-{second}</translation>
    </message>
    <message>
      <source>such as 7800 kg/m^3, in place of a mass</source>
      <translation>par exemple 7800 kg/m^3, au lieu d'une masse</translation>
    </message>
    <message>
      <source>sum of the two strands' tensions</source>
      <translation>somme des tensions des deux brins</translation>
    </message>
    <message>
      <source>t = {value} is unreachable. {reason}</source>
      <translation>t = {value} est inaccessible. {reason}</translation>
    </message>
    <message>
      <source>tab</source>
      <translation>tabulation</translation>
    </message>
    <message>
      <source>tangential force</source>
      <translation>effort tangentiel</translation>
    </message>
    <message>
      <source>targets</source>
      <translation>cibles</translation>
    </message>
    <message>
      <source>teeth</source>
      <translation>denture</translation>
    </message>
    <message>
      <source>teeth {first}-{second}</source>
      <translation>engrenage {first}-{second}</translation>
    </message>
    <message>
      <source>tension of the tight strand</source>
      <translation>tension du brin tendu</translation>
    </message>
    <message>
      <source>the body's</source>
      <translation>celle du solide</translation>
    </message>
    <message>
      <source>the driver's angle, from where its pin is deepest in the slot</source>
      <translation>angle du plateau menant, nul quand le doigt est au fond de la rainure</translation>
    </message>
    <message>
      <source>the first drive</source>
      <translation>la première entrée</translation>
    </message>
    <message>
      <source>the input cannot turn fully, so the figures are over the arc nearest its start.</source>
      <translation>l’entrée ne fait pas un tour complet ; les critères portent sur l’arc le plus proche de son départ.</translation>
    </message>
    <message>
      <source>the input, or the time</source>
      <translation>l'entrée, ou le temps</translation>
    </message>
    <message>
      <source>the loads (free)</source>
      <translation>les charges (libre)</translation>
    </message>
    <message>
      <source>the motion stops short, so the figures are over a part of it.</source>
      <translation>le mouvement s'arrête avant la fin : les critères ne portent que sur une partie.</translation>
    </message>
    <message>
      <source>the pin's radius over the distance between the axes</source>
      <translation>rapport du rayon de manivelle à l'entraxe</translation>
    </message>
    <message>
      <source>there is no such file or folder.</source>
      <translation>ce fichier ou ce dossier n'existe pas.</translation>
    </message>
    <message>
      <source>time</source>
      <translation>temps</translation>
    </message>
    <message>
      <source>to</source>
      <translation>à</translation>
    </message>
    <message>
      <source>torque</source>
      <translation>couple</translation>
    </message>
    <message>
      <source>transmission</source>
      <translation>transmission</translation>
    </message>
    <message>
      <source>trapezoid</source>
      <translation>trapèze</translation>
    </message>
    <message>
      <source>turns</source>
      <translation>tours</translation>
    </message>
    <message>
      <source>undercut</source>
      <translation>interférence</translation>
    </message>
    <message>
      <source>undetermined</source>
      <translation>indéterminé</translation>
    </message>
    <message>
      <source>uniform</source>
      <translation>uniforme</translation>
    </message>
    <message>
      <source>universal</source>
      <translation>rotule à doigt</translation>
    </message>
    <message>
      <source>unrolled track</source>
      <translation>piste déroulée</translation>
    </message>
    <message>
      <source>unstable</source>
      <translation>instable</translation>
    </message>
    <message>
      <source>velocity</source>
      <translation>vitesse</translation>
    </message>
    <message>
      <source>weight</source>
      <translation>poids</translation>
    </message>
    <message>
      <source>what is plotted</source>
      <translation>ce qui est tracé</translation>
    </message>
    <message>
      <source>wheel on a profile</source>
      <translation>roue sur un profil</translation>
    </message>
    <message>
      <source>with body {body}</source>
      <translation>liée au solide {body}</translation>
    </message>
    <message>
      <source>with no drive</source>
      <translation>sans entraînement</translation>
    </message>
    <message>
      <source>worst case</source>
      <translation>pire cas</translation>
    </message>
    <message>
      <source>{angle} about {axis}</source>
      <translation>{angle} autour de {axis}</translation>
    </message>
    <message>
      <source>{axis} as the turn before has left it</source>
      <translation>{axis} entraîné par la rotation précédente</translation>
    </message>
    <message>
      <source>{column}, where its band is widest: {input} = {value}</source>
      <translation>{column}, là où sa bande est la plus large : {input} = {value}</translation>
    </message>
    <message>
      <source>{count} column(s) were copied. Here the table takes: {names}.</source>
      <translation>{count} colonne(s) copiée(s). Ici, le tableau attend : {names}.</translation>
    </message>
    <message>
      <source>{count} inputs</source>
      <translation>{count} entrées</translation>
    </message>
    <message>
      <source>{count} line(s) skipped: {lines}.</source>
      <translation>Lignes ignorées ({count}) : n° {lines}.</translation>
    </message>
    <message>
      <source>{count} more: chasles equilibrium lists them.</source>
      <translation>{count} de plus : chasles equilibrium en donne la liste.</translation>
    </message>
    <message>
      <source>{count} repeated point(s) left out.</source>
      <translation>{count} point(s) répété(s) ignoré(s).</translation>
    </message>
    <message>
      <source>{count} row(s) are left out, as the model cannot reach their input.</source>
      <translation>{count} ligne(s) écartée(s) : le modèle ne peut pas atteindre leur entrée.</translation>
    </message>
    <message>
      <source>{count} row(s) with an empty cell left out.</source>
      <translation>{count} ligne(s) avec une cellule vide ignorée(s).</translation>
    </message>
    <message>
      <source>{count} value(s) left out. {reason}</source>
      <translation>{count} valeur(s) écartée(s). {reason}</translation>
    </message>
    <message>
      <source>{file}, line {line}</source>
      <translation>{file}, ligne {line}</translation>
    </message>
    <message>
      <source>{file}, sheet '{name}'</source>
      <translation>{file}, feuille « {name} »</translation>
    </message>
    <message>
      <source>{first} and {last} must stay at least {length} apart.</source>
      <translation>{first} et {last} doivent rester distants d'au moins {length}.</translation>
    </message>
    <message>
      <source>{first} and {second} are on the same body.</source>
      <translation>{first} et {second} appartiennent au même solide.</translation>
    </message>
    <message>
      <source>{first} must stay within {first}{middle} = {length} of the path of {middle}.</source>
      <translation>{first} doit rester à moins de {first}{middle} = {length} de la trajectoire de {middle}.</translation>
    </message>
    <message>
      <source>{first} with {second}</source>
      <translation>{first} avec {second}</translation>
    </message>
    <message>
      <source>{first}–{second}: {kind}, {geometry}; {variables}</source>
      <translation>{first}–{second} : liaison {kind}, {geometry} ; {variables}</translation>
    </message>
    <message>
      <source>{first}–{second}: {name}</source>
      <translation>{first}–{second} : {name}</translation>
    </message>
    <message>
      <source>{freedoms} freedoms, {inputs}: {who}. Add a joint or a further drive.</source>
      <translation>{freedoms} mobilités, {inputs} : {who}. Ajoutez une liaison ou une entrée.</translation>
    </message>
    <message>
      <source>{input} = {value} is unreachable: it is beyond the drive's travel, {arcs}.</source>
      <translation>{input} = {value} est hors d’atteinte : c’est au-delà de la course de l’entrée, {arcs}.</translation>
    </message>
    <message>
      <source>{input} = {value} is unreachable: the mechanism cannot be assembled there. Reachable on branch {branch}: {arcs}.</source>
      <translation>{input} = {value} est inaccessible : le mécanisme ne peut pas y être assemblé. Accessible sur la branche {branch} : {arcs}.</translation>
    </message>
    <message>
      <source>{input} = {wanted} is out of reach: moved to the nearest pose, at {value}.</source>
      <translation>{input} = {wanted} est inaccessible : le mécanisme est placé au plus près, à {value}.</translation>
    </message>
    <message>
      <source>{joint}: {source} on {target}</source>
      <translation>{joint} : {source} sur {target}</translation>
    </message>
    <message>
      <source>{kind} ({place})</source>
      <translation>{kind} ({place})</translation>
    </message>
    <message>
      <source>{kind} of body {body} about {point}</source>
      <translation>{kind} du solide {body} en {point}</translation>
    </message>
    <message>
      <source>{kind} of {source} on {target}, along {axis}</source>
      <translation>{kind} de {source} sur {target}, selon {axis}</translation>
    </message>
    <message>
      <source>{kind} {first}-{second} at {point}</source>
      <translation>{kind} {first}-{second} en {point}</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} à {high}</translation>
    </message>
    <message>
      <source>{mass} kg, from its shapes</source>
      <translation>{mass} kg, d'après ses formes</translation>
    </message>
    <message>
      <source>{name} = {formula}, so {name} and {other} cannot have both these values.</source>
      <translation>{name} = {formula}, donc {name} et {other} ne peuvent pas avoir ces deux valeurs.</translation>
    </message>
    <message>
      <source>{name} = {values}: {note}</source>
      <translation>{name} = {values} : {note}</translation>
    </message>
    <message>
      <source>{name} = {value}</source>
      <translation>{name} = {value}</translation>
    </message>
    <message>
      <source>{name} = {value}, not determined</source>
      <translation>{name} = {value}, indéterminé</translation>
    </message>
    <message>
      <source>{name} already exists. Replace it?</source>
      <translation>{name} existe déjà. Le remplacer ?</translation>
    </message>
    <message>
      <source>{name} and {data}</source>
      <translation>{name} et {data}</translation>
    </message>
    <message>
      <source>{name} can go no further.</source>
      <translation>{name} ne peut pas aller plus loin.</translation>
    </message>
    <message>
      <source>{name} can have no tolerance: this mechanism only works at its exact value.</source>
      <translation>{name} ne peut pas avoir de tolérance : ce mécanisme ne fonctionne qu'à sa valeur exacte.</translation>
    </message>
    <message>
      <source>{name} cannot be driven: the mechanism does not move along {axis}.</source>
      <translation>{name} ne peut pas être piloté : le mécanisme ne bouge pas selon {axis}.</translation>
    </message>
    <message>
      <source>{name} cannot be read as an image. Use a JPEG or a PNG.</source>
      <translation>{name} n'est pas une image lisible. Utilisez un JPEG ou un PNG.</translation>
    </message>
    <message>
      <source>{name} cannot vary: its min equals its max.</source>
      <translation>{name} ne peut pas varier : son min est égal à son max.</translation>
    </message>
    <message>
      <source>{name} does not count whole turns. For a spring that is wound up, give a preload.</source>
      <translation>{name} ne compte pas les tours entiers. Pour un ressort remonté, donnez une précharge (preload).</translation>
    </message>
    <message>
      <source>{name} follows from {other}: give a tolerance to only one of them.</source>
      <translation>{name} découle de {other} : ne donnez une tolérance qu'à l'un des deux.</translation>
    </message>
    <message>
      <source>{name} follows from {other}: vary only one of them.</source>
      <translation>{name} découle de {other} : n’en faites varier qu’un seul.</translation>
    </message>
    <message>
      <source>{name} follows the measurements, smoothed by a cubic spline that halves wiggles of period {period}. They lie {scatter} from it, as a root mean square.</source>
      <translation>{name} suit les mesures, lissées par une spline cubique qui réduit de moitié les ondulations de période {period}. Elles s'en écartent de {scatter}, en valeur efficace.</translation>
    </message>
    <message>
      <source>{name} has changed on disk. Load that version? Undo brings yours back.</source>
      <translation>{name} a changé sur le disque. Charger cette version ? Annuler rétablira la vôtre.</translation>
    </message>
    <message>
      <source>{name} has more than {limit} million pixels: save it as a smaller JPEG.</source>
      <translation>{name} a plus de {limit} millions de pixels : enregistrez-la en JPEG, plus petite.</translation>
    </message>
    <message>
      <source>{name} has no formula here. It is found numerically, and kept as a symbol.</source>
      <translation>{name} n'a pas d'expression ici. On le calcule numériquement, et on garde son symbole.</translation>
    </message>
    <message>
      <source>{name} has no unit, and is read in {unit}.</source>
      <translation>{name} n'a pas d'unité : la colonne est lue en {unit}.</translation>
    </message>
    <message>
      <source>{name} is a box of sides {sides}.</source>
      <translation>{name} est un parallélépipède de côtés {sides}.</translation>
    </message>
    <message>
      <source>{name} is a cylinder of radius {radius} and length {length}, along {axis}.</source>
      <translation>{name} est un cylindre de rayon {radius} et de longueur {length}, d'axe {axis}.</translation>
    </message>
    <message>
      <source>{name} is a prism of length {length} along {axis}. In the plane ({first}, {second}), its section has the coordinates u and v. Sums over its sides give its area, its centre, and from that centre the integrals of u², v² and uv:</source>
      <translation>{name} est un prisme de longueur {length} suivant {axis}. Dans le plan ({first}, {second}), sa section a pour coordonnées u et v. Des sommes sur ses côtés donnent son aire, son centre et, depuis ce centre, les intégrales de u², v² et uv :</translation>
    </message>
    <message>
      <source>{name} is a sphere of radius {radius}.</source>
      <translation>{name} est une boule de rayon {radius}.</translation>
    </message>
    <message>
      <source>{name} is a tube of radii {radii} and length {length}, along {axis}.</source>
      <translation>{name} est un tube de rayons {radii} et de longueur {length}, d'axe {axis}.</translation>
    </message>
    <message>
      <source>{name} is driven twice.</source>
      <translation>{name} est piloté deux fois.</translation>
    </message>
    <message>
      <source>{name} is empty.</source>
      <translation>{name} est vide.</translation>
    </message>
    <message>
      <source>{name} is taken as {explicit}, of bodies {first} and {second}. For bodies {other_first} and {other_second}, write {other}.</source>
      <translation>{name} est lu comme {explicit}, pour les solides {first} et {second}. Pour les solides {other_first} et {other_second}, écrivez {other}.</translation>
    </message>
    <message>
      <source>{name} is the direction from the driver's axis to the wheel's.</source>
      <translation>{name} est la direction qui va de l'axe du plateau menant à celui de la croix.</translation>
    </message>
    <message>
      <source>{name} is the value of the load that the file gives as a table.</source>
      <translation>{name} est la valeur de la charge que le fichier donne par un tableau.</translation>
    </message>
    <message>
      <source>{name} starts beyond its travel.</source>
      <translation>{name} part hors de sa course.</translation>
    </message>
    <message>
      <source>{name} strikes its end stop at t = {times}, and does not bounce.</source>
      <translation>{name} heurte sa butée à t = {times}, sans rebondir.</translation>
    </message>
    <message>
      <source>{name} supplies two drives.</source>
      <translation>{name} actionne deux entrées.</translation>
    </message>
    <message>
      <source>{name}() takes {count} argument(s).</source>
      <translation>{name}() attend {count} argument(s).</translation>
    </message>
    <message>
      <source>{name}: RMS gap {rms}, largest {largest}, over {count} points</source>
      <translation>{name} : écart quadratique moyen {rms}, maximal {largest}, sur {count} points</translation>
    </message>
    <message>
      <source>{name}: choosing a motor</source>
      <translation>{name} : choix du moteur</translation>
    </message>
    <message>
      <source>{name}: profile of {body}</source>
      <translation>{name} : profil de {body}</translation>
    </message>
    <message>
      <source>{name}: study of {parameter}</source>
      <translation>{name} : influence de {parameter}</translation>
    </message>
    <message>
      <source>{name}: {problem} Set it with --unit "{name}=...".</source>
      <translation>{name} : {problem} Utilisez --unit "{name}=...".</translation>
    </message>
    <message>
      <source>{number} of {count}</source>
      <translation>{number} sur {count}</translation>
    </message>
    <message>
      <source>{number} {name}</source>
      <translation>{number} {name}</translation>
    </message>
    <message>
      <source>{option} has no effect with {context}.</source>
      <translation>{option} est sans effet avec {context}.</translation>
    </message>
    <message>
      <source>{option} needs at least one name.</source>
      <translation>{option} demande au moins un nom.</translation>
    </message>
    <message>
      <source>{option} takes {form}, not '{text}'.</source>
      <translation>{option} attend {form}, et non « {text} ».</translation>
    </message>
    <message>
      <source>{point} is on body {body} already.</source>
      <translation>{point} appartient déjà au solide {body}.</translation>
    </message>
    <message>
      <source>{point} is the origin of basis 0.</source>
      <translation>{point} est l'origine du repère 0.</translation>
    </message>
    <message>
      <source>{point} is this point of body {body}:</source>
      <translation>On note {point} ce point du solide {body} :</translation>
    </message>
    <message>
      <source>{pose}: {stability}</source>
      <translation>{pose} : {stability}</translation>
    </message>
    <message>
      <source>{problem}</source>
      <translation>{problem}</translation>
    </message>
    <message>
      <source>{problem} A scale is what 1 in the column is worth, such as {example}.</source>
      <translation>{problem} Une échelle est ce que vaut 1 dans la colonne, par exemple {example}.</translation>
    </message>
    <message>
      <source>{problem} It would move if its data changed by a rounding error, about 1 part in {parts}: an overconstrained loop only moves when its dimensions agree exactly. Write them as formulas, such as {example}, or give twelve digits.</source>
      <translation>{problem} Il bougerait si ses données changeaient d’une erreur d’arrondi, environ 1 pour {parts} : une boucle hyperstatique ne bouge que si ses dimensions s’accordent exactement. Écrivez-les sous forme de formules, comme {example}, ou donnez douze chiffres.</translation>
    </message>
    <message>
      <source>{rows} rows in {columns} columns. Separator: {separator}. Decimal mark: {decimal}.</source>
      <translation>{rows} lignes sur {columns} colonnes. Séparateur : {separator}. Séparateur décimal : {decimal}.</translation>
    </message>
    <message>
      <source>{slope} is the slope of the profile where wheel {wheel} touches it.</source>
      <translation>{slope} est la pente du profil au point de contact de la roue {wheel}.</translation>
    </message>
    <message>
      <source>{subject}:</source>
      <translation>{subject} :</translation>
    </message>
    <message>
      <source>{subject}: {detail}</source>
      <translation>{subject} : {detail}</translation>
    </message>
    <message>
      <source>{subject}: {problem}</source>
      <translation>{subject} : {problem}</translation>
    </message>
    <message>
      <source>{useful} useful, {internal} internal</source>
      <translation>utile : {useful}, interne : {internal}</translation>
    </message>
    <message>
      <source>{useful} useful, {internal} internal, {unused} that this motion does not use</source>
      <translation>utile : {useful}, interne : {internal}, inutilisée dans ce mouvement : {unused}</translation>
    </message>
    <message>
      <source>{value} at {input} = {place}</source>
      <translation>{value} pour {input} = {place}</translation>
    </message>
    <message>
      <source>{variable} is free, so {effort} = 0: that is its equation of motion.</source>
      <translation>{variable} est libre, donc {effort} = 0 : c’est son équation du mouvement.</translation>
    </message>
    <message>
      <source>θ40 when θ10 is zero</source>
      <translation>θ40 quand θ10 est nul</translation>
    </message>
  </context>
</TS>
