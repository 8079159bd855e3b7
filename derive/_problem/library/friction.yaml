format: 1
laws:
  kinematic-viscosity:
    name: {fr: Viscosité cinématique, en: Kinematic viscosity}
    mention: {fr: la définition de la viscosité cinématique, en: the definition of kinematic viscosity}
    eq: nu = mu/rho
    symbols:
      nu: &nu {unit: m^2/s, sign: positive, shared: true, about: {fr: viscosité cinématique, en: kinematic viscosity}}
      mu: &mu {unit: Pa*s, sign: positive, shared: true, about: {fr: viscosité dynamique, en: dynamic viscosity}}
      rho: &rho {unit: kg/m^3, sign: positive, shared: true, about: {fr: masse volumique du fluide, en: density of the fluid}}
    reference: &converter 'C. Bell, fluids 1.3.1, `nu_mu_converter`'
    example: {given: {rho: 998 kg/m^3, nu: 1.0e-6 m^2/s}, answer: {mu: 0.000998 Pa*s}, source: *converter}

  reynolds:
    name: {fr: Nombre de Reynolds, en: Reynolds number}
    sentence: &reynolds-is {fr: On écrit le nombre de Reynolds, en: We write the Reynolds number}
    mention: &reynolds-mention {fr: le nombre de Reynolds, en: the Reynolds number}
    eq: Re = V*D/nu
    symbols:
      Re: &Re {unit: dimensionless, sign: positive, about: {fr: nombre de Reynolds, en: Reynolds number}}
      V: &V {unit: m/s, sign: positive, about: {fr: vitesse moyenne, en: mean speed}}
      D: &D {unit: m, sign: positive, about: {fr: diamètre intérieur, en: inner diameter}}
      nu: *nu
    reference: &reynolds 'C. Bell, fluids 1.3.1, `Reynolds`'
    example: {given: {V: 2.5 m/s, D: 0.25 m, nu: 1.636e-5 m^2/s}, answer: {Re: 38202.93}, source: *reynolds}

  reynolds-dynamic:
    name: {fr: Nombre de Reynolds avec la viscosité dynamique, en: Reynolds number from the dynamic viscosity}
    sentence: *reynolds-is
    mention: *reynolds-mention
    eq: Re = rho*V*D/mu
    symbols: {Re: *Re, rho: *rho, V: *V, D: *D, mu: *mu}
    reference: *reynolds
    example: {given: {V: 2.5 m/s, D: 0.25 m, rho: 1.1613 kg/m^3, mu: 1.9e-5 Pa*s}, answer: {Re: 38200.66}, source: *reynolds}

  flow-regime:
    name: {fr: Régime d’écoulement, en: Flow regime}
    cases:
      laminar: {when: Re < Re_c, says: &laminar {fr: l’écoulement est laminaire, en: the flow is laminar}}
      transitional: {when: Re_c <= Re < Re_t, says: {fr: l’écoulement est dans la zone de transition, en: the flow is transitional}}
      turbulent: {when: Re >= Re_t, says: &turbulent {fr: l’écoulement est turbulent, en: the flow is turbulent}}
    symbols:
      Re: *Re
      Re_c: &Re_c {unit: dimensionless, default: 2000, about: {fr: fin du régime laminaire, en: end of laminar flow}}
      Re_t: {unit: dimensionless, default: 4000, about: {fr: début du régime turbulent, en: start of turbulent flow}}
    note: {fr: À placer sous le `conclude` d’une question., en: It goes under a question's `conclude`.}
    reference: 'OpenStax, College Physics, "The Onset of Turbulence"; for 4000, E. Maurer, Hydraulics and Water Resources: Examples Using R, "Water flowing in pipes"'
    example: {given: {Re: 523}, case: laminar, source: 'OpenStax, College Physics, "The Onset of Turbulence"'}

  darcy-weisbach:
    name: {fr: Formule de Darcy-Weisbach, en: Darcy-Weisbach equation}
    sentence: &darcy-is {fr: La perte de charge régulière est donnée par la formule de Darcy-Weisbach, en: The friction loss is given by the Darcy-Weisbach equation}
    mention: &darcy {fr: la formule de Darcy-Weisbach, en: the Darcy-Weisbach equation}
    eq: h_f = lambda*(L/D)*(V^2/(2*g))
    symbols:
      h_f: {unit: m, about: {fr: perte de charge régulière, en: friction head loss}}
      lambda: &lambda {unit: dimensionless, sign: positive, guess: 0.02, about: {fr: coefficient de perte de charge, en: Darcy friction factor}}
      L: &L {unit: m, sign: positive, about: {fr: longueur de la conduite, en: length of the pipe}}
      D: *D
      V: *V
      g: {unit: m/s^2, sign: positive, shared: true, about: {fr: accélération de la pesanteur, en: acceleration of gravity}}
    reference: &pipes 'E. Maurer, Hydraulics and Water Resources: Examples Using R, "Water flowing in pipes"'
    example: {given: {lambda: 0.0133, L: 100 m, D: 0.5 m, V: 2.120 m/s, g: 9.81 m/s^2}, answer: {h_f: 0.61 m}, source: *pipes}

  darcy-weisbach-pressure:
    name: {fr: Formule de Darcy-Weisbach en pression, en: Darcy-Weisbach equation in pressure}
    sentence: *darcy-is
    mention: *darcy
    eq: Delta_P_f = lambda*(L/D)*(rho*V^2/2)
    symbols:
      Delta_P_f: {unit: Pa, about: {fr: perte de pression régulière, en: friction pressure loss}}
      lambda: *lambda
      L: *L
      D: *D
      rho: *rho
      V: *V
    reference: 'C. Bell, fluids 1.3.1, `K_from_f` and `dP_from_K`'
    example:
      given: {lambda: 0.038, L: 10 m, D: 50 mm, V: 10 m/s, rho: 1000 kg/m^3}
      answer: {Delta_P_f: 3.80 bar}
      source: Les pertes de charges (French course notes), problème direct

  darcy-weisbach-energy:
    name: {fr: Formule de Darcy-Weisbach en énergie massique, en: Darcy-Weisbach equation per unit mass}
    sentence: *darcy-is
    mention: *darcy
    eq: J_f = lambda*(L/D)*(V^2/2)
    symbols:
      J_f: {unit: J/kg, about: {fr: perte d’énergie massique régulière, en: friction loss per unit mass}}
      lambda: *lambda
      L: *L
      D: *D
      V: *V
    reference: &ex14 Élément de corrigé des exercices d’application (a French answer sheet), Ex14
    example: {given: {lambda: 0.06172, L: 4 m, D: 27.3 mm, V: 1.709 m/s}, answer: {J_f: 13.206 J/kg}, source: *ex14}

  poiseuille:
    name: {fr: Loi de Poiseuille, en: Poiseuille's law}
    sentence: {fr: Le débit est donné par la loi de Poiseuille, en: The flow rate is given by Poiseuille's law}
    mention: {fr: la loi de Poiseuille, en: Poiseuille's law}
    eq: Q = pi*R^4*Delta_P/(8*mu*L)
    symbols:
      Q: {unit: m^3/s, about: {fr: débit volumique, en: flow rate}}
      R: {unit: m, sign: positive, about: {fr: rayon intérieur, en: inner radius}}
      Delta_P: {unit: Pa, about: {fr: chute de pression, en: pressure drop}}
      mu: *mu
      L: *L
      Re: *Re
    valid: [Re <= 2300]
    reference: &poiseuille OpenStax, College Physics, "Viscosity and Laminar Flow; Poiseuille's Law"
    example:
      given: {Q: 0.120 cm^3/s, R: 0.150 mm, L: 2.50 cm, mu: 1.00e-3 Pa*s, P_vein: 1066 Pa}
      equations: [Delta_P = P - P_vein]
      answer: {P: 1.62e4 Pa}
      source: *poiseuille

  friction-factor:
    name: {fr: Coefficient de perte de charge selon le régime, en: Friction factor by regime}
    cases:
      laminar: {when: Re < Re_c, says: *laminar, law: laminar-friction}
      turbulent: {when: Re >= Re_c, says: *turbulent, law: colebrook}
    symbols: {lambda: *lambda, Re: *Re, Re_c: *Re_c}
    note:
      fr: '`turbulent: blasius` choisit une autre loi, et `first: turbulent` le régime à supposer d’abord. Les symboles de ces lois se lient dans le même appel.'
      en: '`turbulent: blasius` picks another law, and `first: turbulent` the regime to suppose first. The symbols of those laws are bound in the same call.'
    reference: &friction 'C. Bell, fluids 1.3.1, `friction_factor`'
    example: {given: {Re: 1e5, eps: 0.1 mm, D: 1 m}, answer: {lambda: 0.01851}, source: *friction}

  laminar-friction:
    name: {fr: Formule de Poiseuille, en: Laminar friction factor}
    sentence: {fr: Le coefficient de perte de charge est donné par la formule de Poiseuille, en: The friction factor follows from Poiseuille's law}
    mention: {fr: la formule de Poiseuille, en: the laminar friction factor}
    eq: lambda = 64/Re
    gives: lambda
    symbols: {lambda: *lambda, Re: *Re}
    valid: [Re <= 2300]
    reference: &friction-laminar 'C. Bell, fluids 1.3.1, `friction_laminar`'
    example: {given: {Re: 128}, answer: {lambda: 0.500}, source: *friction-laminar}

  blasius:
    name: {fr: Formule de Blasius, en: Blasius's formula}
    sentence: {fr: 'On utilise la formule de Blasius, valable en conduite lisse', en: 'We use Blasius''s formula for a smooth pipe'}
    mention: {fr: la formule de Blasius, en: Blasius's formula}
    eq: lambda = a/Re^0.25
    gives: lambda
    symbols:
      lambda: *lambda
      Re: *Re
      a: {unit: dimensionless, default: 0.316, about: {fr: constante de Blasius, en: Blasius's constant}}
    valid: [3000 <= Re <= 200000]
    note: &smooth {fr: La conduite est hydrauliquement lisse., en: The pipe is hydraulically smooth.}
    reference: &blasius 'C. Bell, fluids 1.3.1, `Blasius`'
    example: {given: {Re: 10000, a: 0.3164}, answer: {lambda: 0.03164}, source: *blasius}

  colebrook:
    name: {fr: Formule de Colebrook-White, en: Colebrook-White equation}
    sentence: {fr: Le coefficient de perte de charge vérifie la formule de Colebrook-White, en: The friction factor satisfies the Colebrook-White equation}
    mention: &colebrook-mention {fr: la formule de Colebrook-White, en: the Colebrook-White equation}
    eq: 1/sqrt(lambda) = -2*log10(eps/(a*D) + b/(Re*sqrt(lambda)))
    gives: lambda
    symbols:
      lambda: *lambda
      Re: *Re
      eps: &eps {unit: m, sign: nonnegative, about: {fr: rugosité absolue, en: roughness height}}
      D: *D
      a: &a {unit: dimensionless, default: 3.71, about: {fr: constante du terme rugueux, en: constant of the rough term}}
      b: &b {unit: dimensionless, default: 2.51, about: {fr: constante du terme visqueux, en: constant of the viscous term}}
    valid: [Re >= 4000, eps/D <= 0.05]
    note: {fr: 'Les ouvrages anglophones prennent souvent `a: 3.7`.', en: 'Books in English often take `a: 3.7`.'}
    reference: &colebrook 'C. Bell, fluids 1.3.1, `Colebrook`'
    example: {given: {Re: 1e5, eps: 0.1 mm, D: 1 m, a: 3.7}, answer: {lambda: 0.01851387}, source: *colebrook}

  colebrook-smooth:
    name: {fr: Formule de Colebrook-White en conduite lisse, en: Colebrook-White equation for a smooth pipe}
    sentence: {fr: 'En conduite lisse, la formule de Colebrook-White s’écrit', en: 'For a smooth pipe, the Colebrook-White equation reads'}
    mention: *colebrook-mention
    eq: 1/sqrt(lambda) = 2*log10(Re*sqrt(lambda)/b)
    gives: lambda
    symbols: {lambda: *lambda, Re: *Re, b: *b}
    valid: [Re >= 4000]
    note: *smooth
    reference: &prandtl 'C. Bell, fluids 1.3.1, `Prandtl_von_Karman_Nikuradse`'
    example: {given: {Re: 1e7}, answer: {lambda: 0.00810267}, source: *prandtl}

  colebrook-rough:
    name: {fr: Formule de Colebrook-White en régime rugueux, en: Colebrook-White equation for fully rough flow}
    sentence: {fr: 'En régime turbulent rugueux, la formule de Colebrook-White se réduit à', en: 'In fully rough flow, the Colebrook-White equation reduces to'}
    mention: *colebrook-mention
    eq: 1/sqrt(lambda) = 2*log10(a*D/eps)
    gives: lambda
    symbols: {lambda: *lambda, eps: *eps, D: *D, a: *a, Re: *Re}
    valid: [Re*sqrt(lambda)*(eps/D) >= 200, eps/D <= 0.05]
    note:
      fr: Dans ce domaine, le terme visqueux de la formule complète est inférieur à 5 % du terme rugueux.
      en: In this range, the viscous term of the full equation is under 5 % of the rough term.
    reference: &karman 'C. Bell, fluids 1.3.1, `von_Karman`'
    example: {given: {eps: 0.1 mm, D: 1 m, a: 3.7}, answer: {lambda: 0.01197980}, source: *karman}

  blench:
    name: {fr: Formule de Blench, en: Blench's formula}
    sentence: {fr: 'En régime turbulent rugueux, on utilise la formule de Blench', en: 'In rough turbulent flow, we use Blench''s formula'}
    mention: {fr: la formule de Blench, en: Blench's formula}
    eq: lambda = 0.79*sqrt(eps/D)
    gives: lambda
    symbols: {lambda: *lambda, eps: *eps, D: *D, Re: *Re}
    valid: [Re >= 100000]
    note:
      fr: Estimation grossière, à 30 % près de la formule de Colebrook-White pour une rugosité relative de 0,0002 à 0,001, et moins bonne ailleurs.
      en: A rough estimate, within 30 % of the Colebrook-White equation for a relative roughness from 0.0002 to 0.001, and worse elsewhere.
    reference: &ex13 Élément de corrigé des exercices d’application (a French answer sheet), Ex13
    example:
      given: {eps: 0.2 mm, D: 120 mm, Q: 20 L/s, L: 100 m}
      equations: [{law: pipe-flow-rate}, {law: darcy-weisbach-energy}]
      answer: {J_f: 42 J/kg}
      source: *ex13

  haaland:
    name: {fr: Formule de Haaland, en: Haaland's formula}
    mention: {fr: la formule de Haaland, en: Haaland's formula}
    eq: 1/sqrt(lambda) = -1.8*log10((eps/(3.7*D))^1.11 + 6.9/Re)
    gives: lambda
    symbols: {lambda: *lambda, Re: *Re, eps: *eps, D: *D}
    valid: [4000 <= Re <= 10^8, eps/D <= 0.05]
    reference: &haaland 'C. Bell, fluids 1.3.1, `Haaland`'
    example: {given: {Re: 1e5, eps: 0.1 mm, D: 1 m}, answer: {lambda: 0.01826505}, source: *haaland}

  swamee-jain:
    name: {fr: Formule de Swamee-Jain, en: Swamee-Jain formula}
    mention: {fr: la formule de Swamee-Jain, en: the Swamee-Jain formula}
    eq: lambda = 0.25/log10(eps/(3.7*D) + 5.74/Re^0.9)^2
    gives: lambda
    symbols: {lambda: *lambda, Re: *Re, eps: *eps, D: *D}
    valid: [5000 <= Re <= 10^8, eps/D <= 0.05]
    reference: &swamee 'C. Bell, fluids 1.3.1, `Swamee_Jain_1976`'
    example: {given: {Re: 1e5, eps: 0.1 mm, D: 1 m}, answer: {lambda: 0.018452}, source: *swamee}

  hazen-williams:
    name: {fr: Formule de Hazen-Williams, en: Hazen-Williams formula}
    mention: {fr: la formule de Hazen-Williams, en: the Hazen-Williams formula}
    eq: V = k_HW*C*R_h^0.63*j^0.54
    symbols:
      V: *V
      k_HW: {unit: m^0.37/s, value: 0.849 m^0.37/s, sign: positive, shared: true, about: {fr: constante de Hazen-Williams, en: Hazen-Williams constant}}
      C: {unit: dimensionless, sign: positive, about: {fr: coefficient de Hazen-Williams, en: Hazen-Williams coefficient}}
      R_h: &R_h {unit: m, sign: positive, about: {fr: rayon hydraulique, en: hydraulic radius}}
      j: &j {unit: dimensionless, sign: positive, about: {fr: perte de charge par unité de longueur, en: head loss per unit length}}
      Re: *Re
    valid: [Re >= 4000]
    note:
      fr: 'Pour de l’eau à température ordinaire. Dans une conduite pleine, `R_h: D/4`.'
      en: 'For water at ordinary temperatures. In a full pipe, `R_h: D/4`.'
    reference: <https://mathix.co/problems/fluid%20mechanics/hazen-williams-fc018b>
    example:
      given: {Q: 43.8 L/s, D: 12 in, C: 100}
      equations: [{law: pipe-flow-rate}, R_h = D/4]
      answer: {j: 0.00207}
      within: 2 %
      source: 'Water Engineering: Hydraulics, Distribution and Treatment, example 5.36'

  manning:
    name: {fr: Formule de Manning, en: Manning's formula}
    mention: {fr: la formule de Manning, en: Manning's formula}
    eq: V = (k_M/n)*R_h^(2/3)*sqrt(j)
    symbols:
      V: *V
      k_M: {unit: m^(1/3)/s, value: 1 m^(1/3)/s, sign: positive, shared: true, about: {fr: constante de Manning, en: Manning's constant}}
      n: {unit: dimensionless, sign: positive, about: {fr: coefficient de Manning, en: Manning's coefficient}}
      R_h: *R_h
      j: *j
    note:
      fr: 'En écoulement uniforme, la perte de charge par unité de longueur est la pente du fond.'
      en: 'In uniform flow, the head loss per unit length is the slope of the bed.'
    reference: &manning 'C. Bell, fluids 1.3.1, `V_Manning`'
    example: {given: {R_h: 0.2859 m, j: 0.005236, n: 0.03}, answer: {V: 1.046778 m/s}, source: *manning}
