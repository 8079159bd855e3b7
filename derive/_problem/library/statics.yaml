format: 1
laws:
  weight:
    name: {fr: Poids, en: Weight}
    sentence: {fr: Le poids vaut, en: The weight is}
    mention: {fr: l’expression du poids, en: the weight}
    eq: F = m*g
    symbols:
      F: {unit: N, about: {fr: poids, en: weight}}
      m: {unit: kg, sign: positive, about: {fr: masse, en: mass}}
      g: &g {unit: m/s^2, sign: positive, shared: true, about: {fr: accélération de la pesanteur, en: acceleration of gravity}}
    reference: &archimedes OpenStax, College Physics, "Archimedes' Principle"
    example: {given: {m: 1.00e8 kg, g: 9.80 m/s^2}, answer: {F: 9.80e8 N}, source: *archimedes}

  pressure-force:
    name: {fr: Force pressante, en: Force of a pressure}
    sentence: {fr: La force pressante est le produit de la pression par la surface, en: The force is the pressure times the area}
    mention: {fr: l’expression de la force pressante, en: the force of the pressure}
    eq: F = P*S
    symbols:
      F: {unit: N, about: {fr: force pressante, en: force normal to the surface}}
      P: {unit: Pa, about: {fr: pression, en: pressure}}
      S: &S {unit: m^2, sign: positive, about: {fr: aire de la surface, en: area of the surface}}
    note: {fr: La surface est plane et la pression uniforme., en: The surface is plane and the pressure uniform.}
    reference: &pressure OpenStax, College Physics, "Pressure"
    example:
      given: {P: 6.90e6 Pa, D: 0.150 m}
      equations: [{law: disc-area}]
      answer: {F: 1.22e5 N}
      source: *pressure

  disc-area:
    name: {fr: Aire d’une section circulaire, en: Area of a circular section}
    sentence: {fr: La section est un disque, en: The section is a disc}
    mention: {fr: l’aire d’un disque, en: the area of a circle}
    eq: S = pi*D^2/4
    symbols:
      S: *S
      D: {unit: m, sign: positive, about: {fr: diamètre, en: diameter}}
    reference: *pressure
    example: {given: {D: 8 cm}, answer: {S: 50 cm^2}, source: 'Élément de corrigé des exercices d’application (a French answer sheet), Ex2'}

  annulus-area:
    name: {fr: Aire d’une section annulaire, en: Area of an annulus}
    sentence: {fr: La section est une couronne, en: The section is an annulus}
    mention: {fr: l’aire de la couronne, en: the area of the annulus}
    eq: S = pi*(D^2 - d^2)/4
    symbols:
      S: *S
      D: {unit: m, sign: positive, about: {fr: diamètre extérieur, en: outer diameter}}
      d: {unit: m, sign: positive, about: {fr: diamètre intérieur, en: inner diameter}}
    valid: [d < D]
    note: {fr: C’est la section d’un vérin du côté de la tige., en: This is the area of a cylinder's piston on the rod side.}
    reference: &ex5 Élément de corrigé des exercices d’application (a French answer sheet), Ex5
    example: {given: {D: 20 cm, d: 11 cm}, answer: {S: 219 cm^2}, source: *ex5}

  hydrostatics:
    name: {fr: Relation fondamentale de l’hydrostatique, en: Hydrostatic equation}
    sentence: {fr: On applique la relation fondamentale de l’hydrostatique, en: We apply the hydrostatic equation}
    mention: {fr: la relation de l’hydrostatique, en: the hydrostatic equation}
    eq: P_1 + rho*g*z_1 = P_2 + rho*g*z_2
    symbols:
      P_1: {unit: Pa, about: {fr: pression au premier point, en: pressure at the first point}}
      z_1: {unit: m, about: {fr: cote du premier point, en: height of the first point}}
      P_2: {unit: Pa, about: {fr: pression au second point, en: pressure at the second point}}
      z_2: {unit: m, about: {fr: cote du second point, en: height of the second point}}
      rho: &rho {unit: kg/m^3, sign: positive, shared: true, about: {fr: masse volumique du fluide, en: density of the fluid}}
      g: *g
    note:
      fr: Les deux points sont dans un même liquide au repos, et l’axe des cotes monte. Pour un manomètre, `columns` en donne une par colonne.
      en: Both points are in one liquid at rest, and heights go up. For a manometer, `columns` gives one for each column.
    reference: &maurer 'E. Maurer, Hydraulics and Water Resources: Examples Using R, "Hydrostatics"'
    example:
      given: {P_1: 1.01e5 Pa, z_1: 0 m, P_2: 0 Pa, rho: 1000 kg/m^3, g: 9.80 m/s^2}
      answer: {z_2: 10.3 m}
      source: &depth OpenStax, College Physics, "Variation of Pressure with Depth in a Fluid"

  pressure-at-depth:
    name: {fr: Pression hydrostatique, en: Hydrostatic pressure}
    sentence: {fr: 'Sur une verticale, la pression suit la loi de l’hydrostatique', en: 'Along a vertical, the pressure is hydrostatic'}
    mention: {fr: la loi de l’hydrostatique, en: the hydrostatic law}
    eq: P = P_0 + rho*g*h
    symbols:
      P: {unit: Pa, about: {fr: pression, en: pressure}}
      P_0: {unit: Pa, default: 0, shared: true, about: {fr: pression à la surface, en: pressure at the surface}}
      rho: *rho
      g: *g
      h: {unit: m, sign: nonnegative, about: {fr: profondeur, en: depth}}
    reference: *depth
    example: {given: {h: 40.0 m, rho: 1000 kg/m^3, g: 9.80 m/s^2}, answer: {P: 392 kPa}, source: *depth}

  plane-wall-force:
    name: {fr: Poussée sur une paroi plane, en: Force on a plane wall}
    sentence:
      fr: La poussée sur une surface plane est le produit de son aire par la pression en son centre de gravité
      en: The force on a plane surface is its area times the pressure at its centroid
    mention: {fr: l’expression de la poussée, en: the force on a plane wall}
    eq: F = rho*g*h_G*S
    symbols:
      F: {unit: N, about: {fr: poussée du liquide, en: force of the liquid}}
      rho: *rho
      g: *g
      h_G: {unit: m, sign: positive, about: {fr: profondeur du centre de gravité, en: depth of the centroid}}
      S: *S
    note:
      fr: Appliquée à la projection verticale d’une paroi courbe, elle en donne la poussée horizontale.
      en: On the vertical projection of a curved wall, it gives the horizontal force.
    reference: *maurer
    example: {given: {h_G: 40.0 m, S: 4.00e4 m^2, rho: 1000 kg/m^3, g: 9.80 m/s^2}, answer: {F: 1.57e10 N}, source: *depth}

  centre-of-pressure:
    name: {fr: Centre de poussée, en: Centre of pressure}
    sentence: {fr: Le centre de poussée est situé sous le centre de gravité, en: The centre of pressure lies below the centroid}
    mention: {fr: la position du centre de poussée, en: the position of the centre of pressure}
    eq: y_C = y_G + I_G/(y_G*S)
    symbols:
      y_C: {unit: m, sign: positive, about: {fr: position du centre de poussée, en: position of the centre of pressure}}
      y_G: {unit: m, sign: positive, about: {fr: position du centre de gravité, en: position of the centroid}}
      I_G: {unit: m^4, sign: positive, about: {fr: moment quadratique en G, en: second moment of area about the centroid}}
      S: *S
    note: {fr: 'Les positions se comptent le long de la paroi, depuis la surface libre.', en: 'Positions are measured along the wall, from the free surface.'}
    reference: *maurer
    example:
      given: {H: 6 m, b: 1 m}
      equations: [y_G = H/2, S = b*H, I_G = b*H^3/12, y = H - y_C]
      answer: {y: 2.00 m}
      source: *maurer

  curved-wall-force:
    name: {fr: Poussée verticale sur une paroi courbe, en: Vertical force on a curved wall}
    sentence:
      fr: La poussée verticale est égale au poids du liquide qui remplirait le volume compris entre la paroi et le plan de la surface libre
      en: The vertical force equals the weight of the liquid that would fill the volume between the wall and the level of the free surface
    mention: {fr: l’expression de la poussée verticale, en: the vertical force}
    eq: F_V = rho*g*Vol
    symbols:
      F_V: {unit: N, about: {fr: poussée verticale, en: vertical force}}
      rho: *rho
      g: *g
      Vol: {unit: m^3, latex: '\mathcal{V}', sign: positive, about: {fr: volume entre la paroi et le plan de la surface libre, en: volume between the wall and the level of the free surface}}
    reference: *maurer
    example:
      given: {R: 6 m, b: 1 m, rho: 998.2 kg/m^3, g: 9.81 m/s^2}
      equations: [Vol = b*pi*R^2/4]
      answer: {F_V: 276.9 kN}
      source: *maurer

  resultant:
    name: {fr: Résultante, en: Resultant}
    sentence: {fr: Les deux composantes sont perpendiculaires, en: The two components are perpendicular}
    mention: {fr: l’expression de la résultante, en: the resultant}
    eq: F = sqrt(F_H^2 + F_V^2)
    symbols:
      F: {unit: N, about: {fr: résultante, en: resultant}}
      F_H: &F_H {unit: N, about: {fr: composante horizontale, en: horizontal component}}
      F_V: &F_V {unit: N, about: {fr: composante verticale, en: vertical component}}
    reference: *maurer
    example: {given: {F_H: 44067 N, F_V: 108261 N}, answer: {F: 116886 N}, source: *maurer}

  resultant-angle:
    name: {fr: Inclinaison de la résultante, en: Angle of the resultant}
    sentence: {fr: L’inclinaison de la résultante sur l’horizontale vérifie, en: The angle of the resultant to the horizontal satisfies}
    mention: {fr: l’inclinaison de la résultante, en: the angle of the resultant}
    eq: tan(theta) = F_V/F_H
    gives: theta
    symbols:
      theta: {unit: deg, about: {fr: angle avec l’horizontale, en: angle to the horizontal}}
      F_H: *F_H
      F_V: *F_V
    reference: &resit Corrigé du rattrapage de mécanique des fluides (a French answer sheet), exercice 2
    example: {given: {F_H: 9810 N, F_V: 14715 N}, answer: {theta: 56.31 deg}, source: *resit}

  buoyancy:
    name: {fr: Poussée d’Archimède, en: Archimedes' principle}
    sentence: {fr: La poussée d’Archimède est égale au poids du fluide déplacé, en: The buoyant force is the weight of the displaced fluid}
    mention: {fr: le théorème d’Archimède, en: Archimedes' principle}
    eq: F_A = rho*g*Vol
    symbols:
      F_A: {unit: N, about: {fr: poussée d’Archimède, en: buoyant force}}
      rho: *rho
      g: *g
      Vol: {unit: m^3, latex: '\mathcal{V}', sign: positive, about: {fr: volume immergé, en: immersed volume}}
    reference: *archimedes
    example: {given: {Vol: 1.00e5 m^3, rho: 1000 kg/m^3, g: 9.80 m/s^2}, answer: {F_A: 9.80e8 N}, source: *archimedes}

  ideal-gas:
    name: {fr: Loi des gaz parfaits, en: Ideal gas law}
    sentence: {fr: On applique la loi des gaz parfaits, en: We apply the ideal gas law}
    mention: {fr: la loi des gaz parfaits, en: the ideal gas law}
    eq: P = rho*r*T
    symbols:
      P: &P {unit: Pa, sign: positive, about: {fr: pression absolue, en: absolute pressure}}
      rho: {unit: kg/m^3, sign: positive, about: {fr: masse volumique du gaz, en: density of the gas}}
      r: {unit: J/(kg*K), sign: positive, shared: true, about: {fr: constante massique du gaz, en: specific gas constant}}
      T: &T {unit: K, sign: positive, about: {fr: température absolue, en: absolute temperature}}
    reference: &gas OpenStax, College Physics, "The Ideal Gas Law"
    example:
      given: {P: 1 atm, T: 0 °C, r: 287 J/(kg*K)}
      answer: {rho: 1.29 kg/m^3}
      source: OpenStax, College Physics, "Density" (air)

  ideal-gas-molar:
    name: {fr: Loi des gaz parfaits en moles, en: Ideal gas law in moles}
    sentence: {fr: On applique la loi des gaz parfaits, en: We apply the ideal gas law}
    mention: {fr: la loi des gaz parfaits, en: the ideal gas law}
    eq: P*Vol = n*R*T
    symbols:
      P: *P
      Vol: {unit: m^3, latex: '\mathcal{V}', sign: positive, about: {fr: volume, en: volume}}
      n: {unit: mol, sign: positive, shared: true, about: {fr: quantité de matière, en: amount of substance}}
      R: {unit: J/(mol*K), sign: positive, shared: true, about: {fr: constante des gaz parfaits, en: gas constant}}
      T: *T
    reference: *gas
    example: {given: {P: 7.00e5 Pa, Vol: 2.00 L, T: 291 K, R: 8.31 J/(mol*K)}, answer: {n: 0.579 mol}, source: *gas}
