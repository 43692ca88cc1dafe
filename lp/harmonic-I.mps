* LPI of Hellerstein and Kletenik (Figure 2), written by dualfit.
* In names, each position is an item. w and a give its state, with x for the * of w;
* S has 1 for the items in the set. The items, in order:
*   1. "only-a"
*   2. "only-b"
*   3. "only-c"
*   4. "only-d"
*   5. "all"
* Each row is multiplied by a positive integer that clears its fractions, which keeps the optimum.
* The objective is not scaled. A number with no exact decimal of 40 digits is rounded;
* the last comment says whether any is. The VIPR export is always exact.
* Free MPS: read it with glpsol --freemps.
* Readers of MPS drop tiny numbers. So a variable whose objective coefficient would be below 1e-9
* is in larger units, which keeps the optimum: a name that ends in _e6 stands for the variable / 10^6.
NAME LPI FREE
ROWS
 N obj
 G r_S00000_a00000
 G r_S10000_a00000
 G r_S01000_a00000
 G r_S11000_a00000
 G r_S00100_a00000
 G r_S10100_a00000
 G r_S01100_a00000
 G r_S11100_a00000
 G r_S00010_a00000
 G r_S10010_a00000
 G r_S01010_a00000
 G r_S11010_a00000
 G r_S00110_a00000
 G r_S10110_a00000
 G r_S01110_a00000
 G r_S11110_a00000
 G r_S00001_a00000
 G r_S10001_a00000
 G r_S01001_a00000
 G r_S11001_a00000
 G r_S00101_a00000
 G r_S10101_a00000
 G r_S01101_a00000
 G r_S11101_a00000
 G r_S00011_a00000
 G r_S10011_a00000
 G r_S01011_a00000
 G r_S11011_a00000
 G r_S00111_a00000
 G r_S10111_a00000
 G r_S01111_a00000
 G r_S11111_a00000
COLUMNS
 z_x0000 obj 1
 z_x0000 r_S00000_a00000 1
 z_x0000 r_S01000_a00000 1
 z_x0000 r_S00100_a00000 1
 z_x0000 r_S01100_a00000 1
 z_x0000 r_S00010_a00000 1
 z_x0000 r_S01010_a00000 1
 z_x0000 r_S00110_a00000 1
 z_x0000 r_S01110_a00000 1
 z_0x000 obj 0.5
 z_0x000 r_S00000_a00000 1
 z_0x000 r_S10000_a00000 1
 z_0x000 r_S00100_a00000 1
 z_0x000 r_S10100_a00000 1
 z_0x000 r_S00010_a00000 1
 z_0x000 r_S10010_a00000 1
 z_0x000 r_S00110_a00000 1
 z_0x000 r_S10110_a00000 1
 z_00x00 obj 0.3333333333333333333333333333333333333333
 z_00x00 r_S00000_a00000 1
 z_00x00 r_S10000_a00000 1
 z_00x00 r_S01000_a00000 1
 z_00x00 r_S11000_a00000 1
 z_00x00 r_S00010_a00000 1
 z_00x00 r_S10010_a00000 1
 z_00x00 r_S01010_a00000 1
 z_00x00 r_S11010_a00000 1
 z_000x0 obj 0.25
 z_000x0 r_S00000_a00000 1
 z_000x0 r_S10000_a00000 1
 z_000x0 r_S01000_a00000 1
 z_000x0 r_S11000_a00000 1
 z_000x0 r_S00100_a00000 1
 z_000x0 r_S10100_a00000 1
 z_000x0 r_S01100_a00000 1
 z_000x0 r_S11100_a00000 1
 z_0000x obj 1.01
 z_0000x r_S00000_a00000 4
 z_0000x r_S10000_a00000 3
 z_0000x r_S01000_a00000 3
 z_0000x r_S11000_a00000 2
 z_0000x r_S00100_a00000 3
 z_0000x r_S10100_a00000 2
 z_0000x r_S01100_a00000 2
 z_0000x r_S11100_a00000 1
 z_0000x r_S00010_a00000 3
 z_0000x r_S10010_a00000 2
 z_0000x r_S01010_a00000 2
 z_0000x r_S11010_a00000 1
 z_0000x r_S00110_a00000 2
 z_0000x r_S10110_a00000 1
 z_0000x r_S01110_a00000 1
RHS
 rhs r_S00000_a00000 4
 rhs r_S10000_a00000 3
 rhs r_S01000_a00000 3
 rhs r_S11000_a00000 2
 rhs r_S00100_a00000 3
 rhs r_S10100_a00000 2
 rhs r_S01100_a00000 2
 rhs r_S11100_a00000 1
 rhs r_S00010_a00000 3
 rhs r_S10010_a00000 2
 rhs r_S01010_a00000 2
 rhs r_S11010_a00000 1
 rhs r_S00110_a00000 2
 rhs r_S10110_a00000 1
 rhs r_S01110_a00000 1
* 1 numbers in this file are rounded to 40 significant digits.
ENDATA
