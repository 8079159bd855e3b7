# Made-up data.
title: Is a better pump worth its price?
statement: |
  A pump gives the water a power of {{ P_h }}, for {{ t }} a year. Its overall efficiency is
  {{ eta_1 }}, and electricity costs {{ p }}. A new pump, of efficiency {{ eta_2 }}, would cost {{ C_0 }}.
given:
  P_h: {value: 14 kW, vary: {from: 10, to: 20, step: 1}}
  t: {value: 5000 h, vary: {from: 4000, to: 7000, step: 500}}
  eta_1: 62 %
  eta_2: 78 %
  p: {value: 0.14 $/kWh, vary: [0.12, 0.14, 0.18]}
  C_0: $9000
  T: {value: 1 yr, about: the period of these costs}
equations:
  - {eq: C_1 = p*P_h*t/eta_1, name: Yearly cost of the old pump}
  - {eq: C_2 = p*P_h*t/eta_2, name: Yearly cost of the new pump}
  - {eq: n*(C_1 - C_2)/T = C_0, name: The savings repay the price}
questions:
  - ask: What does the energy cost each year, in $?
    find: {C_1: $}
    points: 3
  - ask: After how many years has the new pump paid for itself?
    find: {n: yr}
    points: 3
