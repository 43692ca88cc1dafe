\ A workshop makes tables and chairs. Open it with: dualfit teach examples/workshop.lp
Maximize
 profit: 3 tables + 5 chairs
Subject To
 oak:   tables <= 4
 cloth: 2 chairs <= 12
 hours: 3 tables + 2 chairs <= 18
End
