# Right answers in SI units, by problem and question, recomputed from the data of the original exercises.
branching-pipes: {3: {V_A: 3.51528, V_B: 1.97916, V_C: 1.53612}, 4: {Q_A: 0.0176697, Q_B: 0.00994832, Q_C: 0.0077214}}
cavitation-check: {1: {d: 0.0618039}, 2: {Re: 92705.8, J_asp: 1.64823}, 3: {P_2: 48176.8}, 4: {P_h: 233.88, P_a: 248.808}}
contact-pressure: {1: {P_1: 20000, P_2: 66666.7, P_3: 100000}}
converging-pipe: {1: {V_C: 9.91363}, 2: {V_D: 17.6242, Q: 0.311446}, 3: {Re: 1.96309e+06}}
curved-dam: {1: {F_H: 9810}, 2: {F_V: 14715}, 3: {F: 17685.2, theta: 0.982793}}
cylinder-circuit: {1: {V_2: 1.5, Q_m: 0.100138}, 2: {P_2: 1.78254e+07}, 3: {W: 24965.5}, 4: {J: 4106, eta: 0.835533}}
cylinder-power: {1: {P_u: 4800}, 2: {P_a: 8000}}
cylinder-speed: {1: {V_s: 0.1}, 2: {t: 2}, 3: {V_r: 0.16}}
double-acting-cylinder: {1: {F_1: 785398}, 2: {P_2: 912717}}
flow-rate: {1: {Q: 0.035343}, 2: {Q_m: 35.3429}}
fuel-transfer-pump: {1: {V: 137.014}, 2: {Re: 72343.2}, 3: {W: 14606.4}, 4: {P_h: 1.40221e+07}}
hydraulic-lift: {1: {F: 30000}, 2: {S: 0.00502655}, 3: {P: 5.96831e+06}}
hydraulic-motor: {1: {C_th: 236.471}, 2: {Q_th: 0.000180095, Q: 0.000200107}, 3: {P_u: 1683.89, P_a: 2201.17, eta: 0.765}, 4: {V: 3.98099}}
hydro-plant: {1: {W: 3531.6}, 2: {Q_m: 283158}, 3: {n: 52251}, 4: {P_2: 3.54245e+06}}
jet-thrust: {1: {Q_m: 60.4917}, 2: {U_2: 312.5}, 3: {F: 12854.5}}
laminar-limit: {1: {V: 46, Q: 0.0144513}}
laminar-outflow: {1: {V: 0.389368, Re: 124.598}}
laminar-unit-loss: {1: {V: 3.53678, Re: 1697.65}, 2: {lambda: 0.0376991, j: 2.00212}}
lift-sizing: {1: {P_m: 1000}, 2: {D: 0.0874039}, 3: {Q: 0.0002}}
loss-as-head-and-pressure: {1: {Delta_h: 2}, 2: {Delta_P: 20000}}
mean-velocity: {1: {V: 0.424413}}
measured-head-loss: {1: {h_r: 2.79601}}
multi-fluid-manometer: {1: {P_A - P_B: 8896.49}}
nozzle-momentum: {1: {C_1: 0.2, Q_m: 2}, 2: {R: 19.6}, 3: {P: 198000, F: 1980}}
oil-pipeline: {1: {V: 1.69765, Re: 763.944}, 2: {J_r: 16096.3}, 3: {J_s: 9.40867}, 4: {P_A: 1.47651e+07}, 5: {P_A: 270000}, 6: {P_h: 442992, P_m: 877820}}
oil-suction-line: {1: {V: 1.70838}, 2: {Re: 1036.42, lambda: 0.0617511}, 3: {J: 18.2033}, 4: {P_2: 75240.5}}
piston-force: {1: {F: 600000}}
piston-pressure: {1: {P: 1.27324e+07}}
poiseuille-flow: {1: {u_max: 0.2}, 2: {Q: 1.25664e-06, V: 0.1}, 3: {lambda: 2}}
pressure-at-depth: {1: {P: 4500}}
pressurised-reservoir: {1: {lambda: 0.0283931}, 2: {V: 10.1475, Q: 0.498113}, 3: {Re: 2.24501e+06}}
pump-lift-height: {1: {Q_m: 2, V_B: 2.5}, 2: {W: 500}, 3: {P_B: 596875}, 4: {h: 50}}
pumping-installation: {1: {V_a: 0.047157, V_r: 0.424413, Re_a: 7073.55, Re_r: 21220.7}, 2: {lambda_a: 0.034457, lambda_r: 0.0261817}, 3: {h_asp: 0.000296828}, 4: {P_h: 78.7277, P_a: 83.7528}}
rising-main: {1: {J: 20, Delta_P: 20000}, 2: {Re: 600000}, 3: {lambda: 0.0048}, 4: {W: 452.5}, 5: {Q_m: 56.5487, P_a: 30103.8}}
rough-pipe-loss: {1: {Re: 212207}, 2: {J: 42.0238}, 3: {Delta_P: 42023.8, Delta_h: 4.28814}}
siphon: {1: {lambda: 0.0199375, V: 1.89747}, 2: {Q: 0.000931416}}
smooth-turbulent-loss: {1: {V: 3.53678, Re: 16976.5}, 2: {lambda: 0.0269542, j: 0.143148}, 3: {lambda: 0.0276837, j: 0.147022}}
tank-draining: {2: {T: 140568}}
turbulent-direct: {1: {Re: 500000, lambda: 0.0379912}, 2: {Delta_P: 379912, Delta_P/L: 37991.2}}
turbulent-inverse: {1: {V: 7.25122}, 2: {Q: 0.0142377}}
u-tube-head-loss: {1: {h_r: 0.592558}, 2: {V: 0.260374}, 3: {P_d: 0.408927}}
water-tower-pump: {1: {V: 3.81972, Re: 381972}, 2: {P_h: 12949.2}, 3: {P_1: 71122.9, P_2: 502763}}
# Made-up exercises, worked out with numpy, scipy and CoolProp's PropsSI.
pump-operating-point: {1: {Q: 0.0159605, H(Q): 29.4632}, 2: {P: 6299.37}, 3: {Q_1: 0.00785714}}
fitted-pump-curve: {1: {H_0: 32.0167, a: -35107.6}, 2: {Q: 0.0149554}, 3: {H(Q): 24.1644}}
steam-turbine: {1: {h_2: 2.34882e+06}, 2: {W: 1.05944e+07}, 3: {x_2: 0.901741, T_2: 318.956}}
stilling-basin: {1: {V_1: 9, Fr_1: 4.54337}, 2: {y_2: 2.37789}, 3: {h_L: 2.03373, P: 359116}}
pumping-cost: {1: {C_1: 15806.5}, 2: {n: 8.75965e+7}}
sonar-drag: {2: {V_m: 51.25}, 3: {F_D_p: 29.1382}}
