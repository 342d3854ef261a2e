"""The same member forces as each frame program writes them."""

RFEM_6 = """Member No.;Node;Location;;;Forces [kN];;;Moments [kNm];;;
;No.;x [m];Flags;;N;V_y / V_u;V_z / V_v;M_T;M_y / M_u;M_z / M_v;Section (Material) | Member Comment
1;1;0.000;L | M;;-10.00;2.00;30.00;0.50;-40.00;6.00;Beam
1;2;5.000;L | M;;-10.00;2.00;-20.00;0.50;-15.00;-4.00;Beam
Extremes;;3.000;E;M_y;-10.00;2.00;0.00;0.50;5.00;0.00;Beam
1;1;0.000;L | M;M_y;-10.00;2.00;30.00;0.50;-40.00;6.00;Beam
Total;;;;;-10.00;2.00;30.00;0.50;5.00;6.00;Beam
1;;;;;-10.00;2.00;-20.00;0.50;-40.00;-4.00;Beam
;;;;;;;;;;;
;Total max/min values with corresponding values;;;;;;;;;;
1;1;0.000;L | M;V_z / V_v;-10.00;2.00;30.00;0.50;-40.00;6.00;
"""
RFEM_5 = """4.1 Stäbe - Schnittgrößen;;;;;;;;;;
Stab;Knoten;Stelle;;;Kräfte [kN];;;Momente [kNcm];;Zugehörige
Nr.;Nr.;x [m];;N;Vy;Vz;MT;My;Mz;Lastfälle
1;1;0,000;Max N;-10,00;2,00;30,00;50,00;-4.000,00;600,00;LK 1
;;;Min N;-25,00;2,00;35,00;50,00;-4.500,00;600,00;LK 2
;2;5,000;Max N;-10,00;2,00;-20,00;50,00;-1.500,00;-400,00;LK 1
;;;Min N;-25,00;2,00;-22,00;50,00;-1.700,00;-400,00;LK 2
"""
ETABS = """TABLE:  Element Forces - Beams
Story,Beam,Unique Name,Output Case,Case Type,Step Type,Step Number,Station,P,V2,V3,T,M2,M3,Element
,,,,,,,mm,N,N,N,N-mm,N-mm,N-mm,
Story1,B1,17,Modal,LinModEigen,Mode,1,150,1,1,1,1,1,1,17-1
Story1,B1,17,Dead,LinStatic,,,150,-1000,0,0,0,0,0,17-1
Story1,B1,17,ULS1,Combination,,,150,-10000,-30000,2000,500000,6000000,-40000000,17-1
Story1,B1,17,ENV,Combination,Max,,150,-1000,0,0,0,0,0,17-1
Story1,B1,17,ENV,Combination,Min,,150,-9000,0,0,0,0,0,17-1
Story2,B1,18,ULS1,Combination,,,150,-1,0,0,0,0,0,18-1
"""
SAP2000 = """TABLE:  Element Forces - Frames
Frame\tStation\tOutputCase\tCaseType\tStepType\tP\tV2\tV3\tT\tM2\tM3
Text\tft\tText\tText\tText\tKip\tKip\tKip\tKip-ft\tKip-ft\tKip-in
5\t0\tCOMB1\tCombination\t\t1\t1\t0\t1\t0\t12
"""
ROBOT = """Stab/Knoten/Fall;FX (kN);FY (kN);FZ (kN);MX (kNm);MY (kNm);MZ (kNm)
 2/ 7/ 1;1,00;0,0;0,0;0,0;0,0;0,0
 2/ 7/ 101 (K);10,00>>;2,00;30,00;-0,50;-40,00<<;6,00
 2/ 3/ 1;1,00;0,0;0,0;0,0;0,0;0,0
 2/ 3/ 101 (K);10,00;2,00;-20,00;-0,50;-15,00;-4,00
"""
SCIA = """Name;dx [m];Case;N [kN];Vy [kN];Vz [kN];Mx [kNm];My [kNm];Mz [kNm]
B1;0,000;CO1/1;-10,00;2,00;30,00;0,50;-40,00;-6,00
B1;2,500-;CO1/1;-10,00;2,00;30,00;0,50;35,00;-1,00
B1;2,500+;CO1/1;-10,00;2,00;-20,00;0,50;35,00;-1,00
B1;5,000;CO1/1;-10,00;2,00;-20,00;0,50;-15,00;4,00
"""
# STAAD gives the forces on the member's ends, with y upwards and z as the strong axis.
STAAD = """Beam;L/C;Node;Fx kN;Fy kN;Fz kN;Mx kNm;My kNm;Mz kNm
1;101 ULS;1;10.0;30.0;-2.0;-0.5;6.0;40.0
;;2;-10.0;20.0;2.0;0.5;4.0;-15.0
"""
MIDAS = """Elem;Load;Part;Axial (kN);Shear-y (kN);Shear-z (kN);Torsion (kN*m);Moment-y (kN*m);Moment-z (kN*m)
1;gLCB1;I[1];-10.0;-2.0;-30.0;0.5;-40.0;-6.0
1;gLCB1;1/4;-10.0;-2.0;-17.5;0.5;-10.31;-3.5
1;gLCB1;2/4;-10.0;-2.0;-5.0;0.5;3.75;-1.0
1;gLCB1;3/4;-10.0;-2.0;7.5;0.5;2.19;1.5
1;gLCB1;J[2];-10.0;-2.0;20.0;0.5;-15.0;4.0
"""
FEM_DESIGN = """Bars, Internal forces, Ultimate - Load comb.: ULS1
ID;x;N;Ty';Tz';Mt;My';Mz'
[-];[m];[kN];[kN];[kN];[kNm];[kNm];[kNm]
B.1.1;0.0;-10.0;-2.0;-30.0;0.5;40.0;-6.0
B.1.1;1.25;-10.0;-2.0;-17.5;0.5;10.31;-3.5
B.1.1;2.5;-10.0;-2.0;-5.0;0.5;-3.75;-1.0
B.1.1;3.75;-10.0;-2.0;7.5;0.5;-2.19;1.5
B.1.1;5.0;-10.0;-2.0;20.0;0.5;15.0;4.0
"""
