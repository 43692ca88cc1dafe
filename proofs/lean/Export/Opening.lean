/-
An instance of Stochastic Submodular Cover and its values, as defined in Hellerstein and Kletenik's "Revisiting the
Approximation Bound for Stochastic Submodular Cover". dualfit wrote this file, but nothing in it rests on dualfit's
computations. To check it, run "lean FILE" with Lean 4.33, and read it: any line can change the meaning of later ones.

The text down to the heading of Part 2 is the same in every file that this version of dualfit writes. If you confirm
that by the digest in dualfit's docs/lean.md, then of that text you need to read only Part 1. Always read all of Parts 2
and 3, proofs included.
-/
set_option autoImplicit false
-- Checking one theorem at a time keeps the memory low, and the tables need more than Lean's default effort.
set_option Elab.async false
set_option maxRecDepth 100000
set_option maxHeartbeats 0
