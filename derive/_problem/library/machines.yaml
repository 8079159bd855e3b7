format: 1
laws:
  hydraulic-power:
    name: {fr: Puissance hydraulique, en: Hydraulic power}
    sentence: &is {fr: La puissance hydraulique s’écrit, en: The hydraulic power is}
    mention: &mention {fr: l’expression de la puissance hydraulique, en: the hydraulic power}
    eq: P_h = rho*g*Q*h
    symbols:
      P_h: &P_h {unit: W, latex: '\mathcal{P}_h', about: {fr: puissance hydraulique, en: hydraulic power}}
      rho: &rho {unit: kg/m^3, sign: positive, shared: true, about: {fr: masse volumique du fluide, en: density of the fluid}}
      g: &g {unit: m/s^2, sign: positive, shared: true, about: {fr: accélération de la pesanteur, en: acceleration of gravity}}
      Q: &Q {unit: m^3/s, about: {fr: débit volumique, en: flow rate}}
      h: {unit: m, about: {fr: charge fournie ou perdue, en: head given or lost}}
    reference: &general OpenStax, College Physics, "The Most General Applications of Bernoulli's Equation"
    example:
      given: {rho: 1000 kg/m^3, g: 9.81 m/s^2, Q: 30 L/s, h: 44 m}
      answer: {P_h: 12949.2 W}
      source: &app4 Élément de corrigé des exercices d’application (a French answer sheet), App4

  hydraulic-power-pressure:
    name: {fr: Puissance hydraulique en pression, en: Hydraulic power from a pressure}
    sentence: {fr: La puissance hydraulique est le produit d’une pression par un débit, en: The hydraulic power is a pressure times a flow rate}
    mention: *mention
    eq: P_h = Delta_P*Q
    symbols:
      P_h: *P_h
      Delta_P: &Delta_P {unit: Pa, about: {fr: différence de pression, en: pressure difference}}
      Q: *Q
    reference: *general
    example: {given: {Delta_P: 0.920e6 Pa, Q: 40.0 L/s}, answer: {P_h: 36.8 kW}, source: *general}

  hydraulic-power-energy:
    name: {fr: Puissance hydraulique en travail massique, en: Hydraulic power from a specific work}
    sentence: {fr: La puissance est le produit du travail massique par le débit massique, en: The power is the specific work times the mass flow rate}
    mention: *mention
    eq: P_h = W*Q_m
    symbols:
      P_h: *P_h
      W: {unit: J/kg, about: {fr: travail massique, en: specific work}}
      Q_m: {unit: kg/s, about: {fr: débit massique, en: mass flow rate}}
    reference: *app4
    example: {given: {W: 431.64 J/kg, Q_m: 30 kg/s}, answer: {P_h: 12949.2 W}, source: *app4}

  mechanical-power:
    name: {fr: Puissance d’une force, en: Power of a force}
    sentence: {fr: La puissance est le produit de la force par la vitesse, en: The power is the force times the speed}
    mention: {fr: l’expression de la puissance, en: the power of the force}
    eq: P_m = F*V
    symbols:
      P_m: &P_m {unit: W, latex: '\mathcal{P}_m', about: {fr: puissance mécanique, en: mechanical power}}
      F: {unit: N, about: {fr: force, en: force}}
      V: {unit: m/s, about: {fr: vitesse dans le sens de la force, en: speed along the force}}
    reference: &ex11 Élément de corrigé des exercices d’application (a French answer sheet), Ex11
    example: {given: {F: 30 kN, V: 2 m/min}, answer: {P_m: 1000 W}, source: *ex11}

  shaft-power:
    name: {fr: Puissance sur un arbre, en: Shaft power}
    sentence: {fr: La puissance sur l’arbre est le produit du couple par la vitesse angulaire, en: The shaft power is the torque times the angular speed}
    mention: {fr: l’expression de la puissance sur l’arbre, en: the shaft power}
    eq: P_m = C*omega
    symbols:
      P_m: *P_m
      C: {unit: N*m, about: {fr: couple, en: torque}}
      omega: &omega {unit: rad/s, about: {fr: vitesse angulaire, en: angular speed}}
    reference: &app8 Élément de corrigé des exercices d’application (a French answer sheet), App8
    example: {given: {C: 201 N*m, omega: 80 tr/min}, answer: {P_m: 1.68 kW}, source: *app8}

  efficiency:
    name: {fr: Rendement, en: Efficiency}
    sentence: {fr: Le rendement est le rapport de la puissance utile à la puissance absorbée, en: The efficiency is the useful power over the input power}
    mention: {fr: la définition du rendement, en: the definition of efficiency}
    eq: eta = P_u/P_a
    symbols:
      eta: {unit: dimensionless, sign: positive, about: {fr: rendement, en: efficiency}}
      P_u: {unit: W, latex: '\mathcal{P}_u', about: {fr: puissance utile, en: useful power}}
      P_a: {unit: W, latex: '\mathcal{P}_a', about: {fr: puissance absorbée, en: input power}}
    valid: [eta <= 1]
    reference: &app3 Élément de corrigé des exercices d’application (a French answer sheet), App3
    example: {given: {P_u: 233.8425 W, eta: 0.94}, answer: {P_a: 248.77 W}, source: *app3}

  cylinder-force:
    name: {fr: Effort d’un vérin, en: Force of a cylinder}
    sentence: {fr: L’effort du vérin est celui de la pression sur le piston, en: The force of the cylinder is that of the pressure on its piston}
    mention: {fr: l’effort du vérin, en: the force of the cylinder}
    eq: F = eta*P*(pi*(D^2 - d^2)/4)
    symbols:
      F: {unit: N, about: {fr: effort sur la tige, en: force on the rod}}
      P: {unit: Pa, about: {fr: pression effective, en: gauge pressure}}
      D: {unit: m, sign: positive, about: {fr: diamètre du piston, en: bore}}
      d: {unit: m, default: 0, sign: nonnegative, about: {fr: 'diamètre de la tige, si l’huile est de son côté', en: 'diameter of the rod, if the oil is on its side'}}
      eta: {unit: dimensionless, default: 1, about: {fr: rendement mécanique, en: mechanical efficiency}}
    note: {fr: L’autre chambre est à la pression atmosphérique., en: The other chamber is at atmospheric pressure.}
    reference: &ex5 Élément de corrigé des exercices d’application (a French answer sheet), Ex5
    example: {given: {F: 2000 daN, D: 20 cm, d: 11 cm}, answer: {P: 9.13 bar}, source: *ex5}

  cylinder-speed:
    name: {fr: Vitesse d’un vérin, en: Speed of a cylinder}
    sentence: {fr: Le fluide admis remplit le volume que balaie le piston, en: The incoming fluid fills the volume that the piston sweeps}
    mention: {fr: la vitesse du vérin, en: the speed of the cylinder}
    eq: Q = S*V
    symbols:
      Q: *Q
      S: {unit: m^2, sign: positive, about: {fr: section utile du piston, en: working area of the piston}}
      V: {unit: m/s, about: {fr: vitesse de la tige, en: speed of the rod}}
    reference: &ex8 Élément de corrigé des exercices d’application (a French answer sheet), Ex8
    example: {given: {Q: 24 L/min, S: 25 cm^2}, answer: {V: 16.0 cm/s}, source: *ex8}

  motor-torque:
    name: {fr: Couple théorique d’un moteur hydraulique, en: Ideal torque of a hydraulic motor}
    sentence: {fr: 'Sur un tour, le travail du couple théorique est égal à celui de la pression', en: 'Over one turn, the ideal torque does the same work as the pressure'}
    mention: {fr: l’expression du couple théorique, en: the ideal torque}
    eq: 2*pi*C_th = Delta_P*C_y
    gives: C_th
    symbols:
      C_th: &C_th {unit: N*m, about: {fr: couple théorique, en: ideal torque}}
      Delta_P: *Delta_P
      C_y: &C_y {unit: m^3, sign: positive, about: {fr: cylindrée (volume d’un tour), en: displacement (volume of one turn)}}
    reference: *app8
    example: {given: {C_th: 236.47 N*m, Delta_P: 110 bar}, answer: {C_y: 0.135 L}, source: *app8}

  motor-flow-rate:
    name: {fr: Débit théorique d’un moteur hydraulique, en: Ideal flow rate of a hydraulic motor}
    sentence: {fr: Le moteur absorbe une cylindrée à chaque tour, en: The motor takes in its displacement at each turn}
    mention: {fr: l’expression du débit théorique, en: the ideal flow rate}
    eq: Q_th = C_y*(omega/(2*pi))
    symbols:
      Q_th: &Q_th {unit: m^3/s, about: {fr: débit théorique, en: ideal flow rate}}
      C_y: *C_y
      omega: *omega
    reference: *app8
    example: {given: {C_y: 0.135 L, omega: 80 tr/min}, answer: {Q_th: 10.8 L/min}, source: *app8}

  motor-torque-efficiency:
    name: {fr: Rendement en couple d’un moteur, en: Torque efficiency of a motor}
    sentence: {fr: Le rendement en couple compare le couple utile au couple théorique, en: The torque efficiency compares the useful torque with the ideal one}
    mention: {fr: le rendement en couple, en: the torque efficiency}
    eq: eta_m = C/C_th
    symbols:
      eta_m: {unit: dimensionless, sign: positive, about: {fr: rendement en couple, en: torque efficiency}}
      C: {unit: N*m, about: {fr: couple utile, en: useful torque}}
      C_th: *C_th
    valid: [eta_m <= 1]
    reference: *app8
    example: {given: {C: 201 N*m, eta_m: 0.85}, answer: {C_th: 236.47 N*m}, source: *app8}

  motor-volumetric-efficiency:
    name: {fr: Rendement volumétrique d’un moteur, en: Volumetric efficiency of a motor}
    sentence: {fr: Le rendement volumétrique compare le débit théorique au débit reçu, en: The volumetric efficiency compares the ideal flow rate with that supplied}
    mention: {fr: le rendement volumétrique, en: the volumetric efficiency}
    eq: eta_v = Q_th/Q
    symbols:
      eta_v: {unit: dimensionless, sign: positive, about: {fr: rendement volumétrique, en: volumetric efficiency}}
      Q_th: *Q_th
      Q: *Q
    valid: [eta_v <= 1]
    reference: *app8
    example: {given: {Q_th: 10.8 L/min, eta_v: 0.90}, answer: {Q: 12.0 L/min}, source: *app8}

  npsh:
    name: {fr: NPSH disponible, en: Available NPSH}
    sentence: {fr: Le NPSH disponible mesure la marge avant cavitation, en: The available NPSH is the margin against cavitation}
    mention: {fr: la définition du NPSH, en: the definition of the NPSH}
    eq: NPSH = (P - P_v)/(rho*g) + V^2/(2*g)
    symbols:
      NPSH: {unit: m, about: {fr: charge nette à l’aspiration, en: net positive suction head}}
      P: &P {unit: Pa, about: {fr: pression absolue à l’entrée de la pompe, en: absolute pressure at the pump's inlet}}
      P_v: &P_v {unit: Pa, sign: positive, shared: true, about: {fr: pression de vapeur saturante, en: vapour pressure}}
      rho: *rho
      g: *g
      V: {unit: m/s, sign: nonnegative, about: {fr: vitesse à l’entrée de la pompe, en: speed at the pump's inlet}}
    reference: &practice Best practice no. 25, example 4, <https://user-naksuao.cld.bz/Best-practice-no-25/5>
    example:
      given: {P: 17.1 psi, P_v: 0.339 psi, V: 10 ft/s, rho: 998 kg/m^3, g: 32.17 ft/s^2, Y: 1 ft}
      equations: [NPSH_axis = NPSH + Y]
      answer: {NPSH_axis: 41.3 ft}
      source: *practice

  cavitation:
    name: {fr: Risque de cavitation, en: Risk of cavitation}
    cases:
      safe: {when: P > P_v, says: {fr: il n’y a pas de cavitation, en: there is no cavitation}}
      cavitating: {when: P <= P_v, says: {fr: il y a cavitation, en: the liquid cavitates}}
    symbols: {P: *P, P_v: *P_v}
    note:
      fr: À placer sous le `conclude` d’une question. Le seuil peut être une pression de sécurité.
      en: It goes under a question's `conclude`. The threshold may be a safety pressure.
    reference: *app3
    example: {given: {P: 0.48 bar, P_v: 0.4 bar}, case: safe, source: *app3}
