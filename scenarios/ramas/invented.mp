Metapopulation input file (6.0) map=
Three invented populations




1000
5
TRUE
1 FALSE
storm
0.05
Regional
Carrying Capacities
not spread
0
0,0,0,0


Local

not spread
0
0,0,0,0
False,Zero
all vital rates
Lognormal,0
0
count in total
3 (F, S, K uncorrelated)
No
AllStages
No
CE

1
years
OnlyFemale
1
Monogamous
2
2
0
0
West,0,0,1000,EX,1,5000,0,0,0,0,0.9,0,TRUE,1,1,1,0,1,0,1,0,0,0,1,1,1,
East,9,0,0,EX,1,5000,0,0,0,0,0.9,0,TRUE,1,1,1,0,1,0,1,0,0,0,1,1,1,
North,0,9,0,EX,1,5000,0,0,0,0,0.9,0,TRUE,1,1,1,0,1,0,1,0,0,0,1,1,1,
Migration
FALSE
0,0,0,0
0, 0, 0,
0, 0, 0,
0.1, 0, 0,
Correlation
FALSE
0,0,0
1,
0.5, 1,
0.5, 0.5, 1,
1 type(s) of stage matrix
usual
1
1
0
1.1
1 type(s) of st.dev. matrix
usual
0.01
Constraints Matrix
0
1
1
1
1
1
1000
0
0
adults
1
FALSE
TRUE
1
1 (pop mgmnt)
1 2 1 2 1 1 1 0 1 0 0.25 1 1 0 0 0 0 0 0 0 0 0
0
0
1
-End of file-
