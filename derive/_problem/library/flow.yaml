format: 1
laws:
  flow-rate:
    name: {fr: Débit volumique, en: Flow rate}
    sentence: {fr: On relie le débit à la vitesse moyenne, en: We relate the flow rate to the mean speed}
    mention: {fr: l’expression du débit, en: the flow rate}
    eq: Q = S*V
    symbols:
      Q: &Q {unit: m^3/s, about: {fr: débit volumique, en: flow rate}}
      S: {unit: m^2, sign: positive, about: {fr: section, en: area of the section}}
      V: &V {unit: m/s, about: {fr: vitesse moyenne, en: mean speed}}
    reference: &rate OpenStax, College Physics, "Flow Rate and Its Relation to Velocity"
    example: {given: {Q: 5.0 L/min, D: 20 mm}, equations: [{law: disc-area}], answer: {V: 0.27 m/s}, source: *rate}

  pipe-flow-rate:
    name: {fr: Débit dans une conduite circulaire, en: Flow rate in a round pipe}
    sentence: {fr: On relie le débit à la vitesse moyenne, en: We relate the flow rate to the mean speed}
    mention: {fr: l’expression du débit, en: the flow rate}
    eq: Q = (pi*D^2/4)*V
    symbols:
      Q: *Q
      D: {unit: m, sign: positive, about: {fr: diamètre intérieur, en: inner diameter}}
      V: *V
    reference: *rate
    example: {given: {Q: 0.500 L/s, D: 1.80 cm}, answer: {V: 1.96 m/s}, source: *rate}

  mass-flow-rate:
    name: {fr: Débit massique, en: Mass flow rate}
    sentence: {fr: Le débit massique se déduit du débit volumique, en: The mass flow rate is the density times the volume flow rate}
    mention: {fr: l’expression du débit massique, en: the mass flow rate}
    eq: Q_m = rho*Q
    symbols:
      Q_m: &Q_m {unit: kg/s, about: {fr: débit massique, en: mass flow rate}}
      rho: &rho {unit: kg/m^3, sign: positive, shared: true, about: {fr: masse volumique du fluide, en: density of the fluid}}
      Q: *Q
    reference: &momentum 'E. Maurer, Hydraulics and Water Resources: Examples Using R, "Momentum in water flow"'
    example:
      given: {Q: 7.2 m^3/h, rho: 1000 kg/m^3}
      answer: {Q_m: 2.0 kg/s}
      source: Élément de corrigé des exercices d’application (a French answer sheet), App1

  continuity:
    name: {fr: Équation de continuité, en: Continuity equation}
    sentence: {fr: Le débit se conserve, en: The flow rate is the same}
    mention: {fr: l’équation de continuité, en: the continuity equation}
    eq: S_1*V_1 = S_2*V_2
    symbols:
      S_1: {unit: m^2, sign: positive, about: {fr: section amont, en: upstream area}}
      V_1: &V_1 {unit: m/s, sign: nonnegative, about: {fr: vitesse amont, en: upstream speed}}
      S_2: &S_2 {unit: m^2, sign: positive, about: {fr: section aval, en: downstream area}}
      V_2: &V_2 {unit: m/s, sign: nonnegative, about: {fr: vitesse aval, en: downstream speed}}
    note: &incompressible {fr: Le fluide est incompressible., en: The fluid is incompressible.}
    reference: *rate
    example:
      given: {S_1: 100 cm^2, S_2: 2 cm^2, V_2: 10 m/s}
      answer: {V_1: 0.20 m/s}
      source: &ex9 Élément de corrigé des exercices d’application (a French answer sheet), Ex9

  pipe-continuity:
    name: {fr: Continuité entre deux sections circulaires, en: Continuity between round sections}
    sentence: {fr: Le débit se conserve, en: The flow rate is the same}
    mention: {fr: l’équation de continuité, en: the continuity equation}
    eq: (pi*D_1^2/4)*V_1 = (pi*D_2^2/4)*V_2
    symbols:
      D_1: {unit: m, sign: positive, about: {fr: diamètre amont, en: upstream diameter}}
      V_1: *V_1
      D_2: {unit: m, sign: positive, about: {fr: diamètre aval, en: downstream diameter}}
      V_2: *V_2
    note: *incompressible
    reference: *rate
    example: {given: {D_1: 1.80 cm, D_2: 0.500 cm, V_1: 1.965 m/s}, answer: {V_2: 25.5 m/s}, source: *rate}

  junction:
    name: {fr: Loi des nœuds, en: Continuity at a junction}
    sentence: {fr: 'À la jonction, le débit qui arrive est égal à celui qui repart', en: 'At the junction, what flows in flows out'}
    mention: {fr: la loi des nœuds, en: continuity at the junction}
    eq: Q_in = Q_out
    symbols:
      Q_in: {unit: m^3/s, about: {fr: somme des débits entrants, en: sum of the inflows}}
      Q_out: {unit: m^3/s, about: {fr: somme des débits sortants, en: sum of the outflows}}
    note: {fr: 'Chaque membre reçoit une somme : `Q_out: Q_B + Q_C`.', en: 'Bind each side to a sum: `Q_out: Q_B + Q_C`.'}
    reference: &pipes 'E. Maurer, Hydraulics and Water Resources: Examples Using R, "Water flowing in pipes"'
    example:
      given: {Q_in: 0.5 m^3/s, Q_1: 0.15 m^3/s}
      equations: [Q_out = Q_1 + Q_2]
      answer: {Q_2: 0.35 m^3/s}
      source: *pipes

  bernoulli:
    name: {fr: Théorème de Bernoulli, en: Bernoulli's equation}
    sentence: &apply {fr: On applique le théorème de Bernoulli, en: We apply Bernoulli's equation}
    mention: &bernoulli {fr: le théorème de Bernoulli, en: Bernoulli's equation}
    eq: z_1 + P_1/(rho*g) + alpha_1*(V_1^2/(2*g)) + h_p = z_2 + P_2/(rho*g) + alpha_2*(V_2^2/(2*g)) + h_t + h_L
    symbols:
      z_1: &z_1 {unit: m, about: {fr: cote amont, en: upstream height}}
      P_1: &P_1 {unit: Pa, about: {fr: pression amont, en: upstream pressure}}
      V_1: *V_1
      z_2: &z_2 {unit: m, about: {fr: cote aval, en: downstream height}}
      P_2: &P_2 {unit: Pa, about: {fr: pression aval, en: downstream pressure}}
      V_2: *V_2
      rho: *rho
      g: &g {unit: m/s^2, sign: positive, shared: true, about: {fr: accélération de la pesanteur, en: acceleration of gravity}}
      alpha_1: &alpha_1 {unit: dimensionless, default: 1, about: {fr: coefficient d’énergie cinétique amont, en: upstream kinetic energy factor}}
      alpha_2: &alpha_2 {unit: dimensionless, default: 1, about: {fr: coefficient d’énergie cinétique aval, en: downstream kinetic energy factor}}
      h_p: {unit: m, default: 0, about: {fr: hauteur fournie par une pompe, en: head given by a pump}}
      h_t: {unit: m, default: 0, about: {fr: hauteur prélevée par une turbine, en: head taken by a turbine}}
      h_L: {unit: m, default: 0, sign: nonnegative, about: {fr: perte de charge, en: head loss}}
    note: &steady
      fr: L’écoulement est permanent et incompressible, et va du premier point au second.
      en: The flow is steady and incompressible, and goes from the first point to the second.
    reference: 'E. Maurer, Hydraulics and Water Resources: Examples Using R, "Pumps", equation 7.2'
    example:
      given: {z_1: 0 m, P_1: 5.4 bar, V_1: 5 m/s, z_2: 40 m, P_2: 1.2 bar, V_2: 5 m/s, rho: 1000 kg/m^3, g: 9.814 m/s^2}
      answer: {h_L: 2.80 m}
      source: Hydrodynamique (a French answer sheet), exercice 5

  bernoulli-pressure:
    name: {fr: Théorème de Bernoulli en pressions, en: Bernoulli's equation in pressures}
    sentence: *apply
    mention: *bernoulli
    eq: P_1 + rho*g*z_1 + alpha_1*rho*(V_1^2/2) + Delta_P_p = P_2 + rho*g*z_2 + alpha_2*rho*(V_2^2/2) + Delta_P_t + Delta_P_L
    symbols:
      z_1: *z_1
      P_1: *P_1
      V_1: *V_1
      z_2: *z_2
      P_2: *P_2
      V_2: *V_2
      rho: *rho
      g: *g
      alpha_1: *alpha_1
      alpha_2: *alpha_2
      Delta_P_p: {unit: Pa, default: 0, about: {fr: pression fournie par une pompe, en: pressure given by a pump}}
      Delta_P_t: {unit: Pa, default: 0, about: {fr: pression prélevée par une turbine, en: pressure taken by a turbine}}
      Delta_P_L: {unit: Pa, default: 0, sign: nonnegative, about: {fr: perte de pression, en: pressure loss}}
    note: *steady
    reference: &hose OpenStax, College Physics, "Bernoulli's Equation"
    example:
      given: {z_1: 0 m, V_1: 1.96 m/s, z_2: 0 m, P_2: 1.01e5 Pa, V_2: 25.5 m/s, rho: 1000 kg/m^3, g: 9.80 m/s^2}
      answer: {P_1: 4.24e5 Pa}
      source: *hose

  bernoulli-energy:
    name: {fr: Théorème de Bernoulli en énergies massiques, en: Bernoulli's equation per unit mass}
    sentence: *apply
    mention: *bernoulli
    eq: P_1/rho + alpha_1*(V_1^2/2) + g*z_1 + W_p = P_2/rho + alpha_2*(V_2^2/2) + g*z_2 + W_t + J_L
    symbols:
      z_1: *z_1
      P_1: *P_1
      V_1: *V_1
      z_2: *z_2
      P_2: *P_2
      V_2: *V_2
      rho: *rho
      g: *g
      alpha_1: *alpha_1
      alpha_2: *alpha_2
      W_p: {unit: J/kg, default: 0, about: {fr: travail massique d’une pompe, en: specific work of a pump}}
      W_t: {unit: J/kg, default: 0, about: {fr: travail massique cédé à une turbine, en: specific work given to a turbine}}
      J_L: {unit: J/kg, default: 0, sign: nonnegative, about: {fr: perte d’énergie massique, en: energy lost per unit mass}}
    note: *steady
    reference: &app5 Élément de corrigé des exercices d’application (a French answer sheet), App5
    example:
      given: {z_1: 0 m, P_1: 1 bar, V_1: 0 m/s, z_2: 0 m, P_2: 5.4 bar, V_2: 5 m/s, rho: 1000 kg/m^3, g: 10 m/s^2}
      answer: {W_p: 452.5 J/kg}
      source: *app5

  head-as-pressure:
    name: {fr: Pression équivalente à une hauteur, en: A head as a pressure}
    sentence: {fr: Une hauteur de fluide équivaut à une pression, en: A head of fluid is equivalent to a pressure}
    mention: {fr: l’équivalence entre hauteur et pression, en: the equivalence of head and pressure}
    eq: Delta_P = rho*g*h
    symbols:
      Delta_P: &Delta_P {unit: Pa, about: {fr: différence de pression, en: pressure difference}}
      rho: *rho
      g: *g
      h: &h {unit: m, about: {fr: hauteur de fluide, en: head}}
    reference: &P_from_head 'C. Bell, fluids 1.3.1, `P_from_head`'
    example: {given: {h: 5 m, rho: 800 kg/m^3, g: 9.80665 m/s^2}, answer: {Delta_P: 39226.6 Pa}, source: *P_from_head}

  head-as-energy:
    name: {fr: Énergie massique équivalente à une hauteur, en: A head as an energy per unit mass}
    sentence: {fr: Une énergie massique équivaut à une hauteur de fluide, en: An energy per unit mass is equivalent to a head}
    mention: {fr: l’équivalence entre hauteur et énergie massique, en: the equivalence of head and energy}
    eq: J = g*h
    symbols:
      J: &J {unit: J/kg, about: {fr: énergie massique, en: energy per unit mass}}
      g: *g
      h: *h
    reference: *app5
    example: {given: {J: 20 J/kg, g: 10 m/s^2}, answer: {h: 2.0 m}, source: *app5}

  energy-as-pressure:
    name: {fr: Pression équivalente à une énergie massique, en: An energy per unit mass as a pressure}
    sentence: {fr: Une énergie massique équivaut à une pression, en: An energy per unit mass is equivalent to a pressure}
    mention: {fr: l’équivalence entre énergie massique et pression, en: the equivalence of energy and pressure}
    eq: Delta_P = rho*J
    symbols: {Delta_P: *Delta_P, rho: *rho, J: *J}
    reference: &ex13 Élément de corrigé des exercices d’application (a French answer sheet), Ex13
    example: {given: {J: 42 J/kg, rho: 1000 kg/m^3}, answer: {Delta_P: 42000 Pa}, source: *ex13}

  momentum:
    name: {fr: Théorème d’Euler, en: Momentum equation}
    sentence: {fr: On applique le théorème des quantités de mouvement, en: We apply the momentum equation}
    mention: {fr: le théorème d’Euler, en: the momentum equation}
    eq: F = Q_m*(V_2 - V_1)
    symbols:
      F: {unit: N, about: {fr: somme des forces extérieures sur le fluide, en: sum of the external forces on the fluid}}
      Q_m: *Q_m
      V_1: {unit: m/s, about: {fr: vitesse d’entrée, en: inlet velocity}}
      V_2: {unit: m/s, about: {fr: vitesse de sortie, en: outlet velocity}}
    note:
      fr: L’écoulement est permanent. Forces et vitesses sont projetées sur un même axe, forces de pression comprises.
      en: The flow is steady. Forces and velocities are components along one axis, pressure forces included.
    reference: *momentum
    example: {given: {Q_m: 2 kg/s, V_1: 0.2 m/s, V_2: 10 m/s}, answer: {F: 19.6 N}, source: *ex9}

  thrust:
    name: {fr: Poussée d’un réacteur, en: Thrust of a jet}
    sentence: {fr: La poussée résulte du bilan de quantité de mouvement, en: The thrust follows from the momentum balance}
    mention: {fr: l’expression de la poussée, en: the thrust equation}
    eq: F = Q_m*(V_2 - V_1) + Delta_P*S_2
    symbols:
      F: {unit: N, about: {fr: poussée, en: thrust}}
      Q_m: *Q_m
      V_1: *V_1
      V_2: *V_2
      Delta_P: {unit: Pa, default: 0, about: {fr: pression effective en sortie, en: gauge pressure at the outlet}}
      S_2: *S_2
    note:
      fr: Les vitesses sont relatives au moteur, et le débit de carburant est négligé. Pour une fusée, la vitesse amont est nulle.
      en: Speeds are relative to the engine, and the fuel flow is neglected. For a rocket, the upstream speed is zero.
    reference: *momentum
    example:
      given: {Q_m: 1.40e4 kg/s, V_1: 0 m/s, V_2: 2.40e3 m/s, m: 2.80e6 kg, g: 9.80 m/s^2}
      equations: [m*a = F - m*g]
      answer: {a: 2.20 m/s^2}
      source: OpenStax, College Physics, "Introduction to Rocket Propulsion"
